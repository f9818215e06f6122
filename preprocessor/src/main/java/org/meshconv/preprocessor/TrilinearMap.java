package org.meshconv.preprocessor;

import java.util.function.UnaryOperator;
import org.meshconv.model.Vector;

/**
 * Takes the unit cube to a hexahedron. It interpolates edge by edge, so that a plane face's
 * coordinate stays exact.
 */
final class TrilinearMap implements UnaryOperator<Vector> {
  /** The number of coordinates of a hexahedron's corners. */
  static final int COORDINATES = 24;

  private final double[] corners;

  /** Takes x, y and z of each corner in turn, in the order of the model's hexahedron. */
  TrilinearMap(double[] corners) {
    this.corners = corners;
  }

  /** Returns the length of the edge from the first corner along axis 0, 1 or 2. */
  double edgeLength(int axis) {
    int[] neighbours = {1, 3, 4};
    return Vector.at(corners, neighbours[axis]).distance(Vector.at(corners, 0));
  }

  @Override
  public Vector apply(Vector at) {
    return new Vector(coordinate(0, at), coordinate(1, at), coordinate(2, at));
  }

  private double coordinate(int axis, Vector at) {
    return between(onFace(0, axis, at), onFace(4, axis, at), at.z());
  }

  private double onFace(int firstCorner, int axis, Vector at) {
    int first = 3 * firstCorner + axis;
    return between(
        between(corners[first], corners[first + 3], at.x()),
        between(corners[first + 9], corners[first + 6], at.x()),
        at.y());
  }

  private static double between(double from, double to, double part) {
    return part == 1 ? to : from + part * (to - from);
  }
}
