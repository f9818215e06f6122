package org.meshconv.ops.connect;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntConsumer;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/**
 * Sides grouped by their lowest node. Sides with the same corners then meet in one small bucket, so
 * that pairing them needs no hash table, and threads can take buckets of their own. Within a
 * bucket, the lowest corner's two neighbours and its opposite tell a side from all others. Only
 * node numbers count: sides that repeat their nodes are left to the later stages.
 */
final class SideBuckets {
  /** The size above which a bucket is sorted, instead of comparing each side with each. */
  private static final int CROWDED = 64;

  private static final String STAGE = "matching sides";

  private final Sides sides;
  private final Cells cells;

  /** Where each node's bucket ends; the one before says where it starts. */
  private final int[] ends;

  private final int[] slots;
  private final IntList overShared = new IntList();
  private final IntList folded = new IntList();
  private final Map<Integer, CrowdedBucket> crowded = new ConcurrentHashMap<>();

  private SideBuckets(Sides sides, int[] ends, int[] slots) {
    this.sides = sides;
    this.cells = sides.cells();
    this.ends = ends;
    this.slots = slots;
  }

  /**
   * Pairs the sides that have the same corners, and opens all others. The buckets hold the sides
   * that {@link NearSides} has left, which with any side are all that have its corners.
   */
  static SideBuckets match(Sides sides, Context context) {
    Cells cells = sides.cells();
    int[] partners = sides.partners;
    Workers.run(
        context,
        STAGE,
        partners.length,
        8 * Workers.GRAIN,
        (from, to) -> Arrays.fill(partners, from, to, Sides.OPEN));
    if (cells.dimension() == 3 && cells.shapes().repeatingNodes().size() == 0) {
      NearSides.pair(sides, context);
    }
    // Until the open sides are paired, the table of partners holds their lowest nodes.
    SideBuckets buckets = ofOpen(sides, partners, context);
    Workers.runEach(
        context, STAGE, cells.nodeCount(), Workers.GRAIN, () -> buckets.new Matcher()::match);
    return buckets;
  }

  /** Returns buckets of all sides, only to find them by their corners. */
  static SideBuckets ofAll(Sides sides, Context context) {
    int[] allOpen = new int[sides.slots()];
    Arrays.fill(allOpen, Sides.OPEN);
    return ofOpen(sides, allOpen, context);
  }

  /** Takes the sides that a table has as open. It borrows their places in that table. */
  private static SideBuckets ofOpen(Sides sides, int[] table, Context context) {
    Cells cells = sides.cells();
    byte[] taken = new byte[cells.count()];
    Workers.run(
        context,
        STAGE,
        cells.count(),
        Workers.GRAIN,
        (from, to) -> findLowest(sides, table, taken, from, to));
    int[] ends = bucketStarts(sides, table, taken);
    SideBuckets buckets = new SideBuckets(sides, ends, new int[ends[cells.nodeCount()]]);
    buckets.fill(table, taken);
    return buckets;
  }

  /** Returns the sides that three or more cells have. They stay open. */
  IntList overShared() {
    return overShared.distinct();
  }

  /** Returns one of each two sides that wind the same way: their cells overlap. */
  IntList folded() {
    return folded.distinct();
  }

  /** Returns the sides that have exactly these corners; none if a corner is negative. */
  IntList withCorners(int[] corners) {
    IntList found = new IntList(2);
    int lowest = Integer.MAX_VALUE;
    for (int corner : corners) {
      lowest = Math.min(lowest, corner);
    }
    if (lowest < 0) {
      return found;
    }
    if (ends[lowest] - start(lowest) > CROWDED) {
      return crowded
          .computeIfAbsent(lowest, node -> CrowdedBucket.of(sides, slots, start(node), ends[node]))
          .lyingOn(corners);
    }
    for (int at = start(lowest); at < ends[lowest]; at++) {
      if (sides.liesOn(slots[at], corners)) {
        found.add(slots[at]);
      }
    }
    return found;
  }

  /** Visits the sides whose lowest corner is this node. */
  void startingAt(int node, IntConsumer visitor) {
    for (int at = start(node); at < ends[node]; at++) {
      visitor.accept(slots[at]);
    }
  }

  private int start(int node) {
    return node <= 0 ? 0 : ends[node - 1];
  }

  private static int[] bucketStarts(Sides sides, int[] lowest, byte[] taken) {
    int nodeCount = sides.cells().nodeCount();
    int[] starts = new int[nodeCount + 1];
    for (int cell = 0; cell < taken.length; cell++) {
      for (int bits = taken[cell], slot = sides.slot(cell, 0); bits != 0; bits >>= 1, slot++) {
        if ((bits & 1) != 0) {
          starts[lowest[slot] + 1]++;
        }
      }
    }
    for (int node = 0; node < nodeCount; node++) {
      starts[node + 1] += starts[node];
    }
    return starts;
  }

  /** Moves each bucket's mark from its start to its end, as the sides go in. */
  private void fill(int[] lowest, byte[] taken) {
    for (int cell = 0; cell < taken.length; cell++) {
      for (int bits = taken[cell], slot = sides.slot(cell, 0); bits != 0; bits >>= 1, slot++) {
        if ((bits & 1) != 0) {
          slots[ends[lowest[slot]]++] = slot;
          lowest[slot] = Sides.OPEN;
        }
      }
    }
  }

  /**
   * Replaces each open side's entry in a table by its lowest node, and sets its bit in its cell's
   * byte. The four places that are read take in all corners of a side of one to four.
   */
  private static void findLowest(Sides sides, int[] table, byte[] taken, int from, int to) {
    Cells cells = sides.cells();
    int[] nodes = cells.nodes();
    for (int cell = from; cell < to; cell++) {
      int start = cells.start(cell);
      int first = sides.slot(cell, 0);
      int[][] all = cells.tables(cell).sides;
      for (int place = 0; place < all.length; place++) {
        if (table[first + place] == Sides.OPEN) {
          int[] side = all[place];
          int last = side.length - 1;
          table[first + place] =
              Math.min(
                  Math.min(nodes[start + side[0]], nodes[start + side[last]]),
                  Math.min(nodes[start + side[last >> 1]], nodes[start + side[(last + 1) >> 1]]));
          taken[cell] |= (byte) (1 << place);
        }
      }
    }
  }

  /** Compares the sides of one bucket after another. */
  private final class Matcher {
    /** The two neighbours of the lowest corner, lower one first. */
    private long[] neighbours = new long[CROWDED];

    /** The corner across from the lowest, or -1 if the side is no quadrilateral. */
    private int[] opposites = new int[CROWDED];

    /**
     * The corner count, the lowest corner's place and the direction of winding, 4 bits each; or 0
     * once the side is dealt with.
     */
    private int[] frames = new int[CROWDED];

    void match(int from, int to) {
      for (int node = from; node < to; node++) {
        int start = start(node);
        int count = ends[node] - start;
        if (count < 2) {
          continue;
        }
        if (count > CROWDED) {
          sort(node, start, count);
        }
        for (int at = 0; at < count; at++) {
          describe(node, slots[start + at], at);
        }
        pair(start, count);
      }
    }

    private void describe(int node, int slot, int at) {
      int cell = sides.cell(slot);
      int[] side = cells.tables(cell).sides[slot - sides.slot(cell, 0)];
      int[] nodes = cells.nodes();
      int start = cells.start(cell);
      int count = side.length;
      int place = 0;
      for (int corner = 1; corner < count; corner++) {
        place += nodes[start + side[corner]] == node && place == 0 ? corner : 0;
      }
      int next = nodes[start + side[place + 1 == count ? 0 : place + 1]];
      int before = nodes[start + side[(place == 0 ? count : place) - 1]];
      neighbours[at] = (long) Math.min(next, before) << 32 | Math.max(next, before);
      opposites[at] = count == 4 ? nodes[start + side[place ^ 2]] : -1;
      frames[at] = count << 8 | place << 4 | (next - before) >>> 31;
    }

    private void pair(int start, int count) {
      for (int one = 0; one < count; one++) {
        if (frames[one] == 0) {
          continue;
        }
        int found = 0;
        int other = 0;
        for (int at = one + 1; at < count; at++) {
          if (neighbours[at] == neighbours[one] && opposites[at] == opposites[one]) {
            found++;
            other = at;
          } else if (count > CROWDED) {
            break;
          }
        }
        if (found == 1) {
          join(slots[start + one], slots[start + other], frames[one], frames[other]);
          frames[other] = 0;
        } else if (found > 1) {
          noteOverShared(start, one, other);
        }
      }
    }

    private void join(int one, int other, int frame, int otherFrame) {
      int count = frame >> 8;
      int turn = (frame >> 4 & 15) + (otherFrame >> 4 & 15);
      if (count == 2) {
        turn = turn & 1;
      }
      sides.pair(one, other, (turn >= count ? turn - count : turn) + 1);
      if (count > 2 && ((frame ^ otherFrame) & 1) == 0) {
        synchronized (folded) {
          folded.add(one);
        }
      }
    }

    private void noteOverShared(int start, int one, int last) {
      for (int at = one; at <= last; at++) {
        if (neighbours[at] == neighbours[one] && opposites[at] == opposites[one]) {
          frames[at] = 0;
          synchronized (overShared) {
            overShared.add(slots[start + at]);
          }
        }
      }
    }

    /** Brings equal sides next to each other at a node where very many cells meet. */
    private void sort(int node, int start, int count) {
      neighbours = new long[count];
      opposites = new int[count];
      frames = new int[count];
      int[] before = Arrays.copyOfRange(slots, start, start + count);
      Integer[] order = new Integer[count];
      for (int at = 0; at < count; at++) {
        describe(node, before[at], at);
        order[at] = at;
      }
      Arrays.sort(
          order,
          Comparator.<Integer>comparingLong(at -> neighbours[at])
              .thenComparingInt(at -> opposites[at]));
      for (int at = 0; at < count; at++) {
        slots[start + at] = before[order[at]];
      }
    }
  }
}
