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
  private final PrintStream out;
  private final PrintStream err;
  private final boolean terminal;
  private boolean quiet;
  private @Nullable ProgressBar bar;

  Console(PrintStream out, PrintStream err, boolean terminal) {
    this.out = out;
    this.err = err;
    this.terminal = terminal;
  }

  void beQuiet() {
    quiet = true;
  }

  Progress progress() {
    bar = bar == null && terminal && !quiet ? new ProgressBar(err) : bar;
    return bar == null ? Progress.NONE : bar;
  }

  /** Prints a line of a command's result. */
  void result(String line) {
    print(out, line);
  }

  /** Prints text that is safe as it is, such as JSON or the help. */
  void verbatim(String text) {
    clear();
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
    notes(report, !quiet);
  }

  /** Prints the notes, as part of the result or else on standard error. */
  void notes(Report report, boolean inResult) {
    for (Report.Note note : report.notes()) {
      if (inResult && note.kind() != Report.Kind.WARNING) {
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
      width = Math.min(40, Math.max(width, boundary.name().length()));
    }
    for (Summary.Boundary boundary : boundaries) {
      String sides = Long.toString(boundary.sides());
      int gap = Math.max(0, width - boundary.name().length()) + Math.max(1, 9 - sides.length());
      result(
          ("  boundary " + boundary.name() + " ".repeat(gap) + sides + " sides  " + boundary.type())
              .stripTrailing());
    }
  }

  /** Names come from files, and must not break a line or steer the terminal. */
  private void print(PrintStream stream, String line) {
    clear();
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

  void clear() {
    if (bar != null) {
      bar.clear();
    }
  }
}
