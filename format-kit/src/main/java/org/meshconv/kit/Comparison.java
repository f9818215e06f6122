package org.meshconv.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meshconv.convert.DiffResult;
import org.meshconv.convert.MeshConv;
import org.meshconv.convert.MeshInfo;
import org.meshconv.convert.MeshWalk;
import org.meshconv.model.Condition;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.spi.Feature;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Finds what a mesh has lost on its way through a file without a note that says so. */
final class Comparison {
  /** The field of the samples. Its value is each node's y. */
  static final String FIELD = "height";

  private static final MeshConv LOOKER = MeshConv.create(List.of());

  /** Positions are compared on a grid of this many steps to the unit. */
  private static final double STEPS = 4096;

  private final Mesh before;
  private final Mesh after;
  private final Set<NoteCode> notes;
  private final List<String> faults = new ArrayList<>();

  private Comparison(Mesh before, Mesh after, Set<NoteCode> notes) {
    this.before = before;
    this.after = after;
    this.notes = notes;
  }

  /**
   * Returns the silent losses and the broken promises, in words.
   *
   * @param notes the codes that writing and reading have reported
   */
  static List<String> faults(Mesh before, Mesh after, Set<NoteCode> notes, Set<Feature> features) {
    Comparison comparison = new Comparison(before, after, notes);
    comparison.compareCells();
    comparison.compareBoundaries();
    comparison.compareGroups();
    comparison.compareFeatures(features);
    return comparison.faults;
  }

  private void lost(String what, NoteCode... excuses) {
    if (Arrays.stream(excuses).noneMatch(notes::contains)) {
      faults.add(what + ", and none of " + Arrays.toString(excuses) + " is reported");
    }
  }

  private void compareCells() {
    DiffResult diff = LOOKER.diff(bare(before), bare(after));
    if (!diff.isSame()) {
      lost("the cells differ: " + diff.differences(), NoteCode.CURVATURE_DROPPED);
    }
    if (LOOKER.walk(after).cells().anyMatch(Comparison::isTurned)) {
      faults.add("a cell comes back inside out");
    }
  }

  /** Returns the cells alone, in one zone, since several zones count as groups. */
  private static Mesh bare(Mesh mesh) {
    Mesh zones = new Mesh(mesh.zones(), List.of(), List.of(), List.of(), List.of());
    return LOOKER.edit(zones, new Report()).join().mesh().withGroups(List.of());
  }

  /** Sums the volume of a solid, or the area in x and y of a surface, over its sides. */
  private static boolean isTurned(MeshWalk.Cell cell) {
    double size = 0;
    for (List<Vector> side : cell.sides()) {
      if (side.size() == 2) {
        size += side.get(0).cross(side.get(1)).z();
      }
      for (int corner = 2; corner < side.size(); corner++) {
        size += side.get(0).dot(side.get(corner - 1).cross(side.get(corner)));
      }
    }
    return size < 0;
  }

  private void compareBoundaries() {
    Map<String, Set<Set<Index>>> found = sides(after);
    sides(before)
        .forEach(
            (name, sides) -> {
              if (before.group(name).isEmpty()) {
                return;
              }
              Optional<String> now =
                  found.keySet().stream()
                      .filter(other -> sides.equals(found.get(other)))
                      .findFirst();
              if (now.isEmpty() && isMadeOf(sides, found.values())) {
                lost(
                    "the boundary '" + name + "' is now several",
                    NoteCode.BOUNDARY_SPLIT,
                    NoteCode.GROUP_NAME_SHARED);
                return;
              }
              if (now.isEmpty() || after.group(now.get()).isEmpty()) {
                lost(
                    "the boundary '" + name + "' lacks its sides",
                    NoteCode.BOUNDARY_DROPPED,
                    NoteCode.BOUNDARY_SIDES_DROPPED,
                    NoteCode.GROUPS_DROPPED);
                return;
              }
              if (!now.get().equals(name)) {
                lost(
                    "the boundary '" + name + "' is now '" + now.get() + "'", NoteCode.NAME_FITTED);
              }
              Condition.Kind kind = kind(before, name);
              if (kind != Condition.Kind.UNSPECIFIED && kind != kind(after, now.get())) {
                lost(
                    "the boundary '" + name + "' is no " + kind + " any more",
                    NoteCode.BOUNDARY_TYPES_DROPPED);
              }
            });
  }

  private static boolean isMadeOf(Set<Set<Index>> sides, Collection<Set<Set<Index>>> boundaries) {
    return boundaries.stream().filter(sides::containsAll).mapToInt(Set::size).sum() == sides.size();
  }

  private static Condition.Kind kind(Mesh mesh, String boundary) {
    return mesh.group(boundary)
        .map(Group::condition)
        .map(Condition::kind)
        .orElse(Condition.Kind.UNSPECIFIED);
  }

  private static Map<String, Set<Set<Index>>> sides(Mesh mesh) {
    Map<String, Set<Set<Index>>> sides = new LinkedHashMap<>();
    LOOKER
        .walk(mesh)
        .boundarySides()
        .forEach(
            side ->
                sides
                    .computeIfAbsent(side.boundary(), unused -> new HashSet<>())
                    .add(
                        side.corners().stream()
                            .map(Comparison::onGrid)
                            .collect(Collectors.toSet())));
    return sides;
  }

  private static Index onGrid(Vector at) {
    return new Index(
        (int) Math.round(at.x() * STEPS),
        (int) Math.round(at.y() * STEPS),
        (int) Math.round(at.z() * STEPS));
  }

  private void compareGroups() {
    Map<String, Long> found = LOOKER.info(after).groups();
    LOOKER
        .info(before)
        .groups()
        .forEach(
            (name, size) -> {
              if (!size.equals(found.get(name))) {
                lost(
                    "the group '" + name + "' lacks its members",
                    NoteCode.GROUPS_DROPPED,
                    NoteCode.ZONES_NUMBERED,
                    NoteCode.NAME_FITTED);
              }
            });
  }

  private void compareFeatures(Set<Feature> features) {
    if (periodicSides(before) != periodicSides(after)) {
      lostFeature(Feature.PERIODICITY, features, NoteCode.PERIODICITY_DROPPED);
    }
    if (!before.fields().isEmpty() && !hasField(after)) {
      lostFeature(Feature.FIELDS, features, NoteCode.FIELDS_DROPPED);
    }
  }

  private void lostFeature(Feature feature, Set<Feature> stated, NoteCode excuse) {
    if (stated.contains(feature)) {
      faults.add("the writer states " + feature + ", but that does not come back");
    } else {
      lost(feature + " does not come back", excuse);
    }
  }

  private static long periodicSides(Mesh mesh) {
    return LOOKER.info(mesh).periodicPairs().stream().mapToLong(MeshInfo.PeriodicPair::sides).sum();
  }

  private static boolean hasField(Mesh mesh) {
    List<Field> fields =
        mesh.fields().stream()
            .filter(field -> field.name().equals(FIELD) && field.location() == Field.Location.NODE)
            .toList();
    for (Field field : fields) {
      Points points = points(mesh.zones().get(field.zone()));
      if (IntStream.range(0, points.size())
          .anyMatch(node -> points.get(node, 1) != field.values().get(node))) {
        return false;
      }
    }
    return fields.size() == mesh.zones().size();
  }

  static Points points(Zone zone) {
    if (zone instanceof UnstructuredZone listed) {
      return listed.points();
    }
    StructuredZone grid = (StructuredZone) zone;
    Index size = grid.size();
    double[] xyz = new double[3 * (int) size.product()];
    for (int node = 0; node < size.product(); node++) {
      grid.point(node % size.i(), node / size.i() % size.j(), node / size.i() / size.j())
          .store(xyz, node);
    }
    return Points.adopt(xyz);
  }
}
