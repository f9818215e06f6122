package org.meshconv.model;

/**
 * A rigid motion: a rotation about a centre, then a translation.
 *
 * @param centre a point on the axis of rotation
 * @param angles radians about x, then y, then z, by the right-hand rule
 * @param translation the shift that follows the rotation
 */
public record Motion(Vector centre, Vector angles, Vector translation) {
  /** Below this cosine of the turn about y, the turns about x and z cannot be told apart. */
  private static final double GIMBAL_LOCK = 1e-9;

  /** Radians below which a rotation is rounding noise. */
  private static final double NO_ROTATION = 1e-12;

  /** Returns a pure translation. */
  public static Motion translation(Vector shift) {
    return new Motion(Vector.ZERO, Vector.ZERO, shift);
  }

  /** Returns whether this motion has no rotation. */
  public boolean isTranslation() {
    return angles.length() == 0;
  }

  /** Returns where a position moves to. */
  public Vector apply(Vector position) {
    if (isTranslation()) {
      return position.plus(translation);
    }
    double[] p = new double[3];
    position.minus(centre).store(p, 0);
    for (int axis = 0; axis < 3; axis++) {
      double cos = StrictMath.cos(angles.get(axis));
      double sin = StrictMath.sin(angles.get(axis));
      double u = p[(axis + 1) % 3];
      double v = p[(axis + 2) % 3];
      p[(axis + 1) % 3] = cos * u - sin * v;
      p[(axis + 2) % 3] = sin * u + cos * v;
    }
    return Vector.at(p, 0).plus(centre).plus(translation);
  }

  /**
   * Returns the motion that takes the unit vectors and the origin to the given images. These must
   * come from a rigid motion: a scaling or a reflection is not noticed. At a quarter turn about y,
   * where the other two turns share an axis, the turn about z is 0.
   */
  public static Motion of(Vector imageOfX, Vector imageOfY, Vector imageOfZ, Vector imageOfOrigin) {
    Vector x = imageOfX.minus(imageOfOrigin);
    Vector y = imageOfY.minus(imageOfOrigin);
    Vector z = imageOfZ.minus(imageOfOrigin);
    double cosPitch = StrictMath.hypot(x.x(), x.y());
    double pitch = StrictMath.atan2(-x.z(), cosPitch);
    Vector angles =
        cosPitch < GIMBAL_LOCK
            ? new Vector(StrictMath.atan2(-z.y(), y.y()), pitch, 0)
            : new Vector(StrictMath.atan2(y.z(), z.z()), pitch, StrictMath.atan2(x.y(), x.x()));
    return new Motion(
        Vector.ZERO, angles.length() < NO_ROTATION ? Vector.ZERO : angles, imageOfOrigin);
  }

  /** Returns the motion that undoes this one. */
  public Motion inverse() {
    if (isTranslation()) {
      return translation(Vector.ZERO.minus(translation));
    }
    Motion turn = new Motion(Vector.ZERO, angles, Vector.ZERO);
    Vector x = turn.apply(new Vector(1, 0, 0));
    Vector y = turn.apply(new Vector(0, 1, 0));
    Vector z = turn.apply(new Vector(0, 0, 1));
    boolean oneAxis =
        angles.length()
            == Math.max(Math.abs(angles.x()), Math.max(Math.abs(angles.y()), Math.abs(angles.z())));
    Vector back =
        oneAxis
            ? Vector.ZERO.minus(angles)
            : of(
                    new Vector(x.x(), y.x(), z.x()),
                    new Vector(x.y(), y.y(), z.y()),
                    new Vector(x.z(), y.z(), z.z()),
                    Vector.ZERO)
                .angles;
    return new Motion(centre.plus(translation), back, Vector.ZERO.minus(translation));
  }

  @Override
  public String toString() {
    if (isTranslation()) {
      return "shift " + translation;
    }
    return "rotation "
        + angles.times(180 / Math.PI)
        + " degrees about "
        + centre
        + (translation.length() == 0 ? "" : " and shift " + translation);
  }
}
