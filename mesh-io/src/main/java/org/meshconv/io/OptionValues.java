package org.meshconv.io;

import java.util.List;
import org.meshconv.model.Vector;

/** Reads the numbers in option values, with messages that say what is expected. */
public final class OptionValues {
  private OptionValues() {}

  public static int whole(String text, int least, int most) {
    if (!text.strip().matches("[-+]?[0-9]{1,9}")
        || Integer.parseInt(text.strip()) < least
        || Integer.parseInt(text.strip()) > most) {
      throw new IllegalArgumentException("expected a whole number from " + least + " to " + most);
    }
    return Integer.parseInt(text.strip());
  }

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

  public static Vector vector(String text) {
    List<String> values = list(text, 3, "X,Y,Z");
    return new Vector(real(values.get(0)), real(values.get(1)), real(values.get(2)));
  }
}
