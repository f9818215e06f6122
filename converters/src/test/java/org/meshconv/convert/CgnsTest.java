package org.meshconv.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.meshconv.cgns.CgnsFormat;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.model.BadInputException;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.Index;
import org.meshconv.model.Vector;
import org.meshconv.spi.Summary;
import org.meshconv.testing.Meshes;

/** What becomes of the boundaries and connections of CGNS files in another format. */
class CgnsTest {
  @TempDir Path folder;
  private final MeshConv converter = MeshConv.create();

  private List<Summary.Boundary> boundaries(Path file) {
    return converter.convert(file, folder.resolve("m.h5")).summary().orElseThrow().boundaries();
  }

  @ParameterizedTest
  @CsvSource({
    "true,Vertex,PointList",
    "false,Vertex,PointList",
    "true,FaceCenter,PointList",
    "false,FaceCenter,PointRange",
    "true,Vertex,ElementList",
    "false,Vertex,ElementRange"
  })
  void everyBoundaryFormFindsItsSideAndTakesItsFamilysName(
      boolean adf, String location, String form) throws IOException {
    CgnsTree tree = new CgnsTree(3.1);
    tree.section("all", 20, 1, 2, 17, 1, 2, 3, 4, 5, 6, 7, 8, 7, 5, 6, 7, 8);
    NewNode patch =
        tree.zone.add("ZoneBC", "ZoneBC_t").add("patch 1", "BC_t").text("BCSymmetryPlane");
    patch.add("FamilyName", "FamilyName_t").text("lid");
    patch.add("GridLocation", "GridLocation_t").text(location);
    int[] members =
        form.endsWith("Range")
            ? new int[] {2, 2}
            : (location + form).equals("VertexPointList") ? new int[] {8, 5, 7, 6} : new int[] {2};
    patch
        .add(form, form.endsWith("Range") ? "IndexRange_t" : "IndexArray_t")
        .ints(members, 1, members.length);
    assertThat(boundaries(tree.write(folder.resolve("a.cgns"), adf)))
        .extracting(
            Summary.Boundary::name,
            Summary.Boundary::sides,
            boundary -> boundary.type().substring(0, 8))
        .containsExactly(tuple("lid", 1L, "BCType 9"), tuple("unassigned", 5L, "BCType 2"));
  }

  @Test
  void namedSurfaceSectionsServeWithoutZoneBc() throws IOException {
    CgnsTree tree = new CgnsTree(2.4);
    tree.section("solid", 17, 1, 1, 1, 2, 3, 4, 5, 6, 7, 8);
    tree.section("ends", 7, 2, 3, 1, 2, 3, 4, 5, 6, 7, 8);
    assertThat(boundaries(tree.write(folder.resolve("a.cgns"), true)))
        .extracting(Summary.Boundary::name, Summary.Boundary::sides)
        .contains(tuple("ends", 2L));
  }

  @Test
  void aRefusalNamesTheFileAndTheSection() throws IOException {
    CgnsTree tree = new CgnsTree(4.2);
    tree.section("solid", 17, 1, 1, 1, 2, 3, 4, 5, 6, 7, 9);
    Path file = tree.write(folder.resolve("a.cgns"), false);
    assertThatThrownBy(() -> converter.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("a.cgns", "solid", "node 9");
  }

  /** Every way of laying a block's three index directions along the axes, right-handed. */
  static Stream<Index> orientations() {
    int[] axes = {1, 2, 3, -1, -2, -3};
    return Arrays.stream(axes)
        .boxed()
        .flatMap(
            i ->
                Arrays.stream(axes)
                    .filter(j -> Math.abs(j) != Math.abs(i))
                    .mapToObj(
                        j -> {
                          Vector k = unit(i).cross(unit(j));
                          return new Index(i, j, (int) k.dot(new Vector(1, 2, 3)));
                        }));
  }

  private static Vector unit(int axis) {
    double[] xyz = new double[3];
    xyz[Math.abs(axis) - 1] = Integer.signum(axis);
    return Vector.at(xyz, 0);
  }

  @ParameterizedTest
  @MethodSource("orientations")
  void connectedBlocksLoseTheirSharedSidesInEveryOrientation(Index axes) {
    CurvilinearZone left = Meshes.grid("left", new Index(3, 5, 4), at -> at);
    CurvilinearZone right =
        Meshes.grid(
            "right",
            new Index(3, 3, 3),
            at ->
                new Vector(3, 2, 1)
                    .plus(unit(axes.i()).times(at.x() - 1))
                    .plus(unit(axes.j()).times(at.y() - 1))
                    .plus(unit(axes.k()).times(at.z() - 1)));
    Path file = folder.resolve("a.cgns");
    converter.with(CgnsFormat.CONNECT_BLOCKS, true).write(Meshes.of(left, right), file);

    assertThat(boundaries(file)).extracting(Summary.Boundary::sides).containsExactly(52L + 24 - 8);
  }
}
