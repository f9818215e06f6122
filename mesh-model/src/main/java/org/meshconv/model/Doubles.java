package org.meshconv.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A read-only array of doubles. */
public final class Doubles {
  private final double[] values;

  private Doubles(double[] values) {
    this.values = values;
  }

  /** Returns a copy of the values. */
  public static Doubles of(double... values) {
    return new Doubles(values.clone());
  }

  /** Takes an array over without copying it. The caller must not change it afterwards. */
  public static Doubles adopt(double[] values) {
    return new Doubles(values);
  }

  /** Returns the number of values. */
  public int size() {
    return values.length;
  }

  /** Returns one value. */
  public double get(int index) {
    return values[index];
  }

  /** Returns the values in a new array. */
  public double[] toArray() {
    return values.clone();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Doubles doubles && Arrays.equals(values, doubles.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return values.length > 20 ? values.length + " doubles" : Arrays.toString(values);
  }
}
