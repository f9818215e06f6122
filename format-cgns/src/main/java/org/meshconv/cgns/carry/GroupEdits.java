package org.meshconv.cgns.carry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.meshconv.cgns.sids.PointSet;
import org.meshconv.cgns.sids.Section;
import org.meshconv.cgns.source.Origins;
import org.meshconv.cgns.source.PartOrigin;
import org.meshconv.cgns.source.SourceTree;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.write.FamilyBuilder;
import org.meshconv.cgns.write.FamilyShare;
import org.meshconv.cgns.write.NodeNames;
import org.meshconv.cgns.write.ZoneBuilder;
import org.meshconv.io.Names;
import org.meshconv.model.Group;
import org.meshconv.model.Selection;
import org.meshconv.ops.edit.SharedNames;
import org.meshconv.ops.fit.Forms;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.spi.Report;

/**
 * Keeps each patch and subregion whose part the mesh still has, gives it new index sets where its
 * zone was rebuilt, and adds nodes for the other parts. {@link BoundaryLabels} names and types
 * them.
 */
final class GroupEdits {
  private final SourceTree source;
  private final Forms.Base form;
  private final ZoneMatch match;
  private final EditedTree tree;
  private final List<ZoneBuilder> zones;
  private final BitSet keptSections;
  private final Set<NewNode> staying = new HashSet<>();
  private final Map<NewNode, Names> patchNames = new HashMap<>();

  /** Takes the places of the zones whose sections are the source's. */
  GroupEdits(
      SourceTree source,
      Forms.Base form,
      ZoneMatch match,
      EditedTree tree,
      List<ZoneBuilder> zones,
      BitSet keptSections) {
    this.source = source;
    this.form = form;
    this.match = match;
    this.tree = tree;
    this.zones = zones;
    this.keptSections = keptSections;
  }

  /**
   * Returns whether the tree says all of a group. A boundary that is only a section needs a BC_t.
   */
  static boolean isAsRead(Group group, Origins origins) {
    List<PartOrigin> own = origins.parts().get(group.name());
    if (own == null || own.isEmpty()) {
      return own != null
          && group.parts().isEmpty()
          && group.children().isEmpty()
          && origins.emptyGroups().contains(group);
    }
    return own.stream()
        .allMatch(origin -> ZoneMatch.isSame(origin.group(), group) && !origin.needsPatch());
  }

  void run(NewNode base, Report report) {
    PartTracer tracer = PartTracer.of(source.origins(), match);
    List<TracedGroup> groups = new ArrayList<>();
    for (int index = 0; index < form.linked().groups().size(); index++) {
      Group stated = form.stated().groups().get(index);
      groups.add(
          place(
              form.linked().groups().get(index),
              tracer.trace(stated.name(), form.stated().members(stated))));
    }
    source.origins().parts().values().forEach(origins -> origins.forEach(this::dropUnlessStaying));
    BoundaryLabels labels = new BoundaryLabels(tree, base, SharedNames.of(form.linked()), report);
    labels.apply(groups);
    Map<Integer, List<FamilyShare>> shares = new TreeMap<>();
    for (TracedGroup traced : groups) {
      if (traced.newParts().isEmpty()
          && (!traced.origins().isEmpty()
              || source.origins().emptyGroups().contains(traced.group()))) {
        continue;
      }
      NewNode family = labels.familyOf(traced);
      if (traced.origins().isEmpty() && traced.newParts().isEmpty()) {
        FamilyBuilder.describe(family, traced.group());
      }
      Map<Integer, List<Selection>> byZone =
          traced.newParts().stream().collect(Collectors.groupingBy(Selection::zone));
      String name = NodeNames.clean(traced.group().name());
      byZone.forEach(
          (place, parts) ->
              shares
                  .computeIfAbsent(place, unused -> new ArrayList<>())
                  .add(
                      new FamilyShare(
                          name, labels.reference(family), traced.group().condition(), parts)));
    }
    shares.forEach((place, own) -> zones.get(place).addGroups(own));
  }

  private TracedGroup place(Group group, Map<Integer, PartOrigin> origins) {
    TracedGroup traced =
        new TracedGroup(group, new ArrayList<>(), new LinkedHashMap<>(), new ArrayList<>());
    Map<NewNode, List<Selection>> partsByNode = new LinkedHashMap<>();
    Map<NewNode, PartOrigin> originsByNode = new HashMap<>();
    List<Selection> parts = form.linked().members(group);
    for (int at = 0; at < parts.size(); at++) {
      PartOrigin origin = origins.get(at);
      NewNode node = origin == null ? null : tree.at(origin.path());
      if (origin != null) {
        traced.origins().add(origin);
      }
      boolean usable = origin != null && node != null && tree.has(node);
      boolean stands =
          origin != null
              && node != null
              && usable
              && standsFor(node, origin, group, parts.get(at).zone());
      if (!stands) {
        traced.newParts().add(parts.get(at));
      }
      // A subregion that has become a boundary is still a subregion, with its data.
      if (origin != null
          && node != null
          && (stands || (usable && group.isBoundary() && isSubregion(node)))) {
        partsByNode.computeIfAbsent(node, unused -> new ArrayList<>()).add(parts.get(at));
        originsByNode.put(node, origin);
      } else if (node != null && usable && node.label().endsWith("FamilyName_t")) {
        node.remove();
      }
    }
    partsByNode.forEach(
        (node, own) -> {
          PartOrigin origin = Objects.requireNonNull(originsByNode.get(node));
          boolean hasSet = node.label().equals("BC_t") || isSubregion(node);
          boolean outdated = origin.needsPatch() || !match.isKept(origin.part().zone());
          for (NewNode owner : hasSet && outdated ? restate(node, origin, own) : List.of(node)) {
            staying.add(owner);
            if (group.isBoundary() && owner.label().equals("BC_t")) {
              traced.patches().put(owner, origin);
            }
          }
        });
    return traced;
  }

  private static boolean isSubregion(NewNode node) {
    return node.label().equals("ZoneSubRegion_t");
  }

  /** Returns whether a node says, or can be made to say, that its part belongs to a group. */
  private boolean standsFor(NewNode node, PartOrigin origin, Group group, int place) {
    Group read = origin.group();
    if (group.isBoundary()) {
      return read.isBoundary() && node.label().equals("BC_t");
    }
    if (read.isBoundary() || !read.name().equals(group.name()) || read.number() != group.number()) {
      return false;
    }
    if (node.label().equals(Section.LABEL)) {
      return keptSections.get(place);
    }
    return !node.label().endsWith("FamilyName_t") || match.originsOf(place).size() == 1;
  }

  private void dropUnlessStaying(PartOrigin origin) {
    NewNode node = tree.at(origin.path());
    if (node != null
        && tree.has(node)
        && !staying.contains(node)
        && !node.label().equals(Section.LABEL)) {
      tree.drop(node);
    }
  }

  /**
   * Gives a node the index sets of its parts. A node has one set, so each further one gets a copy.
   */
  private List<NewNode> restate(NewNode node, PartOrigin origin, List<Selection> parts) {
    NumberedData data =
        new NumberedData(tree, source.origins().zones().get(origin.part().zone()).zone())
            .with(MeshCounts.size(origin.part()));
    for (NewNode child : node.children()) {
      if (PointSet.isIndexSet(child.label(), child.name())
          || child.label().equals("GridLocation_t")
          || child.name().equals("InwardNormalIndex")) {
        child.remove();
      } else {
        data.dropFrom(child);
      }
    }
    tree.markRestated(node);
    NewNode bare = node.copy();
    NewNode holder = Objects.requireNonNull(node.parent());
    ZoneBuilder zone = zones.get(parts.get(0).zone());
    List<NewNode> owners = new ArrayList<>();
    zone.addPointSets(
        parts,
        dimension -> {
          NewNode owner = node;
          if (!owners.isEmpty()) {
            String name =
                isSubregion(node)
                    ? zone.claim(node.name())
                    : patchNames.computeIfAbsent(holder, NodeNames::below).claim(node.name());
            owner = holder.adopt(bare.copy().rename(name));
          }
          if (isSubregion(node) && dimension > 0) {
            owner.ints(new int[] {dimension});
          }
          owners.add(owner);
          return owner;
        });
    if (owners.isEmpty()) {
      tree.drop(node);
    }
    return owners;
  }
}
