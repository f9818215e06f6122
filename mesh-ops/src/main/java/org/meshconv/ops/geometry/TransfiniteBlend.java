package org.meshconv.ops.geometry;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.meshconv.model.ElementType;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.ops.support.IntList;

/**
 * Transfinite interpolation within one element: from its corners and whichever edges and faces are
 * known, to its other nodes. An edge or face depends on its own border alone, so neighbours agree.
 *
 * <p>Nodes are visited from the corners inwards. What a known node differs from the blend so far is
 * passed on to the nodes of higher dimension. Nothing keeps a strong bend from folding the element.
 */
public final class TransfiniteBlend {
  private static final Map<ElementType, TransfiniteBlend> KNOWN = new ConcurrentHashMap<>();

  /** A smaller weight is a zero with a rounding error. */
  private static final double NOISE = 1e-14;

  /** The nodes of the corners, then of the edges, the faces and the inside. */
  private final int[] order;

  /**
   * For each node, the nodes of higher dimension that it moves, and by what part of its own move.
   */
  private final int[][] targets;

  private final double[][] weights;

  private TransfiniteBlend(int[] order, int[][] targets, double[][] weights) {
    this.order = order;
    this.targets = targets;
    this.weights = weights;
  }

  private static TransfiniteBlend tabulate(ElementType type) {
    int count = type.nodeCount();
    int[] dimensions = new int[count];
    Arrays.setAll(dimensions, node -> dimension(type, node));
    IntList sorted = new IntList();
    for (int dimension = 0; dimension <= 3; dimension++) {
      for (int node = 0; node < count; node++) {
        if (dimensions[node] == dimension) {
          sorted.add(node);
        }
      }
    }
    int[][] targets = new int[count][];
    double[][] weights = new double[count][];
    double[] row = new double[count];
    for (int node = 0; node < count; node++) {
      IntList reached = new IntList();
      for (int other = 0; other < count; other++) {
        double weight = dimensions[other] > dimensions[node] ? influence(type, node, other) : 0;
        if (Math.abs(weight) > NOISE) {
          row[reached.size()] = weight;
          reached.add(other);
        }
      }
      targets[node] = reached.toArray();
      weights[node] = Arrays.copyOf(row, reached.size());
    }
    return new TransfiniteBlend(sorted.toArray(), targets, weights);
  }

  /** Returns the blend of a complete type. */
  public static TransfiniteBlend of(ElementType type) {
    return KNOWN.computeIfAbsent(type, TransfiniteBlend::tabulate);
  }

  /** Overwrites the values of the unknown nodes. Each node has {@code width} values in turn. */
  public void fill(boolean[] known, double[] values, int width) {
    double[] sum = new double[order.length * width];
    for (int node : order) {
      for (int part = 0; part < width; part++) {
        int at = node * width + part;
        if (!known[node]) {
          values[at] = sum[at];
        } else if (values[at] != sum[at]) {
          double rest = values[at] - sum[at];
          for (int target = 0; target < targets[node].length; target++) {
            sum[targets[node][target] * width + part] += rest * weights[node][target];
          }
        }
      }
    }
  }

  /** Returns 0 for a corner, 1 for a node within an edge, 2 within a face and 3 within a solid. */
  public static int dimension(ElementType type, int node) {
    int[] p = type.position(node);
    if (type.shape() == Shape.PYRAMID) {
      int width = type.order() - p[2];
      return width == 0
          ? 0
          : Integer.signum(p[0] % width) + Integer.signum(p[1] % width) + Integer.signum(p[2]);
    }
    int dimension = 0;
    for (double[] factor : Basis.barycentrics(type.shape(), Basis.reference(type, node))) {
      dimension--;
      for (double coordinate : factor) {
        dimension += coordinate * type.order() > 0.5 ? 1 : 0;
      }
    }
    return dimension;
  }

  private static double influence(ElementType type, int node, int other) {
    Vector own = Basis.reference(type, node);
    Vector here = Basis.reference(type, other);
    if (type.shape() == Shape.PYRAMID) {
      return pyramidInfluence(type.order(), type.position(node), own, here);
    }
    double[][] ownFactors = Basis.barycentrics(type.shape(), own);
    double[][] factors = Basis.barycentrics(type.shape(), here);
    double weight = 1;
    for (int factor = 0; factor < factors.length; factor++) {
      weight *= Basis.simplex(type.order(), ownFactors[factor], factors[factor]);
    }
    return weight;
  }

  /** Fades a triangular face's functions out linearly across each square layer. */
  private static double pyramidInfluence(int order, int[] p, Vector own, Vector here) {
    int steps = order - p[2];
    if (steps == 0) {
      return here.z();
    }
    double width = 1 - here.z();
    double[] across = new double[2];
    boolean[] atEnd = new boolean[2];
    for (int axis = 0; axis < 2; axis++) {
      atEnd[axis] = p[axis] % steps == 0;
      double[] node = {1 - own.z() - own.get(axis), own.get(axis), own.z()};
      double[] point = {width - here.get(axis), here.get(axis), here.z()};
      across[axis] =
          atEnd[axis] ? point[p[axis] / steps] / width : Basis.simplex(order, node, point);
    }
    double product = across[0] * across[1];
    if (atEnd[0] && atEnd[1]) {
      return Basis.simplex(
          order, new double[] {1 - own.z(), own.z()}, new double[] {width * product, here.z()});
    }
    return atEnd[0] || atEnd[1] ? product : product / (width * width);
  }
}
