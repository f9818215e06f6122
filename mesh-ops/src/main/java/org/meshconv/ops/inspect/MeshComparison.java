package org.meshconv.ops.inspect;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.meshconv.io.Phrases;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.edit.OrderChange;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.PointIndex;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;
import org.meshconv.spi.Context;

/** One comparison of two meshes, part by part, which ends in a {@link MeshDiff}. */
final class MeshComparison {
  private final ResolvedMesh one;
  private final ResolvedMesh other;
  private final ElementMatch match;
  private final ElementSetMatch sets;
  private final List<String> differences = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();

  private MeshComparison(
      ResolvedMesh one, ResolvedMesh other, ElementMatch match, ElementSetMatch sets) {
    this.one = one;
    this.other = other;
    this.match = match;
    this.sets = sets;
  }

  static MeshDiff run(Mesh first, Mesh second, Context context) {
    int order = Math.max(first.order(), second.order());
    ResolvedMesh one = resolved(first, order, context);
    ResolvedMesh other = resolved(second, order, context);
    MeshComparison comparison =
        new MeshComparison(
            one,
            other,
            ElementMatch.of(one.zone(), other.zone(), context.options()),
            new ElementSetMatch(one.zone(), other.zone(), context));
    if (first.order() != second.order()) {
      comparison.remarks.add(
          "the orders are "
              + first.order()
              + " and "
              + second.order()
              + "; the shapes are compared at order "
              + order);
    }
    comparison.compareAll();
    return new MeshDiff(comparison.differences, comparison.remarks);
  }

  private static ResolvedMesh resolved(Mesh mesh, int order, Context context) {
    Mesh bare = mesh.withFields(List.of());
    return ResolvedMesh.resolve(order == 1 ? bare : OrderChange.to(order, bare, context), context);
  }

  private void compareAll() {
    int dimension = one.dimension();
    if (dimension != other.dimension()) {
      differences.add("A has " + dimension + " dimensions, and B " + other.dimension());
      return;
    }
    sets.difference(cellsAlongCurve(one), cellsAlongCurve(other), match::difference)
        .ifPresent(how -> differ("cells", how));
    compareBoundaries();
    compareGroups();
    if (periodicSides(one) != periodicSides(other)) {
      differ(
          "periodicity",
          "A pairs " + Phrases.count(movedSides(one), "side") + ", and B " + movedSides(other));
    }
  }

  /** Like cells then come in nearly the same order, which spares the search for them. */
  private static Ints cellsAlongCurve(ResolvedMesh resolved) {
    return resolved
        .connected()
        .map(connected -> Ints.range(0, connected.cells().count()).map(connected.cells()::element))
        .orElseGet(() -> Elements.ofDimension(resolved.zone(), resolved.dimension()));
  }

  private void differ(String what, String how) {
    differences.add(what + ": " + how);
  }

  /** Counts both ends of each period, which differ in number where they meet by mortars. */
  private static long periodicSides(ResolvedMesh resolved) {
    return resolved.connected().stream()
        .flatMap(connected -> connected.periodicities().stream())
        .mapToLong(periodicity -> (long) periodicity.from().size() + periodicity.to().size())
        .sum();
  }

  private static long movedSides(ResolvedMesh resolved) {
    return resolved.periodicPairs().stream().mapToLong(ResolvedMesh.PeriodicPair::sides).sum();
  }

  private void compareBoundaries() {
    for (Group boundary : one.boundaries()) {
      Group theirs = other.mesh().group(boundary.name()).filter(Group::isBoundary).orElse(null);
      String what = "boundary '" + boundary.name() + "'";
      if (theirs == null) {
        differ(what, "only A has it");
        continue;
      }
      sets.difference(
              ResolvedMesh.elements(boundary),
              ResolvedMesh.elements(theirs),
              match::centreDifference)
          .ifPresent(how -> differ(what, how));
      Condition.Code code = Objects.requireNonNull(boundary.condition()).code();
      Condition.Code theirCode = Objects.requireNonNull(theirs.condition()).code();
      if (code != null
          && theirCode != null
          && (code.type() != theirCode.type()
              || code.state() != theirCode.state()
              || code.curve() != theirCode.curve())) {
        differ(what, "its type is " + code + " in A, and " + theirCode + " in B");
      }
    }
    for (Group boundary : other.boundaries()) {
      if (one.mesh().group(boundary.name()).filter(Group::isBoundary).isEmpty()) {
        differ("boundary '" + boundary.name() + "'", "only B has it");
      }
    }
  }

  private void compareGroups() {
    Map<String, Group> unpaired = new LinkedHashMap<>();
    tellingGroups(other).forEach(group -> unpaired.put(group.name(), group));
    for (Group group : tellingGroups(one)) {
      String what = "group '" + group.name() + "'";
      Group namesake = unpaired.remove(group.name());
      if (namesake != null) {
        memberDifference(group, namesake).ifPresent(how -> differ(what, how));
        continue;
      }
      // Formats without names, such as HOPR's zones, may hold the same group under another name.
      Optional<Group> twin =
          unpaired.values().stream()
              .filter(each -> size(each) == size(group) && memberDifference(group, each).isEmpty())
              .findFirst();
      if (twin.isPresent()) {
        unpaired.remove(twin.get().name());
        remarks.add("A's " + what + " is B's '" + twin.get().name() + "'");
      } else {
        differ(what, "only A has it");
      }
    }
    unpaired.keySet().forEach(name -> differ("group '" + name + "'", "only B has it"));
  }

  /** Returns the groups that are no boundaries and say something: neither empty, nor all cells. */
  private static List<Group> tellingGroups(ResolvedMesh resolved) {
    return resolved.groups().stream()
        .filter(
            group -> !group.isBoundary() && size(group) > 0 && !isAllCells(resolved.zone(), group))
        .toList();
  }

  private static boolean isAllCells(UnstructuredZone zone, Group group) {
    IntList elements = IntList.of(ResolvedMesh.elements(group)).distinct();
    return elements.size() == zone.cellCount()
        && elements
            .filter(element -> Elements.dimension(zone, element) < zone.dimension())
            .isEmpty();
  }

  private static long size(Group group) {
    return group.parts().stream().mapToLong(MeshCounts::size).sum();
  }

  private Optional<String> memberDifference(Group group, Group theirs) {
    double[] nodes = nodePositions(one, group);
    double[] theirNodes = nodePositions(other, theirs);
    double size = nodes.length == 0 ? 0 : Bounds.of(one.zone().points()).size();
    return firstMissing(nodes, theirNodes, size)
        .or(() -> firstMissing(theirNodes, nodes, size))
        .map(position -> "only one has the node at " + position)
        .or(
            () ->
                sets.difference(
                    withoutPoints(one, group),
                    withoutPoints(other, theirs),
                    match::centreDifference));
  }

  /** Returns the first position that is not among some others, in a mesh of this size. */
  private Optional<Vector> firstMissing(double[] positions, double[] among, double size) {
    PointIndex index = PointIndex.of(among);
    for (int node = 0; node < positions.length / 3; node++) {
      Vector position = Vector.at(positions, node);
      int nearest = index.nearest(position);
      if (nearest < 0
          || Vector.at(among, nearest).distance(position) > match.limit(position, size)) {
        return Optional.of(position);
      }
    }
    return Optional.empty();
  }

  /** A point element counts as its node. */
  private static double[] nodePositions(ResolvedMesh resolved, Group group) {
    UnstructuredZone zone = resolved.zone();
    IntList nodes = new IntList();
    for (Selection part : group.parts()) {
      if (part instanceof Selection.Nodes listed) {
        nodes.addAll(IntList.of(listed.nodes()));
      }
    }
    for (int element : ResolvedMesh.elements(group).toArray()) {
      if (Elements.dimension(zone, element) == 0) {
        nodes.add(Elements.corners(zone, element)[0]);
      }
    }
    double[] xyz = new double[Sizes.array(3L * nodes.size(), "coordinates")];
    for (int at = 0; at < nodes.size(); at++) {
      zone.points().at(nodes.get(at)).store(xyz, at);
    }
    return xyz;
  }

  private static Ints withoutPoints(ResolvedMesh resolved, Group group) {
    return IntList.of(ResolvedMesh.elements(group))
        .distinct()
        .filter(element -> Elements.dimension(resolved.zone(), element) > 0)
        .drain();
  }
}
