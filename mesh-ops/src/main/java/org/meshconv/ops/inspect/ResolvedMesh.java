package org.meshconv.ops.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.connect.Boundary;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.connect.ConnectedPolyhedra;
import org.meshconv.ops.connect.Connector;
import org.meshconv.ops.connect.Periodicity;
import org.meshconv.ops.connect.PolygonEdges;
import org.meshconv.ops.connect.PolyhedralConnector;
import org.meshconv.ops.edit.ToPolyhedra;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.Selections;
import org.meshconv.ops.flat.StandardCells;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.geometry.SortCurve;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;

/**
 * A mesh as a solver would see it: in one zone, and with each boundary as exactly the faces of the
 * sides that it ends up with. The open sides that none has form the boundary "unassigned". Its
 * groups have no children, and it has no links.
 */
public final class ResolvedMesh extends FlatMesh {
  /** Boundaries that one motion maps onto each other, and the number of sides that it moves. */
  public record PeriodicPair(List<String> from, List<String> to, Motion motion, long sides) {}

  /** How far a plane mesh may reach out of its plane, as a part of its size. */
  private static final double FLATNESS = 1e-12;

  private final @Nullable ConnectedMesh connected;
  private final List<PeriodicPair> periodicPairs;

  private ResolvedMesh(
      FlatMesh resolved, @Nullable ConnectedMesh connected, List<PeriodicPair> periodicPairs) {
    super(resolved);
    this.periodicPairs = periodicPairs;
    this.connected = connected;
  }

  private static FlatMesh withBoundaries(FlatMesh flat, Map<String, Group> boundaries) {
    List<Group> groups = new ArrayList<>(boundaries.values());
    for (Group group : flat.groups()) {
      if (!boundaries.containsKey(group.name())) {
        groups.add(
            new Group(group.name(), flat.mesh().members(group), List.of(), null, group.number()));
      }
    }
    return flat.withLinks(List.of()).withGroups(groups).withFaceElements();
  }

  /** Resolves a mesh. What connecting it has to guess goes into the context's report. */
  public static ResolvedMesh resolve(Mesh source, Context context) {
    FlatMesh flat = FlatMesh.of(source);
    Map<String, Group> boundaries = new LinkedHashMap<>();
    if (Polyhedra.occurIn(flat.mesh())) {
      flat = StandardCells.ifAllAre(flat, context).orElse(flat);
    }
    if (flat.dimension() == 3 && Polyhedra.occurIn(flat.mesh())) {
      ConnectedPolyhedra polyhedra =
          PolyhedralConnector.connect(FlatMesh.of(ToPolyhedra.of(flat.mesh(), context)), context);
      return new ResolvedMesh(polyhedra.flat(), null, pairs(polyhedra));
    }
    if (flat.dimension() == 0) {
      return new ResolvedMesh(withBoundaries(flat, boundaries), null, List.of());
    }
    if (Polyhedra.occurIn(flat.mesh())) {
      PolygonEdges polygons = PolygonEdges.of(flat, context);
      FlatMesh resolved = polygons.flat().withLinks(List.of());
      if (!fillsItsSpace(flat) && flat.mesh().group(Boundary.UNASSIGNED).isEmpty()) {
        resolved =
            resolved.withGroups(
                resolved.groups().stream()
                    .filter(group -> !group.name().equals(Boundary.UNASSIGNED))
                    .toList());
      }
      return new ResolvedMesh(resolved, null, pairs(polygons.cut()));
    }
    ConnectedMesh connected =
        Connector.connect(flat, SortCurve.HILBERT, Connector.Purpose.FAITHFUL, context);
    for (Boundary boundary : connected.boundaries()) {
      // The rim of a surface in space, or the end of a wire, needs no condition.
      if (!boundary.isEmpty()
          && (!boundary.isGenerated()
              || fillsItsSpace(flat)
              || !boundary.name().equals(Boundary.UNASSIGNED))) {
        boundaries.put(
            boundary.name(),
            Group.boundary(
                boundary.name(),
                boundary.condition(),
                List.of(connected.sides().selection(boundary.sides()))));
      }
    }
    return new ResolvedMesh(
        withBoundaries(connected.flat(), boundaries), connected, pairs(connected));
  }

  /** Returns whether a flat mesh has solids, or surfaces that lie in a plane of the axes. */
  public static boolean fillsItsSpace(FlatMesh flat) {
    if (flat.dimension() != 2) {
      return flat.dimension() == 3;
    }
    Bounds bounds = Bounds.of(flat.zone().points());
    return IntStream.range(0, 3)
        .anyMatch(
            axis -> bounds.high().get(axis) - bounds.low().get(axis) <= FLATNESS * bounds.size());
  }

  private static List<String> names(ConnectedMesh connected, Ints slots) {
    return Arrays.stream(slots.toArray())
        .map(connected.sides()::boundary)
        .distinct()
        .sorted()
        .mapToObj(number -> connected.boundaries().get(number - 1).name())
        .toList();
  }

  public List<Group> boundaries() {
    return groups().stream().filter(Group::isBoundary).toList();
  }

  /** Returns a boundary's faces, or a group's elements. */
  public static Ints elements(Group group) {
    IntList elements = new IntList();
    for (Selection part : group.parts()) {
      if (part instanceof Selection.Elements listed) {
        elements.addAll(IntList.of(listed.elements()));
      }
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
    UnstructuredZone zone = Elements.subset(zone(), Arrays.stream(faces).boxed().toList());
    Mesh skin = new Mesh(List.of(zone), groups, List.of(), List.of(), List.of());
    return Selections.compacted(FlatMesh.of(skin), node -> node).mesh();
  }

  public List<PeriodicPair> periodicPairs() {
    return periodicPairs;
  }

  private static List<PeriodicPair> pairs(ConnectedMesh connected) {
    return pairs(connected.periodicities(), slots -> names(connected, slots));
  }

  private static List<PeriodicPair> pairs(ConnectedPolyhedra polyhedra) {
    return pairs(polyhedra.periodicities(), faces -> names(polyhedra.flat(), faces));
  }

  private static List<PeriodicPair> pairs(
      List<Periodicity> periodicities, Function<Ints, List<String>> names) {
    return periodicities.stream()
        .map(
            each ->
                new PeriodicPair(
                    names.apply(each.from()),
                    names.apply(each.to()),
                    each.motion(),
                    each.from().size()))
        .toList();
  }

  private static List<String> names(FlatMesh flat, Ints faces) {
    BitSet wanted = new BitSet();
    Arrays.stream(faces.toArray()).forEach(wanted::set);
    return flat.groups().stream()
        .filter(
            group ->
                group.isBoundary()
                    && Arrays.stream(elements(group).toArray()).anyMatch(wanted::get))
        .map(Group::name)
        .toList();
  }

  /** Returns the connected cells, unless the mesh has true polyhedra or only points. */
  public Optional<ConnectedMesh> connected() {
    return Optional.ofNullable(connected);
  }
}
