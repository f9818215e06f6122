package org.meshconv.hopr.read;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hopr.common.SideInfo;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/**
 * SideInfo by element and side: where each real row stands, and what it says.
 *
 * <p>The table is larger than the mesh itself, and may be larger than any array. It is held in
 * pages, which are read from the open file when they are missing.
 */
final class StoredSides {
  private static final int LAST_FLIP = 4;
  private static final int PAGE_BITS = 12;
  private static final int PAGE_ROWS = 1 << PAGE_BITS;

  /** The rows of so many elements are in memory at a time, unless all are kept. */
  private static final int ELEMENTS_PER_STEP = 1 << 15;

  private static final int ELEMENTS_PER_CHUNK = 1 << 10;

  /**
   * The side that lies against another. All numbers count from 0.
   *
   * @param corner the place within this side of the other's first corner
   */
  record Facing(int element, int side, int corner) {}

  /** Takes a real row that names a boundary. */
  @FunctionalInterface
  interface BoundaryVisitor {
    void visit(int element, int side, int boundary, boolean hasNeighbour);
  }

  private final StoredArray sideInfo;
  private final StoredElements elements;
  private final int boundaryCount;
  private final int rowCount;
  private final int[] @Nullable [] pages;

  /** For each real row with a boundary: its element, side, boundary and neighbour. */
  private final IntList boundaryRows = new IntList();

  private StoredSides(StoredArray sideInfo, StoredElements elements, int boundaryCount) {
    this.sideInfo = sideInfo;
    this.elements = elements;
    this.boundaryCount = boundaryCount;
    rowCount = (int) sideInfo.shape()[0];
    pages = new int[Workers.chunks(rowCount, PAGE_ROWS)][];
  }

  /**
   * Reads all rows, and checks that they refer to elements and boundaries that exist.
   *
   * @param keepAll whether they stay in memory, for any thread and after the file is closed
   */
  static StoredSides read(
      StoredArray sideInfo,
      StoredElements elements,
      int boundaryCount,
      boolean keepAll,
      Context context) {
    StoredSides sides = new StoredSides(sideInfo, elements, boundaryCount);
    int count = elements.count();
    for (int from = 0; from < count; from += ELEMENTS_PER_STEP) {
      context.progress("reading sides", (double) from / count);
      int to = Math.min(count, from + ELEMENTS_PER_STEP);
      int firstPage = elements.sideStart(from) >> PAGE_BITS;
      int endPage = Workers.chunks(elements.sideEnd(to - 1), PAGE_ROWS);
      sides.load(firstPage, endPage, context.withoutProgress());
      sides.check(from, to, context.withoutProgress());
      if (!keepAll && to < count) {
        Arrays.fill(sides.pages, firstPage, elements.sideStart(to) >> PAGE_BITS, null);
      }
    }
    if (keepAll) {
      sides.load(0, sides.pages.length, context.withoutProgress());
    }
    return sides;
  }

  private void load(int firstPage, int endPage, Context context) {
    int count = endPage - firstPage;
    Workers.run(
        context,
        "reading sides",
        count,
        sideInfo.isSequential() ? count : 1,
        (from, to) -> {
          for (int at = from; at < to; at++) {
            page(firstPage + at);
          }
        });
  }

  private int[] page(int index) {
    int[] page = pages[index];
    if (page == null) {
      long first = (long) index * PAGE_ROWS;
      page = new int[SideInfo.COLUMNS * (int) Math.min(PAGE_ROWS, rowCount - first)];
      sideInfo.read(SideInfo.COLUMNS * first, page, 0, page.length);
      pages[index] = page;
    }
    return page;
  }

  private void check(int first, int end, Context context) {
    IntList[] found = new IntList[Workers.chunks(end - first, ELEMENTS_PER_CHUNK)];
    Workers.run(
        context,
        "reading sides",
        end - first,
        ELEMENTS_PER_CHUNK,
        (from, to) -> {
          IntList own = new IntList();
          for (int element = first + from; element < first + to; element++) {
            check(element, own);
          }
          found[from / ELEMENTS_PER_CHUNK] = own;
        });
    for (IntList rows : found) {
      boundaryRows.addAll(rows);
    }
  }

  private void check(int element, IntList withBoundary) {
    int row = elements.sideStart(element);
    int end = elements.sideEnd(element);
    int sideCount = elements.sideCount(element);
    int side = 0;
    for (; side < sideCount && row < end; side++) {
      int neighbour = get(row, SideInfo.NEIGHBOUR);
      int boundary = get(row, SideInfo.BOUNDARY);
      if (boundary == 0 && neighbour >= 0 && neighbour <= elements.count()) {
        row++;
        continue;
      }
      if (!isSound(row, end)) {
        throw sideInfo.fault(
            "element "
                + (element + 1)
                + ": "
                + describe(row)
                + " refers to an element or boundary that does not exist");
      }
      if (boundary > 0) {
        withBoundary.addAll(IntList.of(element, side, boundary, neighbour));
      }
      row = nextRow(row);
    }
    if (side < sideCount || row != end) {
      throw sideInfo.fault(
          "element " + (element + 1) + ": its rows do not make its " + sideCount + " sides");
    }
  }

  /** Visits the real rows that name a boundary, in their order. */
  void eachWithBoundary(BoundaryVisitor visitor) {
    for (int at = 0; at < boundaryRows.size(); at += 4) {
      visitor.visit(
          boundaryRows.get(at),
          boundaryRows.get(at + 1),
          boundaryRows.get(at + 2),
          boundaryRows.get(at + 3) != 0);
    }
  }

  /** Checks a real row together with its virtual ones, which must each name an element. */
  private boolean isSound(int row, int end) {
    int last = row + virtualRows(row);
    if (last >= end || get(row, SideInfo.NEIGHBOUR) < -SideInfo.LAST_MORTAR_TYPE) {
      return false;
    }
    for (int at = row; at <= last; at++) {
      int neighbour = get(at, SideInfo.NEIGHBOUR);
      int boundary = get(at, SideInfo.BOUNDARY);
      if (neighbour > elements.count()
          || (at > row && neighbour <= 0)
          || boundary < 0
          || boundary > boundaryCount) {
        return false;
      }
    }
    return true;
  }

  private String describe(int row) {
    int[] values = new int[SideInfo.COLUMNS];
    Arrays.setAll(values, column -> get(row, column));
    return "row " + (row + 1) + " " + Arrays.toString(values);
  }

  /** Returns the number of all rows, virtual ones included. */
  int rowCount() {
    return rowCount;
  }

  /** Returns the real row of an element's side. */
  int row(int element, int side) {
    int row = elements.sideStart(element);
    if (elements.sideEnd(element) - row == elements.sideCount(element)) {
      return row + side; // It has no virtual rows.
    }
    for (int before = 0; before < side; before++) {
      row = nextRow(row);
    }
    return row;
  }

  /** Returns the real row behind a real row. */
  int nextRow(int row) {
    return row + 1 + virtualRows(row);
  }

  int get(int row, int column) {
    int[] page = pages[row >> PAGE_BITS];
    if (page == null) {
      page = page(row >> PAGE_BITS);
    }
    return page[SideInfo.COLUMNS * (row & (PAGE_ROWS - 1)) + column];
  }

  /** Returns whether a real row is the big side of a mortar. */
  boolean isBig(int row) {
    return get(row, SideInfo.NEIGHBOUR) < 0;
  }

  private int virtualRows(int row) {
    int neighbour = get(row, SideInfo.NEIGHBOUR);
    if (neighbour >= 0) {
      return 0;
    }
    return neighbour == -SideInfo.QUARTERED ? 4 : 2;
  }

  /**
   * Returns the side that a real row's first corner touches. For a big side that is its first small
   * one. It is null for a small side, and if the row names no side that exists.
   */
  @Nullable Facing facing(int row) {
    int other = get(isBig(row) ? row + 1 : row, SideInfo.NEIGHBOUR) - 1;
    if (other < 0 || get(row, SideInfo.TYPE) < 0) {
      return null;
    }
    int side = SideInfo.side(get(row, SideInfo.SIDE_AND_FLIP));
    int flip = SideInfo.flip(get(row, SideInfo.SIDE_AND_FLIP));
    if (isBig(row)) {
      // A virtual row names only the element, whose side is found by the identifier.
      for (int small = 0; small < elements.sideCount(other); small++) {
        int smallRow = row(other, small);
        if (get(smallRow, SideInfo.ID) == -get(row + 1, SideInfo.ID)) {
          side = small;
          flip = SideInfo.flip(get(smallRow, SideInfo.SIDE_AND_FLIP));
        }
      }
    }
    if (side < 0 || side >= elements.sideCount(other) || flip < 1 || flip > LAST_FLIP) {
      return null;
    }
    return new Facing(other, side, flip - 1);
  }
}
