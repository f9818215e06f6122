package org.meshconv.preprocessor.curving;

import java.util.function.DoubleUnaryOperator;
import org.meshconv.model.BadInputException;

/** The radial basis functions that de Boer, van der Schoot and Bijl compare, in their order. */
public enum Kernel {
  WENDLAND_C0(r -> power(1 - r, 2)),
  WENDLAND_C2(r -> power(1 - r, 4) * (4 * r + 1)),
  WENDLAND_C4(r -> power(1 - r, 6) * (35 * r * r / 3 + 6 * r + 1)),
  WENDLAND_C6(r -> power(1 - r, 8) * (((32 * r + 25) * r + 8) * r + 1)),
  COMPACT_SPLINE_C0(r -> power(1 - r, 5)),
  COMPACT_SPLINE_C1(r -> 1 + r * r * (80.0 / 3 + r * (-40 + r * (15 - 8 * r / 3)) + 20 * log(r))),
  COMPACT_SPLINE_C2A(r -> 1 + r * r * (-30 + r * (-10 + r * (45 - 6 * r) - 60 * log(r)))),
  COMPACT_SPLINE_C2B(r -> 1 + r * r * (-20 + r * (80 + r * (-45 - 16 * r + 60 * log(r))))),
  THIN_PLATE_SPLINE(r -> r * r * log(r)),
  MULTIQUADRIC(r -> Math.sqrt(1e-8 + r * r)),
  INVERSE_MULTIQUADRIC(r -> 1 / Math.sqrt(1e-8 + r * r)),
  QUADRIC(r -> 1 + r * r),
  INVERSE_QUADRIC(r -> 1 / (1 + r * r)),
  GAUSSIAN(r -> StrictMath.exp(-r * r));

  /** The number of kernels. */
  public static final int COUNT = 14;

  @SuppressWarnings("ImmutableEnumChecker") // The formulas have no state.
  private final DoubleUnaryOperator formula;

  Kernel(DoubleUnaryOperator formula) {
    this.formula = formula;
  }

  /** Returns the kernel that has a number, from 1. */
  public static Kernel numbered(int number) {
    if (number < 1 || number > COUNT) {
      throw new BadInputException("the kernel must be 1 to " + COUNT + ", not " + number);
    }
    return values()[number - 1];
  }

  /** Returns the value at a distance, in support radii. The first eight end at 1. */
  double at(double distance) {
    return distance >= 1 && compareTo(THIN_PLATE_SPLINE) < 0 ? 0 : formula.applyAsDouble(distance);
  }

  private static double power(double base, int exponent) {
    double product = 1;
    for (int factor = 0; factor < exponent; factor++) {
      product *= base;
    }
    return product;
  }

  /** Every logarithm here has a factor that vanishes at 0. */
  private static double log(double r) {
    return r == 0 ? 0 : StrictMath.log(r);
  }
}
