package org.meshconv.hopr.write;

import org.meshconv.hopr.common.SideInfo;
import org.meshconv.model.TargetLimitException;
import org.meshconv.ops.connect.Cells;
import org.meshconv.ops.connect.Mortar;
import org.meshconv.ops.connect.Sides;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/**
 * The rows of SideInfo: each element's sides, with a mortar's virtual rows behind its big side.
 *
 * <p>Sides are numbered in the order in which they first appear. Once each cell knows how many
 * numbers and rows come before it, any thread can make the rows of any range of cells.
 */
final class SideRows {
  /** The number of set bits in a value of six. */
  private static final byte[] BIT_COUNTS = bitCounts();

  /** Stands for a cell's bits if it has a mortar's big side, which may take several numbers. */
  private static final byte WITH_BIG_SIDE = -1;

  private final Sides sides;
  private final Cells cells;
  private final BoundaryTable boundaries;
  private final boolean curved;

  /** Each cell's first row, and the number of rows. */
  private final int[] starts;

  /** How many sides have a number before each cell, and in the end. */
  private final int[] numbered;

  /** For each cell, a bit for each of its sides that takes a new number. */
  private final byte[] newSides;

  private SideRows(Sides sides, BoundaryTable boundaries) {
    this.sides = sides;
    this.boundaries = boundaries;
    cells = sides.cells();
    curved = cells.tables(0).type.order() > 1;
    starts = new int[cells.count() + 1];
    numbered = new int[cells.count() + 1];
    newSides = new byte[cells.count()];
  }

  private static byte[] bitCounts() {
    byte[] counts = new byte[1 << 6];
    for (int bits = 0; bits < counts.length; bits++) {
      counts[bits] = (byte) Integer.bitCount(bits);
    }
    return counts;
  }

  /**
   * Numbers the sides and counts the rows.
   *
   * @throws TargetLimitException if there are more rows than the format can count
   */
  static SideRows number(Sides sides, BoundaryTable boundaries, Context context) {
    SideRows rows = new SideRows(sides, boundaries);
    Workers.run(context, "numbering sides", sides.cells().count(), Workers.GRAIN, rows::count);
    rows.addUp();
    return rows;
  }

  /** Leaves each cell's own counts where the sums up to it will be. */
  private void count(int from, int to) {
    for (int cell = from; cell < to; cell++) {
      int sideCount = cells.tables(cell).sides.length;
      int first = sides.slot(cell, 0);
      int rows = sideCount;
      int numbers = 0;
      int bits = 0;
      for (int side = 0; side < sideCount; side++) {
        int partner = sides.partner(first + side);
        int taken = (first + side - partner) >>> 31;
        if (partner < 0) {
          taken = newNumbers(first + side);
          Mortar mortar = sides.mortar(first + side);
          rows += mortar != null && mortar.big() == first + side ? mortar.smalls().size() : 0;
        }
        numbers += taken;
        bits |= taken << side;
      }
      starts[cell + 1] = rows;
      numbered[cell + 1] = numbers;
      newSides[cell] = rows > sideCount ? WITH_BIG_SIDE : (byte) bits;
    }
  }

  private void addUp() {
    long rows = 0;
    for (int cell = 1; cell < starts.length; cell++) {
      rows += starts[cell];
      starts[cell] = (int) rows;
      numbered[cell] += numbered[cell - 1];
    }
    if (rows > Integer.MAX_VALUE) {
      throw new TargetLimitException(
          "the mesh has more than 2^31 sides, which HOPR's format cannot count");
    }
  }

  /** A small side appears twice, as itself and as a virtual row, and either may come first. */
  private int newNumbers(int slot) {
    Mortar mortar = sides.mortar(slot);
    if (mortar == null) {
      return sides.isOpen(slot) || sides.partner(slot) > slot ? 1 : 0;
    } else if (mortar.big() != slot) {
      return slot < mortar.big() ? 1 : 0;
    }
    return 1 + laterSmalls(mortar, -1);
  }

  /**
   * Counts the small sides that come after their big one, among those listed before one of them.
   */
  private static int laterSmalls(Mortar mortar, int end) {
    int count = 0;
    for (int at = 0; at < mortar.smalls().size() && mortar.smalls().get(at) != end; at++) {
      count += mortar.smalls().get(at) > mortar.big() ? 1 : 0;
    }
    return count;
  }

  /** Returns the first number that a side takes. */
  private int firstNumber(int cell, int side) {
    int bits = newSides[cell];
    if (bits != WITH_BIG_SIDE) {
      return numbered[cell] + BIT_COUNTS[bits & ((1 << side) - 1)] + 1;
    }
    int number = numbered[cell] + 1;
    for (int before = 0; before < side; before++) {
      number += newNumbers(sides.slot(cell, before));
    }
    return number;
  }

  private int numberOfSmall(Mortar mortar, int small) {
    int big = mortar.big();
    return small < big
        ? firstNumber(sides.cell(small), sides.side(small))
        : firstNumber(sides.cell(big), sides.side(big)) + 1 + laterSmalls(mortar, small);
  }

  /** Returns a cell's first row; the cell count gives the number of rows. */
  int start(int cell) {
    return starts[cell];
  }

  int uniqueCount() {
    return numbered[cells.count()];
  }

  /**
   * Writes the rows of some cells to the start of an array. A GlobalSideID is positive where a pair
   * first appears, and negative on its other side and on every small side.
   */
  void fill(int from, int to, int[] rows) {
    int curvature = curved ? SideInfo.CURVED : 0;
    int at = 0;
    for (int cell = from; cell < to; cell++) {
      int[][] corners = cells.tables(cell).sides;
      int first = sides.slot(cell, 0);
      for (int side = 0; side < corners.length; side++) {
        int slot = first + side;
        rows[at + SideInfo.TYPE] = corners[side].length + curvature;
        rows[at + SideInfo.BOUNDARY] = boundaries.row(sides.boundary(slot));
        int partner = sides.partner(slot);
        if (partner < 0) {
          at += SideInfo.COLUMNS * fillUnpaired(slot, rows, at);
          continue;
        }
        int neighbour = sides.cell(partner);
        int behind = partner - sides.slot(neighbour, 0);
        rows[at + SideInfo.ID] =
            partner > slot ? firstNumber(cell, side) : -firstNumber(neighbour, behind);
        rows[at + SideInfo.NEIGHBOUR] = neighbour + 1;
        rows[at + SideInfo.SIDE_AND_FLIP] = SideInfo.sideAndFlip(behind, sides.flip(slot));
        at += SideInfo.COLUMNS;
      }
    }
  }

  /** Completes the row of an open side or a mortar's, and returns the number of its rows. */
  private int fillUnpaired(int slot, int[] rows, int at) {
    Mortar mortar = sides.mortar(slot);
    if (mortar != null && mortar.big() != slot) {
      fillSmall(mortar, slot, rows, at);
      return 1;
    }
    rows[at + SideInfo.ID] = firstNumber(sides.cell(slot), sides.side(slot));
    rows[at + SideInfo.NEIGHBOUR] = 0;
    rows[at + SideInfo.SIDE_AND_FLIP] = 0;
    if (mortar == null) {
      return 1;
    }
    fillBig(mortar, rows, at);
    return 1 + mortar.smalls().size();
  }

  /** Marks a row as a big side, and writes its virtual rows behind it. */
  private void fillBig(Mortar mortar, int[] rows, int start) {
    rows[start + SideInfo.NEIGHBOUR] = -mortar.type();
    for (int index = 0; index < mortar.smalls().size(); index++) {
      int small = mortar.smalls().get(index);
      int at = start + SideInfo.COLUMNS * (index + 1);
      rows[at + SideInfo.TYPE] = mortarSideType();
      rows[at + SideInfo.ID] = numberOfSmall(mortar, small);
      rows[at + SideInfo.NEIGHBOUR] = sides.cell(small) + 1;
      rows[at + SideInfo.SIDE_AND_FLIP] = 0;
      rows[at + SideInfo.BOUNDARY] = boundaries.row(sides.boundary(small));
    }
  }

  /** Marks a row as a small side, which states its flip and no side of its neighbour. */
  private void fillSmall(Mortar mortar, int slot, int[] rows, int at) {
    for (int index = 0; index < mortar.smalls().size(); index++) {
      if (mortar.smalls().get(index) == slot) {
        rows[at + SideInfo.TYPE] = -mortarSideType();
        rows[at + SideInfo.ID] = -numberOfSmall(mortar, slot);
        rows[at + SideInfo.NEIGHBOUR] = sides.cell(mortar.big()) + 1;
        rows[at + SideInfo.SIDE_AND_FLIP] = mortar.flips().get(index);
      }
    }
  }

  private int mortarSideType() {
    return curved ? SideInfo.CURVED_MORTAR : SideInfo.STRAIGHT_MORTAR;
  }
}
