package org.meshconv.cgns.read;

import java.util.Arrays;
import java.util.List;
import org.meshconv.cgns.sids.Section;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.model.Block;
import org.meshconv.model.Ints;
import org.meshconv.model.Numbering;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Builds polyhedra for a zone that has no cells, but whose faces name the cells on either side. */
final class CellsFromParents {
  private CellsFromParents() {}

  /** Returns the one block of polyhedra, or none if no face has a parent. */
  static List<Block> of(List<Section> sections, ElementNumbers numbers, Report report) {
    IntList faces = new IntList();
    IntList cells = new IntList();
    int lowest = Integer.MAX_VALUE;
    int highest = 0;
    for (Section section : sections) {
      TreeNode parents = section.node().named("ParentElements");
      if (parents == null) {
        parents = section.node().named("ParentData");
      }
      int count = Sizes.array(2 * section.count(), "parents") / 2;
      if (parents == null || count == 0) {
        continue;
      }
      int[] columns = parents.data().slice(0, Math.min(2L * count, parents.data().count())).ints();
      if (columns.length < 2 * count) {
        throw parents.fault("it has " + columns.length + " values for " + count + " faces");
      }
      for (int at = 0; at < columns.length; at++) {
        int face = numbers.find(section.first() + at % count);
        if (columns[at] < 0) {
          throw section.fault(at % count, "its parent " + columns[at] + " is negative");
        } else if (columns[at] > 0 && face >= 0) {
          // A face's normal points out of its first parent.
          faces.add(at < count ? face : ~face);
          cells.add(columns[at]);
          lowest = Math.min(lowest, columns[at]);
          highest = Math.max(highest, columns[at]);
        }
      }
    }
    if (cells.isEmpty()) {
      return List.of();
    }
    if (highest - lowest >= cells.size()) {
      throw sections
          .get(0)
          .node()
          .fault(
              "the parents' numbers run from "
                  + lowest
                  + " to "
                  + highest
                  + ", which leaves cells without faces");
    }
    // A counting sort brings each cell's faces together.
    int[] offsets = new int[highest - lowest + 2];
    for (int at = 0; at < cells.size(); at++) {
      offsets[cells.get(at) - lowest + 1]++;
    }
    Arrays.parallelPrefix(offsets, Integer::sum);
    int[] next = offsets.clone();
    int[] sorted = new int[faces.size()];
    for (int at = 0; at < cells.size(); at++) {
      sorted[next[cells.get(at) - lowest]++] = faces.get(at);
    }
    report.add(NoteCode.CELLS_BUILT, "built the cells from their faces' ParentElements");
    return List.of(
        new PolyhedronBlock("", Ints.adopt(offsets), Ints.adopt(sorted), Numbering.from(lowest)));
  }
}
