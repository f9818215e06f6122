package org.meshconv.cgns.sids;

import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.io.Phrases;

/**
 * A DataConversion_t: a value is the stored one times the scale, plus the offset.
 *
 * @param scale the factor
 * @param offset what is added after it
 */
public record Conversion(double scale, double offset) {
  public static final Conversion NONE = new Conversion(1, 0);

  /** An offset of so many times the largest scaled value leaves hardly a digit of any. */
  private static final double SWAMPING = 1e12;

  /** Returns the conversion that an array states. */
  public static Conversion of(TreeNode array) {
    TreeNode node = array.child("DataConversion_t");
    if (node == null) {
      return NONE;
    }
    double[] factors = node.reals(2);
    return new Conversion(factors[0], factors[1]);
  }

  public boolean changesNothing() {
    return scale == 1 && offset == 0;
  }

  /** Returns whether this would wipe values out, as the uninitialised numbers of some files do. */
  public boolean isAbsurdFor(double[] values) {
    double largest = 1;
    for (double value : values) {
      largest = Math.abs(value) > largest ? Math.abs(value) : largest;
    }
    return scale == 0
        || !Double.isFinite(scale)
        || !(Math.abs(offset) < SWAMPING * Math.abs(scale) * largest);
  }

  public double apply(double stored) {
    return stored * scale + offset;
  }

  public double undo(double value) {
    return (value - offset) / scale;
  }

  @Override
  public String toString() {
    return "scale " + Phrases.number(scale) + ", offset " + Phrases.number(offset);
  }
}
