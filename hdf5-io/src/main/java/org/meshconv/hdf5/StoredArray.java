package org.meshconv.hdf5;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meshconv.model.BadInputException;
import org.meshconv.model.MeshException;

/** An array in a file, read in slices and converted on the way. Thread-safe. */
public final class StoredArray {
  private static final long MOST_BYTES = 1L << 60;

  private final String place;
  private final ValueType type;
  private final ByteOrder order;
  private final long[] shape;
  private final long count;
  private final ByteSource bytes;

  /** Describes an array. The shape lists the slowest index first, and is empty for a scalar. */
  public StoredArray(
      String place, ValueType type, ByteOrder order, long[] shape, ByteSource bytes) {
    this.place = place;
    this.type = type;
    this.order = order;
    this.shape = shape.clone();
    this.bytes = bytes;
    try {
      count = byteCount(type, shape) / type.size();
    } catch (MeshException e) {
      throw e.at(place);
    }
  }

  /**
   * Returns the bytes of an array.
   *
   * @throws MeshException if no file could hold so many
   */
  public static long byteCount(ValueType type, long[] shape) {
    long product = type.size();
    for (long extent : shape) {
      if (extent < 0 || (extent > 0 && product > MOST_BYTES / extent)) {
        throw new BadInputException("its dimensions " + Arrays.toString(shape) + " are impossible");
      }
      product *= extent;
    }
    return product;
  }

  public String place() {
    return place;
  }

  public ValueType type() {
    return type;
  }

  public long[] shape() {
    return shape.clone();
  }

  /** Returns the number of values. */
  public long count() {
    return count;
  }

  public long byteCount() {
    return count * type.size();
  }

  /** Returns the same bytes under another name and shape. */
  public StoredArray as(String newPlace, long... newShape) {
    return new StoredArray(newPlace, type, order, newShape, bytes);
  }

  /** Returns the values from {@code from} on as a flat array of their own. */
  public StoredArray slice(long from, long length) {
    requireWithin(from, length);
    return new StoredArray(place, type, order, new long[] {length}, bytes.skip(from * type.size()));
  }

  /** Returns whether reading is only quick from front to back. */
  public boolean isSequential() {
    return bytes.isSequential();
  }

  /** Returns the names of the filters, such as gzip, through which the values were stored. */
  public List<String> filters() {
    return bytes.filters();
  }

  /** Refuses, by its name, a type whose values cannot be read. */
  public void requireKnownType() {
    if (!type.refusal().isEmpty()) {
      throw fault(type.refusal());
    }
  }

  /** Returns an error that names this array. */
  public MeshException fault(String cause) {
    return new BadInputException(place + ": " + cause);
  }

  /** Returns the number of values, if one Java array can hold them. */
  public int size() {
    if (count > Integer.MAX_VALUE - 8) {
      throw fault("its " + count + " values are more than can be read at once");
    }
    return (int) count;
  }

  public int[] ints() {
    int[] values = new int[size()];
    read(0, values, 0, values.length);
    return values;
  }

  public long[] longs() {
    long[] values = new long[size()];
    read(0, values, 0, values.length);
    return values;
  }

  public double[] doubles() {
    double[] values = new double[size()];
    read(0, values, 0, 1, values.length);
    return values;
  }

  /** Returns all bytes as they are stored. */
  public byte[] bytes() {
    requireKnownType();
    if (byteCount() > Integer.MAX_VALUE - 8) {
      throw fault("its " + byteCount() + " bytes are more than can be read at once");
    }
    byte[] all = new byte[(int) byteCount()];
    fetch(0, ByteBuffer.wrap(all));
    return all;
  }

  /** Returns each value of an array of texts. */
  public List<String> texts() {
    require(type.isText(), "text");
    byte[] all = bytes();
    List<String> texts = new ArrayList<>();
    for (int at = 0; at < all.length; at += type.size()) {
      texts.add(Texts.decode(all, at, type.size()));
    }
    return texts;
  }

  /** Returns one field of a compound as an array of its own. */
  public StoredArray member(String name) {
    for (ValueType.Member member : type.members()) {
      int size = member.type().size();
      if (member.name().equals(name)) {
        byte[] all = bytes();
        ByteBuffer column = ByteBuffer.allocate(size() * size);
        for (int row = 0; row < count; row++) {
          column.put(all, row * type.size() + member.offset(), size);
        }
        return new StoredArray(
            place, member.type(), member.order(), shape, ByteSource.of(column.array()));
      }
    }
    throw fault("there is no column '" + name + "'");
  }

  /** Reads integers, and refuses any that does not fit into 32 bits. */
  public void read(long from, int[] target, int at, int length) {
    require(type.isInteger(), "integers");
    slices(
        from,
        length,
        (buffer, done, part) -> {
          if (type.size() == 4 && type.kind() == ValueType.Kind.SIGNED) {
            buffer.asIntBuffer().get(target, at + (int) done, part);
            return;
          }
          for (int index = 0; index < part; index++) {
            long value = type.integerAt(buffer, index * type.size());
            if (value != (int) value || (value < 0 && isUnsigned())) {
              throw outOfRange(value, from + done + index);
            }
            target[at + (int) done + index] = (int) value;
          }
        });
  }

  /** Reads integers, and refuses an unsigned one that does not fit into 63 bits. */
  public void read(long from, long[] target, int at, int length) {
    require(type.isInteger(), "integers");
    slices(
        from,
        length,
        (buffer, done, part) -> {
          int first = at + (int) done;
          if (type.size() == 8) {
            buffer.asLongBuffer().get(target, first, part);
            for (int index = 0; isUnsigned() && index < part; index++) {
              if (target[first + index] < 0) {
                throw outOfRange(target[first + index], from + done + index);
              }
            }
          } else if (type.size() == 4 && type.kind() == ValueType.Kind.SIGNED) {
            widen(buffer.asIntBuffer(), target, first);
          } else {
            for (int index = 0; index < part; index++) {
              target[first + index] = type.integerAt(buffer, index * type.size());
            }
          }
        });
  }

  /** Reads numbers into every {@code stride}-th place of the target. */
  public void read(long from, double[] target, int at, int stride, int length) {
    require(type.isReal() || type.isInteger(), "numbers");
    slices(
        from,
        length,
        (buffer, done, part) -> {
          int first = at + (int) done * stride;
          if (type.isReal() && type.size() == 8) {
            DoubleBuffer values = buffer.asDoubleBuffer();
            if (stride == 1) {
              values.get(target, first, part);
              return;
            }
            double[] piece = new double[Math.min(part, 512)];
            for (int start = 0; start < part; start += piece.length) {
              int size = Math.min(piece.length, part - start);
              values.get(piece, 0, size);
              spread(piece, size, target, first + start * stride, stride);
            }
          } else {
            for (int index = 0; index < part; index++) {
              target[first + index * stride] = type.realAt(buffer, index * type.size());
            }
          }
        });
  }

  private boolean isUnsigned() {
    return type.kind() == ValueType.Kind.UNSIGNED;
  }

  private MeshException outOfRange(long value, long index) {
    String text = isUnsigned() ? Long.toUnsignedString(value) : Long.toString(value);
    return fault("value " + text + " at position " + (index + 1) + " is out of range");
  }

  /** Bulk transfers and a plain loop are several times quicker than a buffer's single values. */
  private static void widen(IntBuffer values, long[] target, int at) {
    int[] piece = new int[Math.min(values.remaining(), 512)];
    while (values.hasRemaining()) {
      int start = at + values.position();
      int size = Math.min(piece.length, values.remaining());
      values.get(piece, 0, size);
      for (int index = 0; index < size; index++) {
        target[start + index] = piece[index];
      }
    }
  }

  private static void spread(double[] values, int size, double[] target, int at, int stride) {
    for (int index = 0; index < size; index++) {
      target[at + index * stride] = values[index];
    }
  }

  /** Copies all values to a byte offset of a target, in little-endian order. */
  public void copyTo(ByteTarget target, long offset) {
    requireKnownType();
    slices(
        0,
        count,
        (buffer, done, part) -> {
          toLittleEndian(buffer);
          target.write(offset + done * type.size(), buffer);
        });
  }

  /** Returns all bytes, in little-endian order. */
  public byte[] littleEndianBytes() {
    byte[] all = bytes();
    toLittleEndian(ByteBuffer.wrap(all));
    return all;
  }

  private void toLittleEndian(ByteBuffer buffer) {
    if (order.equals(ByteOrder.BIG_ENDIAN) || !type.members().isEmpty()) {
      for (int at = 0; at < buffer.limit(); at += type.size()) {
        type.toLittleEndian(buffer, at, order);
      }
    }
  }

  private interface Slice {
    void accept(ByteBuffer buffer, long done, int part);
  }

  private void requireWithin(long from, long length) {
    if (from < 0 || length < 0 || from > count - length) {
      throw fault("it has " + count + " values, but " + (from + length) + " are needed");
    }
  }

  private void slices(long from, long length, Slice slice) {
    requireWithin(from, length);
    require(type.size() <= Buffers.SIZE, "values of a usable size");
    ByteBuffer buffer = Buffers.take(order);
    try {
      int most = Buffers.SIZE / type.size();
      for (long done = 0; done < length; done += most) {
        int part = (int) Math.min(most, length - done);
        fetch((from + done) * type.size(), buffer.clear().limit(part * type.size()));
        slice.accept(buffer.flip(), done, part);
      }
    } finally {
      Buffers.giveBack(buffer);
    }
  }

  private void fetch(long offset, ByteBuffer target) {
    try {
      bytes.read(offset, target);
      if (offset + target.limit() == byteCount()) {
        bytes.release();
      }
    } catch (MeshException e) {
      throw e.at(place);
    }
  }

  private void require(boolean holds, String what) {
    requireKnownType();
    if (!holds) {
      throw fault("it does not hold " + what);
    }
  }
}
