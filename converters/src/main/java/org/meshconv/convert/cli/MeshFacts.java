package org.meshconv.convert.cli;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.meshconv.model.CartesianZone;
import org.meshconv.model.Condition;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.ops.inspect.ResolvedMesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;
import org.meshconv.spi.Summary;

/**
 * What {@code info} says about a mesh.
 *
 * @param mesh the mesh as it was read
 * @param bounds the box around all its nodes
 * @param boundaries the boundaries, with the sides that a solver would find on them
 * @param periodic the periodic pairs
 * @param groups the groups that are not among those boundaries
 */
record MeshFacts(
    Mesh mesh,
    Bounds bounds,
    List<Summary.Boundary> boundaries,
    List<ResolvedMesh.PeriodicPair> periodic,
    List<Group> groups) {
  /** A Cartesian grid of more cells than this is described without connecting its cells. */
  private static final long MOST_EXPANDED = 5_000_000;

  /** Gathers the facts. If the cells cannot be connected, the report gets a warning. */
  static MeshFacts of(Mesh mesh, Context context) {
    Bounds bounds = bounds(mesh);
    Optional<ResolvedMesh> resolved = resolve(mesh, context);
    List<Summary.Boundary> boundaries =
        MeshCounts.summary(
                resolved.map(ResolvedMesh::mesh).orElse(mesh),
                group -> type(Objects.requireNonNull(group.condition())))
            .boundaries();
    Set<String> listed =
        boundaries.stream().map(Summary.Boundary::name).collect(Collectors.toSet());
    return new MeshFacts(
        mesh,
        bounds,
        boundaries,
        resolved.map(ResolvedMesh::periodicPairs).orElse(List.of()),
        mesh.groups().stream().filter(group -> !listed.contains(group.name())).toList());
  }

  private static Optional<ResolvedMesh> resolve(Mesh mesh, Context context) {
    long cartesianCells =
        mesh.zones().stream()
            .filter(CartesianZone.class::isInstance)
            .mapToLong(Zone::cellCount)
            .sum();
    if (cartesianCells > MOST_EXPANDED) {
      return Optional.empty();
    }
    try {
      return Optional.of(ResolvedMesh.resolve(mesh, context.with(context.options(), new Report())));
    } catch (MeshException e) {
      context
          .report()
          .add(
              NoteCode.NOT_CONNECTABLE,
              "the boundaries are counted as stored, because the cells cannot be connected: "
                  + e.getMessage());
      return Optional.empty();
    }
  }

  private static Bounds bounds(Mesh mesh) {
    Bounds all = new Bounds();
    for (Zone zone : mesh.zones()) {
      if (zone.nodeCount() > 0) {
        Bounds own = bounds(zone);
        all.add(own.low());
        all.add(own.high());
      }
    }
    return all;
  }

  private static Bounds bounds(Zone zone) {
    if (zone instanceof CartesianZone grid) {
      DoubleSummaryStatistics x = Arrays.stream(grid.x().toArray()).summaryStatistics();
      DoubleSummaryStatistics y = Arrays.stream(grid.y().toArray()).summaryStatistics();
      DoubleSummaryStatistics z = Arrays.stream(grid.z().toArray()).summaryStatistics();
      Bounds bounds = new Bounds();
      bounds.add(new Vector(x.getMin(), y.getMin(), z.getMin()));
      bounds.add(new Vector(x.getMax(), y.getMax(), z.getMax()));
      return bounds;
    }
    return Bounds.of(
        zone instanceof CurvilinearZone grid ? grid.points() : ((UnstructuredZone) zone).points());
  }

  private static String type(Condition condition) {
    return condition.code() != null ? condition.code().toString() : condition.label();
  }

  static String kind(Zone zone) {
    if (zone instanceof CartesianZone) {
      return "cartesian";
    }
    return zone instanceof CurvilinearZone ? "structured" : "unstructured";
  }

  /** Returns the number of a group's members, with those of the groups nested in it. */
  long size(Group group) {
    return mesh.members(group).stream().mapToLong(MeshCounts::size).sum();
  }

  /** Returns the number of elements of each type, from the cells down. */
  Map<String, Long> elements() {
    Map<String, Long> elements = new LinkedHashMap<>();
    for (int dimension = 3; dimension >= 0; dimension--) {
      elements.putAll(MeshCounts.elements(mesh, dimension));
    }
    return elements;
  }

  /** Returns what only the source's format can hold. */
  List<String> extras() {
    return mesh.attachments().stream()
        .flatMap(attachment -> attachment.contents().stream())
        .toList();
  }

  List<String> fields() {
    return mesh.fields().stream().map(Field::name).distinct().toList();
  }
}
