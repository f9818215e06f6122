package org.meshconv.ops.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/** Tells whether two meshes are the same, whatever their formats, numbering and local axes. */
public final class MeshDiff {
  private final ResolvedMesh one;
  private final ResolvedMesh other;
  private final ElementMatch match;
  private final Context context;
  private final List<String> differences = new ArrayList<>();
  private final List<String> remarks = new ArrayList<>();

  private MeshDiff(ResolvedMesh one, ResolvedMesh other, ElementMatch match, Context context) {
    this.one = one;
    this.other = other;
    this.match = match;
    this.context = context;
  }

  public static MeshDiff compare(Mesh first, Mesh second, Context context) {
    int order = Math.max(first.order(), second.order());
    ResolvedMesh one = resolved(first, order, context);
    ResolvedMesh other = resolved(second, order, context);
    MeshDiff diff =
        new MeshDiff(
            one, other, new ElementMatch(one.zone(), other.zone(), context.options()), context);
    if (first.order() != second.order()) {
      diff.remarks.add(
          "the orders are "
              + first.order()
              + " and "
              + second.order()
              + "; the shapes are compared at order "
              + order);
    }
    diff.findDifferences();
    return diff;
  }

  private void findDifferences() {
    Ints cells = Elements.ofDimension(one.zone(), one.zone().dimension());
    Ints theirs = Elements.ofDimension(other.zone(), other.zone().dimension());
    if (one.zone().dimension() != other.zone().dimension()) {
      differences.add(
          "A has " + one.zone().dimension() + " dimensions, and B " + other.zone().dimension());
      return;
    }
    note("cells", compare(cells, theirs, true));
    boundaries();
    groups();
    long periodic = one.periodicPairs().stream().mapToLong(ResolvedMesh.PeriodicPair::sides).sum();
    long theirPeriodic =
        other.periodicPairs().stream().mapToLong(ResolvedMesh.PeriodicPair::sides).sum();
    if (periodicSides(one) != periodicSides(other)) {
      differences.add(
          "periodicity: A pairs " + Phrases.count(periodic, "side") + ", and B " + theirPeriodic);
    }
  }

  /** Returns how the meshes differ; nothing if they are the same. */
  public List<String> differences() {
    return differences;
  }

  /** Returns what differs without making them different meshes. */
  public List<String> remarks() {
    return remarks;
  }

  private static ResolvedMesh resolved(Mesh mesh, int order, Context context) {
    Mesh bare = mesh.withFields(List.of());
    return ResolvedMesh.resolve(order == 1 ? bare : OrderChange.to(order, bare, context), context);
  }

  private static long periodicSides(ResolvedMesh resolved) {
    return resolved.connected().stream()
        .flatMap(connected -> connected.periodicities().stream())
        .mapToLong(periodicity -> (long) periodicity.from().size() + periodicity.to().size())
        .sum();
  }

  private void note(String what, String difference) {
    if (!difference.isEmpty()) {
      differences.add(what + ": " + difference);
    }
  }

  /**
   * Pairs each element with the nearest of the other mesh; only cells are compared node by node.
   */
  private String compare(Ints elements, Ints theirs, boolean closely) {
    if (elements.size() == 0 || theirs.size() == 0) {
      return elements.size() == theirs.size()
          ? ""
          : "A has " + elements.size() + ", and B " + theirs.size();
    }
    double[] centres = new double[Sizes.array(3L * theirs.size(), "centres")];
    Workers.run(
        context,
        "comparing",
        theirs.size(),
        Workers.GRAIN,
        (from, to) ->
            IntStream.range(from, to)
                .forEach(at -> Elements.centre(other.zone(), theirs.get(at)).store(centres, at)));
    PointIndex index = PointIndex.of(centres);
    int[] partners = new int[elements.size()];
    Workers.run(
        context,
        "comparing",
        partners.length,
        Workers.GRAIN,
        (from, to) -> {
          for (int at = from; at < to; at++) {
            int nearest = index.nearest(Elements.centre(one.zone(), elements.get(at)));
            partners[at] =
                difference(elements.get(at), theirs.get(nearest), closely).isEmpty()
                    ? nearest
                    : ~nearest;
          }
        });
    BitSet met = new BitSet();
    Arrays.stream(partners).filter(partner -> partner >= 0).forEach(met::set);
    int[] unmatched = IntStream.range(0, partners.length).filter(at -> partners[at] < 0).toArray();
    String counts =
        elements.size() == theirs.size()
            ? ""
            : "A has " + elements.size() + ", and B " + theirs.size() + "; ";
    if (unmatched.length > 0) {
      int element = elements.get(unmatched[0]);
      int nearest = theirs.get(~partners[unmatched[0]]);
      return counts
          + unmatched.length
          + " of A's are not in B. First "
          + Elements.describe(one.zone(), element)
          + ", nearest to B's "
          + other.zone().describe(nearest)
          + ": "
          + difference(element, nearest, closely);
    }
    // Both sides of a thin wall stand at one place, so only one of them is anybody's nearest.
    IntList near = new IntList();
    for (int at = met.nextClearBit(0); at < theirs.size(); at = met.nextClearBit(at + 1)) {
      index.within(Vector.at(centres, at), 1e-12 * Vector.at(centres, at).length(), near);
      if (!counts.isEmpty() || near.filter(met::get).isEmpty()) {
        return counts + "B's " + Elements.describe(other.zone(), theirs.get(at)) + " is not in A";
      }
    }
    return counts.isEmpty() ? "" : counts + "A has one twice";
  }

  private String difference(int element, int counterpart, boolean closely) {
    if (closely) {
      return match.difference(element, counterpart);
    }
    double distance =
        Elements.centre(one.zone(), element).distance(Elements.centre(other.zone(), counterpart));
    return distance <= match.limit(element)
        ? ""
        : "its centre is " + Phrases.number(distance) + " off";
  }

  private void boundaries() {
    for (Group boundary : one.boundaries()) {
      Group theirs = other.mesh().group(boundary.name()).filter(Group::isBoundary).orElse(null);
      String what = "boundary '" + boundary.name() + "'";
      if (theirs == null) {
        note(what, "only A has it");
        continue;
      }
      note(what, compare(ResolvedMesh.elements(boundary), ResolvedMesh.elements(theirs), false));
      Condition.Code code = Objects.requireNonNull(boundary.condition()).code();
      Condition.Code theirCode = Objects.requireNonNull(theirs.condition()).code();
      if (code != null
          && theirCode != null
          && (code.type() != theirCode.type()
              || code.state() != theirCode.state()
              || code.curve() != theirCode.curve())) {
        note(what, "its type is " + code + " in A, and " + theirCode + " in B");
      }
    }
    other.boundaries().stream()
        .filter(boundary -> one.mesh().group(boundary.name()).filter(Group::isBoundary).isEmpty())
        .forEach(boundary -> note("boundary '" + boundary.name() + "'", "only B has it"));
  }

  /** Formats without names, such as HOPR's zones, may hold the same group under another name. */
  private void groups() {
    List<Group> left = new ArrayList<>(telling(other));
    for (Group group : telling(one)) {
      Group namesake =
          left.stream().filter(each -> each.name().equals(group.name())).findFirst().orElse(null);
      Group twin =
          namesake != null
              ? namesake
              : left.stream()
                  .filter(each -> size(each) == size(group) && members(group, each).isEmpty())
                  .findFirst()
                  .orElse(null);
      note(
          "group '" + group.name() + "'",
          twin == null ? "only A has it" : namesake == null ? "" : members(group, twin));
      if (twin != null && namesake == null) {
        remarks.add("A's group '" + group.name() + "' is B's '" + twin.name() + "'");
      }
      left.removeIf(each -> twin != null && each.name().equals(twin.name()));
    }
    left.forEach(group -> note("group '" + group.name() + "'", "only B has it"));
  }

  /** Returns the groups that say something: neither empty, nor simply all cells. */
  private static List<Group> telling(ResolvedMesh resolved) {
    UnstructuredZone zone = resolved.zone();
    return resolved.mesh().groups().stream()
        .filter(
            group -> {
              IntList elements = IntList.of(ResolvedMesh.elements(group).toArray()).distinct();
              boolean all =
                  elements.size() == zone.cellCount()
                      && elements
                          .filter(element -> Elements.dimension(zone, element) < zone.dimension())
                          .isEmpty();
              return !group.isBoundary() && size(group) > 0 && !all;
            })
        .toList();
  }

  private static long size(Group group) {
    return group.parts().stream().mapToLong(MeshCounts::size).sum();
  }

  private String members(Group group, Group theirs) {
    double[] nodes = nodes(one, group);
    double[] theirNodes = nodes(other, theirs);
    double size = nodes.length == 0 ? 0 : Bounds.of(one.zone().points()).size();
    for (double[][] pair : new double[][][] {{nodes, theirNodes}, {theirNodes, nodes}}) {
      PointIndex index = PointIndex.of(pair[1]);
      for (int node = 0; node < pair[0].length / 3; node++) {
        Vector position = Vector.at(pair[0], node);
        if (pair[1].length == 0
            || Vector.at(pair[1], index.nearest(position)).distance(position)
                > match.limit(position, size)) {
          return "only one has the node at " + position;
        }
      }
    }
    return compare(extended(one, group), extended(other, theirs), false);
  }

  /** A point element counts as its node. */
  private static double[] nodes(ResolvedMesh resolved, Group group) {
    IntStream listed =
        group.parts().stream()
            .flatMapToInt(
                part ->
                    Arrays.stream(
                        part instanceof Selection.Nodes nodes
                            ? nodes.nodes().toArray()
                            : new int[0]));
    IntStream points =
        Arrays.stream(ResolvedMesh.elements(group).toArray())
            .filter(element -> Elements.dimension(resolved.zone(), element) == 0)
            .map(element -> Elements.corners(resolved.zone(), element)[0]);
    return IntStream.concat(listed, points)
        .mapToObj(resolved.zone().points()::at)
        .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y(), at.z()))
        .toArray();
  }

  private static Ints extended(ResolvedMesh resolved, Group group) {
    return IntList.of(ResolvedMesh.elements(group).toArray())
        .distinct()
        .filter(element -> Elements.dimension(resolved.zone(), element) > 0)
        .drain();
  }
}
