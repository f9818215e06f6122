package org.meshconv.convert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.meshconv.spi.Progress;
import org.meshconv.spi.Report;

class ConsoleTest {
  private static final long HOUR_NANOS = 3_600_000_000_000L;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private Console onTerminal(long delayNanos, long periodNanos) {
    PrintStream terminal = Shell.printing(err);
    return new Console(
        Shell.printing(out),
        terminal,
        new ProgressBar(terminal, System.nanoTime() + delayNanos, periodNanos));
  }

  private static String text(ByteArrayOutputStream bytes) {
    return bytes.toString(StandardCharsets.UTF_8);
  }

  private static Report noteOfEachWeight() {
    Report report = new Report();
    report.add(Report.Kind.NOTE, "a");
    report.add(Report.Kind.WARNING, "b");
    report.add(Report.Kind.DROPPED, "c");
    return report;
  }

  @Test
  void warningsGoToStandardErrorAndOtherNotesIntoTheResult() {
    onTerminal(0, 0).summary("wrote x", noteOfEachWeight());
    assertThat(text(out).lines()).containsExactly("wrote x", "  note: a", "  dropped: c");
    assertThat(text(err).lines()).containsExactly("warning: b");
  }

  @Test
  void quietHidesProgressAndTheSummaryButNoLoss() {
    Console console = onTerminal(0, 0);
    console.beQuiet();
    console.progress().update("reading", 0.5);
    console.summary("wrote x", noteOfEachWeight());
    assertThat(text(out)).isEmpty();
    assertThat(text(err).lines()).containsExactly("warning: b", "dropped: c");
  }

  @Test
  void aNameCannotBreakALineOrSteerTheTerminal() {
    onTerminal(0, 0).result("a\nb" + (char) 0x1b + "[2J é");
    assertThat(text(out).lines()).containsExactly("a\\x0ab\\x1b[2J é");
  }

  @Test
  void theBarCoversItsLongerPredecessorAndIsWipedBeforeAMessage() {
    Console console = onTerminal(0, 0);
    console.progress().update("reading", 0.5);
    console.progress().update("done", 7);
    console.warn("warning: x");
    assertThat(text(err).stripTrailing().split("\r", -1))
        .containsExactly(
            "",
            "[" + "#".repeat(15) + ".".repeat(15) + "] reading",
            "[" + "#".repeat(30) + "] done   ",
            " ".repeat(40),
            "warning: x");
  }

  @Test
  void theBarWaitsForItsDelayAndItsPeriod() {
    onTerminal(HOUR_NANOS, 0).progress().update("early", 0);
    Progress progress = onTerminal(0, HOUR_NANOS).progress();
    progress.update("first", 0);
    progress.update("second", 0);
    assertThat(text(err)).contains("first").doesNotContain("early", "second");
  }
}
