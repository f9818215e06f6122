package org.meshconv.preprocessor.curving;

import org.meshconv.model.Vector;

/**
 * Rounds the square or cube around the origin, as HOPR's numbered deformations do. Equal steps
 * along a face become equal angles. Towards the middle the rounding weakens, so that no element
 * there has a flat corner.
 *
 * @param dimension 2 for the square in x and y, 3 for the cube
 * @param inBox whether the rounding fades out again, from half-width 1 to the plain box at 4
 * @param core the half-width within which the rounding is blended from that of the core's faces
 */
public record Rounding(int dimension, boolean inBox, double core) {
  /** The half-width of the core in HOPR. */
  public static final double USUAL_CORE = 0.5;

  /** The part of the full rounding that the core gets. */
  private static final double CORE_SHARE = 0.35;

  private static final double OUTER_BOX = 4;

  /** The cube's rounding jumps at the core's faces, so a rounding error must not decide there. */
  private static final double NOISE = 1e-12;

  /** Returns the rounded position, where half-width 1 has radius 1. In 2 dimensions its z is 0. */
  public Vector apply(Vector position) {
    Vector p = new Vector(position.x(), position.y(), dimension == 2 ? 0 : position.z());
    double width = halfWidth(p);
    Vector move =
        core > 0 && width <= core * (1 + NOISE)
            ? withinCore(p).times(CORE_SHARE)
            : full(p).times(share(width));
    return p.plus(move).times(1 / Math.sqrt(dimension));
  }

  /** Returns whether a position lies on the faces of the usual core. */
  public static boolean isOnUsualCore(Vector position) {
    return Math.abs(halfWidth(position) - USUAL_CORE) <= NOISE;
  }

  private double share(double width) {
    if (width > 1) {
      return inBox ? StrictMath.sin(Math.PI * Math.max(0, OUTER_BOX - width) / 6) / width : 1;
    } else if (core == 0) {
      return 1;
    }
    return CORE_SHARE
        + (1 - CORE_SHARE) * StrictMath.sin(Math.PI / 2 * (width - core) / (1 - core));
  }

  private static double halfWidth(Vector p) {
    return Math.max(Math.abs(p.x()), Math.max(Math.abs(p.y()), Math.abs(p.z())));
  }

  /** Returns the way to the circle or sphere through the corners of the position's own box. */
  private Vector full(Vector p) {
    double width = halfWidth(p);
    if (width == 0) {
      return Vector.ZERO;
    }
    Vector angles = p.times(Math.PI / 4 / width);
    Vector direction =
        new Vector(
            StrictMath.tan(angles.x()), StrictMath.tan(angles.y()), StrictMath.tan(angles.z()));
    return direction.unit().times(Math.sqrt(dimension) * width).minus(p);
  }

  /** Adds the moves of the core's faces, less those of its edges, which two faces share. */
  private Vector withinCore(Vector p) {
    double x = p.x() / core;
    double y = p.y() / core;
    double z = p.z() / core;
    Vector sum =
        weighted(new Vector(core, p.y(), p.z()), x, 1, 1)
            .plus(weighted(new Vector(p.x(), core, p.z()), 1, y, 1));
    if (dimension == 2) {
      return sum;
    }
    return sum.plus(weighted(new Vector(p.x(), p.y(), core), 1, 1, z))
        .minus(weighted(new Vector(core, core, p.z()), x, y, meanSize(x, y)))
        .minus(weighted(new Vector(p.x(), core, core), meanSize(y, z), y, z))
        .minus(weighted(new Vector(core, p.y(), core), x, meanSize(x, z), z));
  }

  private static double meanSize(double one, double other) {
    return (Math.abs(one) + Math.abs(other)) / 2;
  }

  private Vector weighted(Vector onCore, double x, double y, double z) {
    Vector move = full(onCore);
    return new Vector(move.x() * x, move.y() * y, move.z() * z);
  }
}
