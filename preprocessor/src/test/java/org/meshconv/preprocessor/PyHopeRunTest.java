package org.meshconv.preprocessor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.Cells;
import org.meshconv.ops.connect.ConnectOptions;
import org.meshconv.ops.connect.Connector;
import org.meshconv.ops.edit.Placement;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

class PyHopeRunTest extends RunFixture {
  private static String internal(String... lines) {
    return file("Mode=Internal\nnElems=1,1,1\nBCIndex=1,1,1,1,1,1\n" + UNIT_CUBE + WALL, lines);
  }

  private static String external(String... lines) {
    return file("Mode=external\nFileName=a.msh\n", lines);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "NGeo=1",
        "doMortars=T",
        "elemtype=Hexahedron",
        "OutputFormat=HDF5",
        "Mode=INTERNAL ; boxes",
        "MeshPostDeform=none"
      })
  void whatOnlyPyHopeTakesChoosesItsDialect(String line) {
    assertThat(run(box(line, "BoundaryName=WALL")).groups())
        .map(Group::name)
        .containsExactly("wall");
    assertThat(notes(NoteCode.DIALECT_GUESSED)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "StretchType=2,0,0 | StretchType",
        "BoundaryOrder=3 | degree 2 instead of 1",
        "elemtype=106 | other prisms",
        "useCurveds=T | degree 1 instead of 3"
      })
  void aFileThatTheTwoReadDifferentlyIsAGuess(String line, String difference) {
    assertThat(run(box(line, "BoundaryName=WALL")).groups())
        .map(Group::name)
        .containsExactly("WALL");
    assertThat(notes(NoteCode.DIALECT_GUESSED))
        .singleElement()
        .asString()
        .contains(difference, "--dialect");
  }

  @Test
  void theOptionChoosesAndTheOtherProgramsKeysGetAWarning() throws IOException {
    Path file = Files.writeString(path("hopr.ini"), box("meshTrans=1,0,0", "nFineHexa=2"));
    for (Dialect dialect : Dialect.values()) {
      Mesh mesh =
          ParameterRun.of(
                  file,
                  this,
                  context.with(Options.NONE.with(Dialect.OPTION, dialect), context.report()))
              .mesh();
      assertThat(mesh.cellCount()).isEqualTo(dialect == Dialect.HOPR ? 8 : 1);
    }
    assertThat(notes(NoteCode.KEY_PASSED_OVER))
        .satisfiesExactly(
            note -> assertThat(note).contains("meshTrans on line 1"),
            note -> assertThat(note).contains("nFineHexa on line 2"));
  }

  @Test
  void aValueTooManyGetsAWarning() {
    run(box("nElems=1,1,1", "nElems=2,2,2"));
    assertThat(notes(NoteCode.KEY_PASSED_OVER))
        .singleElement()
        .asString()
        .contains("nElems on line 2");
  }

  @Test
  void theDegreeComesFromEitherKeyAndTheyMustAgree() {
    assertThat(run(internal("NGeo=3")).order()).isEqualTo(3);
    assertThat(run(internal("BoundaryOrder=3")).order()).isEqualTo(2);
    assertRefused(internal("NGeo=3", "BoundaryOrder=3"), "1 more than NGeo");
  }

  @Test
  void stretchingMovesCornersOnly() {
    assertPlanes(
        run(internal("nElems=2,1,1", "factor=3,1,1", "NGeo=2")), 0, 0, 0.125, 0.25, 0.625, 1);
    assertPlanes(
        run(internal("nElems=4,1,1", "StretchType=2,0,0", "DXmaxToDXmin=8,1,1")),
        0,
        0,
        1.0 / 15,
        0.2,
        7.0 / 15,
        1);
    // The tangent of half of 60 degrees, over that of 60, is a third.
    assertPlanes(
        run(internal("nElems=4,1,1", "StretchType=3,3,0", "DXmaxToDXmin=0.25,1,1")),
        0,
        0,
        1.0 / 3,
        0.5,
        2.0 / 3,
        1);
    assertRefused(internal("StretchType=4,0,0"), "expected 0 to 3");
    assertRefused(internal("StretchType=3,0,0", "DXmaxToDXmin=0,1,1"), "above 0");
  }

  @ParameterizedTest
  @CsvSource({"tetra,1,6", "105,1,6", "wedge,1,2", "wedge,4,2"})
  void oneElementTypeServesAllBoxes(String type, int degree, int cellsPerBox) {
    Mesh mesh =
        run(
            "ProjectName=p\nMode=1\nnZones=2\nElemType="
                + type
                + "\nNGeo="
                + degree
                + "\n"
                + WALL
                + "X0=0,0,0\n"
                + "DX=1,1,1\n"
                + "nElems=1,1,1\n"
                + "BCIndex=1,1,0,1,1,1\n"
                + "X0=1,0,0\n"
                + "DX=2,1,1\n"
                + "nElems=1,1,1\n"
                + "BCIndex=1,1,1,1,0,1\n");
    assertThat(mesh.cellCount()).isEqualTo(2L * cellsPerBox);
    assertThat(Meshes.volume(mesh)).isCloseTo(3, within(1e-12));
  }

  @Test
  void theMeshIsScaledThenTurnedAsARowThenShifted() {
    Mesh mesh =
        run(
            internal(
                "meshScale=2",
                "meshRot=0,1,0,-1,0,0,0,0,1",
                "meshRotCenter=1,0,0",
                "meshTrans=0,0,5"));
    assertPlanes(mesh, 0, -1, 1);
    assertPlanes(mesh, 1, -1, 1);
    assertPlanes(mesh, 2, 5, 7);
    assertPlanes(run(internal("meshRot3D=90,0,0")), 1, -1, 0);
    assertThat(notes(NoteCode.OTHER_THAN_PEER)).singleElement().asString().contains("meshRot3D");
    assertRefused(internal("meshRot=1,0,0,1,0,0,0,0,1"), "flatten");
  }

  @Test
  void splittingCanLeaveZWholeOrCutPyramids() {
    assertThat(run(internal("doSplitToHex=yes")).cellCount()).isEqualTo(8);
    Mesh layer = run(internal("ElemType=wedge", "doSplitToHex=T", "doSplitToHexZ=F"));
    assertThat(layer.cellCount()).isEqualTo(6);
    assertPlanes(layer, 2, 0, 1);
    assertThat(Connector.keepingGroups(FlatMesh.of(layer), context).boundaries())
        .singleElement()
        .matches(wall -> wall.sides().size() == 20);
    Mesh tetrahedra = run(internal("ElemType=pyramid", "doSplitToTet=T", "nElems=2,1,1"));
    assertThat(Meshes.cells(tetrahedra)).hasSize(24).allMatch(cell -> cell.volume() > 0);
    assertThat(Connector.keepingGroups(FlatMesh.of(tetrahedra), context).boundaries())
        .singleElement()
        .matches(wall -> wall.sides().size() == 20);
  }

  @ParameterizedTest
  @CsvSource({"IJK,0 1 2 3 4 5 6 7", "lex,0 1 2 3 4 5 6 7", "Snake,0 1 3 2 6 7 5 4"})
  void cellsAreSortedByTheirRanksBeforeAnyTurn(String sorting, String expected) {
    ParameterRun.Result result =
        result(internal("nElems=2,2,2", "meshScale=2", "MeshSorting=" + sorting));
    Cells cells =
        Cells.of(
            FlatMesh.of(result.mesh()),
            result.sorting().get(ConnectOptions.SORT).orElseThrow(),
            context);
    assertThat(
            IntStream.range(0, 8)
                .mapToObj(cells::centre)
                .map(at -> String.valueOf((int) at.x() + 2 * (int) at.y() + 4 * (int) at.z())))
        .containsExactly(expected.split(" "));
    assertThat(result.ijk()).isEqualTo(sorting.equals("IJK"));
  }

  @ParameterizedTest
  @CsvSource({"HDF5,.h5", "vtk,.vtu", "GMSH,.msh"})
  void theOutputFormatIsThatOfTheMeshItself(String format, String ending) {
    assertThat(result(internal("OutputFormat=" + format, "MeshSortingSFC=morton")).ending())
        .isEqualTo(ending);
  }

  @Test
  void namedMapsActOnTheElementsOwnNodes() {
    assertHasNode(
        run(internal("MeshPostDeform=cylinder", "PostDeform_R0=2")),
        new Vector(Math.sqrt(2), Math.sqrt(2), 1));
    assertHasNode(
        run(internal("MeshPostDeform=sphere", "PostDeform_RR=0", "nElems=4,1,1")),
        new Vector(0.25, 0, 0));
    assertHasNode(
        run(internal("MeshPostDeform=sine", "meshSineType=32", "meshSineEps=0.2", "nElems=2,1,1")),
        new Vector(0.7, 0.2, 0.2));
    assertHasNode(
        run(internal("MeshPostDeform=convtest", "nElems=2,2,2")),
        new Vector(0.5, 0.5625, 0.5 + Math.cos(Math.PI / 8) / 16));
    assertRefused(internal("MeshPostDeform=mine"), "Editor.deform");
  }

  @Test
  void allFilesAreReadAndTheirNamesMatchWithoutCase() {
    meshes.put("a.msh", Meshes.box(1));
    meshes.put("b.msh", Placement.of(Meshes.box(1), 1, new Vector(5, 0, 0)));
    Mesh mesh =
        run(
            external(
                "FileName=a.msh",
                "FileName=b.msh",
                "BoundaryName=MIN",
                "BoundaryType=2,0,0,0",
                "BoundaryName=XMIN",
                "BoundaryType=4,0,0,0"));
    assertThat(mesh.cellCount()).isEqualTo(2);
    assertThat(mesh.group("xmin").orElseThrow().parts()).hasSize(2);
    assertThat(mesh.group("min").orElseThrow().parts()).hasSize(4);
    assertThat(notes(NoteCode.BOUNDARY_DROPPED)).singleElement().asString().contains("xmax");
    assertRefused(external("FileName=wing.geo"), "gmsh -3");
  }

  @Test
  void aSurfaceIsSweptAlongAnyDirectionBetweenTwoOfTheBoundaries() {
    meshes.put(
        "a.msh", new MeshBuilder(0, 0, 0, 1, 0, 0, 0, 1, 0).cells(Shape.TRIANGLE, 0, 1, 2).build());
    String ends =
        WALL
            + "BoundaryName=lid\n"
            + "BoundaryType=2,0,0,0\n"
            + "MeshExtrudeBCIndexBot=1\n"
            + "MeshExtrudeBCIndexTop=2";
    Mesh mesh =
        run(external(ends, "MeshExtrudeDir=1,0,-2", "MeshExtrudeLength=3", "MeshExtrudeElems=2"));
    assertPlanes(mesh, 2, -6, -3, 0);
    assertHasNode(mesh, new Vector(4, 0, -6));
    assertThat(Meshes.cells(mesh)).allMatch(cell -> cell.volume() > 0);
    assertThat(mesh.groups())
        .filteredOn(group -> !group.parts().isEmpty())
        .map(Group::name)
        .containsExactly("wall", "lid");
    assertRefused(external(ends, "MeshExtrudeDir=1,0,0"), "does not cross");
    assertRefused(external(ends, "MeshExtrude=F"), "has 2 dimensions");
    assertRefused(external(ends, "MeshExtrudeTemplate=mine"), "Editor.deform");
  }
}
