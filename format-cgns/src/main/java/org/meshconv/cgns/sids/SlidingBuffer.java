package org.meshconv.cgns.sids;

import org.meshconv.hdf5.StoredArray;

/**
 * A buffer that slides forwards over a stored array of integers. {@link ElementCursor} reads and
 * moves its fields directly, since it does that for every element.
 */
final class SlidingBuffer {
  private static final int USUAL_SIZE = 1 << 14;

  long[] values;

  /** The place in {@link #values} of the next value. */
  int at;

  /** How many of {@link #values} are read. */
  int filled;

  private final StoredArray array;

  /** How many values of the array have been brought in. */
  private long loaded;

  SlidingBuffer(StoredArray array) {
    this.array = array;
    values = new long[(int) Math.min(USUAL_SIZE, array.count())];
  }

  /** Returns how many values lie before the next one. */
  long position() {
    return loaded - (filled - at);
  }

  long remaining() {
    return array.count() - position();
  }

  /** Makes the next values available, of which there must be so many. */
  void makeAvailable(int count) {
    if (count > filled - at) {
      slide(count);
    }
  }

  long next() {
    makeAvailable(1);
    return values[at++];
  }

  private void slide(int count) {
    long[] target = count > values.length ? new long[count] : values;
    System.arraycopy(values, at, target, 0, filled - at);
    values = target;
    filled -= at;
    at = 0;
    int more = (int) Math.min(values.length - filled, array.count() - loaded);
    array.read(loaded, values, filled, more);
    loaded += more;
    filled += more;
  }
}
