package org.meshconv.cgns.read;

import java.util.Arrays;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.hdf5.StoredArray;

/**
 * The size of arrays with a value for each node or cell, and how to read them without their rind.
 */
final class ArrayExtents {
  private final long[] size;
  private final long[] rindBefore;
  private final long[] stored;

  /**
   * Each array has three values: the zone's own size, the rind before it, and the size with rind.
   */
  private ArrayExtents(long[] size, long[] rindBefore, long[] stored) {
    this.size = size;
    this.rindBefore = rindBefore;
    this.stored = stored;
  }

  /** Takes the rind from the arrays' parent. The size lists the fastest index first. */
  static ArrayExtents of(TreeNode parent, long[] zoneSize) {
    TreeNode rind = parent.child("Rind_t");
    long[] planes =
        rind == null ? new long[2 * zoneSize.length] : rind.integers(2 * zoneSize.length);
    for (long count : planes) {
      if (count < 0 || count > Integer.MAX_VALUE) {
        throw parent.fault("it has " + count + " rind planes");
      }
    }
    long[] size = {1, 1, 1};
    long[] rindBefore = new long[3];
    long[] stored = {1, 1, 1};
    for (int axis = 0; axis < zoneSize.length; axis++) {
      size[axis] = zoneSize[axis];
      rindBefore[axis] = planes[2 * axis];
      stored[axis] = planes[2 * axis] + size[axis] + planes[2 * axis + 1];
    }
    return new ArrayExtents(size, rindBefore, stored);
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
          ((row / size[1] + rindBefore[2]) * stored[1] + row % size[1] + rindBefore[1]) * stored[0]
              + at % size[0]
              + rindBefore[0];
      array.read(start, target, (int) at * width + part, width, (int) length);
      at += length;
    }
  }
}
