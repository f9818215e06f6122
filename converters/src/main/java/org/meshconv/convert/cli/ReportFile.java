package org.meshconv.convert.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.meshconv.io.AtomicFile;
import org.meshconv.spi.Option;
import org.meshconv.spi.Report;
import org.meshconv.spi.Summary;

/** The file that {@code --report} writes. Scripts depend on its keys, so they only grow. */
final class ReportFile {
  static final Option<String> OPTION =
      Option.of(
          "report",
          "FILE.json",
          "also write the summary and all notes as JSON",
          String.class,
          text -> text);

  private ReportFile() {}

  /** Returns the file that was asked for, after checking that it can be written and is no other. */
  static Optional<Path> path(Invocation call, List<Path> others) {
    Optional<Path> path = call.options().get(OPTION).map(Invocation::path);
    path.ifPresent(
        file -> {
          others.forEach(other -> Invocation.requireDistinct(other, file));
          AtomicFile.requireWritable(file);
        });
    return path;
  }

  static void write(Path file, Path input, Path output, Report report) {
    Map<String, Object> json = Json.object("input", input.toString(), "output", output.toString());
    Optional<Summary> summary = report.summary();
    if (summary.isPresent()) {
      json.put("order", summary.get().order());
      json.put("elements", summary.get().elements());
      json.put("boundaries", summary.get().boundaries());
    }
    json.put("notes", report.notes().stream().map(note -> note(note, report)).toList());
    AtomicFile.write(file, temporary -> Files.writeString(temporary, Json.text(json)));
  }

  private static Map<String, Object> note(Report.Note note, Report report) {
    return Json.object(
        "kind", note.kind().name().toLowerCase(Locale.ROOT),
        "code", report.codeOf(note).toString(),
        "message", note.message());
  }
}
