package org.meshconv.hopr.write;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.meshconv.hopr.common.ElemInfo;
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
final class DroppedContent {
  /** The elements that are no solids, by their dimension. */
  private static final List<String> LOWER_ELEMENTS =
      List.of("point element", "line element", "surface element");

  private DroppedContent() {}

  static void report(ConnectedMesh connected, ZoneNumbers zones, Report report) {
    reportZones(zones, report);
    reportOtherGroups(connected.flat(), zones, report);
    reportLowerElements(connected, report);
  }

  private static void reportZones(ZoneNumbers zones, Report report) {
    List<String> numbering = new ArrayList<>();
    boolean anyNamed = false;
    for (Group group : zones.groups()) {
      numbering.add(group.number() + " = " + group.name());
      anyNamed |= !group.name().equals(ElemInfo.zoneName(group.number()));
    }
    if (anyNamed) {
      report.add(
          NoteCode.ZONES_NUMBERED, "HOPR's zones have numbers only: " + Phrases.list(numbering));
    }
    if (zones.contested() > 0) {
      report.add(
          NoteCode.GROUPS_DROPPED,
          "the further groups of "
              + Phrases.count(zones.contested(), "element")
              + ": an element has one zone, and keeps the first or the innermost");
    }
  }

  private static void reportOtherGroups(FlatMesh mesh, ZoneNumbers zones, Report report) {
    Set<String> zoneNames = new HashSet<>();
    for (Group group : zones.groups()) {
      zoneNames.add(group.name());
    }
    List<String> dropped = new ArrayList<>();
    for (Group group : mesh.groups()) {
      if (!group.isBoundary() && !zoneNames.contains(group.name())) {
        dropped.add(group.name());
      }
    }
    if (!dropped.isEmpty()) {
      report.add(
          NoteCode.GROUPS_DROPPED,
          "groups that are neither boundaries nor zones: " + Phrases.list(dropped),
          "--bc makes a group of faces a boundary");
    }
  }

  private static void reportLowerElements(ConnectedMesh connected, Report report) {
    UnstructuredZone zone = connected.cells().zone();
    BitSet used = Selections.referredElements(connected.flat());
    // Faces under a boundary that lists nodes repeat what that boundary says.
    boolean facesAreCovered = hasBoundaryOfNodes(connected.flat());
    int ngeo = connected.cells().tables(0).type.order();
    long[] unused = new long[LOWER_ELEMENTS.size()];
    for (int index = 0; index < zone.blocks().size(); index++) {
      if (zone.blocks().get(index) instanceof ElementBlock block && block.dimension() < 3) {
        boolean faces = block.dimension() == 2;
        if (!(faces && facesAreCovered)) {
          unused[block.dimension()] +=
              block.size() - used.get(zone.start(index), zone.start(index + 1)).cardinality();
        }
        if (faces && block.type().order() > ngeo) {
          report.add(
              NoteCode.CURVATURE_DROPPED,
              "the curvature of the " + block.type() + " elements: the solids have order " + ngeo);
        }
      }
    }
    for (int dimension = 0; dimension < unused.length; dimension++) {
      if (unused[dimension] > 0) {
        report.add(
            NoteCode.ELEMENTS_DROPPED,
            Phrases.count(unused[dimension], LOWER_ELEMENTS.get(dimension))
                + " in no group: HOPR holds only solids");
      }
    }
  }

  private static boolean hasBoundaryOfNodes(FlatMesh mesh) {
    for (Group group : mesh.groups()) {
      for (Selection part : group.parts()) {
        if (group.isBoundary() && part instanceof Selection.Nodes) {
          return true;
        }
      }
    }
    return false;
  }
}
