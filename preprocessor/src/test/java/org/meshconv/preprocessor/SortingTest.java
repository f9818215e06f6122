package org.meshconv.preprocessor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.connect.GridRanks;
import org.meshconv.ops.edit.Subdivision;
import org.meshconv.ops.fit.Forms;
import org.meshconv.ops.geometry.SortCurve;

class SortingTest extends RunFixture {
  private ConnectedMesh sorted(String file) {
    return Forms.connected(SortCurve.HILBERT).fit(run(file), context);
  }

  private static int[] order(ConnectedMesh mesh) {
    return IntStream.range(0, mesh.cells().count()).map(mesh.cells()::element).toArray();
  }

  @Test
  void aDeformedBoxIsSortedAndRankedAsTheBoxWas() {
    ConnectedMesh straight = sorted(box("nElems=8,4,3"));
    ConnectedMesh bent =
        sorted(box("nElems=8,4,3", "MeshPostDeform=31", "meshScale=-2", "postScaleMesh=T"));
    assertThat(order(bent)).isEqualTo(order(straight));
    assertThat(GridRanks.of(bent).counts()).containsExactly(8, 4, 3);
    assertThat(GridRanks.of(bent).ranks()).isEqualTo(GridRanks.of(straight).ranks());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "useCurveds=F",
        "useCurveds=T",
        "useCurveds=T\nOrientZ=T\nnCurvedBoundaryLayers=1"
      })
  void aCylinderIsSortedAndRankedByItsIndices(String keys) {
    ConnectedMesh ring =
        sorted(
            block(
                "nElems=8,4,1",
                "MeshType=3",
                "WhichMapping=4",
                "BCIndex=1,1,0,1,0,1",
                "R_0=1",
                "R_INF=5",
                keys));
    assertThat(order(ring)).isEqualTo(order(sorted(block("nElems=8,4,1", "DX=8,4,1"))));
    GridRanks ranks = GridRanks.of(ring);
    assertThat(ranks.counts()).containsExactly(8, 4, 1);
    for (int cell = 0; cell < 32; cell++) {
      Vector centre = ring.cells().centre(cell);
      double eighths = (Math.atan2(-centre.y(), centre.x()) / Math.PI * 4 + 8) % 8;
      double radius = Math.hypot(centre.x(), centre.y()) / Math.cos(Math.PI / 8);
      assertThat(Arrays.copyOfRange(ranks.ranks(), 3 * cell, 3 * cell + 3))
          .containsExactly((int) eighths + 1, (int) radius, 1);
    }
  }

  @Test
  void cellsThatAreCutAfterwardsAreRankedWhereTheyAre() {
    assertThat(GridRanks.of(sorted(block("nElems=2,1,1", "nFineHexa=2"))).counts())
        .containsExactly(4, 2, 2);
    Mesh refined = Subdivision.refined(run(block("nElems=2,1,1")), 3, context);
    assertThat(GridRanks.of(Forms.connected(SortCurve.HILBERT).fit(refined, context)).counts())
        .containsExactly(6, 3, 3);
  }
}
