package org.meshconv.hopr.write;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.meshconv.hopr.common.ElemInfo;
import org.meshconv.io.Phrases;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Group;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.fit.LooseElements;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.ZoneNumbers;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Reports what a mesh has and HOPR's format cannot hold. */
final class DroppedContent {

  private DroppedContent() {}

  static void report(FlatMesh flat, ZoneNumbers zones, Report report) {
    reportZones(zones, report);
    reportOtherGroups(flat, zones, report);
    reportCurvedFaces(flat.zone(), report);
    LooseElements.report(flat, "HOPR holds only solids", report);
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

  private static void reportCurvedFaces(UnstructuredZone zone, Report report) {
    int ngeo = 1;
    for (Block block : zone.blocks()) {
      if (block instanceof ElementBlock solids && solids.dimension() == 3) {
        ngeo = Math.max(ngeo, solids.type().order());
      }
    }
    for (Block block : zone.blocks()) {
      if (block instanceof ElementBlock faces
          && faces.dimension() == 2
          && faces.type().order() > ngeo) {
        report.add(
            NoteCode.CURVATURE_DROPPED,
            "the curvature of the " + faces.type() + " elements: the solids have order " + ngeo);
      }
    }
  }
}
