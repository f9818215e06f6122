package org.meshconv.cgns.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.meshconv.cgns.sids.BoundaryTypes;
import org.meshconv.cgns.sids.PointSet;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.io.Destination;
import org.meshconv.io.Names;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Link;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Reads a base's patches, subregions, zone families and named sections as groups. Whatever has one
 * family, or without a family one name, is one group across all zones, unless it differs in type.
 */
final class GroupReader {
  /**
   * The groups of a base.
   *
   * @param groups the boundaries, and after them the other groups
   * @param sharedNames what the file calls the boundaries that have had to take another name
   * @param madeUp the groups that only stand for sections of cells
   */
  record Result(List<Group> groups, Map<String, String> sharedNames, Set<String> madeUp) {}

  private final Families families;
  private final Ledger ledger;
  private final Report report;

  /** For each name, a boundary for each type. */
  private final Map<String, List<GrowingGroup>> boundaries = new LinkedHashMap<>();

  private final Map<String, GrowingGroup> otherGroups = new LinkedHashMap<>();

  /** The present zone's patches that have no place, and that a copy of the tree leaves out. */
  private final List<TreeNode> brokenPatches = new ArrayList<>();

  /** The zones with a BC_t that is a boundary, and those with a numbered volume. */
  private final BitSet withBoundaries = new BitSet();

  private final BitSet withVolumes = new BitSet();

  /** Whether types of one kind, such as a subsonic and a supersonic inlet, need a group each. */
  private final boolean typesApart;

  private GroupReader(Families families, Ledger ledger, Context context) {
    this.families = families;
    this.ledger = ledger;
    report = context.report();
    typesApart = Destination.isMergedInto("cgns", context);
  }

  static Result read(
      Families families, List<ZoneSource> zones, List<Link> links, Ledger ledger, Context context) {
    GroupReader reader = new GroupReader(families, ledger, context);
    // Our own families come first and in their order, which is that of HOPR's boundary table.
    for (Family family : families.ownBoundaries()) {
      reader.boundary(family, family.boundaryType(""));
    }
    for (ZoneSource zone : zones) {
      reader.readZone(zone);
    }
    List<List<Selection>> used = reader.selectionsByZone(zones.size(), links);
    for (ZoneSource zone : zones) {
      if (zone instanceof UnstructuredSource source) {
        reader.addSurfaceSections(source, used.get(zone.index()));
        reader.addCellSections(source, zones.size() == 1);
      }
    }
    return reader.result();
  }

  private void readZone(ZoneSource zone) {
    for (TreeNode holder : zone.node().children("ZoneBC_t")) {
      ledger.use(holder);
      for (TreeNode patch : holder.children("BC_t")) {
        readPatch(zone, patch);
      }
    }
    // Not earlier: a guess at one broken patch must see all the others.
    brokenPatches.forEach(
        patch -> Objects.requireNonNull(patch.parent()).mendWithout(patch.name()));
    brokenPatches.clear();
    for (TreeNode subregion : zone.node().children("ZoneSubRegion_t")) {
      ledger.tolerate(subregion, () -> readSubregion(zone, subregion));
    }
    families
        .ofZone(zone.node())
        .forEach(
            (reference, family) -> {
              if (!family.name().isEmpty()) {
                otherGroup(family, zone).add(zone.cells(), reference, family);
              }
            });
  }

  /** Returns a node's family, or one without a node that has the node's own name. */
  private Family familyOf(TreeNode owner) {
    TreeNode reference = owner.child("FamilyName_t");
    Family family = reference == null ? null : families.of(reference);
    return family == null || family.name().isEmpty() ? new Family(owner.name(), null) : family;
  }

  private void readPatch(ZoneSource zone, TreeNode patch) {
    Family family = familyOf(patch);
    String type = patch.text();
    if (family.node() == null && type.equals("FamilySpecified")) {
      family = families.named(family.name());
    }
    if (BoundaryTypes.kind(type) == Condition.Kind.UNSPECIFIED) {
      type = family.boundaryType(type);
    }
    PointSet set = PointSet.of(patch);
    if (set == null) {
      throw patch.fault("the boundary has no PointRange or PointList");
    }
    if (zone instanceof StructuredSource grid && grid.liesBefore(set)) {
      guessPatch(grid, patch, family, type);
    } else {
      Selection part = Directions.applied(zone.patch(patch, set, report), patch, ledger);
      if (isBoundary(zone, part, patch, family, type)) {
        boundary(family, type).parts.add(new GrowingGroup.Part(part, patch, family, type, false));
        withBoundaries.set(zone.index());
      } else {
        addRegion(zone, part, patch, family);
      }
    }
    ledger.use(patch, "GridLocation_t", "\"int[IndexDimension]\"");
    ledger.use(set.node());
    ledger.use(patch.named("InwardNormalList"));
  }

  /**
   * Salome and Gmsh write every group as a BC_t, also volumes and edges. A list of cells is a
   * boundary only where it has a boundary's type: on a surface it is then the boundary itself, and
   * in a solid zone without any faces or other patches it stands for the cells' open sides.
   */
  private boolean isBoundary(
      ZoneSource zone, Selection part, TreeNode patch, Family family, String type) {
    int dimension = dimension(zone, part);
    int cells = zone.zone().dimension();
    if (dimension < 0 || dimension == cells - 1) {
      return true;
    }
    boolean typed = BoundaryTypes.kind(type) != Condition.Kind.UNSPECIFIED;
    if (dimension < cells || cells < 3) {
      return typed || family.boundaryNode() != null;
    }
    boolean open = typed && MeshCounts.size(part) < zone.zone().cellCount() && listsOnlyCells(zone);
    if (open) {
      ledger.leftovers.add(
          NoteCode.BOUNDARY_SIDES_GUESSED,
          patch.path() + ": it lists cells of the type " + type + ", and gets their open sides");
    }
    return open;
  }

  /** Returns whether an unstructured zone has no other way to name a boundary than by its cells. */
  private static boolean listsOnlyCells(ZoneSource source) {
    if (!(source.zone() instanceof UnstructuredZone zone)
        || zone.blocks().stream().anyMatch(block -> block.dimension() == 2)) {
      return false;
    }
    for (TreeNode holder : source.node().children("ZoneBC_t")) {
      for (TreeNode patch : holder.children("BC_t")) {
        if (patch.textOf("GridLocation_t").matches("|Vertex")) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns the dimension of a part's elements, or -1 if it has none, or they differ. */
  private static int dimension(ZoneSource source, Selection part) {
    if (part instanceof Selection.Box box && box.dimension() == source.zone().dimension()) {
      return box.dimension();
    }
    if (!(part instanceof Selection.Elements listed) || listed.elements().size() == 0) {
      return -1;
    }
    if (!(source.zone() instanceof UnstructuredZone zone)) {
      return source.zone().dimension();
    }
    int dimension = Elements.dimension(zone, listed.elements().get(0));
    for (int at = 1; at < listed.elements().size(); at++) {
      if (Elements.dimension(zone, listed.elements().get(at)) != dimension) {
        return -1;
      }
    }
    return dimension;
  }

  private void addRegion(ZoneSource zone, Selection part, TreeNode node, Family family) {
    GrowingGroup group = otherGroup(family, zone);
    group.add(part, node, family);
    if (dimension(zone, part) == zone.zone().dimension()) {
      group.isVolume = true;
      withVolumes.set(zone.index());
    }
  }

  private void guessPatch(StructuredSource grid, TreeNode patch, Family family, String type) {
    List<Selection> uncovered = UncoveredSides.of(grid, patch);
    String finding =
        patch.path() + ", a patch of '" + family.name() + "': its range lies outside the zone";
    GrowingGroup boundary = boundary(family, type);
    if (uncovered.isEmpty()) {
      report.add(NoteCode.BOUNDARY_DROPPED, finding);
      brokenPatches.add(patch);
      return;
    }
    report.add(
        NoteCode.BOUNDARY_SIDES_GUESSED,
        finding + ", so it gets the zone's sides that nothing else covers");
    withBoundaries.set(grid.index());
    int known = boundary.parts.size();
    for (Selection part : uncovered) {
      if (boundary.parts.stream().noneMatch(other -> other.selection().equals(part))) {
        boundary.parts.add(new GrowingGroup.Part(part, patch, family, type, true));
      }
    }
    if (boundary.parts.size() == known) {
      brokenPatches.add(patch); // Another has its sides.
    }
  }

  /** Returns the boundary of a name and a type. A patch that states no type goes with the first. */
  private GrowingGroup boundary(Family family, String type) {
    List<GrowingGroup> namesakes =
        boundaries.computeIfAbsent(family.name(), unused -> new ArrayList<>());
    Condition condition = family.condition(type);
    for (GrowingGroup known : namesakes) {
      Condition other = Objects.requireNonNull(known.condition);
      if (!BoundaryTypes.isStated(type)
          || isSameType(other, condition)
          || (!BoundaryTypes.isStated(other.label()) && other.code() == null)) {
        if (!BoundaryTypes.isStated(other.label()) && BoundaryTypes.isStated(type)) {
          known.condition = condition;
        }
        return known;
      }
    }
    GrowingGroup boundary = new GrowingGroup(family.name());
    boundary.condition = condition;
    boundary.number = family.number();
    namesakes.add(boundary);
    return boundary;
  }

  private boolean isSameType(Condition one, Condition other) {
    if (typesApart) {
      return one.equals(other);
    }
    return one.kind() == other.kind() && Objects.equals(one.code(), other.code());
  }

  private GrowingGroup otherGroup(Family family, ZoneSource zone) {
    GrowingGroup group = otherGroups.computeIfAbsent(family.name(), GrowingGroup::new);
    if (family.number() >= 0) {
      group.number = family.number();
      withVolumes.set(zone.index());
    }
    return group;
  }

  private void readSubregion(ZoneSource zone, TreeNode subregion) {
    PointSet set = PointSet.of(subregion);
    if (set == null) {
      return; // It only adds data to a boundary or a connection.
    }
    Selection part = Directions.applied(zone.subregion(subregion, set, report), subregion, ledger);
    Family family = familyOf(subregion);
    otherGroup(family, zone).add(part, subregion, family);
    ledger.use(subregion, "GridLocation_t");
    ledger.use(set.node());
  }

  /**
   * A surface section that nothing refers to is a boundary if a family or another boundary has its
   * name. In a zone without patches the others serve too, unless the exporter names its boundaries
   * in that way. What is left are groups without a condition, which an option can still make
   * boundaries.
   */
  private void addSurfaceSections(UnstructuredSource source, List<Selection> used) {
    boolean hasPatches = withBoundaries.get(source.index());
    // Beside patches, a selection of nodes may stand for any section.
    if (hasPatches && used.stream().anyMatch(Selection.Nodes.class::isInstance)) {
      return;
    }
    Map<String, IntList> sections = SurfaceSections.unused(source.zone(), used);
    boolean allServe =
        !hasPatches
            && (withBoundaries.isEmpty()
                || sections.keySet().stream()
                    .allMatch(name -> families.named(name).boundaryNode() == null));
    sections.forEach(
        (name, faces) -> {
          Family family = families.named(name);
          Selection part = new Selection.Elements(source.index(), faces.drain());
          TreeNode node = sectionNamed(source, name);
          if (allServe || family.boundaryNode() != null || boundaries.containsKey(name)) {
            String type = family.boundaryType("");
            boundary(family, type).parts.add(new GrowingGroup.Part(part, node, family, type, true));
            report.add(
                NoteCode.SECTIONS_AS_BOUNDARIES,
                "named surface sections serve as boundaries, where no boundary condition lists"
                    + " them");
          } else {
            otherGroups.computeIfAbsent(name, GrowingGroup::new).add(part, node, family);
          }
        });
  }

  private static TreeNode sectionNamed(ZoneSource source, String name) {
    return Objects.requireNonNull(source.node().storedChild(name));
  }

  /** Named sections of cells are volumes, unless the zone has its volumes from elsewhere. */
  private void addCellSections(UnstructuredSource source, boolean onlyZone) {
    if (withVolumes.get(source.index())) {
      return;
    }
    boolean unnamed = onlyZone && source.node().child("FamilyName_t") == null;
    CellSections.volumes(source.zone(), unnamed)
        .forEach(
            (name, sections) ->
                sections.forEach(
                    (section, cells) -> {
                      GrowingGroup group = otherGroups.computeIfAbsent(name, GrowingGroup::new);
                      group.isVolume = true;
                      group.isMadeUp |= group.parts.isEmpty();
                      group.add(
                          new Selection.Elements(source.index(), cells.drain()),
                          sectionNamed(source, section),
                          families.named(name));
                    }));
  }

  private List<List<Selection>> selectionsByZone(int zoneCount, List<Link> links) {
    List<List<Selection>> byZone = new ArrayList<>();
    for (int zone = 0; zone < zoneCount; zone++) {
      byZone.add(new ArrayList<>());
    }
    List<GrowingGroup> groups = new ArrayList<>(otherGroups.values());
    boundaries.values().forEach(groups::addAll);
    for (GrowingGroup group : groups) {
      for (GrowingGroup.Part part : group.parts) {
        byZone.get(part.selection().zone()).add(part.selection());
      }
    }
    for (Link link : links) {
      if (link instanceof Link.Patch patch) {
        byZone.get(patch.here().zone()).add(patch.here());
      }
    }
    return byZone;
  }

  private Result result() {
    Names names = new Names(Integer.MAX_VALUE);
    boundaries.keySet().forEach(names::claim);
    List<Group> groups = new ArrayList<>();
    Map<String, String> sharedNames = new LinkedHashMap<>();
    boundaries.forEach(
        (name, namesakes) -> {
          groups.add(namesakes.get(0).finished(name, ledger));
          for (GrowingGroup other : namesakes.subList(1, namesakes.size())) {
            String own = names.claim(name + "_" + Objects.requireNonNull(other.condition).label());
            sharedNames.put(own, name);
            groups.add(other.finished(own, ledger));
          }
        });
    Set<String> madeUp = new HashSet<>();
    int number = 0;
    for (GrowingGroup group : otherGroups.values()) {
      number = Math.max(number, group.number);
    }
    for (GrowingGroup group : otherGroups.values()) {
      if (group.isVolume && group.number < 0) {
        group.number = ++number;
      }
      String name = names.claim(group.name);
      groups.add(group.finished(name, ledger));
      if (group.isMadeUp) {
        madeUp.add(name);
      }
    }
    return new Result(groups, sharedNames, madeUp);
  }
}
