package org.meshconv.ops.connect;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.meshconv.model.Index;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;

class CellPlacesTest {
  private static final Index COUNTS = new Index(4, 3, 2);

  /** Returns a block whose rows and layers lie along no axis. */
  private static FlatMesh sheared() {
    return FlatMesh.of(
        new Bricks()
            .bent(at -> at.plus(new Vector(0, 0.3 * at.x(), 0.2 * at.x() + 0.13 * at.y())))
            .cubes(true, 0, 4, 3, 2)
            .build());
  }

  private static ConnectedMesh connected(Mesh mesh) {
    return Connections.forSolver(mesh, Context.of(Options.NONE));
  }

  @Test
  void theCellsOfABlockAreRankedByTheirIndices() {
    FlatMesh flat = sheared();
    ConnectedMesh mesh = connected(CellPlaces.inBlock(flat, COUNTS).attachedTo(flat.mesh()));
    GridRanks grid = GridRanks.of(mesh);
    assertThat(grid.counts()).containsExactly(4, 3, 2);
    int[] ranks = grid.ranks();
    for (int cell = 0; cell < 24; cell++) {
      Vector at = mesh.cells().centre(cell);
      double y = at.y() - 0.3 * at.x();
      double z = at.z() - 0.2 * at.x() - 0.13 * y;
      assertThat(new Index(ranks[3 * cell], ranks[3 * cell + 1], ranks[3 * cell + 2]))
          .isEqualTo(new Index((int) at.x() + 1, (int) y + 1, (int) z + 1));
    }
  }

  @Test
  void placesLapseWithTheElementsForWhichTheyWereMade() {
    Mesh other = CellPlaces.inBlock(sheared(), COUNTS).attachedTo(sheared().mesh());
    // By position no two cells share a z, and only the two of a column share a y.
    assertThat(GridRanks.of(connected(other)).counts()).containsExactly(2, 12, 1);
  }
}
