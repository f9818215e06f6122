package org.meshconv.ops.support;

import org.meshconv.model.TargetLimitException;

/** Guards the lengths of arrays. */
public final class Sizes {
  /** The longest array that every JVM can make. */
  public static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

  private Sizes() {}

  /** Returns the length as an int, or refuses the mesh. */
  public static int array(long length, String what) {
    if (length < 0 || length > MAX_ARRAY) {
      throw new TargetLimitException(
          "the mesh is too large: " + length + " " + what + " exceed the limit of 2^31");
    }
    return (int) length;
  }

  /**
   * Returns a new capacity, with room to grow, for an array that must hold {@code needed} values.
   */
  public static int grown(long needed) {
    return (int) Math.min(MAX_ARRAY, array(needed, "values") + needed / 2 + 8);
  }
}
