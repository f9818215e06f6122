package org.meshconv.ops.support;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.meshconv.spi.Context;

/**
 * A stable, parallel sort of non-negative keys that returns the permutation.
 *
 * <p>All threads deal the keys' places into buckets by the highest bits, and then each sorts whole
 * buckets by the following bits. A bucket that holds a large part of all, as in the boundary layer
 * of a mesh with a far field, is dealt again.
 */
public final class RadixSort {
  private static final String STAGE = "sorting";
  private static final int DIGIT_BITS = 11;
  private static final int BUCKETS = 1 << DIGIT_BITS;

  /** A range up to this length is sorted by insertion. */
  private static final int SMALL = 24;

  /** A range up to this length is one thread's work. */
  private static final int SHARE = 1 << 16;

  private final long[] allKeys;
  private final int[] places;
  private final Context context;

  private RadixSort(long[] keys, Context context) {
    allKeys = keys;
    places = new int[keys.length];
    this.context = context;
  }

  /** Returns the places of the keys in rising order. */
  public static int[] order(long[] keys, Context context) {
    long all = 0;
    for (long key : keys) {
      all |= key;
    }
    RadixSort sort = new RadixSort(keys, context);
    sort.sortOnAllThreads(null, 0, keys.length, Long.SIZE - Long.numberOfLeadingZeros(all));
    return sort.places;
  }

  /**
   * Fills a range of the result.
   *
   * @param unsorted the places that belong there, or null for all
   * @param bits the number of low bits in which their keys may differ
   */
  private void sortOnAllThreads(int @Nullable [] unsorted, int start, int count, int bits) {
    int shift = Math.max(0, bits - DIGIT_BITS);
    int[] starts = deal(unsorted, start, count, shift);
    if (shift == 0) {
      return;
    }
    Workers.runEach(
        context,
        STAGE,
        BUCKETS,
        count < Workers.GRAIN ? BUCKETS : 8,
        () -> new BucketSorter(starts, shift));
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      int size = starts[bucket + 1] - starts[bucket];
      if (size > SHARE) {
        int[] crowd = Arrays.copyOfRange(places, starts[bucket], starts[bucket + 1]);
        sortOnAllThreads(crowd, starts[bucket], size, shift);
      }
    }
  }

  /** Deals places by one digit, and returns where each bucket starts, and where the last ends. */
  private int[] deal(int @Nullable [] unsorted, int start, int count, int shift) {
    int grain = Math.max(SHARE, count / 256);
    int[][] next = new int[Workers.chunks(count, grain)][BUCKETS];
    Workers.run(
        context,
        STAGE,
        count,
        grain,
        (from, to) -> {
          int[] sizes = next[from / grain];
          for (int at = from; at < to; at++) {
            sizes[digit(unsorted == null ? at : unsorted[at], shift)]++;
          }
        });
    int[] starts = new int[BUCKETS + 1];
    int end = start;
    for (int bucket = 0; bucket < BUCKETS; bucket++) {
      starts[bucket] = end;
      for (int[] ofChunk : next) {
        int size = ofChunk[bucket];
        ofChunk[bucket] = end;
        end += size;
      }
    }
    starts[BUCKETS] = end;
    Workers.run(
        context,
        STAGE,
        count,
        grain,
        (from, to) -> {
          int[] own = next[from / grain];
          for (int at = from; at < to; at++) {
            int place = unsorted == null ? at : unsorted[at];
            places[own[digit(place, shift)]++] = place;
          }
        });
    return starts;
  }

  private int digit(int place, int shift) {
    return (int) (allKeys[place] >>> shift) & (BUCKETS - 1);
  }

  /** Sorts the buckets that are no more than one thread's work, in arrays of its own. */
  private final class BucketSorter implements Workers.Chunk {
    private final int[] starts;
    private final int bits;
    private long[] keys = new long[0];
    private long[] spareKeys = new long[0];
    private int[] order = new int[0];
    private int[] spare = new int[0];

    BucketSorter(int[] starts, int bits) {
      this.starts = starts;
      this.bits = bits;
    }

    @Override
    public void run(int from, int to) {
      for (int bucket = from; bucket < to; bucket++) {
        int size = starts[bucket + 1] - starts[bucket];
        if (size > 1 && size <= SHARE) {
          load(starts[bucket], size);
          sort(keys, order, spareKeys, spare, 0, size, bits);
          System.arraycopy(order, 0, places, starts[bucket], size);
        }
      }
    }

    private void load(int start, int size) {
      if (size > keys.length) {
        keys = new long[2 * size];
        spareKeys = new long[2 * size];
        order = new int[2 * size];
        spare = new int[2 * size];
      }
      System.arraycopy(places, start, order, 0, size);
      for (int at = 0; at < size; at++) {
        keys[at] = allKeys[order[at]];
      }
    }
  }

  private static void sort(
      long[] keys, int[] order, long[] spareKeys, int[] spare, int from, int to, int bitsLeft) {
    if (to - from <= SMALL) {
      insert(keys, order, from, to);
    } else if (bitsLeft > 0) {
      int bits =
          Math.min(Math.min(bitsLeft, DIGIT_BITS), 32 - Integer.numberOfLeadingZeros(to - from));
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
