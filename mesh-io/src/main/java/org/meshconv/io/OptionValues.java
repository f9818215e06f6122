package org.meshconv.io;

import java.util.List;
import org.meshconv.model.Vector;

/**
 * Reads the numbers in option values, and refuses other text with an {@link
 * IllegalArgumentException} that says what is expected.
 */
public final class OptionValues {
  private OptionValues() {}

  /** Returns a whole number of up to nine digits within a range, ends included. */
  public static int whole(String text, int least, int most) {
    String digits = text.strip();
    if (digits.matches("[-+]?[0-9]{1,9}")) {
      int value = Integer.parseInt(digits);
      if (value >= least && value <= most) {
        return value;
      }
    }
    throw new IllegalArgumentException("expected a whole number from " + least + " to " + most);
  }

  /** Returns a finite decimal number. */
  public static double real(String text) {
    if (!text.strip().matches("[-+]?([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][-+]?[0-9]+)?")
        || !Double.isFinite(Double.parseDouble(text))) {
      throw new IllegalArgumentException("expected a number, not '" + text + "'");
    }
    return Double.parseDouble(text);
  }

  /** Splits a list of exactly so many values at its commas. */
  public static List<String> list(String text, int count, String form) {
    List<String> values = List.of(text.split(",", -1));
    if (values.size() != count) {
      throw new IllegalArgumentException("expected " + form);
    }
    return values;
  }

  /** Returns the vector of three numbers between commas. */
  public static Vector vector(String text) {
    List<String> values = list(text, 3, "X,Y,Z");
    return new Vector(real(values.get(0)), real(values.get(1)), real(values.get(2)));
  }
}
