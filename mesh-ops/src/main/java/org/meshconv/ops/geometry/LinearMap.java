package org.meshconv.ops.geometry;

import java.util.function.UnaryOperator;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Vector;

/**
 * A linear map of space, by the images of the three unit vectors.
 *
 * @param x the image of the first
 * @param y the image of the second
 * @param z the image of the third
 */
public record LinearMap(Vector x, Vector y, Vector z) {
  public static final LinearMap IDENTITY = of(position -> position);

  private static final double QUARTER_TURN = 90;

  /** Returns the map that a linear function is. */
  public static LinearMap of(UnaryOperator<Vector> function) {
    return new LinearMap(
        function.apply(new Vector(1, 0, 0)),
        function.apply(new Vector(0, 1, 0)),
        function.apply(new Vector(0, 0, 1)));
  }

  /** Returns the rotation about an axis by the right-hand rule. Quarter turns are exact. */
  public static LinearMap rotation(Vector axis, double degrees) {
    Vector unit = direction(axis);
    if (!Double.isFinite(degrees)) {
      throw new BadInputException("the angle must be finite");
    }
    double radians = Math.toRadians(degrees % 360);
    boolean square = degrees % QUARTER_TURN == 0;
    double cos = square ? Math.rint(StrictMath.cos(radians)) : StrictMath.cos(radians);
    double sin = square ? Math.rint(StrictMath.sin(radians)) : StrictMath.sin(radians);
    return of(
        position -> {
          Vector along = unit.times(unit.dot(position));
          return along.plus(position.minus(along).times(cos)).plus(unit.cross(position).times(sin));
        });
  }

  /** Returns the reflection in the plane through the origin that has a normal. */
  public static LinearMap reflection(Vector normal) {
    Vector unit = direction(normal);
    return of(position -> position.minus(unit.times(2 * unit.dot(position))));
  }

  /** Returns a vector with length 1, and refuses one that has no direction. */
  public static Vector direction(Vector vector) {
    if (!(vector.length() > 0 && Double.isFinite(vector.length()))) {
      throw new BadInputException(vector + " is no direction");
    }
    return vector.unit();
  }

  /** Returns a position's image. Adding zero last leaves no negative zeros. */
  public Vector apply(Vector position) {
    return x.times(position.x())
        .plus(y.times(position.y()))
        .plus(z.times(position.z()))
        .plus(Vector.ZERO);
  }

  /** Returns the map that applies this one, and then another. */
  public LinearMap then(LinearMap next) {
    return of(position -> next.apply(apply(position)));
  }

  /** Returns the factor on volumes, which is negative if the map mirrors. */
  public double determinant() {
    return x.cross(y).dot(z);
  }

  /** Returns the map that undoes this one, whose determinant must not be 0. */
  public LinearMap inverse() {
    return of(
        position ->
            new Vector(y.cross(z).dot(position), z.cross(x).dot(position), x.cross(y).dot(position))
                .times(1 / determinant()));
  }

  /** Returns whether the map takes each axis to itself. */
  public boolean isDiagonal() {
    return x.y() == 0 && x.z() == 0 && y.x() == 0 && y.z() == 0 && z.x() == 0 && z.y() == 0;
  }
}
