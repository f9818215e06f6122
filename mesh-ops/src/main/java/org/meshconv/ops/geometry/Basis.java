package org.meshconv.ops.geometry;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.meshconv.model.ElementType;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;

/**
 * The shape functions of every element type. Reference coordinates run from 0 to 1.
 *
 * <p>Products of simplices have Lagrange polynomials in closed form. A pyramid's functions are
 * rational, and come from {@link PyramidLayers}. An incomplete type is first completed by a {@link
 * TransfiniteBlend}. The nodes are equally spaced, so rounding grows quickly with the order.
 */
public final class Basis {
  private static final Map<ElementType, double[][]> MATRICES = new ConcurrentHashMap<>();

  private static final Map<ElementType, int[][]> STEPS = new ConcurrentHashMap<>();

  private Basis() {}

  /** Returns the weight of each node at a reference position. */
  public static double[] at(ElementType type, Vector position) {
    if (!type.isComplete()) {
      return Matrices.times(
          at(ElementType.of(type.shape(), type.order()), position),
          MATRICES.computeIfAbsent(type, Basis::completion));
    }
    if (type.shape() == Shape.PYRAMID) {
      return PyramidLayers.of(type).weights(position);
    }
    double[][] here = barycentrics(type.shape(), position);
    // A node's polynomial has one factor for each barycentric coordinate, by its steps along that.
    int order = type.order();
    double[] coordinates = inTurn(here);
    double[][] factors = new double[coordinates.length][order + 1];
    for (int at = 0; at < coordinates.length; at++) {
      factors[at][0] = 1;
      for (int step = 0; step < order; step++) {
        factors[at][step + 1] = factors[at][step] * (order * coordinates[at] - step) / (step + 1);
      }
    }
    int[][] steps = STEPS.computeIfAbsent(type, Basis::steps);
    double[] weights = new double[steps.length];
    for (int node = 0; node < weights.length; node++) {
      double weight = 1;
      for (int at = 0; at < factors.length; at++) {
        weight *= factors[at][steps[node][at]];
      }
      weights[node] = weight;
    }
    return weights;
  }

  private static double[] inTurn(double[][] rows) {
    double[] all = new double[0];
    for (double[] row : rows) {
      all = Arrays.copyOf(all, all.length + row.length);
      System.arraycopy(row, 0, all, all.length - row.length, row.length);
    }
    return all;
  }

  private static int[][] steps(ElementType type) {
    int[][] steps = new int[type.nodeCount()][];
    for (int node = 0; node < steps.length; node++) {
      double[] parts = inTurn(barycentrics(type.shape(), reference(type, node)));
      steps[node] = new int[parts.length];
      Arrays.setAll(steps[node], at -> (int) Math.round(parts[at] * type.order()));
    }
    return steps;
  }

  /** Returns the reference position of a node. */
  public static Vector reference(ElementType type, int node) {
    int[] p = type.position(node);
    double order = type.order();
    return new Vector(p[0] / order, p[1] / order, p[2] / order);
  }

  /** Every shape but the pyramid is a product of simplices; returns the coordinates in each. */
  static double[][] barycentrics(Shape shape, Vector p) {
    double[] alongX = {1 - p.x(), p.x()};
    double[] alongY = {1 - p.y(), p.y()};
    double[] alongZ = {1 - p.z(), p.z()};
    double[] triangle = {1 - p.x() - p.y(), p.x(), p.y()};
    return switch (shape) {
      case POINT -> new double[0][];
      case LINE -> new double[][] {alongX};
      case TRIANGLE -> new double[][] {triangle};
      case QUADRILATERAL -> new double[][] {alongX, alongY};
      case TETRAHEDRON -> new double[][] {{triangle[0] - p.z(), p.x(), p.y(), p.z()}};
      case PRISM -> new double[][] {triangle, alongZ};
      case HEXAHEDRON -> new double[][] {alongX, alongY, alongZ};
      case PYRAMID -> throw new IllegalArgumentException("a pyramid is no product of simplices");
    };
  }

  /**
   * Returns, at {@code here}, the Lagrange polynomial of the simplex node at {@code node},
   * continued off the node's edge or face along straight lines. That is the smoothest function that
   * agrees with it there and vanishes on the other faces.
   */
  static double simplex(int order, double[] node, double[] here) {
    double rest = 1;
    int support = 0;
    for (int vertex = 0; vertex < node.length; vertex++) {
      if (node[vertex] * order > 0.5) {
        rest -= here[vertex];
        support++;
      }
    }
    double value = 1;
    for (int vertex = 0; vertex < node.length; vertex++) {
      int steps = (int) Math.round(node[vertex] * order);
      double along = order * (here[vertex] + rest / support);
      for (int step = 0; step < steps; step++) {
        value *= step == 0 ? order * here[vertex] / steps : (along - step) / (steps - step);
      }
    }
    return value;
  }

  /** Returns, for each node of the complete type, its weights on the nodes of an incomplete one. */
  private static double[][] completion(ElementType type) {
    ElementType full = ElementType.of(type.shape(), type.order());
    int width = type.nodeCount();
    boolean[] known = new boolean[full.nodeCount()];
    double[] values = new double[known.length * width];
    for (int node = 0; node < width; node++) {
      int[] p = type.position(node);
      int at = full.nodeAt(p[0], p[1], p[2]);
      known[at] = true;
      values[at * width + node] = 1;
    }
    TransfiniteBlend.of(full).fill(known, values, width);
    double[][] rows = new double[known.length][];
    Arrays.setAll(rows, row -> Arrays.copyOfRange(values, row * width, (row + 1) * width));
    return rows;
  }
}
