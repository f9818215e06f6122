package org.meshconv.ops.geometry;

import java.util.Optional;
import org.meshconv.model.Points;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;

/** Finds the plane in which a mesh of surfaces lies. */
public final class Planes {
  /** How far a node may be from the plane, as a part of the mesh's size. It allows for floats. */
  private static final double FLATNESS = 1e-6;

  private Planes() {}

  /** Returns a unit normal of the plane that holds all of a zone's surfaces, if one does. */
  public static Optional<Vector> normal(UnstructuredZone zone) {
    Points points = zone.points();
    int[] surfaces = Elements.ofDimension(zone, 2).toArray();
    Vector sum = Vector.ZERO;
    for (int surface : surfaces) {
      Vector area = Polyhedra.area(points, Elements.corners(zone, surface));
      sum = area.dot(sum) < 0 ? sum.minus(area) : sum.plus(area);
    }
    if (sum.length() == 0) {
      return Optional.empty();
    }
    Vector normal = sum.times(1 / sum.length());
    Vector origin = points.at(Elements.corners(zone, surfaces[0])[0]);
    double limit = FLATNESS * Bounds.of(points).size();
    for (int surface : surfaces) {
      for (int corner : Elements.corners(zone, surface)) {
        if (Math.abs(points.at(corner).minus(origin).dot(normal)) > limit) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(normal);
  }
}
