package org.meshconv.model;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A position or a direction.
 *
 * @param x the first coordinate
 * @param y the second coordinate
 * @param z the third coordinate
 */
public record Vector(double x, double y, double z) {
  /** The origin. */
  public static final Vector ZERO = new Vector(0, 0, 0);

  /** Returns one vector of an array that holds x, y and z of each in turn. */
  public static Vector at(double[] xyz, int index) {
    return new Vector(xyz[3 * index], xyz[3 * index + 1], xyz[3 * index + 2]);
  }

  /** Stores this vector in an array that holds x, y and z of each in turn. */
  public void store(double[] xyz, int index) {
    xyz[3 * index] = x;
    xyz[3 * index + 1] = y;
    xyz[3 * index + 2] = z;
  }

  /** Returns the coordinate along axis 0, 1 or 2. */
  public double get(int axis) {
    if (axis == 0) {
      return x;
    }
    return axis == 1 ? y : z;
  }

  /** Returns the sum. */
  public Vector plus(Vector other) {
    return new Vector(x + other.x, y + other.y, z + other.z);
  }

  /** Returns the difference. */
  public Vector minus(Vector other) {
    return new Vector(x - other.x, y - other.y, z - other.z);
  }

  /** Returns a multiple. */
  public Vector times(double factor) {
    return new Vector(x * factor, y * factor, z * factor);
  }

  /** Returns the scalar product. */
  public double dot(Vector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  /** Returns the vector product. */
  public Vector cross(Vector other) {
    return new Vector(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** Returns the length. */
  public double length() {
    return Math.sqrt(dot(this));
  }

  /** Returns the distance to another position. */
  public double distance(Vector other) {
    double alongX = x - other.x;
    double alongY = y - other.y;
    double alongZ = z - other.z;
    return Math.sqrt(alongX * alongX + alongY * alongY + alongZ * alongZ);
  }

  /** Returns this direction with length 1; zero stays zero. */
  public Vector unit() {
    double length = length();
    return length == 0 ? this : times(1 / length);
  }

  /** Returns the coordinates to six digits, for messages. */
  @Override
  public String toString() {
    return "(" + brief(x) + ", " + brief(y) + ", " + brief(z) + ")";
  }

  private static String brief(double value) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(6)).stripTrailingZeros();
    return Math.abs(value) >= 1 && Math.abs(value) < 1e9
        ? rounded.toPlainString()
        : rounded.toString();
  }
}
