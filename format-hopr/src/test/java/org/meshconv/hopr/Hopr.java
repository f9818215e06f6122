package org.meshconv.hopr;

import io.jhdf.HdfFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.ConnectOptions;
import org.meshconv.ops.geometry.SortCurve;
import org.meshconv.spi.Context;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;

/** Calls the format as a program would, and builds the meshes that several tests use. */
public final class Hopr {
  public static final MeshReader READER = new HoprFormat().reader().orElseThrow();

  /** Keeps the cells in the order of their source. */
  public static final Options UNSORTED = Options.NONE.with(ConnectOptions.SORT, SortCurve.NONE);

  private Hopr() {}

  public static Mesh read(Path file) throws IOException {
    return READER.read(file, Context.of(Options.NONE));
  }

  public static Report write(Mesh mesh, Path file, Options options) throws IOException {
    Context context = Context.of(options);
    new HoprFormat().writer().orElseThrow().write(mesh, file, context);
    return context.report();
  }

  /** Returns the messages of the notes with a code. */
  public static List<String> notes(Report report, NoteCode code) {
    return report.notes().stream()
        .filter(note -> report.codeOf(note) == code)
        .map(Report.Note::message)
        .toList();
  }

  /** Returns a dataset as jhdf sees it. */
  public static <T> T data(Path file, String name, Class<T> type) {
    try (HdfFile stored = new HdfFile(file)) {
      return type.cast(stored.getDatasetByPath(name).getData());
    }
  }

  /** Returns a unit cube, against whose side x = 1 lies a second one that is cut into cells. */
  public static Mesh hanging(int alongY, int alongZ) {
    return Meshes.of(
        Meshes.grid("big", new Index(2, 2, 2), at -> at),
        Meshes.grid(
            "small",
            new Index(2, alongY + 1, alongZ + 1),
            at -> new Vector(1 + at.x(), at.y() / alongY, at.z() / alongZ)));
  }

  /** Returns hexahedra of degree 2, each a box given by its lowest corner and its extent. */
  public static Mesh quadraticBoxes(Vector... cornersAndExtents) {
    int count = cornersAndExtents.length / 2;
    double[] xyz = new double[3 * 27 * count];
    for (int node = 0; node < 27 * count; node++) {
      Vector extent = cornersAndExtents[node / 27 * 2 + 1];
      int[] place = {node % 3, node / 3 % 3, node / 9 % 3};
      cornersAndExtents[node / 27 * 2]
          .plus(
              new Vector(extent.x() * place[0], extent.y() * place[1], extent.z() * place[2])
                  .times(0.5))
          .store(xyz, node);
    }
    ElementBlock block =
        new ElementBlock(
            "", ElementType.of(Shape.HEXAHEDRON, 2), Ints.range(0, 27 * count), Numbering.from(1));
    return Meshes.of(new UnstructuredZone("boxes", Points.adopt(xyz), List.of(block)));
  }
}
