package org.meshconv.cgns;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.meshconv.io.Destination;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;

/** What the format's reader made of a file. */
public record Reading(Mesh mesh, Report report) {
  public static Reading of(Path file, Options options) throws IOException {
    Context context = Context.of(options);
    return new Reading(
        new CgnsFormat().reader().orElseThrow().read(file, Destination.none(context)),
        context.report());
  }

  public static List<NoteCode> codes(Report report) {
    return report.notes().stream().map(report::codeOf).toList();
  }

  public List<NoteCode> codes() {
    return codes(report);
  }

  /** Returns the messages of a report's notes with one code, a line for each. */
  public static String notes(Report report, NoteCode code) {
    return report.notes().stream()
        .filter(note -> report.codeOf(note) == code)
        .map(Report.Note::message)
        .collect(Collectors.joining("\n"));
  }

  public String notes(NoteCode code) {
    return notes(report, code);
  }

  public Group group(String name) {
    return mesh.group(name).orElseThrow();
  }

  public List<Selection> parts(String group) {
    return group(group).parts();
  }

  /** Returns the first zone, which must be unstructured. */
  public UnstructuredZone zone() {
    return (UnstructuredZone) mesh.zones().get(0);
  }
}
