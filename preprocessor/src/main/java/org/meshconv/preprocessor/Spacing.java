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
  /** Below this logarithm of the factor, the geometric series is 0 over 0 within rounding. */
  private static final double NO_GROWTH = 1e-14;

  private static final double MAX_COUNT = 1e8;
  private static final double MAX_RATE = 40;
  private static final int BISECTIONS = 200;

  static Spacing even(int count) {
    return geometric(count, 1);
  }

  /** Returns elements that each are a factor longer than the one before, also within themselves. */
  static Spacing geometric(int count, double factor) {
    double rate = StrictMath.log(factor);
    return new Spacing(
        count,
        Math.abs(rate) < NO_GROWTH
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
    double growth = factor == 0 ? 1 : unsigned(factor);
    if (first == 0) {
      return geometric(count, growth);
    }
    double size = Math.abs(first);
    double fitting = factor == 0 ? count : countThatFills(size, first < 0 ? 1 / growth : growth);
    if (!(fitting >= 1 && fitting < MAX_COUNT) || (fitting > 1 && size >= 1)) {
      return null;
    }
    int elements = (int) fitting;
    return geometric(elements, StrictMath.exp(Math.signum(first) * rateThatFills(size, elements)));
  }

  /** A negative factor grows from the far end. */
  private static double unsigned(double factor) {
    return factor < 0 ? -1 / factor : factor;
  }

  /** Solves the geometric series for its number of terms; NaN if it never reaches 1. */
  private static double countThatFills(double first, double growth) {
    if (growth == 1) {
      return Math.rint(1 / first);
    }
    return Math.rint(StrictMath.log(1 - (1 - growth) / first) / StrictMath.log(growth));
  }

  /**
   * Finds the logarithm of the factor by bisection, since the first element shrinks as it rises.
   * Where the rate times the count passes 709, the series overflows to a first length of 0, which
   * still points the right way.
   */
  private static double rateThatFills(double first, int count) {
    if (count == 1) {
      return 0;
    }
    double low = -MAX_RATE;
    double high = MAX_RATE;
    for (int step = 0; step < BISECTIONS; step++) {
      double rate = (low + high) / 2;
      if (geometric(count, StrictMath.exp(rate)).position.applyAsDouble(1) > first) {
        low = rate;
      } else {
        high = rate;
      }
    }
    return (low + high) / 2;
  }

  /** Returns elements that grow by a factor, from the far end if it is negative. */
  static Spacing byFactor(int count, double factor) {
    return count == 1 ? even(1) : geometric(count, unsigned(factor)).evenWithin();
  }

  /** Returns elements whose last is a ratio times the first, or the reverse if it is negative. */
  static Spacing byRatio(int count, double ratio) {
    double factor = StrictMath.pow(Math.abs(ratio), 1.0 / (count - 1));
    return byFactor(count, Math.copySign(factor, ratio));
  }

  /**
   * Returns elements whose lengths follow a bell curve.
   *
   * @param strength how narrow the bell is; not 0
   * @param ratio the length in the middle over that at the ends
   */
  static Spacing byBell(int count, double strength, double ratio) {
    if (count == 1) {
      return even(1);
    }
    double[] lengths = new double[count];
    double floor = StrictMath.exp(-strength * strength);
    for (int element = 0; element < count; element++) {
      double along = strength * (2.0 * element / (count - 1) - 1);
      lengths[element] = 1 + (ratio - 1) * (StrictMath.exp(-along * along) - floor) / (1 - floor);
    }
    return ofLengths(lengths);
  }

  /**
   * Returns elements whose lengths are 1 plus an exponential, the last being a ratio times the
   * first; null if no such lengths are all above 0.
   */
  static @Nullable Spacing byExponential(int count, double rate, double ratio) {
    if (count == 1) {
      return even(1);
    }
    double height = (ratio - 1) / (1 - ratio * StrictMath.exp((1.0 / count - 1) * rate));
    double[] lengths = new double[count];
    Arrays.setAll(lengths, at -> 1 + height * StrictMath.exp(((at + 1.0) / count - 1) * rate));
    boolean sound = Arrays.stream(lengths).allMatch(length -> length / lengths[0] > 0);
    return sound ? ofLengths(lengths) : null;
  }

  /** Returns elements whose lengths are in the given proportions. */
  static Spacing ofLengths(double[] lengths) {
    int count = lengths.length;
    double[] ends = new double[count + 1];
    for (int element = 0; element < count; element++) {
      ends[element + 1] = ends[element] + lengths[element];
    }
    return new Spacing(count, at -> ends[(int) at] / ends[count]).evenWithin();
  }

  /**
   * Returns elements whose length is a parabola along the axis, as Gmsh's bump gives them.
   *
   * @param ratio the length in the middle over that at the ends; above 0
   */
  static Spacing byParabola(int count, double ratio) {
    if (ratio == 1) {
      return even(count);
    }
    // The count up to a place is the integral of 1 over the length there, which is inverted here.
    double root = Math.sqrt(Math.abs(1 - 1 / ratio));
    double end = ratio > 1 ? StrictMath.log((1 + root) / (1 - root)) / 2 : StrictMath.atan(root);
    DoubleUnaryOperator inverse = ratio > 1 ? StrictMath::tanh : StrictMath::tan;
    return new Spacing(
            count,
            at -> at == 0 ? 0 : (1 + inverse.applyAsDouble(end * (2 * at / count - 1)) / root) / 2)
        .evenWithin();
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
