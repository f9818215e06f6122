package org.meshconv.hopr.read;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.meshconv.hopr.common.SideInfo;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.connect.Cells;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.connect.Mortar;
import org.meshconv.ops.connect.Sides;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;
import org.meshconv.spi.Fault;

/**
 * Compares a HOPR file's stored neighbours, flips and side identifiers with those that its geometry
 * gives.
 *
 * <p>Connecting turns left-handed cells, which renumbers their sides, so those cells cannot be
 * compared.
 */
final class NeighbourAudit {
  private static final String STAGE = "comparing sides";
  private static final String WRONG_NEIGHBOURS = "stored neighbours that the geometry contradicts";
  private static final String WRONG_FLIPS =
      "stored flips or neighbour sides that the geometry contradicts";
  private static final String WRONG_IDS =
      "sides whose GlobalSideID is not the negative of their partner's";
  private static final String WRONG_MORTAR_ORDER = "small mortar sides in the wrong order";

  private final StoredSides stored;
  private final Sides found;
  private final Consumer<Fault> faults;

  /** The row of ElemInfo that each cell has. */
  private final int[] elementOfCell;

  private NeighbourAudit(
      StoredSides stored, Sides found, int[] elementOfCell, Consumer<Fault> faults) {
    this.elementOfCell = elementOfCell;
    this.stored = stored;
    this.found = found;
    this.faults = faults;
  }

  /** Passes the faults on in the order of the file's elements. */
  static void run(
      StoredMesh mesh, ConnectedMesh connected, Context context, Consumer<Fault> faults) {
    Sides found = connected.sides();
    UnstructuredZone zone = connected.flat().zone();
    Cells cells = found.cells();
    int[] elementOfCell = new int[cells.count()];
    int[] cellOfElement = new int[cells.count()];
    Workers.run(
        context,
        STAGE,
        cells.count(),
        Workers.GRAIN,
        (from, to) -> {
          for (int cell = from; cell < to; cell++) {
            elementOfCell[cell] = (int) zone.number(cells.element(cell)) - 1;
            cellOfElement[elementOfCell[cell]] = cell;
          }
        });
    // All threads look for faults, and only the ranges that have any are gone through again.
    boolean[] isFaulty = new boolean[Workers.chunks(cells.count(), Workers.GRAIN)];
    Workers.run(
        context,
        STAGE,
        cells.count(),
        Workers.GRAIN,
        (from, to) -> {
          int range = from / Workers.GRAIN;
          new NeighbourAudit(mesh.sides(), found, elementOfCell, fault -> isFaulty[range] = true)
              .check(cellOfElement, range);
        });
    NeighbourAudit audit = new NeighbourAudit(mesh.sides(), found, elementOfCell, faults);
    for (int range = 0; range < isFaulty.length; range++) {
      if (isFaulty[range]) {
        audit.check(cellOfElement, range);
      }
    }
  }

  private void check(int[] cellOfElement, int range) {
    int from = range * Workers.GRAIN;
    int to = Math.min(cellOfElement.length, from + Workers.GRAIN);
    for (int element = from; element < to; element++) {
      int cell = cellOfElement[element];
      int sideCount = found.cells().isTurned(cell) ? 0 : found.cells().tables(cell).sides.length;
      for (int side = 0; side < sideCount; side++) {
        checkSide(found.slot(cell, side), stored.row(element, side));
      }
    }
  }

  private void checkSide(int slot, int row) {
    int partner = found.partner(slot);
    Mortar mortar = found.mortar(slot);
    int neighbour = neighbourEntry(slot, partner, mortar);
    if (stored.get(row, SideInfo.NEIGHBOUR) != neighbour) {
      report(WRONG_NEIGHBOURS, slot, row, SideInfo.NEIGHBOUR, neighbour);
      return;
    }
    if (partner >= 0) {
      checkPair(slot, row, partner);
    } else if (mortar != null && mortar.big() == slot) {
      checkMortar(mortar, row);
    }
  }

  private int neighbourEntry(int slot, int partner, @Nullable Mortar mortar) {
    if (partner >= 0) {
      return elementOf(partner) + 1;
    }
    if (mortar == null) {
      return 0;
    }
    return mortar.big() == slot ? -mortar.type() : elementOf(mortar.big()) + 1;
  }

  private void checkPair(int slot, int row, int partner) {
    int cell = found.cell(partner);
    if (found.cells().isTurned(cell)) {
      return;
    }
    int side = partner - found.slot(cell, 0);
    int sideAndFlip = SideInfo.sideAndFlip(side, found.flip(slot));
    expect(WRONG_FLIPS, slot, row, SideInfo.SIDE_AND_FLIP, sideAndFlip);
    expect(
        WRONG_IDS,
        slot,
        row,
        SideInfo.ID,
        -stored.get(stored.row(elementOfCell[cell], side), SideInfo.ID));
  }

  private void checkMortar(Mortar mortar, int bigRow) {
    for (int index = 0; index < mortar.smalls().size(); index++) {
      int virtualRow = bigRow + 1 + index;
      int small = mortar.smalls().get(index);
      int smallRow = rowOf(small);
      expect(
          WRONG_MORTAR_ORDER, mortar.big(), virtualRow, SideInfo.NEIGHBOUR, elementOf(small) + 1);
      // A small side needs to state only its flip, so any side that it names is accepted.
      int statedSide = SideInfo.side(stored.get(smallRow, SideInfo.SIDE_AND_FLIP));
      int sideAndFlip = SideInfo.sideAndFlip(statedSide, mortar.flips().get(index));
      expect(WRONG_FLIPS, small, smallRow, SideInfo.SIDE_AND_FLIP, sideAndFlip);
      expect(WRONG_IDS, small, smallRow, SideInfo.ID, -stored.get(virtualRow, SideInfo.ID));
    }
  }

  private int rowOf(int slot) {
    return stored.row(elementOf(slot), found.side(slot));
  }

  private int elementOf(int slot) {
    return elementOfCell[found.cell(slot)];
  }

  private void expect(String kind, int slot, int row, int column, int expected) {
    if (stored.get(row, column) != expected) {
      report(kind, slot, row, column, expected);
    }
  }

  private void report(String kind, int slot, int row, int column, int expected) {
    String detail =
        "row "
            + (row + 1)
            + " of SideInfo holds "
            + stored.get(row, column)
            + " for "
            + expected
            + ", on "
            + found.describe(slot);
    faults.accept(new Fault(kind, detail, found.cells().element(found.cell(slot))));
  }
}
