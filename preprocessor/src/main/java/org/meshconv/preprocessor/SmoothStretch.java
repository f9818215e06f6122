package org.meshconv.preprocessor;

/**
 * One of the stretchings of Mode 11 that move every node, and not only the corners. Its strength
 * may change from one end of the block's other axis to the other.
 *
 * @param type the value of stretchType
 * @param count the number of elements along the axis
 * @param near the value of fac, which holds at the other axis's low end
 * @param far the value of fac2, which holds at its high end
 * @param ratio the value of DXmaxToDXmin
 */
record SmoothStretch(int type, int count, double near, double far, double ratio) {
  private static final int EXPONENTIAL = 6;
  private static final int SINE = 7;
  private static final int BELL = 30;

  /** From here on, the error function is 1 within rounding. */
  private static final double ERF_IS_ONE = 6;

  static boolean has(int type) {
    return type == EXPONENTIAL || type == SINE || type == BELL;
  }

  /** Returns whether the values give a stretching. */
  boolean isSound() {
    return type == BELL ? near != 0 && ratio > 0 : near > 0 && far > 0;
  }

  /** Takes a part of the axis, from 0 to 1, to its new one, at a part of the other axis. */
  double apply(double part, double across) {
    double centred = 2 * part - 1;
    if (type == EXPONENTIAL) {
      double growth =
          (1 - across) * StrictMath.pow(near, count) + across * StrictMath.pow(far, count);
      return growth == 1 ? part : (StrictMath.pow(growth, part) - 1) / (growth - 1);
    } else if (type == SINE) {
      double growth = (1 - across) * near + across * far;
      return part - (growth - 1) / (growth + 1) * StrictMath.sin(Math.PI * centred) / (2 * Math.PI);
    }
    double floor = StrictMath.exp(-near * near);
    double even = 1 - floor * (ratio - 1) / (1 - floor);
    double bell = Math.sqrt(Math.PI) * (ratio - 1) / (2 * near * (1 - floor));
    return (even * 2 * part + bell * (erf(near * centred) + erf(near)))
        / (2 * (even + bell * erf(near)));
  }

  /** Sums the series whose terms all have one sign, so that no digits cancel. */
  private static double erf(double x) {
    if (Math.abs(x) >= ERF_IS_ONE) {
      return Math.signum(x);
    }
    double sum = 0;
    double term = x;
    for (int odd = 3; sum + term != sum; odd += 2) {
      sum += term;
      term *= 2 * x * x / odd;
    }
    return 2 / Math.sqrt(Math.PI) * StrictMath.exp(-x * x) * sum;
  }
}
