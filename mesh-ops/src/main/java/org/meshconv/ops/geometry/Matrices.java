package org.meshconv.ops.geometry;

import java.util.Arrays;

/** Small dense linear algebra. */
public final class Matrices {
  private Matrices() {}

  /** Returns the inverse, by Gauss-Jordan elimination with partial pivoting. */
  public static double[][] inverse(double[][] matrix) {
    int size = matrix.length;
    double[][] rows = new double[size][];
    for (int row = 0; row < size; row++) {
      rows[row] = Arrays.copyOf(matrix[row], 2 * size);
      rows[row][size + row] = 1;
    }
    for (int column = 0; column < size; column++) {
      int best = column;
      for (int row = column; row < size; row++) {
        if (Math.abs(rows[row][column]) > Math.abs(rows[best][column])) {
          best = row;
        }
      }
      double[] pivot = rows[best];
      rows[best] = rows[column];
      rows[column] = pivot;
      double scale = 1 / pivot[column];
      for (int at = column; at < 2 * size; at++) {
        pivot[at] *= scale;
      }
      for (int row = 0; row < size; row++) {
        double factor = rows[row][column];
        if (row != column && factor != 0) {
          addMultiple(rows[row], -factor, pivot);
        }
      }
    }
    for (int row = 0; row < size; row++) {
      rows[row] = Arrays.copyOfRange(rows[row], size, 2 * size);
    }
    return rows;
  }

  /** Returns a row vector times a matrix. */
  public static double[] times(double[] vector, double[][] matrix) {
    double[] product = new double[matrix[0].length];
    for (int row = 0; row < vector.length; row++) {
      addMultiple(product, vector[row], matrix[row]);
    }
    return product;
  }

  /** Returns a matrix with its rows as columns. */
  static double[][] transposed(double[][] matrix) {
    double[][] columns = new double[matrix[0].length][matrix.length];
    for (int row = 0; row < matrix.length; row++) {
      for (int column = 0; column < columns.length; column++) {
        columns[column][row] = matrix[row][column];
      }
    }
    return columns;
  }

  private static void addMultiple(double[] sum, double factor, double[] row) {
    for (int at = 0; at < sum.length; at++) {
      sum[at] += factor * row[at];
    }
  }
}
