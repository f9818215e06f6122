package org.meshconv.hopr.write;

import org.meshconv.hopr.common.SideInfo;
import org.meshconv.model.TargetLimitException;
import org.meshconv.ops.connect.Cells;
import org.meshconv.ops.connect.Mortar;
import org.meshconv.ops.connect.Sides;
import org.meshconv.ops.support.Workers;

/**
 * The rows of SideInfo: each element's sides, with a mortar's virtual rows behind its big side.
 *
 * <p>Sides are numbered in the order in which they first appear, which one thread must do. After
 * that, any thread can make the rows of any range of cells.
 */
final class SideRows {
  private final Sides sides;
  private final Cells cells;
  private final BoundaryTable boundaries;
  private final boolean curved;

  /** Each cell's first row, and the number of rows. */
  private final int[] starts;

  /**
   * Each side's GlobalSideID: positive where a pair first appears, and negative on its other side
   * and on every small side.
   */
  private final int[] ids;

  private int uniqueCount;

  private SideRows(Sides sides, BoundaryTable boundaries) {
    this.sides = sides;
    this.boundaries = boundaries;
    cells = sides.cells();
    curved = cells.tables(0).type.order() > 1;
    starts = new int[cells.count() + 1];
    ids = new int[sides.slots()];
  }

  /**
   * Numbers the sides and counts the rows.
   *
   * @throws TargetLimitException if there are more rows than the format can count
   */
  static SideRows number(Sides sides, BoundaryTable boundaries) {
    SideRows rows = new SideRows(sides, boundaries);
    int count = sides.cells().count();
    for (int from = 0; from < count; from += Workers.GRAIN) {
      rows.numberCells(from, Math.min(count, from + Workers.GRAIN));
    }
    return rows;
  }

  private void numberCells(int from, int to) {
    for (int cell = from; cell < to; cell++) {
      int sideCount = cells.tables(cell).sides.length;
      long rows = sideCount;
      int first = sides.slot(cell, 0);
      for (int slot = first; slot < first + sideCount; slot++) {
        int partner = sides.partner(slot);
        Mortar mortar = sides.mortar(slot);
        if (mortar == null) {
          ids[slot] = partner >= 0 && partner < slot ? -ids[partner] : ++uniqueCount;
        } else if (mortar.big() == slot) {
          ids[slot] = ++uniqueCount;
          rows += mortar.smalls().size();
          for (int index = 0; index < mortar.smalls().size(); index++) {
            numberSmall(mortar.smalls().get(index));
          }
        } else {
          numberSmall(slot);
        }
      }
      if (rows > Integer.MAX_VALUE - starts[cell]) {
        throw new TargetLimitException(
            "the mesh has more than 2^31 sides, which HOPR's format cannot count");
      }
      starts[cell + 1] = starts[cell] + (int) rows;
    }
  }

  /** A small side appears twice, as itself and as a virtual row, and either may come first. */
  private void numberSmall(int slot) {
    if (ids[slot] == 0) {
      uniqueCount++;
      ids[slot] = -uniqueCount;
    }
  }

  /** Returns a cell's first row; the cell count gives the number of rows. */
  int start(int cell) {
    return starts[cell];
  }

  int uniqueCount() {
    return uniqueCount;
  }

  /** Writes the rows of some cells to the start of an array. */
  void fill(int from, int to, int[] rows) {
    int curvature = curved ? SideInfo.CURVED : 0;
    int at = 0;
    for (int cell = from; cell < to; cell++) {
      int slot = sides.slot(cell, 0);
      for (int[] corners : cells.tables(cell).sides) {
        rows[at + SideInfo.TYPE] = corners.length + curvature;
        rows[at + SideInfo.ID] = ids[slot];
        rows[at + SideInfo.BOUNDARY] = boundaries.row(sides.boundary(slot));
        int partner = sides.partner(slot);
        if (partner < 0) {
          rows[at + SideInfo.NEIGHBOUR] = 0;
          rows[at + SideInfo.SIDE_AND_FLIP] = 0;
        } else {
          int neighbour = sides.cell(partner);
          rows[at + SideInfo.NEIGHBOUR] = neighbour + 1;
          rows[at + SideInfo.SIDE_AND_FLIP] =
              SideInfo.sideAndFlip(partner - sides.slot(neighbour, 0), sides.flip(slot));
        }
        Mortar mortar = sides.mortar(slot);
        if (mortar != null && mortar.big() == slot) {
          fillBig(mortar, rows, at);
          at += SideInfo.COLUMNS * mortar.smalls().size();
        } else if (mortar != null) {
          fillSmall(mortar, slot, rows, at);
        }
        at += SideInfo.COLUMNS;
        slot++;
      }
    }
  }

  /** Marks a row as a big side, and writes its virtual rows behind it. */
  private void fillBig(Mortar mortar, int[] rows, int start) {
    rows[start + SideInfo.NEIGHBOUR] = -mortar.type();
    for (int index = 0; index < mortar.smalls().size(); index++) {
      int small = mortar.smalls().get(index);
      int at = start + SideInfo.COLUMNS * (index + 1);
      rows[at + SideInfo.TYPE] = mortarSideType();
      rows[at + SideInfo.ID] = -ids[small];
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
        rows[at + SideInfo.NEIGHBOUR] = sides.cell(mortar.big()) + 1;
        rows[at + SideInfo.SIDE_AND_FLIP] = mortar.flips().get(index);
      }
    }
  }

  private int mortarSideType() {
    return curved ? SideInfo.CURVED_MORTAR : SideInfo.STRAIGHT_MORTAR;
  }
}
