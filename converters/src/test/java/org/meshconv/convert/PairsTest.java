package org.meshconv.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.ElementType;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.spi.Context;
import org.meshconv.spi.Report;
import org.meshconv.spi.Summary;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Refusals;

/** Any format to any other, judged by positions and counts. */
class PairsTest {
  private static final List<String> ENDINGS = List.of(".cgns", ".h5", ".msh", ".ah5");

  @Property(seed = "7", tries = 6, shrinking = ShrinkingMode.OFF)
  void everyPairKeepsCellsBoundariesAndCurvedNodes(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int order) throws IOException {
    Path folder = Files.createTempDirectory(Path.of("target"), "pairs");
    Mesh straight = Meshes.hybrid(3, new Random(seed));
    List<String> endings = order == 1 ? ENDINGS : ENDINGS.subList(0, 3);
    MeshConv converter = MeshConv.create();
    Mesh curved =
        converter.edit(straight, new Report()).order(order).deform(at -> bent(at, order)).mesh();
    for (String from : endings) {
      Path input = folder.resolve("in" + from);
      converter.write(curved, input);
      for (String to : endings) {
        Path output = folder.resolve("out" + to);
        converter.convert(input, output);
        Mesh back =
            converter
                .edit(converter.read(output), new Report())
                .deform(at -> bent(at, 2 - order))
                .mesh();
        requireSame(straight, back, order);
        assertThat(sides(converter.convert(output, folder.resolve("sides.h5"))))
            .as(from + to)
            .isEqualTo(sides(converter.write(straight, folder.resolve("sides.h5"))));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {".cgns", ".h5", ".msh"})
  void periodicitySurvives(String ending, @TempDir Path folder) {
    MeshConv.create().periodic("xmin", "xmax").write(Meshes.box(2), folder.resolve("a" + ending));
    Summary summary =
        MeshConv.create()
            .convert(folder.resolve("a" + ending), folder.resolve("b.h5"))
            .summary()
            .orElseThrow();
    assertThat(summary.boundaries())
        .filteredOn(boundary -> boundary.type().startsWith("BCType 1,"))
        .extracting(Summary.Boundary::name, Summary.Boundary::sides)
        .containsExactlyInAnyOrder(tuple("xmin", 4L), tuple("xmax", 4L));
  }

  @ParameterizedTest
  @CsvSource({".cgns,.msh", ".msh,.cgns"})
  void nodeFieldsStayAtTheirNodes(String from, String to, @TempDir Path folder) {
    MeshConv.create().write(Meshes.hybrid(2, new Random(1)), folder.resolve("a" + from));
    MeshConv.create().convert(folder.resolve("a" + from), folder.resolve("b" + to));
    Mesh mesh = MeshConv.create().read(folder.resolve("b" + to));
    Points points = ((UnstructuredZone) mesh.zones().get(0)).points();
    assertThat(mesh.fields().get(0).values().toArray())
        .isEqualTo(
            IntStream.range(0, points.size())
                .mapToDouble(node -> Meshes.sum(points.at(node)))
                .toArray());
  }

  @ParameterizedTest
  @ValueSource(strings = {".cgns", ".h5", ".msh", ".ah5", ".vtu"})
  void bytesDoNotDependOnTheThreads(String ending, @TempDir Path folder) {
    Mesh mesh = MeshConv.create().edit(Meshes.box(4), new Report()).refine(10).mesh();
    MeshConv.create().with(Context.THREADS, 1).write(mesh, folder.resolve("a" + ending));
    MeshConv.create().with(Context.THREADS, 5).write(mesh, folder.resolve("b" + ending));
    assertThat(folder.resolve("a" + ending)).hasSameBinaryContentAs(folder.resolve("b" + ending));
  }

  @Test
  void aDegreeThatTheTargetLacksIsRefusedWithItsRemedy(@TempDir Path folder) {
    Mesh mesh = MeshConv.create().edit(Meshes.box(1), new Report()).order(5).mesh();
    assertThatThrownBy(() -> MeshConv.create().write(mesh, folder.resolve("a.cgns")))
        .satisfies(Refusals.hintsAt("order", "4"));
    assertThat(folder).isEmptyDirectory();
  }

  /** Shears z by y squared for degrees above 1, and undoes that for those below. */
  private static Vector bent(Vector at, int degree) {
    return at.plus(new Vector(0, 0, Integer.signum(degree - 1) * 0.05 * at.y() * at.y()));
  }

  private static Map<String, Long> sides(Report report) {
    return report.summary().orElseThrow().boundaries().stream()
        .collect(Collectors.toMap(Summary.Boundary::name, Summary.Boundary::sides));
  }

  /**
   * All test cells are affine images of their lattice, so each node's place follows from corners.
   */
  private static void requireSame(Mesh straight, Mesh back, int order) {
    assertThat(back.cellCount()).isEqualTo(straight.cellCount());
    assertThat(Meshes.volume(back)).isCloseTo(27, within(1e-9));
    List<Vector> centres =
        Meshes.cells(straight).stream().map(Meshes.Cell::centre).collect(Collectors.toList());
    for (Meshes.Cell cell : Meshes.cells(back)) {
      assertThat(centres.removeIf(centre -> centre.distance(cell.centre()) < 1e-9)).isTrue();
      ElementType type = cell.type();
      assertThat(type).isSameAs(ElementType.of(type.shape(), order));
      Vector origin = cell.nodes().get(0);
      List<Vector> axes =
          Stream.of(type.nodeAt(order, 0, 0), type.nodeAt(0, order, 0), type.nodeAt(0, 0, order))
              .map(node -> cell.nodes().get(node).minus(origin).times(1.0 / order))
              .toList();
      for (int node = 0; node < type.nodeCount(); node++) {
        int[] at = type.position(node);
        Vector expected =
            origin
                .plus(axes.get(0).times(at[0]))
                .plus(axes.get(1).times(at[1]))
                .plus(axes.get(2).times(at[2]));
        assertThat(cell.nodes().get(node).distance(expected)).isLessThan(1e-9);
      }
    }
  }
}
