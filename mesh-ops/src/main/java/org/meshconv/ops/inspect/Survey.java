package org.meshconv.ops.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.Elements;
import org.meshconv.ops.FaceElements;
import org.meshconv.ops.Flatten;
import org.meshconv.ops.Polyhedra;
import org.meshconv.ops.Selections;
import org.meshconv.ops.StandardCells;
import org.meshconv.ops.ToPolyhedra;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.geometry.Curve;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.topology.Boundary;
import org.meshconv.ops.topology.Periodicity;
import org.meshconv.ops.topology.Topology;
import org.meshconv.spi.Context;

/**
 * A mesh as a solver would see it: in one zone, and with each boundary as exactly the faces of the
 * sides that it ends up with. The open sides that none has form the boundary "unassigned".
 */
public final class Survey {
  /** Boundaries that one motion maps onto each other, and the number of sides that it moves. */
  public record PeriodicPair(List<String> from, List<String> to, Motion motion, long sides) {}

  private final Mesh mesh;
  private final List<PeriodicPair> pairs = new ArrayList<>();
  private final @Nullable Topology topology;

  private Survey(Mesh flat, Map<String, Group> boundaries, @Nullable Topology topology) {
    this.topology = topology;
    List<Group> groups = new ArrayList<>(boundaries.values());
    for (Group group : flat.groups()) {
      if (!boundaries.containsKey(group.name())) {
        groups.add(new Group(group.name(), flat.members(group), List.of(), null, group.number()));
      }
    }
    mesh = FaceElements.of(flat.withLinks(List.of()).withGroups(groups));
  }

  /** Surveys a mesh. What connecting it has to guess goes into the context's report. */
  public static Survey of(Mesh source, Context context) {
    Mesh flat = Flatten.of(source);
    Map<String, Group> boundaries = new LinkedHashMap<>();
    if (Polyhedra.occurIn(flat)) {
      flat = StandardCells.ifAllAre(flat, context).orElse(flat);
    }
    if (flat.dimension() == 0) {
      return new Survey(flat, boundaries, null);
    } else if (Polyhedra.occurIn(flat)) {
      flat = flat.dimension() == 3 ? ToPolyhedra.of(flat, context) : flat;
      return new Survey(
          flat, flat.dimension() == 3 ? new PolyhedralSides(flat).boundaries() : boundaries, null);
    }
    Topology topology = Topology.of(flat, Curve.HILBERT, Topology.Purpose.FAITHFUL, context);
    for (Boundary boundary : topology.boundaries()) {
      // The rim of a surface in space, or the end of a wire, needs no condition.
      if (!boundary.sides().isEmpty()
          && (!boundary.isGenerated()
              || fillsItsSpace(flat)
              || !boundary.name().equals(Boundary.UNASSIGNED))) {
        boundaries.put(
            boundary.name(),
            Group.boundary(
                boundary.name(),
                boundary.condition(),
                List.of(topology.sides().selection(boundary.sides()))));
      }
    }
    Survey survey = new Survey(topology.mesh(), boundaries, topology);
    for (Periodicity periodicity : topology.periodicities()) {
      survey.pairs.add(
          new PeriodicPair(
              names(topology, periodicity.from()),
              names(topology, periodicity.to()),
              periodicity.motion(),
              periodicity.from().size()));
    }
    return survey;
  }

  /** Returns whether a flat mesh has solids, or surfaces that lie in a plane of the axes. */
  public static boolean fillsItsSpace(Mesh flat) {
    if (flat.dimension() != 2) {
      return flat.dimension() == 3;
    }
    Bounds bounds = Bounds.of(Flatten.zone(flat).points());
    return IntStream.range(0, 3)
        .anyMatch(
            axis -> bounds.high().get(axis) - bounds.low().get(axis) <= 1e-12 * bounds.size());
  }

  private static List<String> names(Topology topology, IntList slots) {
    return Arrays.stream(slots.toArray())
        .map(topology.sides()::boundary)
        .distinct()
        .sorted()
        .mapToObj(number -> topology.boundaries().get(number - 1).name())
        .toList();
  }

  /** Returns the flat mesh. Its groups have no children, and its boundaries list only faces. */
  public Mesh mesh() {
    return mesh;
  }

  public UnstructuredZone zone() {
    return Flatten.zone(mesh);
  }

  public List<Group> boundaries() {
    return mesh.groups().stream().filter(Group::isBoundary).toList();
  }

  /** Returns a boundary's faces, or a group's elements. */
  public static Ints elements(Group group) {
    IntList elements = new IntList();
    for (Selection part : group.parts()) {
      elements.addAll(
          IntList.of(
              part instanceof Selection.Elements listed
                  ? listed.elements().toArray()
                  : new int[0]));
    }
    return elements.drain();
  }

  /**
   * Returns the boundaries' faces as a mesh of their own, with a numbered group for each boundary.
   */
  public Mesh skin() {
    int[] faces =
        boundaries().stream()
            .flatMapToInt(group -> Arrays.stream(elements(group).toArray()))
            .sorted()
            .distinct()
            .toArray();
    List<Group> groups = new ArrayList<>();
    for (Group boundary : boundaries()) {
      groups.add(
          Group.of(
              boundary.name(),
              groups.size() + 1,
              List.of(
                  new Selection.Elements(
                      0, elements(boundary).map(face -> Arrays.binarySearch(faces, face))))));
    }
    return Selections.compacted(
        new Mesh(
            List.of(Elements.subset(zone(), Arrays.stream(faces).boxed().toList())),
            groups,
            List.of(),
            List.of(),
            List.of()),
        node -> node);
  }

  public List<PeriodicPair> periodicPairs() {
    return pairs;
  }

  /** Returns the connected cells, unless the mesh has true polyhedra or only points. */
  public Optional<Topology> topology() {
    return Optional.ofNullable(topology);
  }
}
