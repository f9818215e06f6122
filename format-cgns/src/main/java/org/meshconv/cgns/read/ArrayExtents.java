package org.meshconv.cgns.read;

import java.util.Arrays;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.hdf5.StoredArray;

/** Reads arrays that have a value for each node or cell, without their rind planes. */
final class ArrayExtents {
  private final long[] size;
  private final long[] low;
  private final long[] stored;

  /** Takes the rind from the arrays' parent. The size lists the fastest index first. */
  ArrayExtents(TreeNode parent, long[] size) {
    this.size = Arrays.copyOf(size, 3);
    Arrays.fill(this.size, size.length, 3, 1);
    low = new long[3];
    stored = this.size.clone();
    TreeNode rind = parent.child("Rind_t");
    long[] planes = rind == null ? new long[2 * size.length] : rind.integers(2 * size.length);
    for (int at = 0; at < planes.length; at++) {
      if (planes[at] < 0 || planes[at] > Integer.MAX_VALUE) {
        throw parent.fault("it has " + planes[at] + " rind planes");
      }
      low[at / 2] += at % 2 == 0 ? planes[at] : 0;
      stored[at / 2] += planes[at];
    }
  }

  boolean fits(TreeNode array) {
    return array.hasData()
        && (double) stored[0] * stored[1] * stored[2] == (double) array.data().count();
  }

  void requireFit(TreeNode array) {
    if (!fits(array)) {
      throw array.fault(
          "it has "
              + array.data().count()
              + " values, but the zone's size needs "
              + stored[0]
              + (stored[1] * stored[2] > 1 ? " x " + stored[1] + " x " + stored[2] : ""));
    }
  }

  /**
   * Reads the values from {@code from} to {@code to}, each into {@code part} of its {@code width}
   * places.
   */
  void read(StoredArray array, int from, int to, double[] target, int part, int width) {
    if (Arrays.equals(size, stored)) {
      array.read(from, target, from * width + part, width, to - from);
      return;
    }
    for (long at = from; at < to; ) {
      long row = at / size[0];
      long length = Math.min(to - at, size[0] - at % size[0]);
      long start =
          ((row / size[1] + low[2]) * stored[1] + row % size[1] + low[1]) * stored[0]
              + at % size[0]
              + low[0];
      array.read(start, target, (int) at * width + part, width, (int) length);
      at += length;
    }
  }
}
