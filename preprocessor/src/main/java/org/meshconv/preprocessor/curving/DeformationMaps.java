package org.meshconv.preprocessor.curving;

import java.util.function.UnaryOperator;
import org.meshconv.model.Motion;
import org.meshconv.model.Vector;

/** The deformations that make a round body of a box. */
public final class DeformationMaps {
  private static final Rounding SQUARE = new Rounding(2, false, Rounding.USUAL_CORE);

  /** The nozzle's radius as a polynomial in z, from the constant term. */
  private static final double[] NOZZLE = {
    0.5008061090611048,
    -0.03529284589734004,
    0.6077001327643441,
    -0.5898455159792279,
    0.2717131733412690,
    -0.06234872576213188,
    0.005650243547593181
  };

  private static final double HEXAGON_CORE = 0.5;
  private static final double HEXAGON_CORE_SHARE = 0.35;

  private DeformationMaps() {}

  /**
   * Takes the square of half-width h around the z axis to the circle of radius h times a scale, for
   * h from 1.
   */
  public static UnaryOperator<Vector> cylinder(double scale) {
    return cylinder(SQUARE, scale);
  }

  /** Rounds x and y, and leaves z. */
  public static UnaryOperator<Vector> cylinder(Rounding rounding, double scale) {
    return position -> rounding.apply(position).times(scale).plus(new Vector(0, 0, position.z()));
  }

  /** Turns a position about the z axis by its z times a number of turns that may vary with it. */
  public static Vector twisted(Vector position, double turnsPerLength) {
    Vector angles = new Vector(0, 0, 2 * Math.PI * turnsPerLength * position.z());
    return new Motion(Vector.ZERO, angles, Vector.ZERO).apply(position);
  }

  /** Bends a cylinder, from z = 0 to 1, clockwise into a ring around the z axis. */
  public static Vector bent(Vector position, double ringRadius) {
    double angle = -2 * Math.PI * position.z();
    return new Vector(
        (ringRadius + position.x()) * StrictMath.cos(angle),
        (ringRadius + position.x()) * StrictMath.sin(angle),
        position.y());
  }

  /** Bends {@link #cylinder(double)} into a ring. */
  public static UnaryOperator<Vector> torus(double scale, double radius) {
    UnaryOperator<Vector> cylinder = cylinder(scale);
    return position -> bent(cylinder.apply(position), radius);
  }

  /** Takes the cube of half-width h to the sphere of radius h times a scale, for h from 1. */
  public static UnaryOperator<Vector> sphere(double scale) {
    Rounding cube = new Rounding(3, false, Rounding.USUAL_CORE);
    return position -> cube.apply(position).times(scale);
  }

  /** Returns a cylinder whose radius varies along z. */
  public static UnaryOperator<Vector> nozzle(double scale) {
    return position -> {
      double radius = 0;
      for (int power = NOZZLE.length - 1; power >= 0; power--) {
        radius = radius * position.z() + NOZZLE[power];
      }
      return cylinder(scale * radius).apply(position);
    };
  }

  /** Takes x as half turns about the z axis, z as the radius, and y as the height. */
  public static UnaryOperator<Vector> polar(double scale) {
    return position ->
        around(Math.PI * position.x())
            .times(scale * position.z())
            .plus(new Vector(0, 0, position.y()));
  }

  /** Takes x and y as half turns of longitude and latitude, and z as the radius. */
  public static UnaryOperator<Vector> spherical(double scale) {
    return position -> {
      Vector latitude = around(Math.PI * position.y());
      return around(Math.PI * position.x())
          .times(latitude.x())
          .plus(new Vector(0, 0, latitude.y()))
          .times(scale * position.z());
    };
  }

  /** Takes the hexagon with corners at (1, 0) and (0.5, 1) and their mirror images to a circle. */
  public static UnaryOperator<Vector> hexagonToCircle(double scale) {
    return position -> {
      Vector regular = new Vector(position.x(), position.y() * Math.sqrt(3) / 2, 0);
      double width =
          Math.max(Math.abs(position.x()) + Math.abs(position.y()) / 2, Math.abs(position.y()));
      double share = HEXAGON_CORE_SHARE;
      Vector move;
      if (width < HEXAGON_CORE) {
        move = withinHexagonCore(regular);
      } else {
        share += (1 - share) * StrictMath.sin(Math.PI / 2 * Math.min(1, 2 * width - 1));
        move = ontoCircle(regular, width);
      }
      return regular
          .plus(move.times(share))
          .times(scale * (1 + HEXAGON_CORE_SHARE * (1 - share)))
          .plus(new Vector(0, 0, position.z()));
    };
  }

  /** The core is three rhombi, each of which blends the moves of its two outer edges. */
  private static Vector withinHexagonCore(Vector p) {
    double third = 2 * Math.PI / 3;
    double rhombus = Math.floor(StrictMath.atan2(p.y(), p.x()) / third + 3);
    Vector first = around(rhombus * third).times(HEXAGON_CORE);
    Vector second = around((rhombus + 1) * third).times(HEXAGON_CORE);
    double area = first.cross(second).z();
    double alongFirst = p.cross(second).z() / area;
    double alongSecond = first.cross(p).z() / area;
    return ontoCircle(first.plus(second.times(alongSecond)), HEXAGON_CORE)
        .times(alongFirst)
        .plus(ontoCircle(second.plus(first.times(alongFirst)), HEXAGON_CORE).times(alongSecond));
  }

  private static Vector ontoCircle(Vector p, double radius) {
    return p.times(radius / p.length() - 1);
  }

  private static Vector around(double angle) {
    return new Vector(StrictMath.cos(angle), StrictMath.sin(angle), 0);
  }
}
