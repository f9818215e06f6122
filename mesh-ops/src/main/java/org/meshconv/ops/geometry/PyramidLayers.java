package org.meshconv.ops.geometry;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import org.meshconv.model.ElementType;
import org.meshconv.model.Vector;

/**
 * Interpolates in a complete pyramid, layer by layer.
 *
 * <p>Let a and b be x and y over the pyramid's width at the height z. Each layer of nodes then adds
 * a polynomial in a and b of its own degree, times a function of z that is 1 in that layer and 0 in
 * those below. So a layer only corrects what the lower ones have left, and no matrix is inverted.
 * The sum spans the rational space whose traces are the polynomials of the neighbouring shapes.
 */
final class PyramidLayers {
  private static final Map<ElementType, PyramidLayers> KNOWN = new ConcurrentHashMap<>();

  /** A product of linear factors at one place, with its derivative. */
  private record Product(double value, double slope) {
    static final Product ONE = new Product(1, 0);

    Product times(double factor, double slopeOfFactor) {
      return new Product(value * factor, slope * factor + value * slopeOfFactor);
    }
  }

  private final ElementType type;
  private final int order;

  /** By one layer, and another: the first one's polynomials along an axis at the second's nodes. */
  private final double[][][][] values;

  /** The derivatives of the same. */
  private final double[][][][] slopes;

  private PyramidLayers(ElementType type) {
    this.type = type;
    order = type.order();
    values = new double[order + 1][order + 1][][];
    slopes = new double[order + 1][order + 1][][];
  }

  static PyramidLayers of(ElementType type) {
    return KNOWN.computeIfAbsent(type, unused -> new PyramidLayers(type).tabulated());
  }

  private PyramidLayers tabulated() {
    for (int layer = 0; layer <= order; layer++) {
      for (int other = 0; other <= order; other++) {
        values[layer][other] = new double[size(other)][size(layer)];
        slopes[layer][other] = new double[size(other)][size(layer)];
        for (int at = 0; at < size(other); at++) {
          for (int node = 0; node < size(layer); node++) {
            Product product = across(layer, node, (double) at / Math.max(1, order - other));
            values[layer][other][at][node] = product.value;
            slopes[layer][other][at][node] = product.slope;
          }
        }
      }
    }
    return this;
  }

  /** Returns the weight of each node at a reference position. */
  double[] weights(Vector position) {
    double width = 1 - position.z();
    double a = width == 0 ? 0 : position.x() / width;
    double b = width == 0 ? 0 : position.y() / width;
    double[][][] layers = new double[order + 1][][];
    double[] weights = new double[type.nodeCount()];
    for (int layer = order; layer >= 0; layer--) {
      double[][] own = new double[size(layer)][size(layer)];
      for (int i = 0; i < own.length; i++) {
        double row = upwards(layer, order * position.z()).value * across(layer, i, a).value;
        for (int j = 0; j < own.length; j++) {
          own[i][j] = row * across(layer, j, b).value;
        }
      }
      for (int above = layer + 1; above <= order; above++) {
        double[][] back = Matrices.transposed(values[layer][above]);
        addProduct(own, -upwards(layer, above).value, back, layers[above], back);
      }
      layers[layer] = own;
      for (int i = 0; i < own.length; i++) {
        for (int j = 0; j < own.length; j++) {
          weights[type.nodeAt(i, j, layer)] = own[i][j];
        }
      }
    }
    return weights;
  }

  /**
   * Passes on the Jacobian determinant at each node but the apex, for the element whose node
   * numbers start at {@code from}.
   */
  void determinants(double[] xyz, int[] nodes, int from, DoubleConsumer samples) {
    double[][][][] terms = new double[3][][][];
    Arrays.setAll(terms, axis -> terms(xyz, axis, nodes, from));
    for (int layer = 0; layer < order; layer++) {
      double[][][] x = gradient(terms[0], layer);
      double[][][] y = gradient(terms[1], layer);
      double[][][] z = gradient(terms[2], layer);
      double width = 1 - (double) layer / order;
      for (int i = 0; i < size(layer); i++) {
        for (int j = 0; j < size(layer); j++) {
          Vector alongA = new Vector(x[0][i][j], y[0][i][j], z[0][i][j]);
          Vector alongB = new Vector(x[1][i][j], y[1][i][j], z[1][i][j]);
          Vector alongZ = new Vector(x[2][i][j], y[2][i][j], z[2][i][j]);
          samples.accept(alongA.cross(alongB).dot(alongZ) / (width * width));
        }
      }
    }
  }

  /** Returns what each layer adds to one coordinate, which is measured from the apex. */
  private double[][][] terms(double[] xyz, int axis, int[] nodes, int from) {
    double apex = xyz[3 * nodes[from + type.nodeAt(0, 0, order)] + axis];
    double[][][] terms = new double[order + 1][][];
    for (int layer = 0; layer <= order; layer++) {
      double[][] own = new double[size(layer)][size(layer)];
      for (int i = 0; i < own.length; i++) {
        for (int j = 0; j < own.length; j++) {
          own[i][j] = xyz[3 * nodes[from + type.nodeAt(i, j, layer)] + axis] - apex;
        }
      }
      for (int below = 0; below < layer; below++) {
        double[][] here = values[below][layer];
        addProduct(own, -upwards(below, layer).value, here, terms[below], here);
      }
      terms[layer] = own;
    }
    return terms;
  }

  /** Returns a coordinate's derivatives along a, b and z at the nodes of a layer. */
  private double[][][] gradient(double[][][] terms, int layer) {
    double[][][] gradient = new double[3][size(layer)][size(layer)];
    for (int other = 0; other <= order; other++) {
      Product height = upwards(other, layer);
      double[][] value = values[other][layer];
      double[][] slope = slopes[other][layer];
      addProduct(gradient[0], height.value, slope, terms[other], value);
      addProduct(gradient[1], height.value, value, terms[other], slope);
      addProduct(gradient[2], order * height.slope, value, terms[other], value);
    }
    return gradient;
  }

  /** Returns the number of nodes along a layer's edge. */
  private int size(int layer) {
    return order - layer + 1;
  }

  /** Returns the Lagrange polynomial of a node along a layer's edge, which runs from 0 to 1. */
  private Product across(int layer, int node, double place) {
    int degree = order - layer;
    Product product = Product.ONE;
    for (int other = 0; other <= degree; other++) {
      if (other != node) {
        double distance = node - other;
        product = product.times((degree * place - other) / distance, degree / distance);
      }
    }
    return product;
  }

  /** Returns a layer's function of the height, which is counted in layers. */
  private Product upwards(int layer, double height) {
    Product product = Product.ONE;
    for (int step = 0; step < order; step++) {
      int zero = step < layer ? step : order;
      product = product.times((height - zero) / (layer - zero), 1.0 / (layer - zero));
    }
    return product;
  }

  /** Adds a multiple of a square of values, after a matrix has been applied along each axis. */
  private static void addProduct(
      double[][] sum, double factor, double[][] alongA, double[][] square, double[][] alongB) {
    for (int i = 0; factor != 0 && i < sum.length; i++) {
      double[] row = Matrices.times(alongA[i], square);
      for (int j = 0; j < sum.length; j++) {
        double total = 0;
        for (int at = 0; at < row.length; at++) {
          total += row[at] * alongB[j][at];
        }
        sum[i][j] += factor * total;
      }
    }
  }
}
