package org.meshconv.hopr;

import java.util.Arrays;
import org.meshconv.model.TargetLimitException;
import org.meshconv.ops.connect.Cells;
import org.meshconv.ops.connect.Mortar;
import org.meshconv.ops.connect.Sides;
import org.meshconv.ops.support.Workers;

/** The rows of SideInfo: each element's sides, with a mortar's virtual rows behind its big side. */
final class SideRows {
  static final int COLUMNS = 5;

  private final Sides sides;
  private final Cells cells;
  private final boolean curved;

  /** Each cell's first row, and the number of rows. */
  private final int[] starts;

  /**
   * Each side's GlobalSideID: positive where the pair first appears, negative on the other side.
   */
  private final int[] ids;

  private int unique;

  SideRows(Sides sides) {
    this.sides = sides;
    cells = sides.cells();
    curved = cells.layout(0).type.order() > 1;
    starts = new int[cells.count() + 1];
    ids = new int[sides.slots()];
    for (int from = 0; from < cells.count(); from += Workers.GRAIN) {
      number(from, Math.min(cells.count(), from + Workers.GRAIN));
    }
  }

  private void number(int from, int to) {
    for (int cell = from; cell < to; cell++) {
      int count = cells.layout(cell).sides.length;
      long rows = count;
      int first = sides.slot(cell, 0);
      for (int slot = first; slot < first + count; slot++) {
        int partner = sides.partner(slot);
        Mortar mortar = sides.mortar(slot);
        if (mortar == null) {
          ids[slot] = partner >= 0 && partner < slot ? -ids[partner] : ++unique;
        } else if (mortar.big() == slot) {
          ids[slot] = ++unique;
          rows += mortar.smalls().size();
          Arrays.stream(mortar.smalls().toArray()).forEach(this::numberSmall);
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

  private void numberSmall(int slot) {
    ids[slot] = ids[slot] == 0 ? - ++unique : ids[slot];
  }

  /** Returns a cell's first row; the cell count gives the number of rows. */
  int start(int cell) {
    return starts[cell];
  }

  int uniqueCount() {
    return unique;
  }

  /** Writes the rows of some cells to the start of an array. */
  void fill(int from, int to, BoundaryTable table, int[] rows) {
    int at = 0;
    for (int cell = from; cell < to; cell++) {
      int slot = sides.slot(cell, 0);
      for (int[] corners : cells.layout(cell).sides) {
        int partner = sides.partner(slot);
        int neighbour = partner < 0 ? -1 : sides.cell(partner);
        rows[at] = corners.length + (curved ? 20 : 0);
        rows[at + 1] = ids[slot];
        rows[at + 2] = neighbour + 1;
        rows[at + 3] =
            partner < 0 ? 0 : 10 * (partner - sides.slot(neighbour, 0) + 1) + sides.flip(slot);
        rows[at + 4] = table.row(sides.boundary(slot));
        Mortar mortar = sides.mortar(slot);
        at = mortar == null ? at + COLUMNS : fill(mortar, slot, table, rows, at);
        slot++;
      }
    }
  }

  private int fill(Mortar mortar, int slot, BoundaryTable table, int[] rows, int start) {
    int type = curved ? 204 : 104;
    int at = start + COLUMNS;
    for (int index = 0; index < mortar.smalls().size(); index++) {
      int small = mortar.smalls().get(index);
      if (slot == mortar.big()) {
        rows[start + 2] = -mortar.type();
        System.arraycopy(
            new int[] {
              type, -ids[small], sides.cell(small) + 1, 0, table.row(sides.boundary(small))
            },
            0,
            rows,
            at,
            COLUMNS);
        at += COLUMNS;
      } else if (slot == small) {
        rows[start] = -type;
        rows[start + 2] = sides.cell(mortar.big()) + 1;
        rows[start + 3] = mortar.flips().get(index);
      }
    }
    return at;
  }
}
