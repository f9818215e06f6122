package org.meshconv.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.fit.FaceList;
import org.meshconv.plugin.FaceMeshBuilder;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;

/** The calls that look at a mesh. */
class InspectionTest {
  private static final MeshConv CONVERTER = MeshConv.create();

  @TempDir Path folder;

  private Path file(String name, Mesh mesh) {
    CONVERTER.write(mesh, folder.resolve(name));
    return folder.resolve(name);
  }

  @Test
  void infoHasTheCountsTheBoxAndThePeriodicPairs() {
    MeshInfo info =
        CONVERTER.info(
            file(
                "a.cgns",
                CONVERTER.edit(Meshes.box(2), new Report()).periodic("xmin", "xmax").mesh()));
    assertThat(List.of(info.format(), info.version())).containsExactly("cgns", "4.2 HDF5");
    assertThat(info.elements()).containsEntry("hexahedron", 8L);
    assertThat(List.of(info.low(), info.high())).containsExactly(Vector.ZERO, new Vector(2, 2, 2));
    assertThat(info.boundaries()).hasSize(6).allMatch(boundary -> boundary.sides() == 4);
    assertThat(info.groups()).containsEntry("fluid", 8L);
    assertThat(info.periodicPairs())
        .containsExactly(
            new MeshInfo.PeriodicPair(
                List.of("xmin"), List.of("xmax"), Motion.translation(new Vector(2, 0, 0)), 4));
  }

  @Test
  void checkFindsOpenSidesAndWhatASolverCannotRun() {
    CheckResult open = CONVERTER.check(Meshes.box(2).withGroups(List.of()));
    assertThat(open.findings())
        .extracting(CheckResult.Finding::isFault, CheckResult.Finding::count)
        .containsExactly(tuple(true, 24L));
    assertThat(open.culprits().cellCount()).isEqualTo(8);
    assertThat(open.scaledJacobians().toArray()).hasSize(8).containsOnly(1);
    Path hybrid = file("a.cgns", Meshes.hybrid(2, new Random(3)));
    assertThat(CONVERTER.check(hybrid).hasFaults()).isFalse();
    assertThat(CONVERTER.solver(Solver.FLEXI).check(hybrid).hasFaults()).isTrue();
  }

  @Test
  void diffTellsAnotherMeshFromAnotherOrder() {
    Path sorted = file("a.h5", Meshes.box(3));
    CONVERTER.sort(Sorting.MORTON).write(Meshes.box(3), folder.resolve("b.h5"));
    DiffResult diff = CONVERTER.diff(sorted, folder.resolve("b.h5"));
    assertThat(diff.isSame()).isTrue();
    assertThat(diff.orderDifferences()).isNotEmpty();
    assertThat(CONVERTER.diff(Meshes.box(2), Meshes.box(3)).isSame()).isFalse();
  }

  @Test
  void aPreviewHasItsSizeAndShowsWhatIsAskedFor() {
    Picture picture = Picture.DEFAULT.size(300, 200).view("z");
    BufferedImage lid = CONVERTER.preview(Meshes.box(1), picture);
    assertThat(List.of(lid.getWidth(), lid.getHeight())).containsExactly(300, 200);
    assertThat(
            CONVERTER.preview(file("a.msh", Meshes.box(1)), picture.hide("zmax")).getRGB(110, 100))
        .isNotEqualTo(lid.getRGB(110, 100));
    assertThatThrownBy(() -> picture.size(10, 200)).isInstanceOf(IllegalArgumentException.class);
  }

  static Stream<Mesh> boxesOfVolume8() {
    Mesh leftHanded =
        Meshes.of(
            Meshes.grid("a", new Index(2, 3, 3), at -> at),
            Meshes.grid("b", new Index(2, 3, 3), at -> new Vector(2 - at.x(), at.y(), at.z())));
    // Its cells have the hanging nodes' faces, so that some are true polyhedra.
    Mesh hanging =
        Meshes.of(
            Meshes.grid("a", new Index(2, 2, 2), at -> new Vector(at.x(), 2 * at.y(), 2 * at.z())),
            Meshes.grid("b", new Index(2, 3, 3), at -> at.plus(new Vector(1, 0, 0))));
    FaceList faces = FaceList.of(hanging, Context.of(Options.NONE));
    Mesh polyhedra =
        new FaceMeshBuilder(
                faces.points(), faces.offsets(), faces.nodes(), faces.owners(), faces.neighbours())
            .build(Context.of(Options.NONE));
    return Stream.of(
        Meshes.hybrid(2, new Random(3)),
        leftHanded,
        polyhedra,
        CONVERTER.edit(Meshes.box(2), new Report()).order(3).mesh());
  }

  private static double volumeBehind(List<Vector> ring) {
    return IntStream.range(2, ring.size())
        .mapToDouble(at -> ring.get(0).dot(ring.get(at - 1).cross(ring.get(at))) / 6)
        .sum();
  }

  @ParameterizedTest
  @MethodSource("boxesOfVolume8")
  void aWalkHasEveryCellAndEachBoundarySideFacingOutOfItsCell(Mesh mesh) {
    MeshWalk walk = CONVERTER.walk(mesh);
    List<MeshWalk.Cell> cells = walk.cells().toList();
    assertThat(
            cells.stream()
                .mapToDouble(
                    cell ->
                        Math.abs(
                            cell.sides().stream().mapToDouble(InspectionTest::volumeBehind).sum()))
                .sum())
        .isCloseTo(8, within(1e-12));
    assertThat(walk.boundarySides().mapToDouble(side -> volumeBehind(side.corners())).sum())
        .isCloseTo(8, within(1e-12));
    assertThat(walk.boundarySides())
        .allMatch(side -> cells.get(side.cell()).nodes().containsAll(side.nodes()));
    assertThat(cells)
        .allMatch(cell -> cell.type() == null || cell.type().nodeCount() == cell.nodes().size());
  }

  @Test
  void aWalkOverPolygonsHasTheirEdges() {
    Points house = Points.of(0, 0, 0, 2, 0, 0, 2, 1, 0, 1, 2, 0, 0, 1, 0);
    Mesh mesh =
        Meshes.of(
                new UnstructuredZone(
                    "a",
                    house,
                    List.of(
                        new PolygonBlock("", Ints.of(0, 5), Ints.range(0, 5), Numbering.from(1)))))
            .withGroups(
                List.of(
                    Group.boundary(
                        "floor",
                        Condition.UNSPECIFIED,
                        List.of(new Selection.Nodes(0, Ints.of(0, 1))))));
    assertThat(CONVERTER.walk(mesh).boundarySides())
        .hasSize(5)
        .first()
        .extracting(MeshWalk.Side::boundary, MeshWalk.Side::corners)
        .containsExactly("floor", List.of(Vector.ZERO, new Vector(2, 0, 0)));
  }
}
