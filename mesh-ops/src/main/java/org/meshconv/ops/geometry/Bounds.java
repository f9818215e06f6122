package org.meshconv.ops.geometry;

import org.meshconv.model.Ints;
import org.meshconv.model.Points;
import org.meshconv.model.Vector;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/** The smallest box around the positions added so far. */
public final class Bounds {
  private final double[] low = {
    Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY
  };
  private final double[] high = {
    Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY
  };

  public static Bounds of(Points points) {
    Bounds bounds = new Bounds();
    bounds.addRange(points, 0, points.size());
    return bounds;
  }

  /** Does the same on all threads. */
  public static Bounds of(Points points, Context context) {
    Bounds all = new Bounds();
    Workers.run(
        context,
        "measuring nodes",
        points.size(),
        Workers.GRAIN,
        (from, to) -> {
          Bounds part = new Bounds();
          part.addRange(points, from, to);
          synchronized (all) {
            all.add(part.low());
            all.add(part.high());
          }
        });
    return all;
  }

  private void addRange(Points points, int from, int to) {
    for (int axis = 0; axis < 3; axis++) {
      double least = low[axis];
      double most = high[axis];
      for (int node = from; node < to; node++) {
        double value = points.get(node, axis);
        if (value < least) {
          least = value;
        }
        if (value > most) {
          most = value;
        }
      }
      low[axis] = least;
      high[axis] = most;
    }
  }

  public void add(Vector position) {
    for (int axis = 0; axis < 3; axis++) {
      low[axis] = Math.min(low[axis], position.get(axis));
      high[axis] = Math.max(high[axis], position.get(axis));
    }
  }

  /** Adds the nodes that a range of a list names. */
  public void add(Points points, Ints nodes, int from, int to) {
    for (int at = from; at < to; at++) {
      for (int axis = 0; axis < 3; axis++) {
        double value = points.get(nodes.get(at), axis);
        if (value < low[axis]) {
          low[axis] = value;
        }
        if (value > high[axis]) {
          high[axis] = value;
        }
      }
    }
  }

  public Vector low() {
    return isEmpty() ? Vector.ZERO : Vector.at(low, 0);
  }

  public Vector high() {
    return isEmpty() ? Vector.ZERO : Vector.at(high, 0);
  }

  public Vector centre() {
    return low().plus(high()).times(0.5);
  }

  /** Returns the longest of the box's three edges. */
  public double size() {
    Vector extent = high().minus(low());
    return Math.max(extent.x(), Math.max(extent.y(), extent.z()));
  }

  @Override
  public String toString() {
    return low() + " to " + high();
  }

  /** Returns whether no position has been added. */
  public boolean isEmpty() {
    return low[0] > high[0];
  }
}
