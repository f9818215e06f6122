package org.meshconv.su2;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.Zone;
import org.meshconv.plugin.Losses;
import org.meshconv.plugin.TextInput;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/** Walks through the keys of a file, and gathers its zones. */
final class Su2Parser {
  private final TextInput in;
  private final Context context;
  private final List<Zone> zones = new ArrayList<>();

  /** The parts of each marker; zones may share a name. */
  private final Map<String, List<Selection>> markers = new LinkedHashMap<>();

  private final List<Link> links = new ArrayList<>();
  private final Set<String> unread = new LinkedHashSet<>();
  private Su2Zone zone;
  private int announcedZones = 1;

  /** Whether the last key is one that is not read, whose rows are passed. */
  private boolean isSkipping;

  Su2Parser(TextInput in, Context context) {
    this.in = in;
    this.context = context;
    zone = new Su2Zone(in, context);
  }

  Mesh parse() throws IOException {
    while (Su2Zone.skipComments(in) != TextInput.END) {
      String key = in.word();
      if (isSkipping && in.peekInLine() != '=') {
        in.skipLine();
      } else {
        in.expect('=');
        isSkipping = false;
        read(key);
      }
    }
    finishZone();
    if (zones.size() < announcedZones) {
      throw in.fault(
          "NZONE is "
              + announcedZones
              + ", but the file ends after "
              + zones.size()
              + "; it may be truncated");
    }
    Losses.report(
        NoteCode.CONTENT_DROPPED, "the keys", unread, "they are no part of the mesh", context);
    List<Group> groups = new ArrayList<>();
    markers.forEach(
        (name, parts) -> groups.add(Group.boundary(name, Condition.UNSPECIFIED, parts)));
    return new Mesh(zones, groups, links, List.of(), List.of());
  }

  private void read(String key) throws IOException {
    switch (key) {
      case "NZONE" -> {
        announcedZones = in.whole(1, Integer.MAX_VALUE, key);
        in.restOfLine();
      }
      case "IZONE" -> {
        in.restOfLine();
        if (zone.hasBegun()) {
          finishZone();
        }
      }
      case "NDIME" -> {
        if (zone.isComplete()) {
          finishZone();
        }
        zone.readDimension();
      }
      case "NELEM" -> zone.readElements();
      case "NPOIN" -> zone.readPoints();
      case "NMARK" -> zone.readMarkers();
      case "MARKER_TAG" -> zone.readMarker();
      case "NPERIODIC" -> in.skipLine();
      case "PERIODIC_INDEX" -> zone.readMotion();
      default -> skip(key);
    }
  }

  /** Passes a key. Exporters write some that say nothing. */
  private void skip(String key) throws IOException {
    String value = in.restOfLine();
    boolean saysNothing = value.matches("[-+]?0*\\.?0*([eE][-+]?0+)?");
    if (!saysNothing) {
      unread.add(key.startsWith("FFD_") ? "FFD_*" : key);
    }
    isSkipping = true;
  }

  private void finishZone() {
    boolean isOnly = announcedZones == 1 && zones.isEmpty();
    zones.add(
        zone.finish(isOnly ? "Zone" : "Zone" + (zones.size() + 1), zones.size(), markers, links));
    zone = new Su2Zone(in, context);
  }
}
