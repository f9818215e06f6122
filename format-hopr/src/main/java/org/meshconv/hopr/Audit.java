package org.meshconv.hopr;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.io.Phrases;
import org.meshconv.model.MeshException;
import org.meshconv.ops.connect.Connector;
import org.meshconv.ops.connect.Mortar;
import org.meshconv.ops.connect.Sides;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.SortCurve;
import org.meshconv.spi.Context;
import org.meshconv.spi.Fault;
import org.meshconv.spi.Report;

/**
 * Compares a HOPR file's stored neighbours, flips and counts with those that its geometry gives.
 */
final class Audit {
  private final HoprReader.Reading file;
  private final StoredSides stored;
  private final Consumer<Fault> faults;

  Audit(HoprReader.Reading file, Consumer<Fault> faults) {
    this.file = file;
    this.faults = faults;
    stored = file.sides;
  }

  void run(Context context) {
    counts();
    if (file.nodes.doubled() > 0) {
      faults.accept(
          new Fault(
              "GlobalNodeIDs that stand at several positions",
              Phrases.count(file.nodes.doubled(), "row") + " of NodeCoords",
              -1));
    }
    Sides sides;
    try {
      sides =
          Connector.connect(
                  FlatMesh.of(file.mesh(new Report())),
                  SortCurve.NONE,
                  Connector.Purpose.LITERAL,
                  context.with(context.options(), new Report()))
              .sides();
    } catch (MeshException e) {
      return; // The check of the mesh itself tells why it cannot be connected.
    }
    // Without sorting, the cells are the file's elements in their order.
    for (int element = 0; element < file.stored.count; element++) {
      for (int side = 0; side < stored.count(element) && !sides.cells().isTurned(element); side++) {
        side(sides, element, side);
      }
    }
  }

  private void side(Sides sides, int element, int side) {
    int slot = sides.slot(element, side);
    int row = stored.row(element, side);
    int partner = sides.partner(slot);
    Mortar mortar = sides.mortar(slot);
    int neighbour =
        partner >= 0
            ? sides.cell(partner) + 1
            : mortar == null
                ? 0
                : mortar.big() == slot ? -mortar.type() : sides.cell(mortar.big()) + 1;
    if (!agrees(
            "stored neighbours that the geometry contradicts",
            sides,
            slot,
            row,
            StoredSides.NEIGHBOUR,
            neighbour)
        || (partner >= 0 && sides.cells().isTurned(sides.cell(partner)))) {
      return;
    }
    String flips = "stored flips or neighbour sides that the geometry contradicts";
    String ids = "sides whose GlobalSideID is not the negative of their partner's";
    if (partner >= 0) {
      agrees(
          flips,
          sides,
          slot,
          row,
          StoredSides.FLIP,
          10 * (sides.side(partner) + 1) + sides.flip(slot));
      agrees(
          ids,
          sides,
          slot,
          row,
          StoredSides.ID,
          -stored.get(stored.row(sides.cell(partner), sides.side(partner)), StoredSides.ID));
    }
    for (int index = 0;
        mortar != null && mortar.big() == slot && index < mortar.smalls().size();
        index++) {
      int small = mortar.smalls().get(index);
      int smallRow = stored.row(sides.cell(small), sides.side(small));
      agrees(
          "small mortar sides in the wrong order",
          sides,
          slot,
          row + 1 + index,
          StoredSides.NEIGHBOUR,
          sides.cell(small) + 1);
      agrees(
          flips,
          sides,
          small,
          smallRow,
          StoredSides.FLIP,
          stored.get(smallRow, StoredSides.FLIP) / 10 * 10 + mortar.flips().get(index));
      agrees(
          ids,
          sides,
          small,
          smallRow,
          StoredSides.ID,
          -stored.get(row + 1 + index, StoredSides.ID));
    }
  }

  private boolean agrees(String kind, Sides sides, int slot, int row, int column, int expected) {
    if (stored.get(row, column) != expected) {
      faults.accept(
          new Fault(
              kind,
              "row "
                  + (row + 1)
                  + " of SideInfo holds "
                  + stored.get(row, column)
                  + " for "
                  + expected
                  + ", on "
                  + sides.describe(slot),
              sides.cells().element(sides.cell(slot))));
    }
    return stored.get(row, column) == expected;
  }

  private void counts() {
    StoredMesh mesh = file.stored;
    int rows = (int) mesh.sides.shape()[0];
    Map<String, Long> actual = new LinkedHashMap<>();
    actual.put("nElems", (long) mesh.count);
    actual.put("nSides", (long) rows);
    actual.put("nNodes", mesh.coordinates.shape()[0]);
    actual.put("nBCs", mesh.root.child("BCNames") == null ? 0 : mesh.root.data("BCNames").count());
    actual.put(
        "nUniqueSides",
        distinct(
            IntStream.range(0, rows)
                .map(row -> Math.abs(stored.get(row, StoredSides.ID)))
                .toArray()));
    if (mesh.nodeIds != null) {
      actual.put("nUniqueNodes", distinct(mesh.nodeIds.ints()));
    }
    Map<String, StoredArray> attributes = mesh.root.attributes();
    actual.forEach(
        (name, count) -> {
          StoredArray stated = attributes.get(name);
          if (stated != null && stated.count() > 0 && stated.longs()[0] != count) {
            faults.accept(
                new Fault(
                    "stored counts that the arrays contradict",
                    name + " is " + stated.longs()[0] + ", and the arrays give " + count,
                    -1));
          }
        });
    int[] elements = mesh.elements.ints();
    int[] counter =
        mesh.root.child("ElemCounter") == null ? new int[0] : mesh.table("ElemCounter", 2).ints();
    for (int at = 0; at < Math.min(counter.length, 100); at += 2) {
      int code = counter[at];
      long count =
          IntStream.range(0, mesh.count)
              .filter(element -> elements[ElementRows.COLUMNS * element] == code)
              .count();
      if (count != counter[at + 1]) {
        faults.accept(
            new Fault(
                "stored counts that the arrays contradict",
                "ElemCounter has "
                    + counter[at + 1]
                    + " elements of type "
                    + code
                    + ", and ElemInfo has "
                    + count,
                -1));
      }
    }
  }

  private static long distinct(int[] values) {
    BitSet seen = new BitSet();
    Set<Integer> outliers = new HashSet<>();
    for (int value : values) {
      if (value >= 0 && value <= values.length) {
        seen.set(value);
      } else {
        outliers.add(value);
      }
    }
    return (long) seen.cardinality() + outliers.size();
  }
}
