package org.meshconv.gmsh;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.meshconv.ops.support.RadixSort;
import org.meshconv.ops.support.Sizes;
import org.meshconv.spi.Context;

/** Finds a node's or an element's place by its tag. Tags may be sparse and in any order. */
final class TagIndex {
  private final int count;
  private final long lowest;

  /** For dense tags: the place of each, plus 1. For sparse ones: the place of each sorted tag. */
  private final int @Nullable [] places;

  private final long @Nullable [] sorted;
  private long repeated = -1;

  TagIndex(long[] tags, Context context) {
    count = tags.length;
    long low = Long.MAX_VALUE;
    long high = 0;
    boolean consecutive = true;
    for (int place = 0; place < count; place++) {
      low = Math.min(low, tags[place]);
      high = Math.max(high, tags[place]);
      consecutive &= tags[place] == tags[0] + place;
    }
    lowest = low;
    if (consecutive) {
      places = null;
      sorted = null;
    } else if (low >= 0 && high - low < Math.min(Sizes.MAX_ARRAY, 4L * count + 1000)) {
      places = new int[(int) (high - low + 1)];
      sorted = null;
      for (int place = 0; place < count; place++) {
        repeated = places[(int) (tags[place] - low)] != 0 ? tags[place] : repeated;
        places[(int) (tags[place] - low)] = place + 1;
      }
    } else {
      long[] keys = new long[count];
      Arrays.setAll(keys, place -> tags[place] & Long.MAX_VALUE);
      int[] order = RadixSort.order(keys, context);
      Arrays.setAll(keys, at -> tags[order[at]] & Long.MAX_VALUE);
      for (int at = 1; at < count; at++) {
        repeated = keys[at] == keys[at - 1] ? keys[at] : repeated;
      }
      places = order;
      sorted = keys;
    }
  }

  /** Returns a tag that stands twice, or -1. */
  long repeated() {
    return repeated;
  }

  /** Returns the place of a tag, or -1. */
  int find(long tag) {
    long offset = tag - lowest;
    if (places == null) {
      return offset >= 0 && offset < count ? (int) offset : -1;
    } else if (sorted == null) {
      return offset >= 0 && offset < places.length ? places[(int) offset] - 1 : -1;
    }
    int at = Arrays.binarySearch(sorted, tag);
    return at < 0 ? -1 : places[at];
  }

  /**
   * Turns one element's node tags into places, in the model's order. Returns the place in {@code
   * tags} of the first that is unknown, or -1.
   */
  int translate(long[] tags, int from, int[] order, int[] nodes, int at) {
    int[] dense = sorted == null ? places : null;
    for (int node = 0; node < order.length; node++) {
      long offset = tags[from + node] - lowest;
      int place =
          dense != null && offset >= 0 && offset < dense.length
              ? dense[(int) offset] - 1
              : find(tags[from + node]);
      if (place < 0) {
        return from + node;
      }
      nodes[at + order[node]] = place;
    }
    return -1;
  }
}
