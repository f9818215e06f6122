package org.meshconv.hopr;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** SideInfo by element and side: where each real row stands, and what it says. */
final class StoredSides {
  static final int TYPE = 0;
  static final int ID = 1;
  static final int NEIGHBOUR = 2;
  static final int FLIP = 3;
  static final int BOUNDARY = 4;

  private final int[] elements;
  private final int[] rows;

  /** Reads all rows, and checks that they refer to elements, sides and boundaries that exist. */
  StoredSides(StoredMesh stored, int[] elements, int boundaryCount) {
    this.elements = elements;
    rows = stored.sides.ints();
    for (int element = 0; element < stored.count; element++) {
      int row = elements[ElementRows.COLUMNS * element + 2];
      int end = elements[ElementRows.COLUMNS * element + 3];
      int sides = count(element);
      for (; sides > 0 && row < end && isSound(row, end, stored.count, boundaryCount); sides--) {
        row += 1 + virtualRows(row);
      }
      if (sides > 0 || row != end) {
        throw stored.sides.fault(
            "element "
                + (element + 1)
                + ": "
                + (sides == 0 || row >= end
                    ? "its rows do not make its " + count(element) + " sides"
                    : "row "
                        + (row + 1)
                        + " "
                        + Arrays.toString(Arrays.copyOfRange(rows, 5 * row, 5 * row + 5))
                        + " refers to an element or boundary that does not exist"));
      }
    }
  }

  private boolean isSound(int row, int end, int elementCount, int boundaryCount) {
    int last = row + virtualRows(row);
    boolean sound = last < end && get(row, NEIGHBOUR) >= -3;
    for (int at = row; sound && at <= last; at++) {
      sound =
          get(at, NEIGHBOUR) <= elementCount
              && (at == row || get(at, NEIGHBOUR) > 0)
              && get(at, BOUNDARY) >= 0
              && get(at, BOUNDARY) <= boundaryCount;
    }
    return sound;
  }

  /** Returns the number of an element's sides. */
  int count(int element) {
    int corners = elements[ElementRows.COLUMNS * element] % 10;
    return corners == 8 ? 6 : corners == 4 ? 4 : 5;
  }

  int row(int element, int side) {
    int row = elements[ElementRows.COLUMNS * element + 2];
    for (int before = 0; before < side; before++) {
      row += 1 + virtualRows(row);
    }
    return row;
  }

  int get(int row, int column) {
    return rows[SideRows.COLUMNS * row + column];
  }

  /** Returns the number of virtual rows behind a row: 4 or 2 for a mortar's big side, else 0. */
  int virtualRows(int row) {
    return get(row, NEIGHBOUR) >= 0 ? 0 : get(row, NEIGHBOUR) == -1 ? 4 : 2;
  }

  /**
   * Returns the element and side that a row's first corner touches, and that corner's place there,
   * or null if the row names none. For a big side it is the first small side.
   */
  int @Nullable [] facing(int row) {
    int other = get(row + (virtualRows(row) > 0 ? 1 : 0), NEIGHBOUR) - 1;
    int side = get(row, FLIP) / 10 - 1;
    int flip = get(row, FLIP) % 10;
    for (int small = 0; virtualRows(row) > 0 && small < count(other); small++) {
      if (get(row(other, small), ID) == -get(row + 1, ID)) {
        side = small;
        flip = get(row(other, small), FLIP) % 10;
      }
    }
    return other < 0
            || get(row, TYPE) < 0
            || side < 0
            || side >= count(other)
            || flip < 1
            || flip > 4
        ? null
        : new int[] {other, side, flip - 1};
  }
}
