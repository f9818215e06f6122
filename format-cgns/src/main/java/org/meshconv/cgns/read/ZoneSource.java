package org.meshconv.cgns.read;

import org.meshconv.cgns.sids.PointSet;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.model.Selection;
import org.meshconv.model.Zone;
import org.meshconv.spi.Report;

/** A zone that has been read, and the means to turn its point sets into selections. */
sealed interface ZoneSource permits StructuredSource, UnstructuredSource {
  /** Returns the Zone_t. */
  TreeNode node();

  /** Returns the zone's place in the mesh. */
  int index();

  Zone zone();

  /** Returns what a boundary's or a connection's set stands for. */
  Selection patch(TreeNode owner, PointSet set, Report report);

  /** Returns what a subregion's set stands for. */
  Selection subregion(TreeNode owner, PointSet set, Report report);

  /** Returns the nodes of a set, in its own order. */
  Selection.Nodes nodes(PointSet set);

  /** Returns all cells. */
  Selection cells();

  /** Returns the size of an array with a value at each node or cell, the fastest index first. */
  long[] arraySize(boolean atNodes);
}
