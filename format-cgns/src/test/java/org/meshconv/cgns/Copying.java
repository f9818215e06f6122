package org.meshconv.cgns;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.meshconv.io.Destination;
import org.meshconv.model.Mesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;

/**
 * A CGNS file that was read, edited and written as CGNS.
 *
 * @param before the source's nodes, as {@link JhdfView#nodes} gives them
 * @param after those of the result
 */
public record Copying(
    Map<String, String> before, Map<String, String> after, Report report, Path output) {
  /** The labels of what only lays a mesh out. */
  private static final String LAYOUT =
      "(CGNSLibraryVersion|Elements|GridCoordinates|IndexRange|IndexArray|GridLocation)_t.*";

  public static Copying of(CgnsTree tree, Path folder) throws IOException {
    return of(tree, folder, Options.NONE, (mesh, context) -> mesh);
  }

  public static Copying of(
      CgnsTree tree, Path folder, Options options, BiFunction<Mesh, Context, Mesh> edit)
      throws IOException {
    Path input = tree.write(Files.createTempFile(folder, "in", ".cgns"), Container.HDF5);
    Path output = Files.createTempFile(folder, "out", ".cgns");
    Context context = Context.of(options);
    CgnsFormat format = new CgnsFormat();
    Mesh mesh = format.reader().orElseThrow().read(input, Destination.of("cgns", context));
    format.writer().orElseThrow().write(edit.apply(mesh, context), output, context);
    return new Copying(
        new JhdfView(input).nodes(), new JhdfView(output).nodes(), context.report(), output);
  }

  /** Returns the paths of the nodes that have gone or changed, but for those of the layout. */
  public List<String> changed() {
    return before.keySet().stream()
        .filter(path -> !isLayout(path) && !before.get(path).equals(after.get(path)))
        .toList();
  }

  /** Returns the paths of the nodes that have gone, though no note names them or one above. */
  public List<String> lostInSilence() {
    String said = report.notes().toString();
    return changed().stream()
        .filter(path -> !after.containsKey(path))
        .filter(path -> upwards(path).noneMatch(above -> said.contains("'" + above + "'")))
        .toList();
  }

  private boolean isLayout(String path) {
    return upwards(path).anyMatch(above -> before.get(above).matches(LAYOUT));
  }

  private static Stream<String> upwards(String path) {
    return Stream.iterate(path, at -> !at.isEmpty(), at -> at.substring(0, at.lastIndexOf('/')));
  }

  public List<NoteCode> codes() {
    return Reading.codes(report);
  }

  public String notes(NoteCode code) {
    return Reading.notes(report, code);
  }

  /** Reads the result as any other file. */
  public Reading readBack() throws IOException {
    return Reading.of(output, Options.NONE);
  }
}
