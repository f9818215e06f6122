package org.meshconv.cgns.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.meshconv.cgns.sids.PointSet;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.model.Index;
import org.meshconv.model.Selection;
import org.meshconv.ops.structured.Grids;

/**
 * Finds the place of a structured patch whose range is broken, as some of ICEM's are. ICEM covers
 * each zone's whole surface with patches and connections, so the patch is what they leave free.
 */
final class UncoveredSides {
  /** The lowest and the highest node of a range. */
  private record Corners(Index low, Index high) {
    boolean enclose(Index otherLow, Index otherHigh) {
      return Grids.min(low, otherLow).equals(low) && Grids.max(high, otherHigh).equals(high);
    }
  }

  private UncoveredSides() {}

  /** Returns the free rectangles of the zone's surface, or none if they need not be the patch's. */
  static List<Selection> of(StructuredSource grid, TreeNode patch) {
    if (grid.indexDimension() != 3 || grid.node().child("ZoneGridConnectivity_t") == null) {
      return List.of();
    }
    List<Corners> covered = new ArrayList<>();
    for (TreeNode other : patchesAndConnections(grid.node())) {
      PointSet set = PointSet.of(other);
      if (set == null) {
        continue;
      }
      if (grid.liesBefore(set)) {
        if (!boundaryName(other).equals(boundaryName(patch))) {
          return List.of(); // Two boundaries cannot both have what is left.
        }
      } else if (set.isRange() && set.atVertices()) {
        List<Index> ends = grid.indices(set);
        covered.add(
            new Corners(Grids.min(ends.get(0), ends.get(1)), Grids.max(ends.get(0), ends.get(1))));
      } else {
        return List.of(); // What other kinds of set cover is not worked out.
      }
    }
    List<Selection> free = new ArrayList<>();
    for (int normal = 0; normal < 3; normal++) {
      free.addAll(uncovered(grid, normal, 0, covered));
      free.addAll(uncovered(grid, normal, grid.zone().size().get(normal) - 1, covered));
    }
    return free;
  }

  private static List<TreeNode> patchesAndConnections(TreeNode zone) {
    List<TreeNode> found = new ArrayList<>();
    for (TreeNode holder : zone.children()) {
      if (holder.label().equals("ZoneBC_t") || holder.label().equals("ZoneGridConnectivity_t")) {
        found.addAll(holder.children());
      }
    }
    return found;
  }

  private static String boundaryName(TreeNode patch) {
    return patch.child("FamilyName_t") == null ? patch.name() : patch.textOf("FamilyName_t");
  }

  /**
   * Cuts a plane at every range's ends, so that each piece is either covered or free as a whole.
   */
  private static List<Selection> uncovered(
      StructuredSource grid, int normal, int plane, List<Corners> covered) {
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
        if (covered.stream().noneMatch(corners -> corners.enclose(low, high))) {
          free.add(grid.box(low, high, 2));
        }
      }
    }
    return free;
  }

  private static int[] cuts(StructuredSource grid, int axis, List<Corners> covered) {
    return IntStream.concat(
            IntStream.of(0, grid.zone().size().get(axis) - 1),
            covered.stream()
                .flatMapToInt(
                    corners -> IntStream.of(corners.low.get(axis), corners.high.get(axis))))
        .distinct()
        .sorted()
        .toArray();
  }
}
