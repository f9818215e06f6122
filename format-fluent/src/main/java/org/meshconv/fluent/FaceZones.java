package org.meshconv.fluent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.meshconv.model.Condition;
import org.meshconv.model.Ints;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/** The zones of a file's faces, with the changes that Fluent itself makes when it reads them. */
final class FaceZones {
  /** A zone, and the places of its faces that have a cell. */
  record Zone(String name, String type, Ints faces) {
    Condition condition() {
      return ZoneTypes.condition(type);
    }

    boolean isInterior() {
      return type.equals(ZoneTypes.INTERIOR) || type.equals("internal");
    }
  }

  private FaceZones() {}

  /** Returns the zones that have faces which a test admits. Ranges of one number are one zone. */
  static List<Zone> of(ParsedGrid grid, IntPredicate admitted) {
    Map<Integer, Zone> zones = new LinkedHashMap<>();
    for (ParsedGrid.ZoneRange range : grid.faceZones) {
      String numbered = ZoneTypes.named(range.type());
      ParsedGrid.ZoneName named =
          grid.names.getOrDefault(
              range.id(), new ParsedGrid.ZoneName(numbered, numbered + "-" + range.id()));
      Zone earlier = zones.get(range.id());
      int first = range.last() < range.first() ? 0 : grid.placeOfFace(range.first());
      int[] faces = earlier == null ? new int[0] : earlier.faces.toArray();
      int count = faces.length;
      faces = Arrays.copyOf(faces, count + range.last() + 1 - range.first());
      for (int face = first; face <= first + range.last() - range.first(); face++) {
        if (admitted.test(face)) {
          faces[count++] = face;
        }
      }
      if (count > 0) {
        zones.put(
            range.id(),
            new Zone(
                named.name(),
                named.type(),
                Ints.adopt(count == faces.length ? faces : Arrays.copyOf(faces, count))));
      }
    }
    return List.copyOf(zones.values());
  }

  /**
   * Parts the cells at each wall that has one on either side, and returns the zones with their
   * shadows.
   */
  static List<Zone> withShadows(List<Zone> zones, FaceTable faces, Context context) {
    List<Zone> all = new ArrayList<>();
    for (Zone zone : zones) {
      all.add(zone);
      IntStream.Builder backs = IntStream.builder();
      for (int face : zone.type.equals("wall") ? zone.faces.toArray() : new int[0]) {
        if (faces.hasTwoCells(face)) {
          int[] ring = faces.ring(face);
          backs.add(faces.add(ring, ring.length, FaceTable.NO_CELL, faces.cell(face, 1)));
          faces.setCell(face, 1, FaceTable.NO_CELL);
        }
      }
      int[] shadow = backs.build().toArray();
      if (shadow.length > 0) {
        all.add(new Zone(zone.name + "-shadow", zone.type, Ints.adopt(shadow)));
        context
            .report()
            .add(
                NoteCode.THIN_WALL,
                "the wall '"
                    + zone.name
                    + "' has cells on both sides; as in Fluent, its back is '"
                    + zone.name
                    + "-shadow'");
      }
    }
    return all;
  }
}
