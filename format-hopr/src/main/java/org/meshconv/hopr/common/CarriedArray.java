package org.meshconv.hopr.common;

import java.util.function.IntUnaryOperator;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.write.NewObject;

/** A dataset or an attribute, of numbers or texts, that is passed on as it was read. */
public final class CarriedArray {
  private final String name;
  private final ValueType type;
  private final long[] shape;
  private final byte[] bytes;

  private CarriedArray(String name, ValueType type, long[] shape, byte[] bytes) {
    this.name = name;
    this.type = type;
    this.shape = shape;
    this.bytes = bytes;
  }

  /** Reads all of an array, so that it outlives its file. */
  public static CarriedArray read(String name, StoredArray array) {
    return new CarriedArray(name, array.type(), array.shape(), array.littleEndianBytes());
  }

  public String name() {
    return name;
  }

  /** Returns the array whose row {@code i} is row {@code sourceRow(i)} of this one. */
  public CarriedArray permuted(IntUnaryOperator sourceRow) {
    int rows = (int) shape[0];
    int width = bytes.length / rows;
    byte[] moved = new byte[bytes.length];
    for (int row = 0; row < rows; row++) {
      System.arraycopy(bytes, sourceRow.applyAsInt(row) * width, moved, row * width, width);
    }
    return new CarriedArray(name, type, shape, moved);
  }

  public void addAsDataset(NewObject parent) {
    parent.dataset(name, type, bytes, shape);
  }

  public void addAsAttribute(NewObject owner) {
    owner.attribute(name, type, bytes, shape);
  }
}
