package org.meshconv.model;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A read-only array of ints. */
public final class Ints {
  private final int[] values;

  private Ints(int[] values) {
    this.values = values;
  }

  /** Returns a copy of the values. */
  public static Ints of(int... values) {
    return new Ints(values.clone());
  }

  /** Takes an array over without copying it. The caller must not change it afterwards. */
  public static Ints adopt(int[] values) {
    return new Ints(values);
  }

  /** Returns the numbers from {@code from} up to, but without, {@code to}. */
  public static Ints range(int from, int to) {
    int[] values = new int[to - from];
    for (int index = 0; index < values.length; index++) {
      values[index] = from + index;
    }
    return new Ints(values);
  }

  /** Returns the number of values. */
  public int size() {
    return values.length;
  }

  /** Returns one value. */
  public int get(int index) {
    return values[index];
  }

  /** Copies {@code count} values, starting at {@code from}, into an array. */
  public void copyTo(int from, int[] target, int at, int count) {
    System.arraycopy(values, from, target, at, count);
  }

  /** Returns the values in a new array. */
  public int[] toArray() {
    return values.clone();
  }

  /** Returns the result of a function for each value. */
  public Ints map(IntUnaryOperator function) {
    int[] mapped = new int[values.length];
    for (int index = 0; index < mapped.length; index++) {
      mapped[index] = function.applyAsInt(values[index]);
    }
    return new Ints(mapped);
  }

  /** Returns the place of the first value outside [0, limit), or -1. */
  int firstOutside(long limit) {
    for (int index = 0; index < values.length; index++) {
      if (values[index] < 0 || values[index] >= limit) {
        return index;
      }
    }
    return -1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Ints ints && Arrays.equals(values, ints.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return values.length > 20 ? values.length + " ints" : Arrays.toString(values);
  }
}
