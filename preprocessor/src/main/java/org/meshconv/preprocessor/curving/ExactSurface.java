package org.meshconv.preprocessor.curving;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.meshconv.model.Vector;

/** The surfaces that HOPR's user guide defines. */
public enum ExactSurface {
  /** Around the origin, with radius 0.5. */
  SPHERE,
  /** Around the z axis, with radius 0.5. */
  CYLINDER,
  /** In the xy plane, with chord 1, its leading edge at the origin, and a closed trailing edge. */
  NACA0012;

  private static final double RADIUS = 0.5;
  private static final int SAMPLES = 200;
  private static final int BISECTIONS = 60;

  /** The half-width of the central difference that gives the profile's tangent. */
  private static final double TANGENT_STEP = 1e-7;

  /** Returns the nearest point of the surface. */
  public Vector project(Vector position) {
    if (this != NACA0012) {
      return normal(position)
          .times(RADIUS)
          .plus(new Vector(0, 0, this == CYLINDER ? position.z() : 0));
    }
    return projectOntoProfile(position);
  }

  /**
   * Takes the nearest of evenly spread samples, and bisects between its neighbours for the place
   * where the way to the position is at right angles to the profile. Deep inside the profile, two
   * places can be about as near, and the samples then decide.
   */
  private static Vector projectOntoProfile(Vector position) {
    double side = position.y() < 0 ? -1 : 1;
    Vector flat = new Vector(position.x(), Math.abs(position.y()), 0);
    int nearest =
        IntStream.rangeClosed(0, SAMPLES)
            .boxed()
            .min(Comparator.comparingDouble(at -> profile((double) at / SAMPLES).distance(flat)))
            .orElseThrow();
    double low = Math.max(0, nearest - 1.0) / SAMPLES;
    double high = Math.min(SAMPLES, nearest + 1.0) / SAMPLES;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      Vector tangent = profile(middle + TANGENT_STEP).minus(profile(middle - TANGENT_STEP));
      if (profile(middle).minus(flat).dot(tangent) > 0) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return new Vector(profile(low).x(), side * profile(low).y(), position.z());
  }

  /** Returns the direction across the sphere or cylinder of any radius through a position. */
  public Vector normal(Vector position) {
    return new Vector(position.x(), position.y(), this == SPHERE ? position.z() : 0).unit();
  }

  /** The upper side by the root of x, in which the profile is a polynomial. */
  private static Vector profile(double root) {
    double x = root * root;
    return new Vector(
        x, 0.6 * (0.2969 * root + x * (-0.1260 + x * (-0.3516 + x * (0.2843 - 0.1036 * x)))), 0);
  }
}
