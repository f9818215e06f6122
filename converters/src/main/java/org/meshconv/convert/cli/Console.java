package org.meshconv.convert.cli;

import java.io.PrintStream;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.meshconv.spi.Progress;
import org.meshconv.spi.Report;
import org.meshconv.spi.Summary;

/** Results go to standard output; warnings, errors and progress to standard error. */
final class Console {
  /** A boundary's name that is longer than this does not widen the table. */
  private static final int NAME_COLUMN = 40;

  private static final int COUNT_COLUMN = 9;

  private final PrintStream out;
  private final PrintStream err;
  private final @Nullable ProgressBar bar;
  private boolean quiet;

  /** Takes a progress bar if standard error is a terminal. */
  Console(PrintStream out, PrintStream err, @Nullable ProgressBar bar) {
    this.out = out;
    this.err = err;
    this.bar = bar;
  }

  void beQuiet() {
    quiet = true;
  }

  Progress progress() {
    return bar == null || quiet ? Progress.NONE : bar;
  }

  /** Prints a line of a command's result. */
  void result(String line) {
    print(out, line);
  }

  /** Prints text that is safe as it is, such as JSON or the help. */
  void verbatim(String text) {
    clearProgress();
    out.print(text);
  }

  void warn(String line) {
    print(err, line);
  }

  void trace(Throwable failure) {
    failure.printStackTrace(err);
  }

  /** Prints what was written. Being quiet hides that, but never a loss or a warning. */
  void summary(String headline, Report report) {
    Optional<Summary> summary = report.summary();
    if (!quiet) {
      result(headline);
      summary.ifPresent(this::contents);
    }
    for (Report.Note note : report.notes()) {
      if (!quiet && note.kind() != Report.Kind.WARNING) {
        result("  " + note);
      } else if (note.kind() != Report.Kind.NOTE) {
        warn(note.toString());
      }
    }
  }

  private void contents(Summary summary) {
    StringJoiner elements = new StringJoiner(", ");
    summary.elements().forEach((type, count) -> elements.add(count + " " + type));
    result("  elements: " + elements + "; Ngeo " + summary.order());
    boundaries(summary.boundaries());
  }

  /** Prints a table of boundaries. */
  void boundaries(List<Summary.Boundary> boundaries) {
    int width = 0;
    for (Summary.Boundary boundary : boundaries) {
      width = Math.min(NAME_COLUMN, Math.max(width, boundary.name().length()));
    }
    for (Summary.Boundary boundary : boundaries) {
      String sides = Long.toString(boundary.sides());
      int gap =
          Math.max(0, width - boundary.name().length())
              + Math.max(1, COUNT_COLUMN - sides.length());
      result(
          ("  boundary " + boundary.name() + " ".repeat(gap) + sides + " sides  " + boundary.type())
              .stripTrailing());
    }
  }

  /** Names come from files, and must not break a line or steer the terminal. */
  private void print(PrintStream stream, String line) {
    clearProgress();
    StringBuilder safe = new StringBuilder();
    for (int at = 0; at < line.length(); at++) {
      char letter = line.charAt(at);
      safe.append(
          Character.isISOControl(letter)
              ? "\\x" + HexFormat.of().toHexDigits((byte) letter)
              : String.valueOf(letter));
    }
    stream.println(safe);
  }

  /** Takes the progress bar off the screen. */
  void clearProgress() {
    if (bar != null) {
      bar.clear();
    }
  }
}
