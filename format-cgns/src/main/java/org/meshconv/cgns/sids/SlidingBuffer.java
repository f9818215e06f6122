package org.meshconv.cgns.sids;

import org.meshconv.hdf5.StoredArray;

/** A buffer that slides forwards over an array of integers. */
final class SlidingBuffer {
  private static final int SIZE = 1 << 14;

  long[] values;

  /** The place in {@link #values} of the next value. */
  int at;

  /** How many of {@link #values} are read. */
  int filled;

  private final StoredArray array;
  private long read;

  SlidingBuffer(StoredArray array) {
    this.array = array;
    values = new long[(int) Math.min(SIZE, array.count())];
  }

  /** Returns how many values lie before the next one. */
  long position() {
    return read - (filled - at);
  }

  long remaining() {
    return array.count() - position();
  }

  /** Makes the next values available, of which there must be so many. */
  void need(int count) {
    if (count > filled - at) {
      slide(count);
    }
  }

  long next() {
    need(1);
    return values[at++];
  }

  private void slide(int count) {
    long[] target = count > values.length ? new long[count] : values;
    System.arraycopy(values, at, target, 0, filled - at);
    values = target;
    filled -= at;
    at = 0;
    int more = (int) Math.min(values.length - filled, array.count() - read);
    array.read(read, values, filled, more);
    read += more;
    filled += more;
  }
}
