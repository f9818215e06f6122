package org.meshconv.preprocessor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.Condition;
import org.meshconv.model.Index;
import org.meshconv.model.MemoryException;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.testing.Meshes;

/** The boxes of Mode 1 and the block of Mode 11. */
class GeneratedMeshTest extends RunFixture {
  @Test
  void aBoxIsAGridWhoseSidesGoToTheirBoundaries() {
    Mesh mesh =
        run(
            box(
                "nElems=2,1,4",
                "BCIndex=0,0,1,0,2,0",
                WALL,
                "BoundaryName=in",
                "BoundaryType=2,0,3,0"));
    assertPlanes(mesh, 0, 0, 0.5, 1);
    assertPlanes(mesh, 2, 0, 0.25, 0.5, 0.75, 1);
    assertThat(mesh.group("wall").orElseThrow().parts())
        .containsExactly(new Selection.Box(0, new Index(2, 0, 0), new Index(2, 1, 4), 2, false));
    assertThat(mesh.group("in").orElseThrow().parts())
        .containsExactly(new Selection.Box(0, new Index(0, 0, 0), new Index(0, 1, 4), 2, true));
    assertThat(code(mesh, "in")).isEqualTo(new Condition.Code(2, 0, 3, 0));
    assertThat(context.report().notes()).isEmpty();
  }

  @Test
  void eachBoxTakesItsOwnKeys() {
    Mesh mesh =
        run(
            box(
                "nZones=2",
                UNIT_CUBE,
                "nElems=1,1,1",
                "BCIndex=1,1,0,1,1,1",
                "elemtype=108",
                "Corner=1,0,0,3,0,0,3,1,0,1,1,0,1,0,1,3,0,1,3,1,1,1,1,1",
                "nElems=2,1,1",
                "BCIndex=1,1,1,1,0,1",
                "elemtype=108"));
    assertThat(mesh.zones()).map(Zone::cellCount).containsExactly(1L, 2L);
    assertPlanes(mesh, 0, 0, 1, 2, 3);
    assertThat(mesh.group("wall").orElseThrow().parts()).hasSize(10);
  }

  @ParameterizedTest
  @CsvSource({
    "104,1,TETRAHEDRON,6",
    "104,2,TETRAHEDRON,6",
    "104,3,TETRAHEDRON,24",
    "105,1,PYRAMID,6",
    "106,1,PRISM,2"
  })
  void otherShapesFillEachCell(int type, int template, Shape shape, int perCell) {
    Mesh mesh = run(box("nElems=2,1,1", "elemtype=" + type, "meshTemplate=" + template));
    assertThat(Meshes.cells(mesh))
        .hasSize(2 * perCell)
        .allMatch(cell -> cell.type().shape() == shape && cell.volume() > 0);
    assertThat(Meshes.volume(mesh)).isCloseTo(1, within(1e-12));
  }

  static List<Arguments> stretchedBoxes() {
    double[] growing = {0, 1.0 / 7, 3.0 / 7, 1};
    double[] shrinking = {0, 4.0 / 7, 6.0 / 7, 1};
    String seventh = 1.0 / 7 + ",0,0";
    return List.of(
        Arguments.of("nElems=3,1,1\nfactor=2,0,0", growing),
        Arguments.of("nElems=3,1,1\nfactor=-2,0,0", shrinking),
        Arguments.of("nElems=3,1,1\nl0=" + seventh, growing),
        Arguments.of("nElems=3,1,1\nl0=-" + seventh, shrinking),
        Arguments.of("nElems=9,1,1\nfactor=2,0,0\nl0=" + seventh, growing),
        Arguments.of("nElems=9,1,1\nfactor=1,0,0\nl0=0.5,0,0", new double[] {0, 0.5, 1}),
        Arguments.of("nElems=1,1,1\nl0=0.5,0,0", new double[] {0, 1}));
  }

  @ParameterizedTest
  @MethodSource("stretchedBoxes")
  void aBoxIsStretchedGeometrically(String keys, double[] planes) {
    assertPlanes(run(box(keys)), 0, planes);
  }

  @Test
  void theFirstLengthIsInTheBoxsOwnUnits() {
    assertPlanes(
        run(
            box(
                "Corner=0,0,0,1,0,0,1,1,0,0,1,0,0,0,13,1,0,13,1,1,13,0,1,13",
                "nElems=1,1,3",
                "l0=0,0,1")),
        2,
        0,
        1,
        4,
        13);
  }

  @Test
  void stretchingGoesOnWithinCurvedElementsUnlessThatIsOff() {
    String keys = "nElems=2,1,1\nfactor=4,0,0\nuseCurveds=T\nBoundaryOrder=3";
    assertPlanes(run(box(keys)), 0, 0, 1.0 / 15, 0.2, 7.0 / 15, 1);
    assertPlanes(run(box(keys, "InnerElemStretch=F")), 0, 0, 0.1, 0.2, 0.6, 1);
  }

  @Test
  void aStretchedPyramidsApexIsInTheMiddleOfItsCell() {
    assertPlanes(run(box("nElems=2,1,1", "factor=4,0,0", "elemtype=105")), 0, 0, 0.1, 0.2, 0.6, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          nElems=0,1,1 | each count must be 1 to
          nElems=1,1,10000001 | each count must be 1 to
          nElems=9000,9000,9000 | nodes that a zone can have
          elemtype=107 | expected 104, 105, 106 or 108
          BCIndex=1,1,1,1,1,2 | one of the 1 BoundaryName keys
          BCIndex=-1,1,1,1,1,1 | one of the 1 BoundaryName keys
          nElems=2,1,1;l0=1.5,0,0 | no elements with this first length
          factor=0.5,0,0;l0=0.1,0,0 | no elements with this first length
          nZones=2 | the key Corner is missing for another use
          """)
  void aFaultyBoxIsRefused(String keys, String cause) {
    assertRefused(box(keys.split(";")), cause);
  }

  @Test
  void aBoxThatCannotFitIntoTheHeapIsRefusedBeforeItIsMade() {
    assumeTrue(Runtime.getRuntime().maxMemory() < 100e9);
    assertThatThrownBy(() -> run(box("nElems=890,890,890"))).isInstanceOf(MemoryException.class);
  }

  @Test
  void aCartesianBlockHasAnOriginAndASize() {
    Mesh mesh = run(block("X0=1,2,3", "DX=4,5,6", "nElems=2,1,1"));
    assertPlanes(mesh, 0, 1, 3, 5);
    assertPlanes(mesh, 1, 2, 7);
    assertPlanes(mesh, 2, 3, 9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"GeometricXP7=9,1,17", "Corner=0,0,0,1,0,0,1,1,0,0,1,0,0,0,1,1,0,1,9,1,17,0,1,1"})
  void theMiddleOfATrilinearBlockIsTheMeanOfItsCorners(String corners) {
    List<Vector> nodes = nodes(run(block("MeshType=2", "nElems=2,2,2", corners)));
    assertThat(nodes.get(7)).isEqualTo(new Vector(1.5, 0.5, 2.5));
    assertThat(nodes.get(63)).isEqualTo(new Vector(9, 1, 17));
  }

  @ParameterizedTest
  @CsvSource({"WhichMapping=3, 180", "WhichMapping=3;PHI=60, 60", "WhichMapping=4, 360"})
  void aCylindersNodesLieOnItsCirclesAndItsCellsAreRightHanded(String keys, double degrees) {
    Mesh mesh =
        run(
            block(
                "MeshType=3",
                keys.replace(';', '\n'),
                "R_0=1",
                "R_INF=3",
                "DZ=0.5",
                "nElems=6,1,1",
                "useCurveds=T",
                "BoundaryOrder=3"));
    assertThat(
            nodes(mesh).stream()
                .map(node -> Math.round(Math.hypot(node.x(), node.y()) * 1e9) / 1e9))
        .containsOnly(1.0, 2.0, 3.0);
    assertPlanes(mesh, 2, -0.5, 0, 0.5);
    // Between their corners, the cells are six trapezoids.
    assertThat(Meshes.volume(mesh))
        .isCloseTo(6 * (9 - 1) / 2.0 * Math.sin(Math.toRadians(degrees / 6)), within(1e-12));
  }

  @Test
  void aBlockIsStretchedByAFactorARatioOrABell() {
    Mesh mesh =
        run(block("nElems=3,3,3", "stretchType=1,2,3", "fac=2,1,1.5", "DXmaxToDXmin=1,9,2"));
    assertPlanes(mesh, 0, 0, 1.0 / 7, 3.0 / 7, 1);
    assertPlanes(mesh, 1, 0, 1.0 / 13, 4.0 / 13, 1);
    assertPlanes(mesh, 2, 0, 0.25, 0.75, 1);
  }

  @Test
  void aMinusStretchesABlockFromItsFarEnd() {
    Mesh mesh =
        run(block("nElems=2,2,1", "stretchType=1,2,0", "fac=-3,1,1", "DXmaxToDXmin=1,-4,1"));
    assertPlanes(mesh, 0, 0, 0.75, 1);
    assertPlanes(mesh, 1, 0, 0.8, 1);
  }

  @Test
  void aSingleElementIsNotStretched() {
    Mesh mesh =
        run(
            block(
                "stretchType=1,2,3",
                "fac=2,2,2",
                "DXmaxToDXmin=3,3,3",
                "useCurveds=T",
                "BoundaryOrder=3"));
    for (int axis = 0; axis < 3; axis++) {
      assertPlanes(mesh, axis, 0, 0.5, 1);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stretchType=-1,0,0 | stretchType =
          stretchType=1,0,0;fac=0,1,1 | stretchType =
          stretchType=2,0,0;DXmaxToDXmin=0,1,1 | stretchType =
          stretchType=3,0,0;fac=0,1,1 | stretchType =
          stretchType=3,0,0;DXmaxToDXmin=-2,1,1 | stretchType =
          MeshType=3;WhichMapping=77 | WhichMapping =
          MeshType=3;WhichMapping=3;R_0=0 | the radii must rise
          MeshType=3;WhichMapping=3;R_0=2;R_INF=1 | the radii must rise
          """)
  void aFaultyBlockIsRefused(String keys, String cause) {
    assertRefused(block(keys.split(";")), cause);
  }
}
