package org.meshconv.hopr.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.hopr.Hopr;
import org.meshconv.hopr.HoprFile;
import org.meshconv.model.Condition;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;
import org.meshconv.spi.Summary;
import org.meshconv.testing.Meshes;

class BoundariesAndLossesTest {
  private static final Condition WALL = new Condition(Condition.Kind.WALL, "", null);

  @TempDir Path folder;

  private static MeshBuilder tetrahedron() {
    return new MeshBuilder(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1).cells(Shape.TETRAHEDRON, 0, 1, 2, 3);
  }

  private static Mesh with(Mesh mesh, Group... more) {
    return mesh.withGroups(Stream.concat(mesh.groups().stream(), Stream.of(more)).toList());
  }

  private Report write(Mesh mesh) throws IOException {
    return Hopr.write(mesh, folder.resolve("m.h5"), Options.NONE);
  }

  private HoprFile written() {
    return HoprFile.load(folder.resolve("m.h5"));
  }

  @ParameterizedTest
  @CsvSource({
    "WALL,3,0,0",
    "ISOTHERMAL_WALL,4,1,0",
    "SLIP_WALL,9,0,0",
    "SYMMETRY,9,0,0",
    "OUTFLOW,24,1,0",
    "INFLOW,2,0,0",
    "FARFIELD,2,0,0",
    "UNSPECIFIED,2,0,1"
  })
  void eachKindOfBoundaryGetsFlexisType(Condition.Kind kind, int type, int state, int guesses)
      throws IOException {
    Condition condition = new Condition(kind, "Label", null);
    Report report =
        write(
            tetrahedron()
                .boundary("all", condition, Shape.TRIANGLE, 0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3)
                .build());
    assertThat(written().table("BCType")).isDeepEqualTo(new int[][] {{type, 0, state, 0}});
    assertThat(Hopr.notes(report, NoteCode.BOUNDARY_TYPE_GUESSED)).hasSize(guesses);
    assertThat(report.summary().orElseThrow().boundaries())
        .containsExactly(
            new Summary.Boundary(
                "all", 4, "BCType " + new Condition.Code(type, 0, state, 0) + " from Label"));
  }

  @Test
  void anInnerBoundaryStaysConnected() throws IOException {
    Group screen =
        Group.boundary(
            "screen",
            new Condition(Condition.Kind.INNER, "", null),
            List.of(new Selection.Sides(0, Ints.of(0, 1), Ints.of(2, 4))));
    write(with(Hopr.read(HoprFile.twoCubes().store(folder.resolve("a.h5"))), screen));
    HoprFile file = written();
    assertThat(file.table("BCType")[3]).containsExactly(0, 0, 0, 0);
    assertThat(file.table("SideInfo")[2]).containsExactly(4, 3, 2, 51, 4);
    assertThat(file.table("SideInfo")[10]).containsExactly(4, -3, 1, 31, 4);
  }

  @Test
  void anEmptyBoundaryStaysOnlyIfItHasACode() throws IOException {
    Report report =
        write(
            with(
                Meshes.box(1),
                Group.boundary("gone", WALL, List.of()),
                Group.boundary("XMIN", Condition.of(new Condition.Code(27, 1, 3, 0)), List.of())));
    assertThat(written().names).hasSize(7).endsWith("XMIN").doesNotContain("gone");
    assertThat(written().table("BCType")[6]).containsExactly(27, 1, 3, 0);
    assertThat(Hopr.notes(report, NoteCode.EMPTY_GROUPS_DROPPED))
        .containsExactly("boundaries without any side: 'gone'");
    assertThat(Hopr.notes(report, NoteCode.NAMES_DIFFER_IN_CASE))
        .singleElement()
        .asString()
        .contains("XMIN");
  }

  @Test
  void anElementKeepsItsFirstZoneAndOtherGroupsAreReported() throws IOException {
    List<Selection> cell = List.of(new Selection.Elements(0, Ints.of(0)));
    Report report =
        write(
            with(
                tetrahedron().build(),
                Group.of("fluid", 5, cell),
                Group.of("again", 6, cell),
                Group.of("probe", Group.UNNUMBERED, List.of(new Selection.Nodes(0, Ints.of(1))))));
    assertThat(written().table("ElemInfo")[0]).containsExactly(104, 5, 0, 4, 0, 4);
    assertThat(Hopr.notes(report, NoteCode.ZONES_NUMBERED))
        .singleElement()
        .asString()
        .contains("5 = fluid");
    assertThat(Hopr.notes(report, NoteCode.GROUPS_DROPPED))
        .hasSize(2)
        .anyMatch(note -> note.contains("further groups of 1 element"))
        .anyMatch(note -> note.contains("probe"));
  }

  @Test
  void looseLinesAndFacesAreCountedUnlessABoundaryOfNodesCoversTheFaces() throws IOException {
    Mesh mesh = tetrahedron().cells(Shape.LINE, 0, 1, 1, 2).cells(Shape.TRIANGLE, 0, 2, 1).build();
    assertThat(Hopr.notes(write(mesh), NoteCode.ELEMENTS_DROPPED))
        .containsExactly(
            "2 line elements in no group: HOPR holds only solids",
            "1 surface element in no group: HOPR holds only solids");
    Group floor = Group.boundary("floor", WALL, List.of(new Selection.Nodes(0, Ints.of(0, 1, 2))));
    assertThat(Hopr.notes(write(with(mesh, floor)), NoteCode.ELEMENTS_DROPPED)).hasSize(1);
    assertThat(written().table("SideInfo")[0]).containsExactly(3, 1, 0, 0, 1);
  }

  @Test
  void curvedFacesOnStraightCellsAreReported() throws IOException {
    Points points =
        Points.of(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0.5, -0.1, 0, 0.5, 0.5, 0, 0, 0.5, 0);
    List<ElementBlock> blocks =
        List.of(
            new ElementBlock(
                "", ElementType.of(Shape.TETRAHEDRON, 1), Ints.of(0, 1, 2, 3), Numbering.from(1)),
            new ElementBlock(
                "",
                ElementType.of(Shape.TRIANGLE, 2),
                Ints.of(0, 4, 1, 6, 5, 2),
                Numbering.from(2)));
    Report report = write(Meshes.of(new UnstructuredZone("zone", points, blocks)));
    assertThat(Hopr.notes(report, NoteCode.CURVATURE_DROPPED)).hasSize(1);
    assertThat(written().attributes).contains(entry("Ngeo", 1), entry("nUniqueNodes", 4));
  }
}
