package org.meshconv.cgns.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.BoundaryTypes;
import org.meshconv.cgns.sids.PointSet;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.io.Names;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Link;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Reads a base's boundaries, subregions and zone families as groups. Whatever has one family, or
 * without a family one name, is one group across all zones.
 */
final class GroupReader {
  private final Families families;
  private final UnreadNodes unread;
  private final Report report;
  private final Map<String, GrowingGroup> boundaries = new LinkedHashMap<>();
  private final Map<String, GrowingGroup> otherGroups = new LinkedHashMap<>();

  /** What has been found under one name so far. */
  private static final class GrowingGroup {
    final List<Selection> parts = new ArrayList<>();
    @Nullable Condition condition;
    int number = Group.UNNUMBERED;
  }

  private GroupReader(Families families, UnreadNodes unread, Report report) {
    this.families = families;
    this.unread = unread;
    this.report = report;
  }

  /** Returns the boundaries, and after them the other groups. */
  static List<Group> read(
      TreeNode base, List<ZoneSource> zones, List<Link> links, UnreadNodes unread, Report report) {
    Families families = Families.of(base, unread);
    GroupReader reader = new GroupReader(families, unread, report);
    // Our own families come first and in their order, which is that of HOPR's boundary table.
    for (String name : families.ownBoundaries()) {
      reader.addType(name, families.boundaryType(name, ""));
    }
    for (ZoneSource zone : zones) {
      reader.readZone(zone);
    }
    reader.addSurfaceSections(zones, links);
    return reader.groups();
  }

  private void readZone(ZoneSource zone) {
    for (TreeNode holder : zone.node().children("ZoneBC_t")) {
      unread.addChildrenExcept(holder, "BC_t");
      for (TreeNode patch : holder.children("BC_t")) {
        readPatch(zone, patch);
      }
    }
    for (TreeNode subregion : zone.node().children("ZoneSubRegion_t")) {
      readSubregion(zone, subregion);
    }
    for (TreeNode child : zone.node().children()) {
      if (child.label().equals("FamilyName_t") || child.label().equals("AdditionalFamilyName_t")) {
        otherGroup(families.nameIn(child)).parts.add(zone.cells());
      }
    }
  }

  private void readPatch(ZoneSource zone, TreeNode patch) {
    unread.addChildrenExcept(
        patch,
        "IndexRange_t",
        "IndexArray_t",
        "GridLocation_t",
        "FamilyName_t",
        "\"int[IndexDimension]\"");
    TreeNode reference = patch.child("FamilyName_t");
    String family = reference == null ? "" : families.nameIn(reference);
    String name = family.isEmpty() ? patch.name() : family;
    String type = patch.text();
    if (reference != null && BoundaryTypes.kind(type) == Condition.Kind.UNSPECIFIED) {
      type = families.boundaryType(name, type);
    }
    PointSet set = PointSet.of(patch);
    if (set == null) {
      throw patch.fault("the boundary has no PointRange or PointList");
    }
    if (zone instanceof StructuredSource grid && grid.liesBefore(set)) {
      guessPatch(grid, patch, name);
    } else {
      boundary(name).parts.add(zone.patch(patch, set, report));
    }
    addType(name, type);
  }

  private void guessPatch(StructuredSource grid, TreeNode patch, String name) {
    List<Selection> uncovered = UncoveredSides.of(grid, patch);
    String finding = patch.path() + ", a patch of '" + name + "': its range lies outside the zone";
    if (uncovered.isEmpty()) {
      report.add(NoteCode.BOUNDARY_DROPPED, finding);
      return;
    }
    report.add(
        NoteCode.BOUNDARY_SIDES_GUESSED,
        finding + ", so it gets the zone's sides that nothing else covers");
    List<Selection> parts = boundary(name).parts;
    for (Selection part : uncovered) {
      if (!parts.contains(part)) {
        parts.add(part);
      }
    }
  }

  /** Gives a boundary the first of its patches' types that says anything. */
  private void addType(String name, String type) {
    GrowingGroup boundary = boundary(name);
    Condition.Kind kind = BoundaryTypes.kind(type);
    Condition known = boundary.condition;
    if (known == null || (known.kind() == Condition.Kind.UNSPECIFIED && known.code() == null)) {
      boundary.condition = families.condition(name, type);
      boundary.number = families.number(name);
    } else if (known.code() == null && kind != known.kind() && kind != Condition.Kind.UNSPECIFIED) {
      report.add(
          NoteCode.BOUNDARY_TYPES_DIFFER,
          "boundary '"
              + name
              + "' has patches of types "
              + known.label()
              + " and "
              + type
              + ", and is given the first");
    }
  }

  private void readSubregion(ZoneSource zone, TreeNode subregion) {
    PointSet set = PointSet.of(subregion);
    if (set == null) {
      unread.add(subregion); // It only adds data to a boundary or a connection.
      return;
    }
    unread.addChildrenExcept(
        subregion, "IndexRange_t", "IndexArray_t", "GridLocation_t", "FamilyName_t");
    TreeNode reference = subregion.child("FamilyName_t");
    String name = reference == null ? subregion.name() : families.nameIn(reference);
    otherGroup(name).parts.add(zone.subregion(subregion, set, report));
  }

  /**
   * Without any boundary in the base, named surface sections serve as such. Otherwise those that
   * nothing refers to become groups without a condition, which an option can still make boundaries.
   */
  private void addSurfaceSections(List<ZoneSource> zones, List<Link> links) {
    boolean asBoundaries = boundaries.isEmpty();
    List<List<Selection>> used = selectionsByZone(zones.size(), links);
    Set<String> taken = Set.copyOf(boundaries.keySet());
    for (ZoneSource source : zones) {
      List<Selection> usedHere = used.get(source.index());
      // Beside boundaries, a selection of nodes may stand for any section.
      if (!(source.zone() instanceof UnstructuredZone zone)
          || (!asBoundaries && selectsNodes(usedHere))) {
        continue;
      }
      for (Map.Entry<String, IntList> section : SurfaceSections.unused(zone, usedHere).entrySet()) {
        String name = section.getKey();
        if (!taken.contains(name)) {
          GrowingGroup group = asBoundaries ? boundary(name) : otherGroup(name);
          group.condition = asBoundaries ? Condition.UNSPECIFIED : null;
          group.parts.add(new Selection.Elements(source.index(), section.getValue().drain()));
        }
      }
    }
    if (asBoundaries && !boundaries.isEmpty()) {
      report.add(
          NoteCode.SECTIONS_AS_BOUNDARIES,
          "the base has no boundary conditions, so its surface sections serve as boundaries");
    }
  }

  private List<List<Selection>> selectionsByZone(int zoneCount, List<Link> links) {
    List<List<Selection>> byZone = new ArrayList<>();
    for (int zone = 0; zone < zoneCount; zone++) {
      byZone.add(new ArrayList<>());
    }
    List<GrowingGroup> groups = new ArrayList<>(boundaries.values());
    groups.addAll(otherGroups.values());
    for (GrowingGroup group : groups) {
      for (Selection part : group.parts) {
        byZone.get(part.zone()).add(part);
      }
    }
    for (Link link : links) {
      if (link instanceof Link.Patch patch) {
        byZone.get(patch.here().zone()).add(patch.here());
      }
    }
    return byZone;
  }

  private static boolean selectsNodes(List<Selection> parts) {
    for (Selection part : parts) {
      if (part instanceof Selection.Nodes) {
        return true;
      }
    }
    return false;
  }

  private GrowingGroup boundary(String name) {
    return boundaries.computeIfAbsent(name, unused -> new GrowingGroup());
  }

  private GrowingGroup otherGroup(String name) {
    GrowingGroup group = otherGroups.computeIfAbsent(name, unused -> new GrowingGroup());
    group.number = families.number(name);
    return group;
  }

  private List<Group> groups() {
    List<Group> groups = new ArrayList<>();
    boundaries.forEach(
        (name, found) ->
            groups.add(new Group(name, found.parts, List.of(), found.condition, found.number)));
    Names names = Names.of(groups);
    otherGroups.forEach(
        (name, found) -> groups.add(Group.of(names.claim(name), found.number, found.parts)));
    return groups;
  }
}
