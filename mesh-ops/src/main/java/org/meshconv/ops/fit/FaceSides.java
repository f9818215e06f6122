package org.meshconv.ops.fit;

import java.util.Arrays;
import java.util.Collection;
import org.meshconv.io.Phrases;
import org.meshconv.model.Ints;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.connect.Cells;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.connect.Sides;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.TupleIndex;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Finds the side of a cell that each of some face elements covers. */
final class FaceSides {
  private static final int MOST_CORNERS = 4;

  private final Sides sides;
  private final UnstructuredZone zone;
  private final TupleIndex wanted = new TupleIndex(MOST_CORNERS);

  /** A side for each of the wanted lists of corners, or -1. */
  private final IntList slots = new IntList();

  private FaceSides(Sides sides, UnstructuredZone zone) {
    this.sides = sides;
    this.zone = zone;
  }

  /** Prepares the search for the elements of {@link GroupMembers#faces()}. */
  static FaceSides of(ConnectedMesh connected, Collection<Ints> groups) {
    FaceSides search = new FaceSides(connected.sides(), connected.flat().withFaceElements().zone());
    for (Ints elements : groups) {
      for (int element : elements.toArray()) {
        if (search.wanted.add(key(search.corners(element))) == search.slots.size()) {
          search.slots.add(-1);
        }
      }
    }
    Cells cells = connected.cells();
    for (int cell = 0; cell < cells.count(); cell++) {
      for (int side = 0; side < cells.tables(cell).sides.length; side++) {
        int slot = search.sides.slot(cell, side);
        int place = search.wanted.find(key(search.sides.corners(slot)));
        if (place >= 0) {
          search.slots.set(place, slot);
        }
      }
    }
    return search;
  }

  private int[] corners(int element) {
    int[] corners = Elements.corners(zone, element);
    Arrays.setAll(corners, at -> sides.cells().nodeOf(corners[at]));
    return corners;
  }

  private static int[] key(int[] corners) {
    int[] key = new int[MOST_CORNERS];
    Arrays.fill(key, Integer.MAX_VALUE);
    System.arraycopy(corners, 0, key, 0, corners.length);
    Arrays.sort(key);
    return key;
  }

  /**
   * Returns the side of each element, as {@code ~slot} if it winds the other way; reports the rest.
   */
  IntList sides(String group, Ints elements, Report report) {
    IntList found = new IntList();
    for (int element : elements.toArray()) {
      int[] own = corners(element);
      int slot = slots.get(wanted.find(key(own)));
      if (slot >= 0) {
        int[] ring = sides.corners(slot);
        boolean alike = ring[(Elements.indexOf(ring, own[0]) + 1) % ring.length] == own[1];
        found.add(alike ? slot : ~slot);
      }
    }
    reportStrays(group, elements.size() - found.size(), report);
    return found;
  }

  /** Reports the faces of a group that no cell has. */
  static void reportStrays(String group, int count, Report report) {
    if (count > 0) {
      report.add(
          NoteCode.GROUPS_DROPPED,
          Phrases.count(count, "face")
              + " of the group '"
              + group
              + "': they are no side of any cell");
    }
  }
}
