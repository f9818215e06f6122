package org.meshconv.cgns.carry;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.meshconv.cgns.sids.PointSet;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.model.Zone;

/**
 * Tells which nodes of a zone depend on the numbers of its nodes or elements: index sets, and
 * arrays with a value for each of those. An array of the user's that only happens to have such a
 * length is taken for one too.
 */
final class NumberedData {
  private static final Set<String> ALWAYS =
      Set.of(
          "GridCoordinates_t",
          "DiscreteData_t",
          "ArbitraryGridMotion_t",
          "OversetHoles_t",
          "Rind_t",
          "IndexRange_t",
          "IndexArray_t",
          "\"int[IndexDimension]\"");

  /** Below these, any array of more than one number has one for each point or face. */
  private static final Set<String> PATCH_DATA = Set.of("BCData_t", "ZoneSubRegion_t");

  private final EditedTree tree;
  private final Set<Long> counts = new HashSet<>();

  NumberedData(EditedTree tree, Zone zone) {
    this.tree = tree;
    counts.addAll(List.of(zone.nodeCount(), zone.cellCount(), zone.elementCount()));
  }

  /** Takes arrays of one more length for numbered, such as that of a patch. */
  NumberedData with(long count) {
    counts.add(count);
    return this;
  }

  /** Drops a node if it depends on numbers, and otherwise whatever does below it. */
  void dropFrom(NewNode node) {
    if (isNumbered(node)) {
      tree.drop(node);
    } else {
      node.children().forEach(this::dropFrom);
    }
  }

  private boolean isNumbered(NewNode node) {
    if (ALWAYS.contains(node.label())
        || node.children().stream()
            .anyMatch(child -> PointSet.isIndexSet(child.label(), child.name()))) {
      return true;
    }
    StoredArray values = node.values();
    NewNode parent = node.parent();
    if (!node.label().equals("DataArray_t")
        || values == null
        || parent == null
        || values.count() < 2
        || values.type().size() == 1) {
      return false;
    }
    return PATCH_DATA.contains(parent.label())
        || (parent.label().equals("UserDefinedData_t")
            && (parent.child("GridLocation_t") != null || counts.contains(values.count())));
  }
}
