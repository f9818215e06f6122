package org.meshconv.hopr.read;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hopr.common.SideInfo;

/** SideInfo by element and side: where each real row stands, and what it says. */
final class StoredSides {
  private static final int LAST_FLIP = 4;

  private final StoredElements elements;
  private final int[] rows;

  /**
   * The side that lies against another. All numbers count from 0.
   *
   * @param corner the place within this side of the other's first corner
   */
  record Facing(int element, int side, int corner) {}

  private StoredSides(StoredElements elements, int[] rows) {
    this.elements = elements;
    this.rows = rows;
  }

  /** Reads all rows, and checks that they refer to elements and boundaries that exist. */
  static StoredSides read(StoredArray sideInfo, StoredElements elements, int boundaryCount) {
    StoredSides sides = new StoredSides(elements, sideInfo.ints());
    sides.check(sideInfo, boundaryCount);
    return sides;
  }

  private void check(StoredArray sideInfo, int boundaryCount) {
    int elementCount = elements.count();
    for (int element = 0; element < elementCount; element++) {
      int row = elements.sideStart(element);
      int end = elements.sideEnd(element);
      int missing = elements.sideCount(element);
      while (missing > 0 && row < end) {
        if (!isSound(row, end, elementCount, boundaryCount)) {
          throw sideInfo.fault(
              "element "
                  + (element + 1)
                  + ": "
                  + describe(row)
                  + " refers to an element or boundary that does not exist");
        }
        row = nextRow(row);
        missing--;
      }
      if (missing > 0 || row != end) {
        throw sideInfo.fault(
            "element "
                + (element + 1)
                + ": its rows do not make its "
                + elements.sideCount(element)
                + " sides");
      }
    }
  }

  /** Checks a real row together with its virtual ones, which must each name an element. */
  private boolean isSound(int row, int end, int elementCount, int boundaryCount) {
    int last = row + virtualRows(row);
    if (last >= end || get(row, SideInfo.NEIGHBOUR) < -SideInfo.LAST_MORTAR_TYPE) {
      return false;
    }
    for (int at = row; at <= last; at++) {
      int neighbour = get(at, SideInfo.NEIGHBOUR);
      int boundary = get(at, SideInfo.BOUNDARY);
      if (neighbour > elementCount
          || (at > row && neighbour <= 0)
          || boundary < 0
          || boundary > boundaryCount) {
        return false;
      }
    }
    return true;
  }

  private String describe(int row) {
    int[] values = Arrays.copyOfRange(rows, SideInfo.COLUMNS * row, SideInfo.COLUMNS * (row + 1));
    return "row " + (row + 1) + " " + Arrays.toString(values);
  }

  /** Returns the number of all rows, virtual ones included. */
  int rowCount() {
    return rows.length / SideInfo.COLUMNS;
  }

  /** Returns the real row of an element's side. */
  int row(int element, int side) {
    int row = elements.sideStart(element);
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
    return rows[SideInfo.COLUMNS * row + column];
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
