package org.meshconv.preprocessor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Index;
import org.meshconv.model.Vector;
import org.meshconv.spi.NoteCode;
import org.meshconv.testing.Meshes;

class CurvingKeysTest extends RunFixture {
  /**
   * One cell, whose side at ymin is a chord of the circle with radius 0.5 from 45 to 135 degrees.
   */
  private static final String CELL =
      """
      Corner=-hh,hh,0, hh,hh,0, 2,2,0, -2,2,0, -hh,hh,1, hh,hh,1, 2,2,1, -2,2,1
      DEFVAR=(REAL):hh=0.35355339059327376
      BCIndex=0,1,0,0,0,0
      useCurveds=T
      BoundaryOrder=3
      """;

  private static final double CHORD = Math.sqrt(0.125);
  private static final Vector ON_ARC = new Vector(0, 0.5, 0.5);
  private static final Vector ON_CHORD = new Vector(0, CHORD, 0.5);
  private static final String EXACT_NORMALS =
      "curvingMethod=1\nNormalsType=3\nnExactNormals=1\nExactNormals=1,2";
  private static final String PROJECTION = "doExactSurfProjection=T\nExactSurfFunc=1,2";

  @Test
  void exactNormalsGiveTheArc() {
    assertHasNode(run(box(CELL, EXACT_NORMALS)), ON_ARC);
  }

  @Test
  void theNormalsOfOneFlatSideLeaveItFlat() {
    assertHasNode(run(box(CELL, "curvingMethod=1")), ON_CHORD);
  }

  @Test
  void aStraightRunIsNotCurved() {
    assertThat(run(box("curvingMethod=1")).order()).isEqualTo(1);
  }

  @Test
  void aProjectionMovesTheNodesOntoTheSurface() {
    assertHasNode(run(box(CELL, PROJECTION)), ON_ARC);
    assertThat(notes(NoteCode.NODES_PROJECTED)).singleElement().asString().endsWith("0.146");
  }

  @Test
  void aCurvedMeshIsCurvedAnewOnlyOnRequest() {
    meshes.put("a", run(box(CELL, PROJECTION)));
    String keys = "Mode=0\nFileName=a\nuseCurveds=T\nBoundaryOrder=3\ncurvingMethod=1\n";
    assertHasNode(run(file(keys)), ON_ARC);
    assertHasNode(run(file(keys, "rebuildCurveds=T")), ON_CHORD);
  }

  @Test
  void aPointNormalFileIsScaledWithTheMesh() throws IOException {
    StringBuilder text = new StringBuilder("\n\n\n\n0\n\n0\n\n\n\n4\n\n");
    for (int point = 0; point < 4; point++) {
      double x = point % 2 == 0 ? -CHORD : CHORD;
      text.append(
          point + " 1 " + x + " " + CHORD + " " + point / 2 + "\n1 " + x + " " + CHORD + " 0\n");
    }
    Files.writeString(path("normals"), text);
    assertHasNode(
        run(box(CELL, "meshScale=2", "curvingMethod=1", "NormalsType=2", "NormalVectFile=normals")),
        ON_ARC.times(2));
  }

  @Test
  void aSubdividedSurfaceIsScaledWithTheMesh() {
    meshes.put(
        "fine",
        Meshes.of(
            Meshes.grid(
                "fine",
                new Index(3, 3, 1),
                at -> new Vector((at.x() - 1) * CHORD, at.x() == 1 ? 0.5 : CHORD, at.y() / 2))));
    assertHasNode(
        run(box(CELL, "meshScale=2", "curvingMethod=3", "SplitElemFile=fine")), ON_ARC.times(2));
  }
}
