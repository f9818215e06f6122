package org.meshconv.ops.support;

import java.util.Arrays;
import org.meshconv.spi.Context;

/**
 * A stable, parallel sort of non-negative keys that returns the permutation.
 *
 * <p>One pass deals the keys into buckets by their highest bits, and then threads sort the buckets
 * by the following bits. So keys that nearly all agree in those first bits leave one thread with
 * the work.
 */
public final class RadixSort {
  private static final int FIRST_BITS = 11;

  /** A range up to this length is sorted by insertion. */
  private static final int SMALL = 24;

  private RadixSort() {}

  /** Returns the places of the keys in rising order. The keys are overwritten. */
  public static int[] order(long[] keys, Context context) {
    long all = 0;
    for (long key : keys) {
      all |= key;
    }
    int shift = Math.max(0, 64 - Long.numberOfLeadingZeros(all) - FIRST_BITS);
    int[] starts = new int[(1 << FIRST_BITS) + 1];
    int[] spare = new int[keys.length];
    Arrays.setAll(spare, index -> index);
    long[] sorted = new long[keys.length];
    int[] order = new int[keys.length];
    scatter(keys, spare, sorted, order, 0, keys.length, shift, starts);
    int grain = keys.length < Workers.GRAIN ? starts.length : 32;
    Workers.run(
        context,
        "sorting",
        1 << FIRST_BITS,
        grain,
        (from, to) -> {
          for (int bucket = from; bucket < to; bucket++) {
            sort(
                sorted,
                order,
                keys,
                spare,
                bucket == 0 ? 0 : starts[bucket - 1],
                starts[bucket],
                shift);
          }
        });
    return order;
  }

  private static void sort(
      long[] keys, int[] order, long[] spareKeys, int[] spare, int from, int to, int bitsLeft) {
    if (to - from <= SMALL) {
      insert(keys, order, from, to);
    } else if (bitsLeft > 0) {
      int bits =
          Math.min(Math.min(bitsLeft, FIRST_BITS), 32 - Integer.numberOfLeadingZeros(to - from));
      int[] ends = new int[(1 << bits) + 1];
      scatter(keys, order, spareKeys, spare, from, to, bitsLeft - bits, ends);
      System.arraycopy(spareKeys, from, keys, from, to - from);
      System.arraycopy(spare, from, order, from, to - from);
      int start = from;
      for (int bucket = 0; bucket < 1 << bits; bucket++) {
        if (ends[bucket] - start > 1) {
          sort(keys, order, spareKeys, spare, start, ends[bucket], bitsLeft - bits);
        }
        start = ends[bucket];
      }
    }
  }

  /** Distributes a range by one digit, and leaves the end of each bucket in {@code ends}. */
  private static void scatter(
      long[] keys,
      int[] order,
      long[] toKeys,
      int[] toOrder,
      int from,
      int to,
      int shift,
      int[] ends) {
    int mask = ends.length - 2;
    for (int at = from; at < to; at++) {
      ends[((int) (keys[at] >>> shift) & mask) + 1]++;
    }
    ends[0] = from;
    for (int bucket = 1; bucket < ends.length; bucket++) {
      ends[bucket] += ends[bucket - 1];
    }
    for (int at = from; at < to; at++) {
      int place = ends[(int) (keys[at] >>> shift) & mask]++;
      toKeys[place] = keys[at];
      toOrder[place] = order[at];
    }
  }

  private static void insert(long[] keys, int[] order, int from, int to) {
    for (int next = from + 1; next < to; next++) {
      long key = keys[next];
      int index = order[next];
      int at = next;
      for (; at > from && keys[at - 1] > key; at--) {
        keys[at] = keys[at - 1];
        order[at] = order[at - 1];
      }
      keys[at] = key;
      order[at] = index;
    }
  }
}
