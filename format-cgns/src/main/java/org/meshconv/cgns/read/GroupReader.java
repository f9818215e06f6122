package org.meshconv.cgns.read;

import org.meshconv.cgns.sids.PointSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.BoundaryTypes;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.io.Names;
import org.meshconv.model.Block;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Link;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Reads a base's boundaries, regions and zone families as groups. */
final class GroupReader {
  private final TreeNode base;
  private final List<ZoneSource> zones;
  private final UnreadNodes leftovers;
  private final Report report;
  private final Map<String, Draft> boundaries = new LinkedHashMap<>();
  private final Map<String, Draft> others = new LinkedHashMap<>();
  private final Map<String, TreeNode> families = new LinkedHashMap<>();

  /** The patches of one name. */
  private static final class Draft {
    final List<Selection> parts = new ArrayList<>();
    @Nullable Condition condition;
    int number = Group.UNNUMBERED;
  }

  GroupReader(TreeNode base, List<ZoneSource> zones, UnreadNodes leftovers, Report report) {
    this.base = base;
    this.zones = zones;
    this.leftovers = leftovers;
    this.report = report;
    findFamilies(base, "");
  }

  private void findFamilies(TreeNode parent, String prefix) {
    for (TreeNode family : parent.children("Family_t")) {
      families.put(prefix + family.name(), family);
      leftovers.besides(family, "FamilyBC_t", "Family_t");
      if (families.size() > 1_000_000) {
        throw family.fault("there are more than a million families; the links may form a cycle");
      }
      findFamilies(family, prefix + family.name() + "/");
    }
  }

  List<Group> read(List<Link> links) {
    // Our own families come first and in their order, which is that of HOPR's boundary table.
    families.forEach(
        (name, family) -> {
          if (family.named(BoundaryTypes.EXTRA) != null && family.child("FamilyBC_t") != null) {
            describe(
                boundaries.computeIfAbsent(name, unused -> new Draft()),
                name,
                family.textOf("FamilyBC_t"));
          }
        });
    for (ZoneSource zone : zones) {
      for (TreeNode holder : zone.node().children("ZoneBC_t")) {
        leftovers.besides(holder, "BC_t");
        holder.children("BC_t").forEach(condition -> boundary(zone, condition));
      }
      zone.node().children("ZoneSubRegion_t").forEach(region -> region(zone, region));
      for (TreeNode family : zone.node().children()) {
        if (family.label().equals("FamilyName_t")
            || family.label().equals("AdditionalFamilyName_t")) {
          other(familyName(family)).parts.add(zone.cells());
        }
      }
    }
    surfaceSections(links);
    List<Group> groups = new ArrayList<>();
    boundaries.forEach(
        (name, draft) ->
            groups.add(new Group(name, draft.parts, List.of(), draft.condition, draft.number)));
    Names names = Names.of(groups);
    others.forEach(
        (name, draft) -> groups.add(Group.of(names.claim(name), draft.number, draft.parts)));
    return groups;
  }

  private void boundary(ZoneSource zone, TreeNode node) {
    leftovers.besides(
        node,
        "IndexRange_t",
        "IndexArray_t",
        "GridLocation_t",
        "FamilyName_t",
        "\"int[IndexDimension]\"");
    TreeNode family = node.child("FamilyName_t");
    String name = family == null || familyName(family).isEmpty() ? node.name() : familyName(family);
    String type = node.text();
    TreeNode known = families.get(name);
    if (BoundaryTypes.kind(type) == Condition.Kind.UNSPECIFIED
        && family != null
        && known != null
        && known.child("FamilyBC_t") != null) {
      type = known.textOf("FamilyBC_t");
    }
    PointSet set = PointSet.of(node, false);
    if (set == null) {
      throw node.fault("the boundary has no PointRange or PointList");
    }
    Draft draft = boundaries.computeIfAbsent(name, unused -> new Draft());
    if (zone instanceof StructuredSource grid && grid.liesBefore(set)) {
      List<Selection> free = UncoveredSides.of(grid, node);
      String what = node.path() + ", a patch of '" + name + "': its range lies outside the zone";
      if (free.isEmpty()) {
        report.add(NoteCode.BOUNDARY_DROPPED, what);
      } else {
        report.add(
            NoteCode.BOUNDARY_SIDES_GUESSED,
            what + ", so it gets the zone's sides that nothing else covers");
        free.stream().filter(part -> !draft.parts.contains(part)).forEach(draft.parts::add);
      }
    } else {
      draft.parts.add(zone.patch(node, set, report));
    }
    describe(draft, name, type);
  }

  private void describe(Draft draft, String name, String type) {
    Condition.Kind kind = BoundaryTypes.kind(type);
    Condition known = draft.condition;
    if (known == null || (known.kind() == Condition.Kind.UNSPECIFIED && known.code() == null)) {
      TreeNode code = extra(families.get(name), BoundaryTypes.EXTRA_CODE);
      int[] numbers =
          code == null ? null : code.data().slice(0, Math.min(4, code.data().count())).ints();
      Condition coded =
          numbers == null || numbers.length < 4
              ? null
              : Condition.of(new Condition.Code(numbers[0], numbers[1], numbers[2], numbers[3]));
      draft.condition =
          coded != null
              ? new Condition(coded.kind(), type, coded.code())
              : new Condition(kind, type, null);
      draft.number = number(families.get(name));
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

  private void region(ZoneSource zone, TreeNode node) {
    PointSet set = PointSet.of(node, false);
    if (set == null) {
      leftovers.add(node); // It only adds data to a boundary or a connection.
      return;
    }
    leftovers.besides(node, "IndexRange_t", "IndexArray_t", "GridLocation_t", "FamilyName_t");
    TreeNode family = node.child("FamilyName_t");
    other(family == null ? node.name() : familyName(family))
        .parts
        .add(zone.region(node, set, report));
  }

  private Draft other(String name) {
    Draft draft = others.computeIfAbsent(name, unused -> new Draft());
    draft.number = number(families.get(name));
    return draft;
  }

  /**
   * Without any boundary in the base, named surface sections serve as such. Otherwise those that
   * nothing refers to become plain groups, which an option can still make boundaries.
   */
  private void surfaceSections(List<Link> links) {
    boolean serve = boundaries.isEmpty();
    List<List<Selection>> used = new ArrayList<>();
    zones.forEach(zone -> used.add(new ArrayList<>()));
    Stream.concat(boundaries.values().stream(), others.values().stream())
        .flatMap(draft -> draft.parts.stream())
        .forEach(part -> used.get(part.zone()).add(part));
    for (Link link : links) {
      if (link instanceof Link.Patch patch) {
        used.get(patch.here().zone()).add(patch.here());
      }
    }
    Set<String> taken = Set.copyOf(boundaries.keySet());
    for (ZoneSource source : zones) {
      if (source instanceof UnstructuredSource listed) {
        unusedSections(listed, used.get(listed.index()), serve)
            .forEach(
                (name, faces) -> {
                  if (!taken.contains(name)) {
                    Draft draft =
                        serve
                            ? boundaries.computeIfAbsent(name, unused -> new Draft())
                            : other(name);
                    draft.condition = serve ? Condition.UNSPECIFIED : null;
                    draft.parts.add(new Selection.Elements(listed.index(), faces.drain()));
                  }
                });
      }
    }
    if (serve && !boundaries.isEmpty()) {
      report.add(
          NoteCode.SECTIONS_AS_BOUNDARIES,
          "the base has no boundary conditions, so its surface sections serve as boundaries");
    }
  }

  private static Map<String, IntList> unusedSections(
      UnstructuredSource source, List<Selection> used, boolean serve) {
    UnstructuredZone zone = source.zone();
    Set<String> referred = new HashSet<>();
    for (Selection part : used) {
      if (part instanceof Selection.Elements elements) {
        BitSet blocks = new BitSet();
        for (int at = 0; at < elements.elements().size(); at++) {
          blocks.set(zone.blockOf(elements.elements().get(at)));
        }
        for (int block = blocks.nextSetBit(0); block >= 0; block = blocks.nextSetBit(block + 1)) {
          if (zone.blocks().get(block).dimension() == zone.dimension() - 1) {
            referred.add(zone.blocks().get(block).name());
          }
        }
      } else if (!serve) {
        return Map.of(); // Boundaries by nodes may stand for any section.
      }
    }
    boolean polyhedral = false;
    Set<String> ofCells = new HashSet<>();
    for (Block block : zone.blocks()) {
      polyhedral |= block instanceof PolyhedronBlock;
      ofCells.add(block.dimension() == zone.dimension() ? block.name() : "");
    }
    BitSet inner = polyhedral ? Polyhedra.innerFaces(zone) : new BitSet();
    Map<String, IntList> sections = new LinkedHashMap<>();
    for (int index = 0; index < zone.blocks().size(); index++) {
      Block block = zone.blocks().get(index);
      int firstInner = inner.nextSetBit(zone.start(index));
      // A section that had no name is written under that of its type, which names no surface.
      if (block.dimension() == zone.dimension() - 1
          && !block.name().equals(MeshCounts.name(block))
          && !referred.contains(block.name())
          && !ofCells.contains(block.name())
          && (firstInner < 0 || firstInner >= zone.start(index + 1))) {
        sections
            .computeIfAbsent(block.name(), unused -> new IntList())
            .addRange(zone.start(index), zone.start(index + 1));
      }
    }
    return sections;
  }

  /** Up to CGNS 1.2 the node's own name is the family. Since 4.0 it may be a path. */
  private String familyName(TreeNode family) {
    String name =
        family.hasData() ? family.text() : family.file().version() <= 1200 ? family.name() : "";
    String prefix = "/" + base.name() + "/";
    return name.startsWith(prefix) ? name.substring(prefix.length()) : name;
  }

  private static int number(@Nullable TreeNode family) {
    TreeNode number = extra(family, BoundaryTypes.EXTRA_NUMBER);
    return number == null ? Group.UNNUMBERED : (int) number.integers(1)[0];
  }

  private static @Nullable TreeNode extra(@Nullable TreeNode family, String name) {
    TreeNode extra = family == null ? null : family.named(BoundaryTypes.EXTRA);
    return extra == null ? null : extra.named(name);
  }
}
