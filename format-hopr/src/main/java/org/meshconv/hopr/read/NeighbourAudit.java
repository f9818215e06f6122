package org.meshconv.hopr.read;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.meshconv.hopr.common.SideInfo;
import org.meshconv.ops.connect.Mortar;
import org.meshconv.ops.connect.Sides;
import org.meshconv.spi.Fault;

/**
 * Compares a HOPR file's stored neighbours, flips and side identifiers with those that its geometry
 * gives.
 *
 * <p>Connecting turns left-handed cells, which renumbers their sides, so those cells cannot be
 * compared.
 */
final class NeighbourAudit {
  private static final String WRONG_NEIGHBOURS = "stored neighbours that the geometry contradicts";
  private static final String WRONG_FLIPS =
      "stored flips or neighbour sides that the geometry contradicts";
  private static final String WRONG_IDS =
      "sides whose GlobalSideID is not the negative of their partner's";
  private static final String WRONG_MORTAR_ORDER = "small mortar sides in the wrong order";

  private final StoredSides stored;
  private final Sides found;
  private final Consumer<Fault> faults;

  private NeighbourAudit(StoredSides stored, Sides found, Consumer<Fault> faults) {
    this.stored = stored;
    this.found = found;
    this.faults = faults;
  }

  static void run(StoredMesh mesh, Sides found, Consumer<Fault> faults) {
    NeighbourAudit audit = new NeighbourAudit(mesh.sides(), found, faults);
    StoredElements elements = mesh.elements();
    for (int element = 0; element < elements.count(); element++) {
      if (found.cells().isTurned(element)) {
        continue;
      }
      int sideCount = elements.sideCount(element);
      for (int side = 0; side < sideCount; side++) {
        audit.checkSide(found.slot(element, side), mesh.sides().row(element, side));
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
      return found.cell(partner) + 1;
    }
    if (mortar == null) {
      return 0;
    }
    return mortar.big() == slot ? -mortar.type() : found.cell(mortar.big()) + 1;
  }

  private void checkPair(int slot, int row, int partner) {
    if (found.cells().isTurned(found.cell(partner))) {
      return;
    }
    int sideAndFlip = SideInfo.sideAndFlip(found.side(partner), found.flip(slot));
    expect(WRONG_FLIPS, slot, row, SideInfo.SIDE_AND_FLIP, sideAndFlip);
    expect(WRONG_IDS, slot, row, SideInfo.ID, -stored.get(rowOf(partner), SideInfo.ID));
  }

  private void checkMortar(Mortar mortar, int bigRow) {
    for (int index = 0; index < mortar.smalls().size(); index++) {
      int virtualRow = bigRow + 1 + index;
      int small = mortar.smalls().get(index);
      int smallRow = rowOf(small);
      expect(
          WRONG_MORTAR_ORDER, mortar.big(), virtualRow, SideInfo.NEIGHBOUR, found.cell(small) + 1);
      // A small side needs to state only its flip, so any side that it names is accepted.
      int statedSide = SideInfo.side(stored.get(smallRow, SideInfo.SIDE_AND_FLIP));
      int sideAndFlip = SideInfo.sideAndFlip(statedSide, mortar.flips().get(index));
      expect(WRONG_FLIPS, small, smallRow, SideInfo.SIDE_AND_FLIP, sideAndFlip);
      expect(WRONG_IDS, small, smallRow, SideInfo.ID, -stored.get(virtualRow, SideInfo.ID));
    }
  }

  private int rowOf(int slot) {
    return stored.row(found.cell(slot), found.side(slot));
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
