package org.meshconv.convert.cli;

import java.io.PrintStream;
import org.meshconv.spi.Progress;

/** One line on a terminal that shows the stage and how far it is. Short work never shows it. */
final class ProgressBar implements Progress {
  private static final int WIDTH = 30;
  private static final long DELAY_NANOS = 700_000_000;
  private static final long PERIOD_NANOS = 100_000_000;

  private final PrintStream terminal;
  private final long periodNanos;

  /** When the bar may next be drawn, by {@link System#nanoTime()}. */
  private long due;

  /** How many columns of the line have been drawn on. */
  private int shown;

  ProgressBar(PrintStream terminal, long due, long periodNanos) {
    this.terminal = terminal;
    this.due = due;
    this.periodNanos = periodNanos;
  }

  /** Returns a bar for work that starts now. */
  static ProgressBar on(PrintStream terminal) {
    return new ProgressBar(terminal, System.nanoTime() + DELAY_NANOS, PERIOD_NANOS);
  }

  @Override
  public synchronized void update(String stage, double fraction) {
    if (System.nanoTime() - due >= 0) {
      due = System.nanoTime() + periodNanos;
      int done = (int) Math.max(0, Math.min(WIDTH, fraction * WIDTH));
      String line = "[" + "#".repeat(done) + ".".repeat(WIDTH - done) + "] " + stage;
      terminal.print("\r" + line + " ".repeat(Math.max(0, shown - line.length())));
      terminal.flush();
      shown = Math.max(shown, line.length());
    }
  }

  synchronized void clear() {
    if (shown > 0) {
      terminal.print("\r" + " ".repeat(shown) + "\r");
      terminal.flush();
      shown = 0;
    }
  }
}
