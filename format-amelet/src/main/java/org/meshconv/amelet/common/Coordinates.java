package org.meshconv.amelet.common;

import org.meshconv.hdf5.ReservedArray;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.write.NewObject;

/** A dataset of positions, which get their width only when they are written. */
public final class Coordinates {
  private final NewObject dataset;
  private final String path;
  private final double[] values;
  private final long[] shape;

  Coordinates(NewObject dataset, String path, double[] values, long[] shape) {
    this.dataset = dataset;
    this.path = path;
    this.values = values;
    this.shape = shape;
  }

  /** Returns what stands for the dataset in its tree, and has its attributes. */
  public NewObject dataset() {
    return dataset;
  }

  public String path() {
    return path;
  }

  /** Returns the values themselves, which nobody may change. */
  public double[] values() {
    return values;
  }

  /** Returns the number of values for each node: 1 for a grid's axis. */
  public int columns() {
    return shape.length == 1 ? 1 : (int) shape[1];
  }

  /** Returns a new array for these values in one file. */
  public ReservedArray newArray(ValueType type) {
    return new ReservedArray(type, shape);
  }
}
