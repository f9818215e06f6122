package org.meshconv.amelet;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.io.Destination;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.ops.flat.Companion;
import org.meshconv.spi.Context;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;

/** A file under construction, the calls that a program would make, and jhdf's view of results. */
public abstract class AmeletFixture {
  protected static final MeshReader READER = new AmeletFormat().reader().orElseThrow();

  @TempDir protected Path folder;
  protected final AmeletFile file = new AmeletFile();

  /** The notes of all reading and writing. */
  protected final Report report = new Report();

  protected Path stored() throws IOException {
    return file.store(folder.resolve("source.ah5"));
  }

  protected Path target() {
    return folder.resolve("target.ah5");
  }

  private Context context(Options options) {
    return Context.of(options).with(options, report);
  }

  protected Mesh read() throws IOException {
    return read(Options.NONE);
  }

  protected Mesh read(Options options) throws IOException {
    return READER.read(stored(), Destination.of("amelet", context(options)));
  }

  /** Reads the file, and reports what another format would lose of it. */
  protected Mesh readForOthers() throws IOException {
    Mesh mesh = read();
    mesh.attachment(Companion.class).orElseThrow().reportLoss(mesh, report);
    return mesh;
  }

  protected void write(Mesh mesh) throws IOException {
    write(mesh, target(), Options.NONE);
  }

  protected void write(Mesh mesh, Path path, Options options) throws IOException {
    new AmeletFormat().writer().orElseThrow().write(mesh, path, context(options));
  }

  protected void assertRefused(String... parts) {
    assertThatThrownBy(this::read)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(parts);
  }

  /** Returns the messages of the notes with a code. */
  protected List<String> notes(NoteCode code) {
    return report.notes().stream()
        .filter(note -> report.codeOf(note) == code)
        .map(Report.Note::message)
        .toList();
  }

  protected static List<Selection> parts(Mesh mesh, String group) {
    return mesh.group(group).orElseThrow().parts();
  }

  /** Returns a dataset of the target, by its whole path or that below /mesh. */
  protected Object data(String path) {
    try (HdfFile written = new HdfFile(target())) {
      return written.getDatasetByPath(path.startsWith("/") ? path : "/mesh/" + path).getData();
    }
  }

  /** Returns the attributes of an object of the target, by its whole path. */
  protected Map<String, Object> attributes(String path) {
    try (HdfFile written = new HdfFile(target())) {
      Map<String, Object> values = new HashMap<>();
      (path.equals("/") ? written : written.getByPath(path))
          .getAttributes()
          .forEach((name, attribute) -> values.put(name, attribute.getData()));
      return values;
    }
  }

  /** Returns the names in a group of the target, by its path below /mesh. */
  protected Set<String> members(String path) {
    try (HdfFile written = new HdfFile(target())) {
      return Set.copyOf(
          ((io.jhdf.api.Group) written.getByPath(path.isEmpty() ? "/mesh" : "/mesh/" + path))
              .getChildren()
              .keySet());
    }
  }
}
