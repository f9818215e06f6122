package org.meshconv.ops.edit;

import java.util.Arrays;
import java.util.List;
import org.meshconv.io.Phrases;
import org.meshconv.model.CartesianZone;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.Doubles;
import org.meshconv.model.Field;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Points;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.ops.geometry.LinearMap;
import org.meshconv.ops.structured.Grids;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Rotates or mirrors a mesh about the origin, keeping its zones, its periodicity and its
 * handedness.
 */
public final class Turning {
  private Turning() {}

  /** Returns the mesh with every position mapped. */
  public static Mesh of(Mesh source, LinearMap map, Context context) {
    if (map.equals(LinearMap.IDENTITY)) {
      return source;
    }
    List<Zone> zones = source.zones().stream().map(zone -> turned(zone, map)).toList();
    List<Link> links = source.links().stream().map(link -> turned(link, map)).toList();
    reportFields(source, context.report());
    Mesh turned = new Mesh(zones, source.groups(), links, source.fields(), source.attachments());
    return map.determinant() < 0 ? Handedness.restored(turned, reversedAxis(map)) : turned;
  }

  /**
   * Warns of the fields that may be vectors or tensors, since their components stay as they are.
   */
  static void reportFields(Mesh mesh, Report report) {
    List<String> names =
        mesh.fields().stream()
            .filter(field -> field.components() > 1 || field.name().matches(".*[a-z_][XYZ]{1,2}"))
            .map(Field::name)
            .distinct()
            .toList();
    if (!names.isEmpty()) {
      report.add(
          NoteCode.FIELDS_NOT_TURNED,
          "the fields "
              + Phrases.list(names)
              + " keep their components, which did not turn with the mesh");
    }
  }

  /** Returns the axis that a mirror reverses, or any if it is oblique. */
  private static int reversedAxis(LinearMap map) {
    if (map.isDiagonal() && map.x().x() > 0) {
      return map.y().y() < 0 ? 1 : 2;
    }
    return 0;
  }

  private static Zone turned(Zone zone, LinearMap map) {
    if (zone instanceof UnstructuredZone listed) {
      return new UnstructuredZone(zone.name(), turned(listed.points(), map), listed.blocks());
    } else if (zone instanceof CartesianZone grid && map.isDiagonal()) {
      return new CartesianZone(
          zone.name(),
          times(grid.x(), map.x().x()),
          times(grid.y(), map.y().y()),
          times(grid.z(), map.z().z()));
    }
    StructuredZone grid = (StructuredZone) zone;
    return new CurvilinearZone(zone.name(), grid.size(), turned(Grids.points(grid), map));
  }

  private static Points turned(Points points, LinearMap map) {
    double[] xyz = new double[3 * points.size()];
    for (int node = 0; node < points.size(); node++) {
      map.apply(points.at(node)).store(xyz, node);
    }
    return Points.adopt(xyz);
  }

  private static Link turned(Link link, LinearMap map) {
    Motion motion = link.motion();
    if (motion == null) {
      return link;
    }
    Vector angles = Vector.ZERO;
    if (!motion.isTranslation()) {
      Motion rotation = new Motion(Vector.ZERO, motion.angles(), Vector.ZERO);
      LinearMap seen = map.inverse().then(LinearMap.of(rotation::apply)).then(map);
      angles = Motion.of(seen.x(), seen.y(), seen.z(), Vector.ZERO).angles();
    }
    return Placement.withMotion(
        link, new Motion(map.apply(motion.centre()), angles, map.apply(motion.translation())));
  }

  private static Doubles times(Doubles lines, double factor) {
    return Doubles.adopt(Arrays.stream(lines.toArray()).map(line -> line * factor + 0.0).toArray());
  }
}
