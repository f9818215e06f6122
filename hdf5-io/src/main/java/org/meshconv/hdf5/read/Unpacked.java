package org.meshconv.hdf5.read;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * The output of a decompressor. It grows with what really comes out, up to a limit, so that no
 * stated length is ever allocated.
 */
final class Unpacked {
  private static final int FIRST_SIZE = 1 << 20;

  private final long expected;
  private final int limit;
  private byte[] bytes = new byte[0];
  private int size;

  Unpacked(long expected, int limit) {
    this.expected = expected;
    this.limit = limit;
  }

  int size() {
    return size;
  }

  /** Appends the next bytes of the input as they are. */
  void copy(ByteBuffer input, int count) {
    makeRoom(count);
    input.get(bytes, size, count);
    size += count;
  }

  /** Appends bytes that start a distance back in the output. They may overlap the new ones. */
  void repeat(int distance, int count) {
    if (distance == 0 || distance > size) {
      throw Refusals.damaged("compressed data refers to bytes before its start");
    }
    makeRoom(count);
    for (int end = size + count; size < end; size++) {
      bytes[size] = bytes[size - distance];
    }
  }

  /** Appends what an inflater gives next, and returns whether that was anything. */
  boolean inflate(Inflater inflater) throws DataFormatException {
    makeRoom(1);
    int count = inflater.inflate(bytes, size, bytes.length - size);
    size += count;
    return count > 0;
  }

  byte[] toArray() {
    return size == bytes.length ? bytes : Arrays.copyOf(bytes, size);
  }

  private void makeRoom(int count) {
    long needed = (long) size + count;
    if (count < 0 || needed > limit) {
      throw Refusals.damaged("compressed data unpacks to more than belongs here");
    }
    if (needed > bytes.length) {
      long grown = Math.max(needed, Math.max(FIRST_SIZE, 4L * bytes.length));
      bytes = Arrays.copyOf(bytes, (int) Math.min(grown, needed <= expected ? expected : limit));
    }
  }
}
