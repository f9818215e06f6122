package org.meshconv.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.meshconv.convert.MeshConv;

class SerialShareTest {
  private static StackTraceElement[] stack(String... frames) {
    return Arrays.stream(frames)
        .map(frame -> frame.split("#"))
        .map(parts -> new StackTraceElement("org.meshconv." + parts[0], parts[1], null, 0))
        .toArray(StackTraceElement[]::new);
  }

  @Test
  void theInnermostLoopDecidesWhatKindOfWorkAStackIs() {
    assertThat(SerialShare.kindOf(stack("Cells#of"))).isEqualTo(SerialShare.Work.SERIAL);
    assertThat(SerialShare.kindOf(stack("Workers#runEach"))).isEqualTo(SerialShare.Work.SERIAL);
    assertThat(SerialShare.kindOf(stack("Cells#examine", "Workers#work")))
        .isEqualTo(SerialShare.Work.SHARED);
    assertThat(SerialShare.kindOf(stack("WriteQueue#writeAll", "Workers#work")))
        .isEqualTo(SerialShare.Work.WRITING);
    assertThat(
            SerialShare.kindOf(stack("Cells#makeRoom", "Workers#lambda$runBoth$1", "Workers#work")))
        .isEqualTo(SerialShare.Work.SERIAL);
    assertThat(
            SerialShare.kindOf(stack("Workers#work", "Workers#lambda$runBoth$1", "Workers#work")))
        .isEqualTo(SerialShare.Work.SHARED);
  }

  @Test
  void theSpeedUpFollowsAmdahlsLaw() {
    Map<SerialShare.Work, Double> seconds =
        Map.of(
            SerialShare.Work.SHARED,
            8.0,
            SerialShare.Work.WRITING,
            0.5,
            SerialShare.Work.SERIAL,
            1.5);
    assertThat(SerialShare.report(seconds).lines())
        .containsExactly(
            "shared: 8.00 s, 80%",
            "writing: 0.50 s, 5%",
            "serial: 1.50 s, 15%",
            "on 2 cores: 1.7 times as fast",
            "on 8 cores: 3.3 times as fast",
            "on 32 cores: 4.4 times as fast");
  }

  @Test
  void aJobThatFailsGivesNoFigures() {
    assertThatThrownBy(
            () -> SerialShare.measure(() -> MeshConv.create().read(Path.of("missing.cgns"))))
        .hasMessageContaining("missing.cgns");
  }
}
