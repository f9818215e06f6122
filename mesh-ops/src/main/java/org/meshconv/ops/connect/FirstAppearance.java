package org.meshconv.ops.connect;

import java.util.Arrays;
import org.meshconv.ops.geometry.TypeTables;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/**
 * Numbers nodes in the order in which cells first name them, corners first.
 *
 * <p>Threads list the different nodes of a range of cells each. Only those lists, which along a
 * curve are a sixth as long as the cells' own, are then numbered by one thread.
 */
final class FirstAppearance {
  private static final String STAGE = "numbering nodes";

  /** A range of cells names about so many nodes, so that its table stays in a core's cache. */
  private static final int NODES_PER_RANGE = 1 << 15;

  /** Each thread lists so many ranges before they are numbered. */
  private static final int RANGES_PER_THREAD = 16;

  private final CellTypes cells;
  private final int[] nodes;
  private final int[] numbers;
  private final int cellsPerRange;
  private final int mostPerRange;
  private int count;

  private FirstAppearance(CellTypes cells, int[] nodes, int[] numbers, int widest) {
    this.cells = cells;
    this.numbers = numbers;
    this.nodes = nodes;
    cellsPerRange = Math.max(1, Math.min(cells.count(), NODES_PER_RANGE / widest));
    mostPerRange = cellsPerRange * widest;
  }

  /**
   * Renumbers the cells' nodes, and returns how many there are.
   *
   * @param numbers zeros, one for each old node; gets the new number, plus one, of those in use
   */
  static int renumber(CellTypes cells, int[] nodes, int[] numbers, Context context) {
    int widest = 1;
    for (TypeTables tables : cells.present()) {
      widest = Math.max(widest, tables.nodeCount);
    }
    FirstAppearance numbering = new FirstAppearance(cells, nodes, numbers, widest);
    int rangeCount = Workers.chunks(cells.count(), numbering.cellsPerRange);
    int[][] lists = new int[Math.min(rangeCount, RANGES_PER_THREAD * context.threads())][0];
    for (int first = 0; first < rangeCount; first += lists.length) {
      context.progress(STAGE, (double) first / rangeCount);
      numbering.renumberRanges(
          first, Math.min(lists.length, rangeCount - first), lists, context.withoutProgress());
    }
    return numbering.count;
  }

  private void renumberRanges(int first, int rangeCount, int[][] lists, Context context) {
    Workers.runEach(
        context,
        STAGE,
        rangeCount,
        1,
        () -> {
          Lister lister = new Lister();
          return (at, unused) ->
              lists[at] = lister.list(firstCell(first + at), firstCell(first + at + 1));
        });
    for (int at = 0; at < rangeCount; at++) {
      number(lists[at]);
    }
    Workers.run(
        context,
        STAGE,
        rangeCount,
        1,
        (at, unused) -> translate(firstCell(first + at), firstCell(first + at + 1), lists[at]));
  }

  private int firstCell(int range) {
    return (int) Math.min(cells.count(), (long) range * cellsPerRange);
  }

  /** Replaces old nodes by new ones. With no branch, the loop's cache misses overlap. */
  private void number(int[] list) {
    int[] known = numbers;
    int given = count;
    for (int at = 0; at < list.length; at++) {
      int number = known[list[at]];
      int isNew = (number - 1) >>> 31;
      given += isNew;
      number += isNew * given;
      known[list[at]] = number;
      list[at] = number - 1;
    }
    count = given;
  }

  private void translate(int from, int to, int[] list) {
    int[] all = nodes;
    int end = cells.start(to);
    for (int at = cells.start(from); at < end; at++) {
      all[at] = list[all[at]];
    }
  }

  /** One thread's hash table of the nodes in a range. */
  private final class Lister {
    private static final int SCRAMBLER = 0x9E3779B1;

    private final int[] found = new int[mostPerRange];

    /** A node's place in {@link #found} plus one, or 0. At most half of them are taken. */
    private final int[] table = new int[4 * Integer.highestOneBit(Math.max(1, mostPerRange - 1))];

    /** Returns the different nodes of some cells, which afterwards name places in that list. */
    int[] list(int from, int to) {
      int[] all = nodes;
      int[] places = table;
      int[] list = found;
      int mask = places.length - 1;
      int shift = Integer.numberOfLeadingZeros(mask);
      int size = 0;
      Arrays.fill(places, 0);
      for (int cell = from; cell < to; cell++) {
        int start = cells.start(cell);
        for (int local : cells.tables(cell).cornersFirst) {
          int node = all[start + local];
          int at = (node * SCRAMBLER) >>> shift;
          int place = places[at];
          while (place != 0 && list[place - 1] != node) {
            at = (at + 1) & mask;
            place = places[at];
          }
          if (place == 0) {
            list[size++] = node;
            place = size;
            places[at] = place;
          }
          all[start + local] = place - 1;
        }
      }
      return Arrays.copyOf(list, size);
    }
  }
}
