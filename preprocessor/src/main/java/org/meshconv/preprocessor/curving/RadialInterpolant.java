package org.meshconv.preprocessor.curving;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Bounds;

/**
 * A sum of radial basis functions and a linear map that takes given values, from one dense system.
 */
final class RadialInterpolant implements UnaryOperator<Vector> {
  /** A constant, and a factor for each coordinate. */
  private static final int LINEAR_TERMS = 4;

  /** Keeps the linear part determined where all points lie in a plane or on a line. */
  private static final double LINEAR_DAMPING = 1e-14;

  /**
   * What is added to the diagonal, in turn, until the values are met. Flat kernels and close points
   * make the plain system singular within rounding.
   */
  private static final double[] SMOOTHINGS = {1e-14, 1e-11, 1e-8};

  /** The part of the largest value by which a solution may miss. */
  private static final double ACCURACY = 1e-3;

  private final Kernel kernel;
  private final double radius;
  private final List<Vector> points;
  private final double[] xyz;
  private final Vector centre;
  private final double size;

  /** The three components of each point's factor, and then of each linear term's. */
  private double[] factors;

  private RadialInterpolant(Kernel kernel, double radius, List<Vector> points) {
    this.kernel = kernel;
    this.radius = radius;
    this.points = points;
    Bounds bounds = new Bounds();
    points.forEach(bounds::add);
    xyz = new double[3 * points.size()];
    Arrays.setAll(xyz, at -> points.get(at / 3).get(at % 3));
    centre = bounds.centre();
    size = bounds.size() > 0 ? bounds.size() : 1;
    factors = new double[3 * (points.size() + LINEAR_TERMS)];
  }

  /**
   * Returns the function that comes nearest to the values at the points, which must be distinct.
   */
  static UnaryOperator<Vector> of(
      Kernel kernel, double radius, List<Vector> points, List<Vector> values) {
    double largest = values.stream().mapToDouble(Vector::length).max().orElse(0);
    if (largest == 0) {
      return position -> Vector.ZERO;
    }
    RadialInterpolant result = new RadialInterpolant(kernel, radius, points);
    double[] best = result.factors;
    double leastMiss = largest;
    for (int attempt = 0;
        attempt < SMOOTHINGS.length && leastMiss > ACCURACY * largest;
        attempt++) {
      result.solve(values, SMOOTHINGS[attempt]);
      double miss = 0;
      for (int at = 0; at < points.size(); at++) {
        miss = Math.max(miss, result.apply(points.get(at)).distance(values.get(at)));
      }
      if (miss < leastMiss) {
        leastMiss = miss;
        best = result.factors;
      }
    }
    result.factors = best;
    return result;
  }

  private void solve(List<Vector> values, double smoothing) {
    int count = points.size();
    DMatrixRMaj matrix = new DMatrixRMaj(count + LINEAR_TERMS, count + LINEAR_TERMS);
    DMatrixRMaj wanted = new DMatrixRMaj(count + LINEAR_TERMS, 3);
    for (int row = 0; row < count; row++) {
      for (int column = 0; column <= row; column++) {
        setBoth(
            matrix, row, column, kernel.at(points.get(row).distance(points.get(column)) / radius));
      }
      matrix.add(row, row, smoothing);
      for (int term = 0; term < LINEAR_TERMS; term++) {
        setBoth(matrix, row, count + term, linearTerm(term, points.get(row)));
      }
      values.get(row).store(wanted.data, row);
    }
    for (int term = 1; term < LINEAR_TERMS; term++) {
      matrix.set(count + term, count + term, -LINEAR_DAMPING);
    }
    LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(matrix.numRows);
    DMatrixRMaj solution = new DMatrixRMaj(matrix.numRows, 3);
    if (solver.setA(matrix)) {
      solver.solve(wanted, solution);
    }
    factors = solution.data;
  }

  private static void setBoth(DMatrixRMaj matrix, int one, int other, double value) {
    matrix.set(one, other, value);
    matrix.set(other, one, value);
  }

  private double distance(Vector position, int point) {
    double x = position.x() - xyz[3 * point];
    double y = position.y() - xyz[3 * point + 1];
    double z = position.z() - xyz[3 * point + 2];
    return Math.sqrt(x * x + y * y + z * z);
  }

  private double linearTerm(int term, Vector position) {
    return term == 0 ? 1 : (position.get(term - 1) - centre.get(term - 1)) / size;
  }

  @Override
  public Vector apply(Vector position) {
    int count = points.size();
    double scale = 1 / radius;
    double x = 0;
    double y = 0;
    double z = 0;
    for (int at = 0; at < count + LINEAR_TERMS; at++) {
      double value =
          at < count ? kernel.at(distance(position, at) * scale) : linearTerm(at - count, position);
      x += value * factors[3 * at];
      y += value * factors[3 * at + 1];
      z += value * factors[3 * at + 2];
    }
    return new Vector(x, y, z);
  }
}
