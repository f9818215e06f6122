package org.meshconv.preprocessor;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How the elements are spaced along one axis of a block.
 *
 * @param count the number of elements
 * @param position takes a number of elements, whole or not, to a part of the axis from 0 to 1
 */
record Spacing(int count, DoubleUnaryOperator position) {
  /** Returns elements that each are a factor longer than the one before, also within themselves. */
  static Spacing geometric(int count, double factor) {
    double rate = StrictMath.log(factor);
    return new Spacing(
        count,
        Math.abs(rate) < 1e-14
            ? at -> at / count
            : at -> StrictMath.expm1(rate * at) / StrictMath.expm1(rate * count));
  }

  /**
   * Returns a box's spacing from the keys factor and l0, where 0 is off and a minus counts from the
   * far end. With both, the count is the one that comes nearest to the factor.
   *
   * @param first l0 as a part of the axis
   * @return the spacing, or null if there is none
   */
  static @Nullable Spacing ofBox(int count, double factor, double first) {
    double growth = factor == 0 ? 1 : factor < 0 ? -1 / factor : factor;
    if (first == 0) {
      return geometric(count, growth);
    }
    double size = Math.abs(first);
    double away = first < 0 ? 1 / growth : growth;
    double fitting =
        factor == 0
            ? count
            : Math.rint(
                away == 1
                    ? 1 / size
                    : StrictMath.log(1 - (1 - away) / size) / StrictMath.log(away));
    if (!(fitting >= 1 && fitting < 1e8) || (fitting > 1 && size >= 1)) {
      return null;
    }
    int elements = (int) fitting;
    double low = -40;
    double high = 40;
    for (int step = 0; step < 200 && elements > 1; step++) {
      double rate = (low + high) / 2;
      boolean tooLong = geometric(elements, StrictMath.exp(rate)).position.applyAsDouble(1) > size;
      low = tooLong ? rate : low;
      high = tooLong ? high : rate;
    }
    return geometric(elements, StrictMath.exp((first < 0 ? -1 : 1) * (low + high) / 2));
  }

  /**
   * Returns a curved block's spacing: even (0), by a factor (1), by a ratio (2), or by a bell (3).
   */
  static Spacing ofBlock(int count, int law, double strength, double ratio) {
    if (law == 0 || count == 1) {
      return geometric(count, 1);
    } else if (law < 3) {
      double stated = law == 1 ? strength : ratio;
      double growth = StrictMath.pow(Math.abs(stated), law == 1 ? 1 : 1.0 / (count - 1));
      return geometric(count, stated < 0 ? 1 / growth : growth).evenWithin();
    }
    double[] ends = new double[count + 1];
    double floor = StrictMath.exp(-strength * strength);
    for (int element = 0; element < count; element++) {
      double along = strength * (2.0 * element / (count - 1) - 1);
      ends[element + 1] =
          ends[element] + 1 + (ratio - 1) * (StrictMath.exp(-along * along) - floor) / (1 - floor);
    }
    return new Spacing(count, at -> ends[(int) at] / ends[count]).evenWithin();
  }

  /** Returns the same elements, with evenly spaced nodes within each. */
  Spacing evenWithin() {
    return new Spacing(
        count,
        at -> {
          double start = Math.min(Math.floor(at), count - 1);
          return position.applyAsDouble(start)
              + (at - start) * (position.applyAsDouble(start + 1) - position.applyAsDouble(start));
        });
  }

  /** Returns the place of each node, with so many steps within each element. */
  double[] nodes(int steps) {
    double[] nodes = new double[count * steps + 1];
    Arrays.setAll(
        nodes,
        node -> node == nodes.length - 1 ? 1 : position.applyAsDouble((double) node / steps));
    return nodes;
  }
}
