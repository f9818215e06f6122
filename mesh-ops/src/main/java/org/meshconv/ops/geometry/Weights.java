package org.meshconv.ops.geometry;

import java.util.Arrays;
import org.meshconv.model.ElementType;
import org.meshconv.model.Vector;
import org.meshconv.ops.support.IntList;

/** A sparse weighted sum over an element's nodes. */
public final class Weights {
  /** A smaller value of a shape function is a zero with a rounding error. */
  private static final double NOISE = 1e-12;

  private final int[] nodes;
  private final double[] factors;

  private Weights(int[] nodes, double[] factors) {
    this.nodes = nodes;
    this.factors = factors;
  }

  /** Keeps those of the weights of all nodes whose size exceeds the noise. */
  static Weights above(double noise, double[] dense) {
    IntList kept = new IntList();
    for (int node = 0; node < dense.length; node++) {
      if (Math.abs(dense[node]) > noise) {
        kept.add(node);
      }
    }
    int[] nodes = kept.toArray();
    double[] factors = new double[nodes.length];
    Arrays.setAll(factors, at -> dense[nodes[at]]);
    return new Weights(nodes, factors);
  }

  /** Returns the weights that interpolate an element at a reference position. */
  public static Weights at(ElementType type, Vector position) {
    return above(NOISE, Basis.at(type, position));
  }

  /**
   * Interpolates one of the {@code width} values per node, for the element whose node numbers start
   * at {@code from}. Summing differences keeps a constant exactly constant, such as a plane's
   * height.
   */
  public double interpolate(double[] values, int width, int part, int[] element, int from) {
    double base = values[element[from + nodes[0]] * width + part];
    double sum = 0;
    for (int at = 1; at < nodes.length; at++) {
      sum += factors[at] * (values[element[from + nodes[at]] * width + part] - base);
    }
    return base + sum;
  }

  /** Returns the weights of an element that has layers of this one's nodes, given each layer's. */
  Weights inLayers(Weights layers, int nodesPerLayer) {
    int[] all = new int[layers.nodes.length * nodes.length];
    double[] products = new double[all.length];
    int at = 0;
    for (int layer = 0; layer < layers.nodes.length; layer++) {
      for (int term = 0; term < nodes.length; term++) {
        all[at] = layers.nodes[layer] * nodesPerLayer + nodes[term];
        products[at++] = layers.factors[layer] * factors[term];
      }
    }
    return new Weights(all, products);
  }

  /** Returns the node whose value is taken as it is, or -1 if several are mixed. */
  public int soleNode() {
    return nodes.length == 1 ? nodes[0] : -1;
  }

  /** Returns the most by which the sum can magnify errors in the values; at least 1. */
  public double amplification() {
    double sum = 0;
    for (double factor : factors) {
      sum += Math.abs(factor);
    }
    return Math.max(1, sum);
  }

  /** Interpolates the position within an element. */
  public Vector position(double[] xyz, int[] element, int from) {
    return new Vector(
        interpolate(xyz, 3, 0, element, from),
        interpolate(xyz, 3, 1, element, from),
        interpolate(xyz, 3, 2, element, from));
  }

  /** Stores a derivative of the position, for weights that sum to zero. */
  void derivative(double[] xyz, int[] element, int from, double[] target, int at) {
    int base = 3 * element[from + nodes[0]];
    double x = 0;
    double y = 0;
    double z = 0;
    for (int term = 1; term < nodes.length; term++) {
      int node = 3 * element[from + nodes[term]];
      x += factors[term] * (xyz[node] - xyz[base]);
      y += factors[term] * (xyz[node + 1] - xyz[base + 1]);
      z += factors[term] * (xyz[node + 2] - xyz[base + 2]);
    }
    target[at] = x;
    target[at + 1] = y;
    target[at + 2] = z;
  }
}
