package org.meshconv.cgns.read;

import org.meshconv.cgns.sids.PointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.model.Index;
import org.meshconv.model.Selection;
import org.meshconv.ops.structured.Grids;

/**
 * Finds the place of a structured patch whose range is broken, as some of ICEM's are. ICEM covers
 * each zone's whole surface with patches and connections, so the patch is what they leave free.
 */
final class UncoveredSides {
  private UncoveredSides() {}

  /** Returns the free rectangles of the zone's surface, or none if they need not be the patch's. */
  static List<Selection> of(StructuredSource grid, TreeNode patch) {
    if (grid.indexDimension() != 3 || grid.node().child("ZoneGridConnectivity_t") == null) {
      return List.of();
    }
    List<Index[]> covered = new ArrayList<>();
    for (TreeNode list : grid.node().children()) {
      boolean covers =
          list.label().equals("ZoneBC_t") || list.label().equals("ZoneGridConnectivity_t");
      for (TreeNode other : covers ? list.children() : List.<TreeNode>of()) {
        PointSet set = PointSet.of(other, false);
        if (set == null) {
          continue;
        }
        boolean broken = grid.liesBefore(set);
        if (broken ? !owner(other).equals(owner(patch)) : !set.isRange() || !set.atVertices()) {
          return List.of();
        } else if (!broken) {
          List<Index> ends = grid.indices(set);
          covered.add(
              new Index[] {
                Grids.min(ends.get(0), ends.get(1)), Grids.max(ends.get(0), ends.get(1))
              });
        }
      }
    }
    List<Selection> free = new ArrayList<>();
    for (int normal = 0; normal < 3; normal++) {
      free.addAll(uncovered(grid, normal, 0, covered));
      free.addAll(uncovered(grid, normal, grid.zone().size().get(normal) - 1, covered));
    }
    return free;
  }

  private static String owner(TreeNode patch) {
    return patch.child("FamilyName_t") == null ? patch.name() : patch.textOf("FamilyName_t");
  }

  private static List<Selection> uncovered(
      StructuredSource grid, int normal, int plane, List<Index[]> covered) {
    int u = (normal + 1) % 3;
    int v = (normal + 2) % 3;
    int[] us = cuts(grid, u, covered);
    int[] vs = cuts(grid, v, covered);
    Index origin = Grids.with(new Index(0, 0, 0), normal, plane);
    List<Selection> free = new ArrayList<>();
    for (int row = 1; row < us.length; row++) {
      for (int column = 1; column < vs.length; column++) {
        Index low = Grids.with(Grids.with(origin, u, us[row - 1]), v, vs[column - 1]);
        Index high = Grids.with(Grids.with(origin, u, us[row]), v, vs[column]);
        if (covered.stream()
            .noneMatch(
                box ->
                    Grids.min(box[0], low).equals(box[0])
                        && Grids.max(box[1], high).equals(box[1]))) {
          free.add(grid.box(low, high, 2));
        }
      }
    }
    return free;
  }

  private static int[] cuts(StructuredSource grid, int axis, List<Index[]> covered) {
    return IntStream.concat(
            IntStream.of(0, grid.zone().size().get(axis) - 1),
            covered.stream().flatMap(Arrays::stream).mapToInt(end -> end.get(axis)))
        .distinct()
        .sorted()
        .toArray();
  }
}
