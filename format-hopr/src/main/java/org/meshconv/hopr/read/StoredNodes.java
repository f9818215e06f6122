package org.meshconv.hopr.read;

import org.meshconv.model.Ints;
import org.meshconv.model.Points;
import org.meshconv.model.Vector;

/**
 * The nodes of a file, each once.
 *
 * @param points their positions
 * @param nodeOfRow the node that each row of NodeCoords stands for
 * @param strayRows how many rows got a node of their own, because their identifier already stood
 *     elsewhere
 * @param hasInexactCopies whether any row was taken as a node that it differs from by rounding
 */
record StoredNodes(Points points, Ints nodeOfRow, long strayRows, boolean hasInexactCopies) {
  Vector positionOfRow(int row) {
    return points.at(nodeOfRow.get(row));
  }
}
