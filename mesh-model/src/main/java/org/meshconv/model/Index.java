package org.meshconv.model;

/**
 * A place or a size in a structured zone. Places count from 0.
 *
 * @param i the fastest index
 * @param j the second index
 * @param k the slowest index
 */
public record Index(int i, int j, int k) {
  /** Returns the first three values; missing ones are 0. */
  public static Index of(int... values) {
    return new Index(
        values[0], values.length > 1 ? values[1] : 0, values.length > 2 ? values[2] : 0);
  }

  /** Returns the index along axis 0, 1 or 2. */
  public int get(int axis) {
    if (axis == 0) {
      return i;
    }
    return axis == 1 ? j : k;
  }

  /**
   * Returns the number of places in a box of this size.
   *
   * @throws ArithmeticException if a long cannot hold it
   */
  public long product() {
    return Math.multiplyExact((long) i * j, (long) k);
  }

  /** Returns the running number of a place in a box of this size. */
  public int offset(int atI, int atJ, int atK) {
    return (atK * j + atJ) * i + atI;
  }
}
