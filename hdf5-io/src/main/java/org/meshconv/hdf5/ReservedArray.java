package org.meshconv.hdf5;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One array of a file that is to be written, in any container. Its values are either at hand, and
 * written as soon as it has its place, or filled in after that by any thread. Numbers are
 * little-endian.
 */
public final class ReservedArray implements ByteTarget {
  private final ValueType type;
  private final long[] shape;
  private final long byteCount;
  private final byte @Nullable [] content;
  private @Nullable ByteTarget target;

  /** Makes an array that is filled later. Its shape lists the slowest index first. */
  public ReservedArray(ValueType type, long... shape) {
    this(type, shape, null);
  }

  private ReservedArray(ValueType type, long[] shape, byte @Nullable [] content) {
    this.type = type;
    this.shape = shape.clone();
    this.content = content;
    byteCount = StoredArray.byteCount(type, shape);
  }

  /** Returns an array whose bytes are at hand. Without a shape it is a scalar. */
  public static ReservedArray holding(ValueType type, byte[] content, long... shape) {
    return new ReservedArray(type, shape, content);
  }

  public long[] shape() {
    return shape.clone();
  }

  public ValueType type() {
    return type;
  }

  public long byteCount() {
    return byteCount;
  }

  /** Says where the array's bytes go from now on, and writes those that are at hand. */
  public void bind(ByteTarget place) {
    target = place;
    if (content != null) {
      write(0, ByteBuffer.wrap(content));
    }
  }

  @Override
  public void write(long offset, ByteBuffer bytes) {
    Objects.checkFromIndexSize(offset, bytes.remaining(), byteCount());
    Objects.requireNonNull(target, "the file is not laid out yet").write(offset, bytes);
  }

  /** Writes the first {@code length} values, as 32- or 64-bit integers, at a value's index. */
  public void write(long index, int[] values, int length) {
    slices(
        index,
        length,
        (buffer, from, part) -> {
          if (type.size() == 4) {
            buffer.asIntBuffer().put(values, from, part);
          } else {
            for (int at = 0; at < part; at++) {
              buffer.putLong(8 * at, values[from + at]);
            }
          }
        });
  }

  /** Writes the first {@code length} values, as 32- or 64-bit integers, at a value's index. */
  public void write(long index, long[] values, int length) {
    slices(
        index,
        length,
        (buffer, from, part) -> {
          if (type.size() == 8) {
            buffer.asLongBuffer().put(values, from, part);
          } else {
            narrow(values, from, from + part, buffer.asIntBuffer());
          }
        });
  }

  /** Writes the first {@code length} values, as 32- or 64-bit reals, at a value's index. */
  public void write(long index, double[] values, int length) {
    slices(
        index,
        length,
        (buffer, from, part) -> {
          if (type.size() == 8) {
            buffer.asDoubleBuffer().put(values, from, part);
          } else {
            for (int at = 0; at < part; at++) {
              buffer.putFloat(4 * at, (float) values[from + at]);
            }
          }
        });
  }

  private static void narrow(long[] values, int from, int to, IntBuffer target) {
    int[] piece = new int[Math.min(to - from, 512)];
    long lost = 0;
    for (int start = from; start < to; start += piece.length) {
      int size = Math.min(piece.length, to - start);
      for (int index = 0; index < size; index++) {
        long value = values[start + index];
        piece[index] = (int) value;
        lost |= value ^ (int) value;
      }
      target.put(piece, 0, size);
    }
    if (lost != 0) {
      throw new ArithmeticException("a value does not fit into 32 bits");
    }
  }

  private interface Slice {
    void fill(ByteBuffer buffer, int from, int part);
  }

  private void slices(long index, int length, Slice slice) {
    Objects.checkFromIndexSize(index * type.size(), (long) length * type.size(), byteCount());
    int most = Buffers.SIZE / type.size();
    for (int done = 0; done < length; done += Math.min(most, length - done)) {
      int part = Math.min(most, length - done);
      ByteBuffer buffer = Buffers.take(ByteOrder.LITTLE_ENDIAN);
      slice.fill(buffer, done, part);
      Objects.requireNonNull(target, "the file is not laid out yet")
          .writeAndRecycle((index + done) * type.size(), buffer.limit(part * type.size()));
    }
  }
}
