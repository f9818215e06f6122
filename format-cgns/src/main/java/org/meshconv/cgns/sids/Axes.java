package org.meshconv.cgns.sids;

import java.util.Arrays;
import java.util.List;
import org.meshconv.model.Vector;

/**
 * Which of the model's axes a zone's coordinates stand for. The vectors of a plane mesh have only
 * two values, which may be x and z, or y and z.
 *
 * @param used the model's axis for each coordinate
 */
public record Axes(List<Integer> used) {
  /** Returns the first so many axes. */
  public static Axes first(int count) {
    return new Axes(List.of(0, 1, 2).subList(0, count));
  }

  /** Returns the vector that some stored values stand for. */
  public Vector vector(double[] values) {
    double[] xyz = new double[3];
    for (int at = 0; at < Math.min(3, values.length); at++) {
      xyz[values.length == used.size() ? used.get(at) : at] = values[at];
    }
    return Vector.at(xyz, 0);
  }

  /** Returns the angles about x, y and z. In a plane there is only one, from the first axis on. */
  public Vector angles(double[] values) {
    return values.length < 3 ? normal().times(Arrays.stream(values).sum()) : vector(values);
  }

  /** Returns the values to store for a vector. */
  public double[] values(Vector vector) {
    return used.stream().mapToDouble(vector::get).toArray();
  }

  /** Returns the values to store for angles. In a plane the only angle stands second. */
  public double[] angleValues(Vector angles) {
    if (used.size() == 3) {
      return values(angles);
    }
    return Arrays.copyOf(new double[] {0, angles.dot(normal())}, used.size());
  }

  /** Returns whether a shift stays within these axes. */
  public boolean span(Vector shift) {
    return vector(values(shift)).distance(shift) == 0;
  }

  private Vector normal() {
    if (used.size() != 2) {
      return new Vector(0, 0, 1);
    }
    return vector(new double[] {1, 0}).cross(vector(new double[] {0, 1})).plus(Vector.ZERO);
  }
}
