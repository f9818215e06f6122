package org.meshconv.hopr;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.meshconv.io.Phrases;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Group;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.Selections;
import org.meshconv.ops.flat.ZoneNumbers;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Reports what a mesh has and HOPR's format cannot hold. */
final class Losses {
  private Losses() {}

  static void report(ConnectedMesh connected, ZoneNumbers regions, Report report) {
    FlatMesh mesh = connected.flat();
    Set<String> kept = new HashSet<>();
    List<String> zones = new ArrayList<>();
    boolean named = false;
    for (Group group : regions.groups()) {
      kept.add(group.name());
      zones.add(group.number() + " = " + group.name());
      named |= !group.name().equals(zoneName(group.number()));
    }
    List<String> dropped = new ArrayList<>();
    for (Group group : mesh.groups()) {
      if (!group.isBoundary() && !kept.contains(group.name())) {
        dropped.add(group.name());
      }
    }
    if (named) {
      report.add(NoteCode.ZONES_NUMBERED, "HOPR's zones have numbers only: " + Phrases.list(zones));
    }
    if (regions.contested() > 0) {
      report.add(
          NoteCode.GROUPS_DROPPED,
          "the further groups of "
              + Phrases.count(regions.contested(), "element")
              + ": an element has one zone, and keeps the first");
    }
    if (!dropped.isEmpty()) {
      report.add(
          NoteCode.GROUPS_DROPPED,
          "groups that are neither boundaries nor zones: " + Phrases.list(dropped),
          "--bc makes a group of faces a boundary");
    }
    elements(connected, report);
  }

  /** Returns the name that stands for a zone's number in other formats. */
  static String zoneName(int number) {
    return "zone_" + number;
  }

  private static void elements(ConnectedMesh connected, Report report) {
    UnstructuredZone zone = connected.cells().zone();
    BitSet used = Selections.referredElements(connected.flat());
    boolean byNodes = false;
    for (Group group : connected.flat().groups()) {
      for (Selection part : group.parts()) {
        byNodes |= group.isBoundary() && part instanceof Selection.Nodes;
      }
    }
    long[] unused = new long[3];
    int order = connected.cells().layout(0).type.order();
    for (int index = 0; index < zone.blocks().size(); index++) {
      if (zone.blocks().get(index) instanceof ElementBlock block && block.dimension() < 3) {
        // Faces under a boundary that lists nodes repeat what that boundary says.
        boolean covered = byNodes && block.dimension() == 2;
        unused[block.dimension()] +=
            covered
                ? 0
                : block.size() - used.get(zone.start(index), zone.start(index + 1)).cardinality();
        if (block.type().order() > order && block.dimension() == 2) {
          report.add(
              NoteCode.CURVATURE_DROPPED,
              "the curvature of the " + block.type() + " elements: the solids have order " + order);
        }
      }
    }
    for (int dimension = 0; dimension < 3; dimension++) {
      if (unused[dimension] > 0) {
        report.add(
            NoteCode.ELEMENTS_DROPPED,
            Phrases.count(
                    unused[dimension],
                    List.of("point", "line", "surface").get(dimension) + " element")
                + " in no group: HOPR holds only solids");
      }
    }
  }
}
