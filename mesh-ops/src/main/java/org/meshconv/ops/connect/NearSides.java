package org.meshconv.ops.connect;

import java.util.Arrays;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/**
 * Pairs the sides that meet within a range of cells, in a hash table that stays in a core's cache.
 * Along a curve, those are nine in ten.
 *
 * <p>A side takes part only if one of its corners occurs in no other range, so that all sides with
 * its corners are at hand. It is paired only if there are exactly two of them, which wind against
 * each other. All others stay open, for {@link SideBuckets}.
 */
final class NearSides implements Workers.Chunk {
  private static final String STAGE = "matching sides";
  private static final int CELLS_PER_RANGE = 1 << 12;
  private static final int SCRAMBLER = 0x9E3779B1;

  /** Stands for a triangle's fourth corner, and for the first of an entry that takes no partner. */
  private static final int NO_NODE = Integer.MAX_VALUE;

  // An entry's values, behind its four corners.
  private static final int HASH = 4;
  private static final int SLOT = 5;
  private static final int ENTRY_SIZE = 6;

  private final Sides sides;
  private final Cells cells;

  /** 1 for each node that occurs in several ranges. */
  private final byte[] isShared;

  private final int[] entries;

  /** An entry's number from 1, or 0. Fewer than half of them are taken. */
  private final char[] table;

  private final int shift;
  private int entryCount;

  private NearSides(Sides sides, byte[] isShared) {
    this.sides = sides;
    this.isShared = isShared;
    cells = sides.cells();
    int most = sides.slot(Math.min(cells.count(), CELLS_PER_RANGE), 0);
    entries = new int[ENTRY_SIZE * (most + 1)];
    table = new char[4 * Integer.highestOneBit(most)];
    shift = Integer.numberOfLeadingZeros(table.length - 1);
  }

  /** Pairs some of the sides of solids, which are all open. */
  static void pair(Sides sides, Context context) {
    byte[] isShared = nodesOfSeveralRanges(sides.cells(), context);
    Workers.runEach(
        context,
        STAGE,
        sides.cells().count(),
        CELLS_PER_RANGE,
        () -> new NearSides(sides, isShared));
  }

  /** A node that occurs in several ranges is, in the later ones, below an earlier one's highest. */
  private static byte[] nodesOfSeveralRanges(Cells cells, Context context) {
    int[] nodes = cells.nodes();
    int[] ends = new int[Workers.chunks(cells.count(), CELLS_PER_RANGE) + 1];
    Workers.run(
        context,
        STAGE,
        cells.count(),
        CELLS_PER_RANGE,
        (from, to) ->
            ends[from / CELLS_PER_RANGE + 1] =
                1 + highest(nodes, cells.start(from), cells.start(to)));
    for (int range = 1; range < ends.length; range++) {
      ends[range] = Math.max(ends[range], ends[range - 1]);
    }
    byte[] isShared = new byte[cells.nodeCount()];
    Workers.run(
        context,
        STAGE,
        cells.count(),
        CELLS_PER_RANGE,
        (from, to) -> {
          int limit = ends[from / CELLS_PER_RANGE];
          int end = cells.start(to);
          for (int at = cells.start(from); at < end; at++) {
            if (nodes[at] < limit) {
              isShared[nodes[at]] = 1;
            }
          }
        });
    return isShared;
  }

  private static int highest(int[] values, int from, int to) {
    int highest = 0;
    for (int at = from; at < to; at++) {
      highest = Math.max(highest, values[at]);
    }
    return highest;
  }

  @Override
  public void run(int from, int to) {
    Arrays.fill(table, (char) 0);
    entryCount = 0;
    int[] nodes = cells.nodes();
    byte[] shared = isShared;
    for (int cell = from; cell < to; cell++) {
      int start = cells.start(cell);
      int slot = sides.slot(cell, 0);
      for (int[] side : cells.tables(cell).sides) {
        int a = nodes[start + side[0]];
        int b = nodes[start + side[1]];
        int c = nodes[start + side[2]];
        int last = nodes[start + side[side.length - 1]];
        if ((shared[a] & shared[b] & shared[c] & shared[last]) == 0) {
          add(slot, a, b, c, side.length == 4 ? last : NO_NODE);
        }
        slot++;
      }
    }
  }

  private void add(int slot, int a, int b, int c, int d) {
    if (a == b || a == c || a == d || b == c || b == d || c == d) {
      return;
    }
    // Neither product changes when the corners are rotated or reversed.
    int product =
        d == NO_NODE ? (a + SCRAMBLER) * (b + SCRAMBLER) * (c + SCRAMBLER) : a * c + b * d;
    int hash = ((a + b + c + d) * SCRAMBLER + product) * SCRAMBLER;
    char[] numbers = table;
    int[] all = entries;
    int at = hash >>> shift;
    while (numbers[at] != 0 && all[ENTRY_SIZE * numbers[at] + HASH] != hash) {
      at = (at + 1) & (numbers.length - 1);
    }
    if (numbers[at] == 0) {
      numbers[at] = (char) ++entryCount;
      int entry = ENTRY_SIZE * entryCount;
      all[entry] = a;
      all[entry + 1] = b;
      all[entry + 2] = c;
      all[entry + 3] = d;
      all[entry + HASH] = hash;
      all[entry + SLOT] = slot;
      return;
    }
    int entry = ENTRY_SIZE * numbers[at];
    int first =
        oneIfSame(all[entry + 1], a)
            + 2 * oneIfSame(all[entry + 2], a)
            + 3 * oneIfSame(all[entry + 3], a);
    boolean isOpposite =
        d == NO_NODE
            ? all[entry + 3] == NO_NODE
                && all[entry + (first == 0 ? 2 : first - 1)] == b
                && all[entry + (first == 2 ? 0 : first + 1)] == c
            : all[entry + ((first + 3) & 3)] == b
                && all[entry + (first ^ 2)] == c
                && all[entry + ((first + 1) & 3)] == d;
    if (isOpposite && all[entry + first] == a) {
      sides.pair(all[entry + SLOT], slot, first + 1);
    } else {
      sides.separate(all[entry + SLOT]);
    }
    all[entry] = NO_NODE;
  }

  /** Compares two numbers that are not negative, with no branch that could be guessed wrong. */
  private static int oneIfSame(int one, int other) {
    return ((one ^ other) - 1) >>> 31;
  }
}
