package org.meshconv.cgns.sids;

import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.tree.CgnsVersion;
import org.meshconv.cgns.tree.TreeNode;

/**
 * The PointList, PointRange, ElementList or ElementRange of a boundary, connection or region.
 *
 * @param node the list or range
 * @param location the stated GridLocation, or an empty text
 */
public record PointSet(TreeNode node, String location) {
  /** Returns a node's own set, if it has one. */
  public static @Nullable PointSet of(TreeNode owner) {
    return find(owner, /* donor= */ false);
  }

  /** Returns the set that a connection states for its donor, if it has one. */
  public static @Nullable PointSet ofDonor(TreeNode connection) {
    return find(connection, /* donor= */ true);
  }

  private static @Nullable PointSet find(TreeNode owner, boolean donor) {
    String location = owner.textOf("GridLocation_t");
    TreeNode dataSet = owner.version() <= CgnsVersion.V1_2 ? owner.child("BCDataSet_t") : null;
    if (location.isEmpty() && dataSet != null) {
      location = dataSet.textOf("GridLocation_t");
    }
    for (TreeNode child : owner.children()) {
      if (isIndexSet(child.label(), child.name()) && child.name().endsWith("Donor") == donor) {
        return new PointSet(child, location);
      }
    }
    return null;
  }

  /**
   * Returns whether a node lists or spans nodes or elements. A list of normals has the same label.
   */
  public static boolean isIndexSet(String label, String name) {
    return (label.equals("IndexRange_t") || label.equals("IndexArray_t"))
        && !name.startsWith("InwardNormal");
  }

  public boolean isRange() {
    return node.label().equals("IndexRange_t");
  }

  /** Returns whether it has the old form, whose name says that it lists elements. */
  public boolean namesElements() {
    return node.name().startsWith("Element");
  }

  /** Returns whether it lists nodes, which is also what a missing location means. */
  public boolean atVertices() {
    return !namesElements() && (location.isEmpty() || location.equals("Vertex"));
  }

  public boolean atCells() {
    return location.equals("CellCenter");
  }

  /** Returns the values; a range has its two corners. Old files leave empty lists without data. */
  public long[] values(int indexDimension) {
    if (isRange()) {
      return node.integers(2 * indexDimension);
    }
    long[] values = node.hasData() ? node.data().longs() : new long[0];
    if (values.length % indexDimension != 0) {
      throw node.fault(
          "its " + values.length + " values are not " + indexDimension + " for each point");
    }
    return values;
  }
}
