package org.meshconv.ops.fit;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meshconv.io.Phrases;
import org.meshconv.io.Reports;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.ops.connect.Boundary;
import org.meshconv.ops.connect.Cells;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.connect.Connector;
import org.meshconv.ops.connect.Mortar;
import org.meshconv.ops.connect.Periodicity;
import org.meshconv.ops.connect.Sides;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.geometry.SortCurve;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Makes the {@link FaceList} of standard cells from their connected sides. */
final class SideFaces {
  private final ConnectedMesh connected;
  private final Sides sides;
  private final HangingNodes hanging;
  private final FaceCollector faces;
  private final BitSet periodic = new BitSet();

  // The faces' corners, and where each face starts among them.
  private final IntList nodes;
  private final IntList offsets;

  /** The face of each side that is no big one of a mortar. */
  private final int[] faceOf;

  /** For each small side of a periodic mortar, the face of the big side that it meets. */
  private final Map<Integer, Integer> pieceOf = new HashMap<>();

  private SideFaces(ConnectedMesh connected, HangingNodes hanging, FaceCollector faces, int count) {
    this.connected = connected;
    this.hanging = hanging;
    this.faces = faces;
    sides = connected.sides();
    faceOf = new int[sides.slots()];
    nodes = new IntList(Sizes.array(4L * count, "corners of faces"));
    offsets = new IntList(count + 1);
    offsets.add(0);
  }

  static FaceList of(FlatMesh flat, Context context) {
    ConnectedMesh connected =
        Connector.connect(flat, SortCurve.NONE, Connector.Purpose.FAITHFUL, context);
    Report sound = new Report();
    connected.requireSound(sound);
    Reports.copy(sound, context.report(), code -> code != NoteCode.MORTARS_MADE);
    List<Group> boundaries =
        connected.boundaries().stream()
            .map(each -> Group.boundary(each.name(), each.condition(), List.of()))
            .toList();
    int count = connected.sides().slots() / 2 + connected.sides().open().size();
    FaceCollector faces = new FaceCollector(boundaries, connected.cells().count(), count);
    return new SideFaces(connected, HangingNodes.of(connected), faces, count).collect(context);
  }

  private FaceList collect(Context context) {
    connected.motions().keySet().forEach(periodic::set);
    Cells cells = sides.cells();
    for (int cell = 0; cell < cells.count(); cell++) {
      if (cell % Workers.GRAIN == 0) {
        context.progress("listing faces", (double) cell / cells.count());
      }
      for (int side = 0; side < cells.tables(cell).sides.length; side++) {
        add(sides.slot(cell, side), cell);
      }
    }
    pairPeriodicFaces();
    Report report = context.report();
    if (!sides.mortars().isEmpty()) {
      report.add(
          NoteCode.HANGING_NODES_LISTED,
          "the cells at "
              + Phrases.count(sides.mortars().size(), "side")
              + " with hanging nodes are polyhedra with their neighbours' small faces");
    }
    GroupMembers members = GroupMembers.of(connected, report);
    return faces.finish(
        hanging.points(),
        Rings.of(offsets.drain(), nodes.drain()),
        members.cells(),
        faceGroups(members, report),
        context);
  }

  private void add(int slot, int cell) {
    int partner = sides.partner(slot);
    Mortar mortar = partner >= 0 ? null : sides.mortar(slot);
    if (mortar != null && mortar.big() == slot) {
      for (int small : periodic.get(slot) ? mortar.smalls().toArray() : new int[0]) {
        pieceOf.put(small, add(hanging.piece(small), cell, ~(sides.boundary(slot) - 1)));
      }
    } else if (sides.isOpen(slot) || periodic.get(slot)) {
      faceOf[slot] = add(sides.corners(slot), cell, ~(sides.boundary(slot) - 1));
    } else if (mortar != null) {
      faceOf[slot] = add(sides.corners(slot), cell, sides.cell(mortar.big()));
    } else if (partner > slot) {
      faceOf[slot] = add(sides.corners(slot), cell, sides.cell(partner));
      faceOf[partner] = faceOf[slot];
    }
  }

  private int add(int[] corners, int cell, int other) {
    int[] ring = hanging.completed(corners);
    nodes.addAll(ring, 0, ring.length);
    offsets.add(nodes.size());
    return faces.add(offsets.size() - 2, cell, other);
  }

  private void pairPeriodicFaces() {
    for (int index = 0; index < connected.periodicities().size(); index++) {
      Periodicity periodicity = connected.periodicities().get(index);
      for (int slot : periodicity.from().toArray()) {
        for (int other : sides.behind(slot).toArray()) {
          faces.pair(
              pieceOf.getOrDefault(other, faceOf[slot]),
              pieceOf.getOrDefault(slot, faceOf[other]),
              index,
              periodicity.motion());
        }
      }
    }
  }

  /** Returns the groups of faces, and the boundaries' sides that lie between cells. */
  private Map<String, Ints> faceGroups(GroupMembers members, Report report) {
    Map<String, Ints> groups = new LinkedHashMap<>();
    for (Boundary boundary : connected.boundaries()) {
      IntList inner = new IntList();
      for (int slot : boundary.sides().toArray()) {
        if (!sides.isOpen(slot) && !periodic.get(slot)) {
          addFaces(slot, false, inner);
        }
      }
      if (!inner.isEmpty()) {
        groups.put(
            boundary.name(), IntList.of(inner.drain().map(Polyhedra::face)).distinct().drain());
      }
    }
    if (members.faces().isEmpty()) {
      return groups;
    }
    FaceSides found = FaceSides.of(connected, members.faces().values());
    members
        .faces()
        .forEach(
            (name, elements) -> {
              IntList own = new IntList();
              for (int side : found.sides(name, elements, report).toArray()) {
                addFaces(Math.max(side, ~side), side < 0, own);
              }
              groups.put(name, own.drain());
            });
    return groups;
  }

  /** Adds the faces of a side, signed as its cell sees them, or as they look from behind. */
  private void addFaces(int slot, boolean fromBehind, IntList list) {
    Mortar mortar = sides.mortar(slot);
    boolean isBig = mortar != null && mortar.big() == slot;
    for (int part : isBig ? sides.behind(slot).toArray() : new int[] {slot}) {
      int face =
          faces.seenFrom(
              sides.cell(slot), isBig ? pieceOf.getOrDefault(part, faceOf[part]) : faceOf[part]);
      list.add(fromBehind ? ~face : face);
    }
  }
}
