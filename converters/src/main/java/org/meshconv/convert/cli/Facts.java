package org.meshconv.convert.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshconv.model.CartesianZone;
import org.meshconv.model.Condition;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.model.StructuredZone;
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

/** What {@code info} says about a mesh, as the documented JSON object. */
final class Facts {
  /** A Cartesian grid of more cells than this is described without connecting its cells. */
  private static final long MOST_EXPANDED = 5_000_000;

  final Mesh mesh;
  final Bounds bounds = new Bounds();
  final List<Summary.Boundary> boundaries = new ArrayList<>();
  final List<ResolvedMesh.PeriodicPair> periodic = new ArrayList<>();
  final List<Group> groups;

  Facts(Mesh mesh, Context context) {
    this.mesh = mesh;
    mesh.zones().stream().filter(zone -> zone.nodeCount() > 0).forEach(this::addBounds);
    Mesh resolved = mesh;
    if (mesh.zones().stream()
            .filter(CartesianZone.class::isInstance)
            .mapToLong(Zone::cellCount)
            .sum()
        <= MOST_EXPANDED) {
      try {
        ResolvedMesh survey =
            ResolvedMesh.resolve(mesh, context.with(context.options(), new Report()));
        periodic.addAll(survey.periodicPairs());
        resolved = survey.mesh();
      } catch (MeshException e) {
        context
            .report()
            .add(
                NoteCode.NOT_CONNECTABLE,
                "the boundaries are counted as stored, because the cells cannot be connected: "
                    + e.getMessage());
      }
    }
    boundaries.addAll(
        MeshCounts.summary(resolved, group -> type(Objects.requireNonNull(group.condition())))
            .boundaries());
    Set<String> listed =
        boundaries.stream().map(Summary.Boundary::name).collect(Collectors.toSet());
    groups = mesh.groups().stream().filter(group -> !listed.contains(group.name())).toList();
  }

  private void addBounds(Zone zone) {
    if (zone instanceof CartesianZone grid) {
      List<double[]> axes =
          Stream.of(grid.x(), grid.y(), grid.z())
              .map(axis -> Arrays.stream(axis.toArray()).sorted().toArray())
              .toList();
      bounds.add(Vector.at(axes.stream().mapToDouble(axis -> axis[0]).toArray(), 0));
      bounds.add(Vector.at(axes.stream().mapToDouble(axis -> axis[axis.length - 1]).toArray(), 0));
    } else {
      Bounds own =
          Bounds.of(
              zone instanceof CurvilinearZone grid
                  ? grid.points()
                  : ((UnstructuredZone) zone).points());
      bounds.add(own.low());
      bounds.add(own.high());
    }
  }

  private static String type(Condition condition) {
    return condition.code() != null ? condition.code().toString() : condition.label();
  }

  static String kind(Zone zone) {
    return zone instanceof CartesianZone
        ? "cartesian"
        : zone instanceof CurvilinearZone ? "structured" : "unstructured";
  }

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

  List<String> extras() {
    return mesh.attachments().stream()
        .flatMap(attachment -> attachment.contents().stream())
        .toList();
  }

  List<String> fields() {
    return mesh.fields().stream().map(Field::name).distinct().toList();
  }

  Map<String, Object> json(String format, String version) {
    return Json.object(
        "format",
        format,
        "version",
        version,
        "dimension",
        mesh.dimension(),
        "order",
        mesh.order(),
        "cells",
        mesh.cellCount(),
        "nodes",
        mesh.zones().stream().mapToLong(Zone::nodeCount).sum(),
        "elements",
        elements(),
        "boundingBox",
        Json.object("min", bounds.low(), "max", bounds.high()),
        "zones",
        mesh.zones().stream().map(Facts::json).toList(),
        "boundaries",
        boundaries,
        "groups",
        groups.stream()
            .map(
                group ->
                    Json.object(
                        "name", group.name(), "size", size(group), "children", group.children()))
            .toList(),
        "periodic",
        periodic.stream()
            .map(
                pair ->
                    Json.object(
                        "from",
                        pair.from(),
                        "to",
                        pair.to(),
                        "sides",
                        pair.sides(),
                        "translation",
                        pair.motion().translation(),
                        "rotationAngles",
                        pair.motion().angles(),
                        "rotationCenter",
                        pair.motion().centre()))
            .toList(),
        "fields",
        fields(),
        "extras",
        extras());
  }

  private static Map<String, Object> json(Zone zone) {
    Map<String, Object> json =
        Json.object(
            "name",
            zone.name(),
            "kind",
            kind(zone),
            "nodes",
            zone.nodeCount(),
            "cells",
            zone.cellCount());
    if (zone instanceof StructuredZone grid) {
      json.put("size", List.of(grid.size().i(), grid.size().j(), grid.size().k()));
    }
    return json;
  }
}
