package org.meshconv.cgns.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meshconv.cgns.sids.ElementNumbers;
import org.meshconv.cgns.sids.PointSet;
import org.meshconv.cgns.tree.HeldArrays;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Mends the boundaries of a zone whose exporter counts their elements from 0. That shows when, as
 * they stand, some name an element that does not exist or mix a cell among faces, while one higher
 * they all make sense. The habit is the exporter's, so one such list decides for the zone.
 */
public final class ZeroBasedLists {
  private ZeroBasedLists() {}

  public static void mend(
      TreeNode node, UnstructuredZone zone, ElementNumbers numbers, Report report) {
    List<PointSet> lists = new ArrayList<>();
    for (TreeNode holder : node.children("ZoneBC_t")) {
      for (TreeNode patch : holder.children("BC_t")) {
        PointSet set = PointSet.of(patch);
        if (set != null && !set.atVertices() && !set.isRange() && set.node().hasData()) {
          lists.add(set);
        }
      }
    }
    if (numbers.overlaps()
        || lists.stream().allMatch(set -> makesSense(set, 0, zone, numbers))
        || !lists.stream().allMatch(set -> makesSense(set, 1, zone, numbers))) {
      return;
    }
    for (PointSet set : lists) {
      long[] values = Arrays.stream(set.values(1)).map(number -> number + 1).toArray();
      set.node().mend(HeldArrays.integers(values, set.node().dimensions()));
    }
    report.add(
        NoteCode.NUMBERING_GUESSED,
        node.path()
            + ": the lists of its boundaries only fit the elements if they count from 0, and are"
            + " read so");
  }

  /** Returns whether all of a list's elements exist, and have one dimension. */
  private static boolean makesSense(
      PointSet set, int shift, UnstructuredZone zone, ElementNumbers numbers) {
    int dimension = -1;
    for (long number : set.values(1)) {
      int element = numbers.find(number + shift);
      if (element == ElementNumbers.MISSING) {
        return false;
      } else if (element >= 0) {
        int own = Elements.dimension(zone, element);
        if (dimension >= 0 && own != dimension) {
          return false;
        }
        dimension = own;
      }
    }
    return true;
  }
}
