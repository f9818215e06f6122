package org.meshconv.ops.geometry;

import java.util.List;
import org.meshconv.model.Vector;

/** Polynomials that are given by their values at the Chebyshev-Lobatto points of 0 to 1. */
public final class Chebyshev {
  private Chebyshev() {}

  /** Returns one of the points of a degree, from 0. */
  public static double point(int index, int degree) {
    return (1 - StrictMath.cos(Math.PI * index / degree)) / 2;
  }

  /** Returns the curve through positions at all the points, somewhere from 0 to 1. */
  public static Vector interpolate(List<Vector> positions, double at) {
    int degree = positions.size() - 1;
    Vector sum = Vector.ZERO;
    for (int index = 0; index <= degree; index++) {
      double weight = 1;
      for (int other = 0; other <= degree; other++) {
        if (other != index) {
          weight *= (at - point(other, degree)) / (point(index, degree) - point(other, degree));
        }
      }
      sum = sum.plus(positions.get(index).times(weight));
    }
    return sum;
  }
}
