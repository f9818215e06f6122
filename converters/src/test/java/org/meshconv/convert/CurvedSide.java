package org.meshconv.convert;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.meshconv.model.ElementType;
import org.meshconv.model.Mesh;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.testing.Meshes;

/**
 * A cell's side as a Lagrange polynomial, evaluated without the product's own bases.
 *
 * @param type its shape and order
 * @param nodes its nodes in the model's order
 */
record CurvedSide(ElementType type, List<Vector> nodes) {
  private static final double[] POINTS = {
    -0.906179845938664, -0.5384693101056831, 0, 0.5384693101056831, 0.906179845938664
  };
  private static final double[] WEIGHTS = {
    0.2369268850561891,
    0.4786286704993665,
    0.5688888888888889,
    0.4786286704993665,
    0.2369268850561891
  };

  /** Returns the sides whose corners all pass a test. */
  static List<CurvedSide> of(Mesh mesh, Predicate<Vector> onSurface) {
    return Meshes.cells(mesh).stream()
        .flatMap(
            cell ->
                Arrays.stream(cell.type().shape().sides())
                    .filter(side -> Arrays.stream(side).mapToObj(cell::corner).allMatch(onSurface))
                    .map(
                        side ->
                            new CurvedSide(
                                cell.type().partType(side.length),
                                Arrays.stream(cell.type().partNodes(side))
                                    .mapToObj(cell.nodes()::get)
                                    .toList())))
        .toList();
  }

  /** Returns the position over a point of the unit square, which a triangle collapses. */
  Vector at(double u, double v) {
    int order = type.order();
    Vector sum = Vector.ZERO;
    for (int node = 0; node < nodes.size(); node++) {
      int i = type.position(node)[0];
      int j = type.position(node)[1];
      double weight =
          type.shape() == Shape.TRIANGLE
              ? rising(u * (1 - v), i) * rising(v, j) * rising((1 - u) * (1 - v), order - i - j)
              : rising(u, i) * rising(1 - u, order - i) * rising(v, j) * rising(1 - v, order - j);
      sum = sum.plus(nodes.get(node).times(weight));
    }
    return sum;
  }

  private double rising(double coordinate, int steps) {
    return IntStream.range(0, steps)
        .mapToDouble(step -> (type.order() * coordinate - step) / (step + 1))
        .reduce(1, (a, b) -> a * b);
  }

  /** Returns the largest value of a function at 25 points between the nodes. */
  double largest(ToDoubleFunction<Vector> function) {
    return IntStream.range(0, 25)
        .mapToDouble(
            at -> function.applyAsDouble(at((1 + POINTS[at % 5]) / 2, (1 + POINTS[at / 5]) / 2)))
        .max()
        .orElseThrow();
  }

  /** Returns a field's flux out of the cell. */
  double flux(UnaryOperator<Vector> field) {
    double step = 1e-4;
    return IntStream.range(0, 25)
        .mapToDouble(
            at -> {
              double u = (1 + POINTS[at % 5]) / 2;
              double v = (1 + POINTS[at / 5]) / 2;
              Vector area =
                  at(u + step, v)
                      .minus(at(u - step, v))
                      .cross(at(u, v + step).minus(at(u, v - step)));
              return WEIGHTS[at % 5]
                  * WEIGHTS[at / 5]
                  * field.apply(at(u, v)).dot(area)
                  / (16 * step * step);
            })
        .sum();
  }
}
