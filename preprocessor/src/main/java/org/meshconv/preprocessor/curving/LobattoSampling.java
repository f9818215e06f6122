package org.meshconv.preprocessor.curving;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.UnaryOperator;
import org.meshconv.model.ElementType;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.Cells;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.geometry.Basis;
import org.meshconv.ops.geometry.Matrices;
import org.meshconv.spi.Context;

/**
 * Maps hexahedra at their Gauss-Lobatto points. An element is interpolated to those points, mapped
 * there, and interpolated back to its evenly spaced nodes, which avoids the oscillation of
 * interpolating on even spacing. Up to order 2 both sets of points are the same. It needs a tensor
 * product, so a mesh with any other shape cannot use it and stay watertight.
 */
final class LobattoSampling {
  private static final int NEWTON_STEPS = 50;

  private LobattoSampling() {}

  /** Returns whether the cells can be resampled, and would change by it. */
  static boolean appliesTo(Cells cells, int order) {
    ElementType hexahedron = ElementType.of(Shape.HEXAHEDRON, order);
    return order > 2
        && cells.presentTables().stream().allMatch(tables -> tables.type.equals(hexahedron));
  }

  /** Overwrites the mapped positions, except those of corners, which are exact. */
  static void resample(
      ConnectedMesh connected,
      double[] before,
      UnaryOperator<Vector> map,
      double[] xyz,
      Context context) {
    Cells cells = connected.cells();
    int order = cells.tables(0).type.order();
    double[][] toLobatto =
        Arrays.stream(lobattoPoints(order))
            .mapToObj(at -> Basis.at(ElementType.of(Shape.LINE, order), new Vector(at, 0, 0)))
            .toArray(double[][]::new);
    double[][] back = Matrices.inverse(toLobatto);
    BitSet done = new BitSet();
    for (int cell = 0; cell < cells.count(); cell++) {
      context.progress("deforming", (double) cell / cells.count());
      int[] nodes = connected.elementNodes(cell);
      double[] own = new double[3 * nodes.length];
      Arrays.setAll(own, at -> before[3 * nodes[at / 3] + at % 3]);
      double[] samples = alongAllAxes(toLobatto, own);
      for (int node = 0; node < nodes.length; node++) {
        map.apply(Vector.at(samples, node)).store(samples, node);
      }
      double[] moved = alongAllAxes(back, samples);
      Arrays.stream(cells.tables(cell).corners).forEach(corner -> done.set(nodes[corner]));
      for (int node = 0; node < nodes.length; node++) {
        if (!done.get(nodes[node])) {
          done.set(nodes[node]);
          Vector.at(moved, node).store(xyz, nodes[node]);
        }
      }
    }
  }

  /** Applies a matrix along i, j and k in turn to the positions of a hexahedron's nodes. */
  private static double[] alongAllAxes(double[][] matrix, double[] values) {
    int size = matrix.length;
    double[] current = values;
    for (int stride = 3; stride < values.length; stride *= size) {
      double[] next = new double[values.length];
      for (int at = 0; at < next.length; at++) {
        int row = at / stride % size;
        for (int column = 0; column < size; column++) {
          next[at] += matrix[row][column] * current[at + (column - row) * stride];
        }
      }
      current = next;
    }
    return current;
  }

  /** Finds the ends and the Legendre polynomial's turning points by Newton's method, on 0 to 1. */
  private static double[] lobattoPoints(int order) {
    double[] points = new double[order + 1];
    for (int point = 0; point <= order; point++) {
      double x = -StrictMath.cos(Math.PI * point / order);
      for (int step = 0; step < NEWTON_STEPS; step++) {
        double lower = 1;
        double value = x;
        for (int degree = 2; degree <= order; degree++) {
          double next = ((2 * degree - 1) * x * value - (degree - 1) * lower) / degree;
          lower = value;
          value = next;
        }
        x -= (x * value - lower) / ((order + 1) * value);
      }
      points[point] = (x + 1) / 2;
    }
    return points;
  }
}
