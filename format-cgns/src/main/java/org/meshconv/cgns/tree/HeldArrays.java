package org.meshconv.cgns.tree;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meshconv.hdf5.ByteSource;
import org.meshconv.hdf5.ByteTarget;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.ValueType;

/** Makes arrays that are held in memory, and read like those of a file. */
public final class HeldArrays {
  private HeldArrays() {}

  /** Returns the values of an array that no longer need its file. */
  static StoredArray loaded(StoredArray array) {
    DataTypes.codeOf(array, ""); // Refuses what no CGNS file could take.
    Pieces pieces = new Pieces();
    array.copyTo(pieces, 0);
    return pieces.as(array.place(), array.type(), array.shape());
  }

  public static StoredArray text(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return of(ValueType.INT8, bytes, bytes.length);
  }

  /** Returns integers, with 64 bits if any needs them. The dimensions list the fastest first. */
  public static StoredArray integers(long[] values, long... dimensions) {
    boolean narrow = Arrays.stream(values).allMatch(value -> value == (int) value);
    long[] shape =
        dimensions.length == 0 ? new long[] {values.length} : TreeNode.reversed(dimensions);
    ReservedArray array = new ReservedArray(narrow ? ValueType.INT32 : ValueType.INT64, shape);
    Pieces pieces = new Pieces();
    array.bind(pieces);
    array.write(0, values, values.length);
    return pieces.as("", array.type(), shape);
  }

  /** Returns reals in single precision. */
  public static StoredArray floats(double... values) {
    ByteBuffer bytes =
        ByteBuffer.allocate(Float.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
    for (double value : values) {
      bytes.putFloat((float) value);
    }
    return of(ValueType.FLOAT32, bytes.array(), values.length);
  }

  /** Takes little-endian bytes over. The dimensions list the fastest first. */
  public static StoredArray of(ValueType type, byte[] bytes, long... dimensions) {
    return new StoredArray(
        "", type, ByteOrder.LITTLE_ENDIAN, TreeNode.reversed(dimensions), ByteSource.of(bytes));
  }

  /**
   * Bytes that are written once, from front to back, and then only read. They stay in the pieces in
   * which they come, since no Java array holds all that a file's array can.
   */
  private static final class Pieces implements ByteTarget, ByteSource {
    private final List<byte[]> pieces = new ArrayList<>();
    private long[] starts = new long[1];

    StoredArray as(String place, ValueType type, long[] shape) {
      return new StoredArray(place, type, ByteOrder.LITTLE_ENDIAN, shape, this);
    }

    @Override
    public void write(long offset, ByteBuffer bytes) {
      if (pieces.size() == starts.length) {
        starts = Arrays.copyOf(starts, 2 * starts.length);
      }
      byte[] piece = new byte[bytes.remaining()];
      bytes.get(piece);
      starts[pieces.size()] = offset;
      pieces.add(piece);
    }

    @Override
    public void read(long offset, ByteBuffer target) {
      int found = Arrays.binarySearch(starts, 0, pieces.size(), offset);
      long at = offset;
      for (int index = found >= 0 ? found : -found - 2; target.hasRemaining(); index++) {
        int from = (int) (at - starts[index]);
        int length = Math.min(target.remaining(), pieces.get(index).length - from);
        target.put(pieces.get(index), from, length);
        at += length;
      }
    }
  }
}
