package org.meshconv.ops.fit;

import java.util.BitSet;
import java.util.List;
import org.meshconv.io.Phrases;
import org.meshconv.model.Block;
import org.meshconv.model.Group;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.Selections;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Reports the elements below the cells' dimension that no group has, for a target that drops them.
 */
public final class LooseElements {
  /** Their names, by their dimension. */
  private static final List<String> NOUNS =
      List.of("point element", "line element", "surface element");

  private LooseElements() {}

  /** Adds a note for each dimension, which ends in the reason. */
  public static void report(FlatMesh flat, String reason, Report report) {
    report(flat, new BitSet(), reason, report);
  }

  /** Does the same for polyhedra, whose faces are elements too. */
  static void report(FlatMesh flat, BitSet facesOfCells, String reason, Report report) {
    UnstructuredZone zone = flat.zone();
    BitSet used = Selections.referredElements(flat);
    used.or(facesOfCells);
    // Faces under a boundary that lists nodes repeat what that boundary says.
    int highest = zone.dimension() - (hasBoundaryOfNodes(flat) ? 2 : 1);
    long[] unused = new long[NOUNS.size()];
    for (int index = 0; index < zone.blocks().size(); index++) {
      Block block = zone.blocks().get(index);
      if (block.dimension() <= highest) {
        unused[block.dimension()] +=
            block.size() - used.get(zone.start(index), zone.start(index + 1)).cardinality();
      }
    }
    for (int dimension = 0; dimension < unused.length; dimension++) {
      if (unused[dimension] > 0) {
        report.add(
            NoteCode.ELEMENTS_DROPPED,
            Phrases.count(unused[dimension], NOUNS.get(dimension)) + " in no group: " + reason);
      }
    }
  }

  private static boolean hasBoundaryOfNodes(FlatMesh mesh) {
    for (Group group : mesh.groups()) {
      for (Selection part : group.parts()) {
        if (group.isBoundary() && part instanceof Selection.Nodes) {
          return true;
        }
      }
    }
    return false;
  }
}
