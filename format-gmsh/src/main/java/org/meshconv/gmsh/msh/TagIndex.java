package org.meshconv.gmsh.msh;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.meshconv.ops.support.RadixSort;
import org.meshconv.ops.support.Sizes;
import org.meshconv.spi.Context;

/**
 * Finds a node's or an element's place by its tag. Consecutive tags need only a subtraction, tags
 * with small gaps a table, and all others a binary search, which finds no negative tag.
 */
public final class TagIndex {
  /** A table may have this many slots for each tag, and {@link #SPARE_SLOTS} more. */
  private static final long SLOTS_PER_TAG = 4;

  private static final int SPARE_SLOTS = 1000;

  private final int count;
  private final long lowest;

  /** For dense tags: the place of each, plus 1. For sparse ones: the place of each sorted tag. */
  private final int @Nullable [] places;

  private final long @Nullable [] sorted;
  private final long repeated;

  private TagIndex(
      int count, long lowest, int @Nullable [] places, long @Nullable [] sorted, long repeated) {
    this.count = count;
    this.lowest = lowest;
    this.places = places;
    this.sorted = sorted;
    this.repeated = repeated;
  }

  /** Indexes the tags of the places 0, 1, 2 and so on. */
  public static TagIndex of(long[] tags, Context context) {
    long low = Long.MAX_VALUE;
    long high = 0;
    boolean consecutive = true;
    for (int place = 0; place < tags.length; place++) {
      low = Math.min(low, tags[place]);
      high = Math.max(high, tags[place]);
      consecutive &= tags[place] == tags[0] + place;
    }
    if (consecutive) {
      return new TagIndex(tags.length, low, null, null, -1);
    }
    long mostSlots = Math.min(Sizes.MAX_ARRAY, SLOTS_PER_TAG * tags.length + SPARE_SLOTS);
    return low >= 0 && high - low < mostSlots ? dense(tags, low, high) : sparse(tags, low, context);
  }

  private static TagIndex dense(long[] tags, long low, long high) {
    int[] places = new int[(int) (high - low + 1)];
    long repeated = -1;
    for (int place = 0; place < tags.length; place++) {
      int slot = (int) (tags[place] - low);
      if (places[slot] != 0) {
        repeated = tags[place];
      }
      places[slot] = place + 1;
    }
    return new TagIndex(tags.length, low, places, null, repeated);
  }

  private static TagIndex sparse(long[] tags, long low, Context context) {
    long[] keys = new long[tags.length];
    Arrays.setAll(keys, place -> tags[place] & Long.MAX_VALUE);
    int[] order = RadixSort.order(keys, context);
    Arrays.setAll(keys, at -> tags[order[at]] & Long.MAX_VALUE);
    long repeated = -1;
    for (int at = 1; at < keys.length; at++) {
      if (keys[at] == keys[at - 1]) {
        repeated = keys[at];
      }
    }
    return new TagIndex(tags.length, low, order, keys, repeated);
  }

  /** Returns a tag that stands twice, or -1. */
  public long repeated() {
    return repeated;
  }

  /** Returns the place of a tag, or -1. */
  public int find(long tag) {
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
  public int translate(long[] tags, int from, int[] order, int[] nodes, int at) {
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
