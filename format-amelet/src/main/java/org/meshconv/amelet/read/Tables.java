package org.meshconv.amelet.read;

import org.meshconv.hdf5.StoredArray;

/** Checked access to datasets. Each refusal names the dataset. */
final class Tables {
  private Tables() {}

  /** Returns a table's rows and columns; a single row may be stored flat. */
  static long[] shape(StoredArray table) {
    long[] shape = table.shape();
    if (shape.length > 2) {
      throw table.fault("it has " + shape.length + " dimensions, where a table has 2");
    }
    if (shape.length == 2) {
      return shape;
    }
    return table.count() == 0 ? new long[] {0, 1} : new long[] {1, table.count()};
  }

  static int columns(StoredArray table) {
    return (int) shape(table)[1];
  }

  /** Reads numbers, none of which may be NaN or infinite. */
  static double[] finiteValues(StoredArray array) {
    double[] values = array.doubles();
    for (int at = 0; at < values.length; at++) {
      if (!Double.isFinite(values[at])) {
        throw array.fault("value " + at + " is " + values[at]);
      }
    }
    return values;
  }

  /** Returns an array's value, which must be an index into so many things. */
  static int index(StoredArray array, int value, long count, String what) {
    if (value < 0 || value >= count) {
      throw array.fault("the " + what + " " + value + " is outside 0 to " + (count - 1));
    }
    return value;
  }
}
