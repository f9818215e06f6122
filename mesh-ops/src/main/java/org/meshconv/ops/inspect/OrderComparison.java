package org.meshconv.ops.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meshconv.io.Phrases;
import org.meshconv.model.Mesh;
import org.meshconv.ops.connect.CellMatch;
import org.meshconv.ops.connect.Cells;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.SortCurve;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;

/**
 * Compares the order and the local axes of two meshes' solids, on which a solver's state depends.
 */
public final class OrderComparison {
  private OrderComparison() {}

  /** Returns how the two differ in that. Meshes that have different cells give no result. */
  public static Optional<List<String>> differences(Mesh first, Mesh second, Context context) {
    Cells one = Cells.of(FlatMesh.of(first), SortCurve.NONE, context);
    Cells other = Cells.of(FlatMesh.of(second), SortCurve.NONE, context);
    if (one.count() != other.count()) {
      return Optional.empty();
    }
    CellMatch match = CellMatch.of(one, other, context);
    if (match.firstUnmatched().isPresent()) {
      return Optional.empty();
    }
    IntList moved = new IntList();
    IntList rotated = new IntList();
    for (int cell = 0; cell < one.count(); cell++) {
      int counterpart = match.counterpart(cell);
      if (counterpart != cell) {
        moved.add(cell);
      }
      if (!match.rotation(cell).isIdentity() || one.isTurned(cell) != other.isTurned(counterpart)) {
        rotated.add(cell);
      }
    }
    List<String> differences = new ArrayList<>();
    if (!moved.isEmpty()) {
      differences.add(
          "the order differs for "
              + Phrases.count(moved.size(), "element")
              + ", first A's "
              + one.describe(moved.get(0))
              + ", which is number "
              + (match.counterpart(moved.get(0)) + 1)
              + " in B");
    }
    if (!rotated.isEmpty()) {
      differences.add(
          "the local axes differ for "
              + Phrases.count(rotated.size(), "element")
              + ", first A's "
              + one.describe(rotated.get(0)));
    }
    return Optional.of(differences);
  }
}
