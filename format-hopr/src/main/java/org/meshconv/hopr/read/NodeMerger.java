package org.meshconv.hopr.read;

import java.util.Arrays;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.model.Ints;
import org.meshconv.model.Points;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.Tolerance;
import org.meshconv.ops.support.Sizes;
import org.meshconv.spi.Context;

/**
 * Reads the nodes, which the file repeats for every element, as one position each.
 *
 * <p>The first row of an identifier places its node. A later row that lies elsewhere, by more than
 * rounding, becomes a new node, so that no element changes its shape. Such rows are not compared
 * with each other: two of them at one position stay two nodes.
 */
final class NodeMerger {
  /** About so many rows of NodeCoords are in memory at a time. */
  private static final int SLICE_ROWS = 1 << 13;

  private final StoredArray nodeCoords;
  private final int[] nodeOfRow;
  private final boolean exact;
  private final boolean[] placed;
  private double[] xyz;
  private int nodeCount;
  private long strayRows;
  private boolean hasInexactCopies;

  private NodeMerger(StoredArray nodeCoords, int[] nodeOfRow, int nodeCount, boolean exact) {
    this.exact = exact;
    this.nodeCoords = nodeCoords;
    this.nodeOfRow = nodeOfRow;
    this.nodeCount = nodeCount;
    xyz = new double[Sizes.array(3L * nodeCount, "coordinates")];
    placed = new boolean[nodeCount];
  }

  /** Reads the nodes; if {@code exact}, even rows that differ by very little are kept apart. */
  static StoredNodes merge(
      MainArrays arrays,
      StoredElements elements,
      StoredSides sides,
      boolean exact,
      Context context) {
    int[] nodeOfRow = NodeIds.read(arrays, elements, sides);
    int highest = 0;
    for (int node : nodeOfRow) {
      highest = Math.max(highest, node);
    }
    return new NodeMerger(arrays.nodeCoords(), nodeOfRow, highest + 1, exact)
        .read(elements, context);
  }

  private StoredNodes read(StoredElements elements, Context context) {
    int count = elements.count();
    int step = Math.max(1, SLICE_ROWS / elements.nodeEnd(0));
    double[] slice = new double[0];
    for (int from = 0; from < count; from += step) {
      context.progress("reading nodes", (double) from / count);
      int to = Math.min(count, from + step);
      int sliceStart = elements.nodeStart(from);
      int values = 3 * (elements.nodeEnd(to - 1) - sliceStart);
      if (values > slice.length) {
        slice = new double[values];
      }
      nodeCoords.read(3L * sliceStart, slice, 0, 1, values);
      for (int element = from; element < to; element++) {
        place(slice, sliceStart, elements.nodeStart(element), elements.nodeEnd(element));
      }
    }
    if (xyz.length > 3 * nodeCount) {
      xyz = Arrays.copyOf(xyz, 3 * nodeCount);
    }
    return new StoredNodes(Points.adopt(xyz), Ints.adopt(nodeOfRow), strayRows, hasInexactCopies);
  }

  /** Places the nodes of one element, whose rows go from {@code from} to {@code to}. */
  private void place(double[] slice, int sliceStart, int from, int to) {
    for (int row = from; row < to; row++) {
      int node = nodeOfRow[row];
      int at = 3 * (row - sliceStart);
      double[] known = xyz;
      if (!placed[node]) {
        placed[node] = true;
        store(slice, sliceStart, row);
      } else if (slice[at] != known[3 * node]
          || slice[at + 1] != known[3 * node + 1]
          || slice[at + 2] != known[3 * node + 2]) {
        // An element's first and last node lie across it, and so give its size.
        double size =
            Vector.at(slice, from - sliceStart).distance(Vector.at(slice, to - 1 - sliceStart));
        placeDiffering(slice, sliceStart, row, size);
      }
    }
  }

  private void placeDiffering(double[] slice, int sliceStart, int row, double size) {
    Vector position = Vector.at(slice, row - sliceStart);
    double distance = position.distance(Vector.at(xyz, nodeOfRow[row]));
    boolean isCopy = distance <= Tolerance.copiesOfNode(position, size);
    if (exact ? distance <= Tolerance.exactCopiesOfNode(position, size) : isCopy) {
      hasInexactCopies = true;
      return;
    }
    if (!isCopy) {
      strayRows++;
    }
    nodeOfRow[row] = addNode();
    store(slice, sliceStart, row);
  }

  private void store(double[] slice, int sliceStart, int row) {
    int at = 3 * (row - sliceStart);
    if (!Double.isFinite(slice[at] + slice[at + 1] + slice[at + 2])) {
      throw nodeCoords.fault("row " + (row + 1) + " is " + Vector.at(slice, row - sliceStart));
    }
    int target = 3 * nodeOfRow[row];
    xyz[target] = slice[at];
    xyz[target + 1] = slice[at + 1];
    xyz[target + 2] = slice[at + 2];
  }

  private int addNode() {
    if (3 * nodeCount == xyz.length) {
      xyz = Arrays.copyOf(xyz, Sizes.array(xyz.length + 3L * (nodeCount / 2 + 1), "coordinates"));
    }
    return nodeCount++;
  }
}
