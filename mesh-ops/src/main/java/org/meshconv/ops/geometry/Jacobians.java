package org.meshconv.ops.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.ElementType;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.ops.support.IntList;

/**
 * A meter for the Jacobian determinant of elements of one type.
 *
 * <p>It keeps its reading: {@link #measure} overwrites it, and the other methods tell of the
 * element that was measured last. That spares the loops over all cells an object for each. So an
 * instance serves one thread.
 *
 * <p>The determinant is only sampled, and an element that folds between the samples passes.
 */
public final class Jacobians {
  /** Scaled Jacobians this close to zero come from collapsed edges, not from inverted corners. */
  public static final double NOISE = 1e-7;

  private static final Map<String, Weights[]> DERIVATIVES = new ConcurrentHashMap<>();
  private static final int MOST_WEIGHTS = 1 << 20;

  /**
   * From this order on, {@link #MOST_WEIGHTS} leaves a pyramid no samples between its nodes. At
   * those, its determinants are quicker to find than its weights.
   */
  private static final int HIGH_PYRAMID = 10;

  private final int dimension;
  private final boolean isStraightHexahedron;

  /** For a straight solid: each sampled corner and its three neighbours. Otherwise empty. */
  private final int[] frames;

  /** For most other types: the derivative along each axis, at each sample in turn. */
  private final Weights[] derivatives;

  /** For a pyramid of high order, which has neither of those, and is sampled at its nodes. */
  private final @Nullable PyramidLayers layers;

  private final double[] rows = new double[9];

  // The reading: the smallest, the largest and the sum of the sampled determinants.
  private double least;
  private double most;
  private double sum;

  /**
   * Prepares to sample on the lattice of the given order. A straight element with 1 is sampled at
   * its corners, straight from its edges.
   */
  public Jacobians(ElementType type, int sampling) {
    dimension = type.shape().dimension();
    boolean atCorners = dimension == 3 && type.order() == 1 && sampling == 1;
    isStraightHexahedron = atCorners && type.shape() == Shape.HEXAHEDRON;
    frames = atCorners ? frames(type) : new int[0];
    boolean isHighPyramid =
        type.shape() == Shape.PYRAMID && type.isComplete() && type.order() >= HIGH_PYRAMID;
    layers = isHighPyramid ? PyramidLayers.of(type) : null;
    derivatives =
        atCorners || isHighPyramid
            ? new Weights[0]
            : DERIVATIVES.computeIfAbsent(
                type + "/" + type.order() + "/" + sampling, key -> derivatives(type, sampling));
  }

  /** Returns a meter that also samples between the nodes, where a curved element can fold. */
  public static Jacobians thorough(ElementType type) {
    return new Jacobians(type, type.order() == 1 ? 1 : 2 * type.order());
  }

  /**
   * Returns true only for a right-handed element whose {@link #scaled()} would be 0.35 or more. It
   * is quicker than a reading, and says false wherever it has no quick way to tell.
   */
  public boolean isPlainlyEven(double[] xyz, int[] nodes, int from) {
    return isStraightHexahedron && EvenHexahedra.isEven(xyz, nodes, from);
  }

  /** Replaces the reading by that of the element whose node numbers start at {@code from}. */
  public void measure(double[] xyz, int[] nodes, int from) {
    least = Double.POSITIVE_INFINITY;
    most = Double.NEGATIVE_INFINITY;
    sum = 0;
    for (int at = 0; at < frames.length; at += 4) {
      addSample(
          tripleProduct(
              xyz,
              3 * nodes[from + frames[at]],
              3 * nodes[from + frames[at + 1]],
              3 * nodes[from + frames[at + 2]],
              3 * nodes[from + frames[at + 3]]));
    }
    if (derivatives.length > 0) {
      sample(xyz, nodes, from);
    } else if (layers != null) {
      layers.determinants(xyz, nodes, from, this::addSample);
    }
  }

  /** Returns whether the element is left-handed on the whole. */
  public boolean isLeftHanded() {
    return sum < 0;
  }

  /** Returns the smallest determinant over the largest in size: 1 is ideal, 0 or less invalid. */
  public double scaled() {
    double size = Math.max(most, -least);
    return size == 0 ? 0 : least / size;
  }

  /** Returns what {@link #scaled()} would be for the mirrored element. */
  public double scaledIfMirrored() {
    double size = Math.max(most, -least);
    return size == 0 ? 0 : -most / size;
  }

  /** Returns the largest determinant in size. */
  public double largest() {
    return Math.max(most, -least);
  }

  private void addSample(double determinant) {
    if (determinant < least) {
      least = determinant;
    }
    if (determinant > most) {
      most = determinant;
    }
    sum += determinant;
  }

  private static double tripleProduct(double[] xyz, int origin, int a, int b, int c) {
    double x = xyz[origin];
    double y = xyz[origin + 1];
    double z = xyz[origin + 2];
    double bx = xyz[b] - x;
    double by = xyz[b + 1] - y;
    double bz = xyz[b + 2] - z;
    double cx = xyz[c] - x;
    double cy = xyz[c + 1] - y;
    double cz = xyz[c + 2] - z;
    return (xyz[a] - x) * (by * cz - bz * cy)
        + (xyz[a + 1] - y) * (bz * cx - bx * cz)
        + (xyz[a + 2] - z) * (bx * cy - by * cx);
  }

  /** Lines and surfaces have no handedness: they are measured against their own mean direction. */
  private void sample(double[] xyz, int[] nodes, int from) {
    Vector mean = Vector.ZERO;
    for (int pass = dimension == 3 ? 1 : 0; pass < 2; pass++) {
      for (int at = 0; at < derivatives.length; at += dimension) {
        for (int axis = 0; axis < dimension; axis++) {
          derivatives[at + axis].derivative(xyz, nodes, from, rows, 3 * axis);
        }
        Vector direction =
            dimension == 1 ? Vector.at(rows, 0) : Vector.at(rows, 0).cross(Vector.at(rows, 1));
        if (pass == 0) {
          mean = mean.plus(direction);
        } else {
          addSample(direction.dot(dimension == 3 ? Vector.at(rows, 2) : mean.unit()));
        }
      }
    }
  }

  /** Lists each corner that has three edges, and its neighbours in right-handed order. */
  private static int[] frames(ElementType type) {
    TypeTables tables = TypeTables.of(type);
    IntList frames = new IntList();
    int corners =
        switch (type.shape()) {
          case TETRAHEDRON -> 1; // Its determinant is constant.
          case PYRAMID -> 4; // Its apex has four edges.
          default -> tables.corners.length;
        };
    for (int corner = 0; corner < corners; corner++) {
      int origin = tables.corners[corner];
      IntList frame = IntList.of(origin);
      for (int[] edge : tables.edges) {
        if (edge[0] == origin || edge[1] == origin) {
          frame.add(edge[0] + edge[1] - origin);
        }
      }
      double[] xyz = new double[12];
      for (int at = 0; at < 4; at++) {
        Basis.reference(type, frame.get(at)).store(xyz, at);
      }
      int swap = tripleProduct(xyz, 0, 3, 6, 9) > 0 ? 0 : 1;
      frames.addAll(IntList.of(origin, frame.get(1), frame.get(2 + swap), frame.get(3 - swap)));
    }
    return frames.toArray();
  }

  private static Weights[] derivatives(ElementType type, int sampling) {
    ElementType samples = ElementType.of(type.shape(), Math.min(sampling, ElementType.MAX_ORDER));
    if ((long) samples.nodeCount() * type.nodeCount() > MOST_WEIGHTS) {
      // At its own nodes a high-order element has plenty of samples, and few weights for each.
      samples = ElementType.of(type.shape(), type.order());
    }
    List<Weights> rows = new ArrayList<>();
    for (int sample = 0; sample < samples.nodeCount(); sample++) {
      Vector at = Basis.reference(samples, sample);
      if (type.shape() == Shape.PYRAMID && at.z() == 1) {
        continue; // The mapping has no derivative at the apex.
      }
      for (int axis = 0; axis < type.shape().dimension(); axis++) {
        rows.add(Derivatives.along(axis, type, at));
      }
    }
    return rows.toArray(new Weights[0]);
  }
}
