package org.meshconv.preprocessor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.connect.Connector;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.spi.NoteCode;
import org.meshconv.testing.Meshes;

class BlockMapsTest extends RunFixture {
  private static final String FINE = "nElems=2,2,2";

  @Test
  void eachMappingHasItsMiddleWhereItsFormulaSays() {
    assertHasNode(run(block(FINE, "MeshType=3", "GeometricXP7=1,1,9")), new Vector(0.5, 0.5, 1.5));
    assertHasNode(
        run(block(FINE, "MeshType=3", "WhichMapping=2", "DX=0.1,0.2,0.3")),
        new Vector(0.6, 0.7, 0.8));
    assertHasNode(run(block(FINE, "MeshType=3", "WhichMapping=5")), new Vector(0, 0, 1.05));
    assertHasNode(
        run(block(FINE, "MeshType=3", "WhichMapping=6")), new Vector(5.0 / 12, 0, 11.0 / 24));
  }

  @Test
  void theExponentialBoxGrowsOnlyByFactorsAboveOne() {
    Mesh mesh = run(block(FINE, "MeshType=11", "fac=9,0.5,1", "DX=4,1,1"));
    assertPlanes(mesh, 0, 0, 1, 4);
    assertPlanes(mesh, 1, 0, 0.5, 1);
  }

  @Test
  void aSecondFactorHoldsAtTheOtherAxisFarEnd() {
    Mesh mesh = run(block("nElems=2,1,1", "stretchType=6,0,0", "fac=3,1,1", "fac2=1,1,1"));
    assertHasNode(mesh, new Vector(0.25, 0, 0));
    assertHasNode(mesh, new Vector(0.5, 1, 0));
  }

  @Test
  void theSineAndTheBellMoveInnerNodesToo() {
    Mesh sine = run(block("stretchType=0,7,0", "fac=1,3,1", "useCurveds=T", "BoundaryOrder=5"));
    assertPlanes(sine, 1, 0, 0.25 + 0.25 / Math.PI, 0.5, 0.75 - 0.25 / Math.PI, 1);
    // So narrow a bell lies within the two middle elements, and adds its whole area to them.
    Mesh bell =
        run(block("nElems=4,1,1", "stretchType=30,0,30", "fac=16,1,1", "DXmaxToDXmin=5,1,1"));
    double outer = 0.5 / (2 + 4 * Math.sqrt(Math.PI) / 16);
    assertPlanes(bell, 0, 0, outer, 0.5, 1 - outer, 1);
    assertThat(notes(NoteCode.KEY_PASSED_OVER)).singleElement().asString().contains("third axis");
  }

  @Test
  void theFourthStretchingReachesItsRatio() {
    assertPlanes(
        run(block("nElems=2,1,1", "stretchType=4,0,0", "fac=5,1,1", "DXmaxToDXmin=3,1,1")),
        0,
        0,
        0.25,
        1);
    assertRefused(block("stretchType=7,0,0", "fac=-1,1,1"), "above 0");
  }

  @Test
  void eachSplitBoxSeesTheChildrenOfTheEarlierOnes() {
    Mesh mesh =
        run(
            box(
                FINE,
                "SplitBox=0,0,0,0.5,0.5,0.5",
                "SplitBox=0,0,0,0.25,0.25,0.25",
                "SplitBox=0.75,0,0,1,1,1"));
    assertThat(mesh.cellCount()).isEqualTo(8 + 7 + 7);
    assertThat(Meshes.volume(mesh)).isCloseTo(1, within(1e-12));
    ConnectedMesh connected = Connector.keepingGroups(FlatMesh.of(mesh), context);
    assertThat(connected.sides().mortars()).hasSize(6);
    assertThat(connected.boundaries().get(0).sides().size()).isEqualTo(24 + 9 + 9);
  }

  @Test
  void boxesOfOtherShapesAreNotSplitAndTheRunSaysSo() {
    assertThat(run(box("elemtype=106", "SplitBox=0,0,0,1,1,1")).cellCount()).isEqualTo(2);
    assertThat(notes(NoteCode.KEY_PASSED_OVER))
        .singleElement()
        .asString()
        .contains("SplitBox on line 2");
  }
}
