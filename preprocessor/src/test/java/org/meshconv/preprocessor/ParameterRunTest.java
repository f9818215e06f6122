package org.meshconv.preprocessor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.ConnectOptions;
import org.meshconv.ops.geometry.SortCurve;
import org.meshconv.spi.NoteCode;
import org.meshconv.testing.Meshes;

/** The keys that act on a mesh from any source. */
class ParameterRunTest extends RunFixture {
  private static final String PERIODIC_IN_X =
      "BCIndex=1,1,3,1,2,1\n"
          + WALL
          + "BoundaryName=left\nBoundaryType=1,0,0,1\nBoundaryName=right\nBoundaryType=1,0,0,-1";

  @Test
  void theOutputHasDefaults() {
    ParameterRun.Result result = result(box());
    assertThat(result.project()).isEqualTo("p");
    assertThat(List.of(result.fem(), result.ijk(), result.plots().isPresent(), result.histogram()))
        .containsExactly(false, false, false, true);
    assertThat(result.sorting().get(ConnectOptions.SORT)).contains(SortCurve.HILBERT);
    assertThat(result.sorting().isOn(ConnectOptions.SORT_PER_AXIS)).isFalse();
  }

  @Test
  void theOutputFollowsItsKeys() {
    ParameterRun.Result result =
        result(
            box(
                "generateFEMconnectivity=T",
                "doSortIJK=T",
                "DebugVisu=T",
                "checkElemJacobians=F",
                "sfc_type=mortonZ",
                "sfc_boundbox=1"));
    assertThat(List.of(result.fem(), result.ijk(), result.plots().isPresent(), result.histogram()))
        .containsExactly(true, true, true, false);
    assertThat(result.sorting().get(ConnectOptions.SORT)).contains(SortCurve.MORTON_Z);
    assertThat(result.sorting().isOn(ConnectOptions.SORT_PER_AXIS)).isTrue();
    assertThat(result(box("useSpaceFillingCurve=F")).sorting().get(ConnectOptions.SORT))
        .contains(SortCurve.NONE);
  }

  @Test
  void unknownAndSurplusKeysAreReportedAndHarmlessOnesAreNot() {
    run(box("nFineHex=2", "qqqqqqqqqq=1", "R_INF=3", "Logging=T", "useRBF=F"));
    assertThat(notes(NoteCode.LINE_IGNORED))
        .containsExactly(
            "line 1: the key nFineHex is unknown and ignored; the nearest known key is nFineHexa",
            "line 2: the key qqqqqqqqqq is unknown and ignored");
    assertThat(notes(NoteCode.VALUES_UNUSED))
        .singleElement()
        .asString()
        .endsWith(": 'R_INF on line 3'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ProjectName= | it is empty
          Mode=77 | line 1: Mode = '77'
          sfc_type=peano | expected hilbert
          meshScale=0 | it must not be 0
          useCurveds=T;curvingMethod=1;minNormalAngle=10 | cannot be changed
          BoundaryType=1,0,0,0 | needs the number of its vv
          MeshPostDeform=77 | MeshPostDeform = '77'
          useCurveds=T;BoundaryOrder=22 | expected 2 to 21
          useCurveds=T;curvingMethod=2 | curvingMethod = '2'
          doExactSurfProjection=T;ExactSurfFunc=0,1 | a curve index above 0
          doExactSurfProjection=T;ExactSurfFunc=1,-1 | formulas [1, 2, 3, 11]
          useCurveds=T;curvingMethod=1;NormalsType=3;nExactNormals=1;ExactNormals=1,77 | formulas [1, 2]
          """)
  void aFaultyValueIsRefused(String keys, String cause) {
    assertRefused(box(keys.split(";")), cause);
  }

  @Test
  void theShiftFollowsTheScaleUnlessOnlyTheScaleIsLate() {
    assertPlanes(run(box("meshScale=2", "meshShift=5,0,0")), 0, 5, 7);
    assertPlanes(
        run(box("meshScale=2", "meshShift=5,0,0", "postShiftMesh=F", "postScaleMesh=T")),
        0,
        10,
        12);
  }

  @Test
  void aPeriodicPairIsLinkedByItsVector() {
    assertThat(run(box(PERIODIC_IN_X, "vv=1,0,0")).links())
        .containsExactly(
            new Link.Periodic("left", "right", Motion.translation(new Vector(1, 0, 0))));
  }

  @Test
  void aVectorThatIsMissingOrOutdatedIsLeftToBeFound() {
    assertThat(run(box(PERIODIC_IN_X)).links()).isEmpty();
    assertThat(run(box(PERIODIC_IN_X, "vv=1,0,0", "meshScale=2")).links()).isEmpty();
  }

  @Test
  void aBoundaryOfTypeZeroHasNoSides() {
    assertThat(run(box("BoundaryType=0,0,0,0")).group("wall").orElseThrow().parts()).isEmpty();
  }

  @Test
  void cellsAreSplitAndThenRefined() {
    Mesh mesh = run(box("elemtype=104", "SplitToHex=T", "nFineHexa=2"));
    assertThat(Meshes.cells(mesh))
        .hasSize(6 * 4 * 8)
        .allMatch(cell -> cell.type().shape() == Shape.HEXAHEDRON);
    assertThat(Meshes.volume(run(box("elemtype=104", "SplitToHex=T")))).isCloseTo(1, within(1e-12));
  }

  @Test
  void theThirdAxisIsTurnedAlongZ() {
    Meshes.Cell cell =
        Meshes.cells(
                run(box("Corner=0,0,0,0,0,1,1,0,1,1,0,0,0,1,0,0,1,1,1,1,1,1,1,0", "OrientZ=T")))
            .get(0);
    assertThat(cell.corner(4).minus(cell.corner(0))).isEqualTo(new Vector(0, 0, 1));
  }

  @Test
  void theCorrectionSetsTheLayersAndMayMakeThemPeriodic() {
    Mesh mesh =
        run(
            box(
                "nElems=1,1,2",
                "BCIndex=0,1,1,1,1,0",
                "doZcorrection=T",
                "zStart=1",
                "zLength=4",
                "nElemsZ=2",
                "zPeriodic=T"));
    assertPlanes(mesh, 2, 1, 3, 5);
    assertThat(mesh.links())
        .map(link -> link.motion().translation().z())
        .containsExactlyInAnyOrder(4.0, -4.0);
  }

  @Test
  void deformationsHaveTheirNumbers() {
    double diagonal = Math.sqrt(0.5);
    assertHasNode(
        run(box("MeshPostDeform=1", "PostDeform_R0=2")), new Vector(2 * diagonal, 2 * diagonal, 1));
    assertHasNode(
        run(box("MeshPostDeform=1", "PostDeform_Rtorus=5", "nElems=1,1,4")), new Vector(0, -6, 0));
    assertHasNode(run(box("MeshPostDeform=2")), new Vector(1, 1, 1).unit());
    assertHasNode(run(box("MeshPostDeform=31", "nElems=2,2,2")), new Vector(0.6, 0.6, 0.6));
  }

  @Test
  void aDeformationKeepsPeriodicityUnlessThatIsGivenUp() {
    String keys = PERIODIC_IN_X + "\nvv=1,0,0\nnElems=2,2,2\nMeshPostDeform=31";
    assertThat(run(box(keys)).links())
        .map(link -> link.motion().translation().x())
        .containsExactlyInAnyOrder(1.0, -1.0);
    Mesh open = run(box(keys, "postConnect=2"));
    assertThat(open.links()).isEmpty();
    assertThat(code(open, "wall").type()).isEqualTo(4);
  }

  @Test
  void variablesMayBeArraysAndTheLongerNameCounts() {
    String variables = "DEFVAR=(INT):ia=2\nDEFVAR=(INT):ial=3\nDEFVAR=(INT~3):counts=ia,ial,5";
    assertThat(run(box(variables, "nElems=counts")).cellCount()).isEqualTo(30);
    assertRefused(box("DEFVAR=(INT~3):counts=1,2"), "expected 3 values, but found 2");
    assertRefused(box("DEFVAR=(INT):ia=1\nDEFVAR=(INT):ia=2"), "has another value already");
  }

  @Test
  void aRepeatedNameOfOneTypeIsOneBoundary() {
    Mesh mesh = run(box("BCIndex=1,1,1,2,2,2", WALL + WALL));
    assertThat(mesh.groups()).singleElement().matches(wall -> wall.parts().size() == 6);
  }

  @Test
  void nothingToCurveIsAWarning() {
    Mesh mesh =
        run(
            box(
                "BoundaryType=4,0,0,0",
                "useCurveds=T",
                "curvingMethod=1",
                "doExactSurfProjection=T"));
    assertPlanes(mesh, 0, 0, 1.0 / 3, 2.0 / 3, 1);
    assertThat(notes(NoteCode.NO_CURVE_INDEX)).hasSize(2);
  }
}
