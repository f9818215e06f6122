package org.meshconv.ops.connect;

import java.util.Arrays;
import java.util.Comparator;
import org.meshconv.model.Index;
import org.meshconv.model.Vector;
import org.meshconv.ops.structured.Grids;
import org.meshconv.ops.support.Sizes;

/**
 * Ranks cells along x, y and z, for solvers that average over the directions of a structured mesh.
 */
public final class GridRanks {
  private final int[] counts = new int[3];
  private final int[] ranks;

  /**
   * Sorts the cells' centres by z, then y, then x. Where the layers or rows are not all alike, that
   * direction counts as 1, so an unstructured mesh is n x 1 x 1 and an extruded one n x 1 x layers.
   */
  public static GridRanks of(Cells cells) {
    return new GridRanks(cells);
  }

  private GridRanks(Cells cells) {
    Vector[] centres = new Vector[cells.count()];
    Arrays.setAll(centres, cells::centre);
    Integer[] order = new Integer[centres.length];
    Arrays.setAll(order, cell -> cell);
    int run = order.length;
    for (int axis = 2; axis >= 0; axis--) {
      int along = axis;
      int size = 0;
      boolean alike = true;
      for (int start = 0; start < order.length; start += run) {
        Arrays.sort(
            order,
            start,
            start + run,
            Comparator.comparingDouble(cell -> centres[cell].get(along)));
        for (int at = start + 1, last = start; at <= start + run && axis > 0; at++) {
          if (at == start + run
              || centres[order[at]].get(axis) - centres[order[at - 1]].get(axis)
                  > 1e-6 * cells.shortestEdge(order[at])) {
            size = size == 0 ? at - last : size;
            alike &= at - last == size;
            last = at;
          }
        }
      }
      int next = axis == 0 ? 1 : alike && size > 1 ? size : run;
      counts[axis] = run / next;
      run = next;
    }
    ranks = new int[Sizes.array(3L * order.length, "ranks")];
    Index size = Index.of(counts);
    for (int at = 0; at < order.length; at++) {
      for (int axis = 0; axis < 3; axis++) {
        ranks[3 * order[at] + axis] = Grids.place(size, at).get(axis) + 1;
      }
    }
  }

  /** Returns the number of cells along x, y and z. */
  public int[] counts() {
    return counts.clone();
  }

  /** Returns the three ranks, from 1, of each cell in turn. */
  public int[] ranks() {
    return ranks.clone();
  }
}
