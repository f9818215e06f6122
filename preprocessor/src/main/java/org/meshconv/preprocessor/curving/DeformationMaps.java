package org.meshconv.preprocessor.curving;

import java.util.function.UnaryOperator;
import org.meshconv.model.Vector;

/** The deformations that have a number in HOPR's parameter files. */
public final class DeformationMaps {
  private DeformationMaps() {}

  /**
   * Takes the square of half-width h around the z axis to the circle of radius h times a scale, for
   * h from 1.
   */
  public static UnaryOperator<Vector> cylinder(double scale) {
    return position ->
        rounded(new Vector(position.x(), position.y(), 0), Math.sqrt(2))
            .times(scale)
            .plus(new Vector(0, 0, position.z()));
  }

  /** Bends that cylinder, from z = 0 to 1, clockwise into a ring around the z axis. */
  public static UnaryOperator<Vector> torus(double scale, double radius) {
    return position -> {
      Vector section = cylinder(scale).apply(position);
      double angle = -2 * Math.PI * section.z();
      return new Vector(
          (radius + section.x()) * StrictMath.cos(angle),
          (radius + section.x()) * StrictMath.sin(angle),
          section.y());
    };
  }

  /** Takes the cube of half-width h to the sphere of radius h times a scale, for h from 1. */
  public static UnaryOperator<Vector> sphere(double scale) {
    return position -> rounded(position, Math.sqrt(3)).times(scale);
  }

  /** Adds 0.1 sin(pi x) sin(pi y) sin(pi z) to each coordinate, as for convergence tests. */
  public static UnaryOperator<Vector> sine() {
    return position ->
        position.plus(
            new Vector(1, 1, 1)
                .times(
                    0.1
                        * StrictMath.sin(Math.PI * position.x())
                        * StrictMath.sin(Math.PI * position.y())
                        * StrictMath.sin(Math.PI * position.z())));
  }

  /**
   * Equal steps along a face become equal angles. From half-width 1 inwards the shape fades back to
   * the box, which it is from 0.5 on, so that no element in the middle has a flat corner.
   */
  private static Vector rounded(Vector position, double diagonal) {
    double width =
        Math.max(Math.abs(position.x()), Math.max(Math.abs(position.y()), Math.abs(position.z())));
    if (width <= 0.5) {
      return position.times(1 / diagonal);
    }
    Vector angles = position.times(Math.PI / 4 / width);
    Vector round =
        new Vector(
                StrictMath.tan(angles.x()), StrictMath.tan(angles.y()), StrictMath.tan(angles.z()))
            .unit()
            .times(width);
    double fade = Math.min(1, 2 * width - 1);
    double part = fade * fade * (3 - 2 * fade);
    return round.times(part).plus(position.times((1 - part) / diagonal));
  }
}
