package org.meshconv.ops.connect;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.meshconv.model.Index;
import org.meshconv.model.Vector;
import org.meshconv.ops.structured.Grids;
import org.meshconv.ops.support.Sizes;

/**
 * Ranks cells along x, y and z, for solvers that average over the directions of a structured mesh.
 */
public final class GridRanks {
  private final int[] counts;
  private final int[] ranks;

  private GridRanks(int[] counts, int[] ranks) {
    this.counts = counts;
    this.ranks = ranks;
  }

  /** Ranks the cells by their {@link CellPlaces}. */
  public static GridRanks of(ConnectedMesh mesh) {
    Cells cells = mesh.cells();
    CellPlaces places = CellPlaces.kept(mesh);
    Vector[] centres = new Vector[cells.count()];
    Arrays.setAll(centres, cell -> places.centre(cells.element(cell)));
    Optional<Index> grid = places.grid();
    return grid.isPresent()
        ? ofIndices(grid.get(), centres)
        : bySorting(centres, cell -> places.size(cells.element(cell)));
  }

  private static GridRanks ofIndices(Index counts, Vector[] centres) {
    int[] ranks = new int[Sizes.array(3L * centres.length, "ranks")];
    Arrays.setAll(ranks, at -> (int) centres[at / 3].get(at % 3) + 1);
    return new GridRanks(new int[] {counts.i(), counts.j(), counts.k()}, ranks);
  }

  /**
   * Sorts the cells' centres by z, then y, then x. Where the layers or rows are not all alike, that
   * direction counts as 1, so an unstructured mesh is n x 1 x 1 and an extruded one n x 1 x layers.
   * So is a grid that is bent, or does not lie along the axes.
   */
  private static GridRanks bySorting(Vector[] centres, IntToDoubleFunction sizes) {
    Integer[] order = new Integer[centres.length];
    Arrays.setAll(order, cell -> cell);
    int[] counts = new int[3];
    // The order falls into slices: first the whole mesh, then its layers, then their rows.
    int slice = order.length;
    for (int axis = 2; axis >= 0; axis--) {
      int along = axis;
      Comparator<Integer> rising = Comparator.comparingDouble(cell -> centres[cell].get(along));
      for (int start = 0; start < order.length; start += slice) {
        Arrays.sort(order, start, start + slice, rising);
      }
      int level = axis == 0 ? 1 : levelSize(sizes, centres, order, slice, axis);
      counts[axis] = slice / level;
      slice = level;
    }
    int[] ranks = new int[Sizes.array(3L * order.length, "ranks")];
    Index size = Index.of(counts);
    for (int at = 0; at < order.length; at++) {
      Index place = Grids.place(size, at);
      for (int axis = 0; axis < 3; axis++) {
        ranks[3 * order[at] + axis] = place.get(axis) + 1;
      }
    }
    return new GridRanks(counts, ranks);
  }

  /**
   * Returns how many cells of a slice share each coordinate along an axis. If that varies, or is
   * one, the slice is not divided, and its own size is returned.
   */
  private static int levelSize(
      IntToDoubleFunction sizes, Vector[] centres, Integer[] order, int slice, int axis) {
    int size = 0;
    int levelStart = 0;
    for (int at = 1; at <= order.length; at++) {
      if (at % slice == 0
          || centres[order[at]].get(axis) - centres[order[at - 1]].get(axis)
              > Tolerance.restated(sizes.applyAsDouble(order[at]))) {
        if (size != 0 && at - levelStart != size) {
          return slice;
        }
        size = at - levelStart;
        levelStart = at;
      }
    }
    return size > 1 ? size : slice;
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
