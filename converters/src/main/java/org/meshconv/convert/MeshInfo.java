package org.meshconv.convert;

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
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.model.Motion;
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

/** What a file or a mesh holds, as {@code meshconv info} says it. */
public final class MeshInfo {
  /** A Cartesian grid of more cells than this is described without connecting its cells. */
  private static final long MOST_EXPANDED = 5_000_000;

  /**
   * Boundaries that are periodic images of each other.
   *
   * @param from the boundaries that the motion moves
   * @param to those on which they land
   * @param motion the motion
   * @param sides the number of sides that it moves
   */
  public record PeriodicPair(List<String> from, List<String> to, Motion motion, long sides) {}

  private final String format;
  private final String version;
  private final Mesh mesh;
  private final Bounds bounds;
  private final List<Summary.Boundary> boundaries;
  private final List<PeriodicPair> periodic;
  private final Report report;

  private MeshInfo(
      String format,
      String version,
      Mesh mesh,
      Bounds bounds,
      List<Summary.Boundary> boundaries,
      List<PeriodicPair> periodic,
      Report report) {
    this.format = format;
    this.version = version;
    this.mesh = mesh;
    this.bounds = bounds;
    this.boundaries = boundaries;
    this.periodic = periodic;
    this.report = report;
  }

  /** Gathers the facts. If the cells cannot be connected, the report gets a warning. */
  static MeshInfo of(String format, String version, Mesh mesh, Context context) {
    Optional<ResolvedMesh> resolved = resolve(mesh, context);
    List<Summary.Boundary> boundaries =
        MeshCounts.summary(
                resolved.map(ResolvedMesh::mesh).orElse(mesh),
                group -> type(Objects.requireNonNull(group.condition())))
            .boundaries();
    List<PeriodicPair> periodic =
        resolved.map(ResolvedMesh::periodicPairs).orElse(List.of()).stream()
            .map(pair -> new PeriodicPair(pair.from(), pair.to(), pair.motion(), pair.sides()))
            .toList();
    return new MeshInfo(
        format, version, mesh, bounds(mesh), boundaries, periodic, context.report());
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

  /** Returns the name of the file's format, or an empty text if there is no file. */
  public String format() {
    return format;
  }

  /** Returns the file's version and flavour, such as "4.2 HDF5", or an empty text. */
  public String version() {
    return version;
  }

  /**
   * Returns the mesh, for its dimension, degree, zones and fields. It lacks what only its own
   * format keeps; use {@link MeshConv#read} for a mesh to write.
   */
  public Mesh mesh() {
    return mesh;
  }

  /** Returns the number of elements of each type, from the cells down. */
  public Map<String, Long> elements() {
    Map<String, Long> elements = new LinkedHashMap<>();
    for (int dimension = 3; dimension >= 0; dimension--) {
      elements.putAll(MeshCounts.elements(mesh, dimension));
    }
    return elements;
  }

  /** Returns the lowest corner of the box around all nodes. */
  public Vector low() {
    return bounds.low();
  }

  /** Returns the highest corner of that box. */
  public Vector high() {
    return bounds.high();
  }

  /** Returns the boundaries, with the sides that a solver would find on them. */
  public List<Summary.Boundary> boundaries() {
    return boundaries;
  }

  /** Returns by name the size of each other group, with the members of those nested in it. */
  public Map<String, Long> groups() {
    Set<String> listed =
        boundaries.stream().map(Summary.Boundary::name).collect(Collectors.toSet());
    Map<String, Long> sizes = new LinkedHashMap<>();
    for (Group group : mesh.groups()) {
      if (!listed.contains(group.name())) {
        sizes.put(group.name(), mesh.members(group).stream().mapToLong(MeshCounts::size).sum());
      }
    }
    return sizes;
  }

  /** Returns the periodic pairs. */
  public List<PeriodicPair> periodicPairs() {
    return periodic;
  }

  /** Returns the notes of reading. What a conversion would drop was merely not read. */
  public Report report() {
    return report;
  }
}
