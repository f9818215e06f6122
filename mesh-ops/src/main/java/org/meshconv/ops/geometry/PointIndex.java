package org.meshconv.ops.geometry;

import java.util.Arrays;
import org.meshconv.model.Vector;
import org.meshconv.ops.support.IntList;

/**
 * A k-d tree over positions. Unlike a grid, it copes with cells of very different sizes.
 *
 * <p>The tree is a permutation: the middle of each range holds the median along one axis, with the
 * lower positions before it. A search for the nearest slows to a scan where many positions are
 * about equally far away, as around the centre of a sphere.
 */
public final class PointIndex {
  private static final int LEAF = 8;

  private final double[] xyz;
  private final int[] order;

  /** The axis that splits each range, at the place of its middle. */
  private final byte[] axes;

  /** Indexes an array that holds x, y and z of each position in turn. It is not copied. */
  public static PointIndex of(double[] xyz) {
    int[] order = new int[xyz.length / 3];
    Arrays.setAll(order, position -> position);
    PointIndex index = new PointIndex(xyz, order, new byte[order.length]);
    index.build(0, order.length);
    return index;
  }

  private PointIndex(double[] xyz, int[] order, byte[] axes) {
    this.xyz = xyz;
    this.order = order;
    this.axes = axes;
  }

  /** Replaces the list's content by the positions within a distance. */
  public void within(Vector centre, double radius, IntList found) {
    found.clear();
    search(0, order.length, centre, radius, found);
  }

  /** Returns whether any position is within a distance. */
  public boolean hasAnyWithin(Vector centre, double radius) {
    return hasAnyWithin(0, order.length, centre, radius);
  }

  private boolean hasAnyWithin(int from, int to, Vector centre, double radius) {
    if (from == to) {
      return false;
    }
    int middle = (from + to) >>> 1;
    if (squaredDistance(order[middle], centre) <= radius * radius) {
      return true;
    }
    // A leaf is not split, so both its halves count.
    double offset =
        to - from <= LEAF ? 0 : centre.get(axes[middle]) - coordinate(middle, axes[middle]);
    return (offset <= radius && hasAnyWithin(from, middle, centre, radius))
        || (offset >= -radius && hasAnyWithin(middle + 1, to, centre, radius));
  }

  /** Returns the nearest position, or -1 if there is none. */
  public int nearest(Vector centre) {
    return order.length == 0 ? -1 : nearest(0, order.length, centre, order[0]);
  }

  private int nearest(int from, int to, Vector centre, int known) {
    if (to - from <= LEAF) {
      int best = known;
      for (int at = from; at < to; at++) {
        best = closer(order[at], best, centre);
      }
      return best;
    }
    int middle = (from + to) >>> 1;
    double offset = centre.get(axes[middle]) - coordinate(middle, axes[middle]);
    int best = closer(order[middle], known, centre);
    best = offset < 0 ? nearest(from, middle, centre, best) : nearest(middle + 1, to, centre, best);
    if (offset * offset < squaredDistance(best, centre)) {
      best =
          offset < 0 ? nearest(middle + 1, to, centre, best) : nearest(from, middle, centre, best);
    }
    return best;
  }

  private int closer(int one, int other, Vector centre) {
    return squaredDistance(one, centre) < squaredDistance(other, centre) ? one : other;
  }

  private void search(int from, int to, Vector centre, double radius, IntList found) {
    if (to - from <= LEAF) {
      for (int at = from; at < to; at++) {
        if (squaredDistance(order[at], centre) <= radius * radius) {
          found.add(order[at]);
        }
      }
      return;
    }
    int middle = (from + to) >>> 1;
    double offset = centre.get(axes[middle]) - coordinate(middle, axes[middle]);
    if (offset <= radius) {
      search(from, middle, centre, radius, found);
    }
    if (squaredDistance(order[middle], centre) <= radius * radius) {
      found.add(order[middle]);
    }
    if (offset >= -radius) {
      search(middle + 1, to, centre, radius, found);
    }
  }

  private double squaredDistance(int index, Vector centre) {
    double x = xyz[3 * index] - centre.x();
    double y = xyz[3 * index + 1] - centre.y();
    double z = xyz[3 * index + 2] - centre.z();
    return x * x + y * y + z * z;
  }

  private double coordinate(int at, int axis) {
    return xyz[3 * order[at] + axis];
  }

  private void build(int from, int to) {
    if (to - from <= LEAF) {
      return;
    }
    int middle = (from + to) >>> 1;
    int axis = widestAxis(from, to);
    select(from, to - 1, middle, axis);
    axes[middle] = (byte) axis;
    build(from, middle);
    build(middle + 1, to);
  }

  /** Judges by the inner half of a sample, so that a far field does not hide a flat cluster. */
  private int widestAxis(int from, int to) {
    int step = Math.max(1, (to - from) / 16);
    int widest = 0;
    double most = -1;
    for (int axis = 0; axis < 3; axis++) {
      double spread = 0;
      for (int at = from + step; at < to; at += step) {
        spread +=
            Math.sqrt(Math.abs(coordinate(at, axis) - coordinate(from + (at - from) / 2, axis)));
      }
      if (spread > most) {
        most = spread;
        widest = axis;
      }
    }
    return widest;
  }

  /** Quickselect, with pivots from a fixed pseudo-random sequence so that runs agree. */
  private void select(int first, int last, int wanted, int axis) {
    int low = first;
    int high = last;
    long seed = first;
    while (low < high) {
      seed = seed * 6364136223846793005L + 1442695040888963407L;
      double pivot = coordinate(low + (int) ((seed >>> 33) % (high - low + 1)), axis);
      int left = low;
      int right = high;
      while (left <= right) {
        while (coordinate(left, axis) < pivot) {
          left++;
        }
        while (coordinate(right, axis) > pivot) {
          right--;
        }
        if (left <= right) {
          int swapped = order[left];
          order[left++] = order[right];
          order[right--] = swapped;
        }
      }
      if (right < wanted) {
        low = left;
      }
      if (wanted < left) {
        high = right;
      }
    }
  }
}
