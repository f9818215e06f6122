package org.meshconv.hdf5;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meshconv.model.MeshException;

/** An array in a file, read in slices and converted on the way. Thread-safe. */
public final class StoredArray {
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
    long product = 1;
    for (long extent : shape) {
      if (extent < 0 || (extent > 0 && product > (1L << 60) / Math.max(type.size(), 1) / extent)) {
        throw fault("its dimensions " + Arrays.toString(shape) + " are impossible");
      }
      product *= extent;
    }
    count = product;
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

  /** Returns an error that names this array. */
  public MeshException fault(String cause) {
    return new MeshException(place + ": " + cause);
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
    if (byteCount() > Integer.MAX_VALUE - 8) {
      throw fault("its " + byteCount() + " bytes are more than can be read at once");
    }
    byte[] all = new byte[(int) byteCount()];
    fetch(0, ByteBuffer.wrap(all));
    return all;
  }

  /** Returns each value of an array of texts. */
  public List<String> texts() {
    require(type.isText() && type.size() > 0, "text");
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
      if (member.name().equals(name)
          && member.offset() >= 0
          && size <= type.size() - member.offset()) {
        byte[] all = bytes();
        ByteBuffer column = ByteBuffer.allocate(size() * size);
        for (int row = 0; row < count; row++) {
          column.put(all, row * type.size() + member.offset(), size);
        }
        return new StoredArray(
            place, member.type(), member.order(), shape, ByteSource.of(column.flip()));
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
            if (value != (int) value) {
              throw fault(
                  "value "
                      + value
                      + " at position "
                      + (from + done + index + 1)
                      + " is out of range");
            }
            target[at + (int) done + index] = (int) value;
          }
        });
  }

  /** Reads integers. */
  public void read(long from, long[] target, int at, int length) {
    require(type.isInteger(), "integers");
    slices(
        from,
        length,
        (buffer, done, part) -> {
          int first = at + (int) done;
          if (type.size() == 8) {
            buffer.asLongBuffer().get(target, first, part);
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

  /** Copies all values to a byte offset of a region, in little-endian order. */
  public void copyTo(Region region, long offset) {
    int width = type.members().isEmpty() ? type.size() : type.members().get(0).type().size();
    ByteOrder stored = type.members().isEmpty() ? order : type.members().get(0).order();
    slices(
        0,
        count,
        (buffer, done, part) -> {
          toLittleEndian(buffer, width, stored);
          region.write(offset + done * type.size(), buffer);
        });
  }

  /** Returns all bytes of an array that is no compound, in little-endian order. */
  public byte[] littleEndianBytes() {
    byte[] all = bytes();
    toLittleEndian(ByteBuffer.wrap(all), type.size(), order);
    return all;
  }

  private static void toLittleEndian(ByteBuffer buffer, int width, ByteOrder stored) {
    for (int at = 0; stored.equals(ByteOrder.BIG_ENDIAN) && at < buffer.limit(); at += width) {
      for (int low = at, high = at + width - 1; low < high; low++, high--) {
        byte swapped = buffer.get(low);
        buffer.put(low, buffer.get(high)).put(high, swapped);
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
    if (!holds) {
      throw fault("it does not hold " + what);
    }
  }
}
