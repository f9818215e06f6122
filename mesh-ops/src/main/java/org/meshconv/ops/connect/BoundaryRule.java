package org.meshconv.ops.connect;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.meshconv.io.Names;
import org.meshconv.model.Condition;
import org.meshconv.ops.flat.Links;
import org.meshconv.spi.Options;

/**
 * The user's solver code for the boundaries whose names match a pattern.
 *
 * @param pattern a name, in which * stands for any text and ? for any character
 * @param code the code
 */
public record BoundaryRule(String pattern, Condition.Code code) {
  static BoundaryRule parse(String text) {
    int split = text.lastIndexOf('=');
    String numbers = text.substring(split + 1).replaceAll("[\\s(/)]", "");
    if (split < 1 || !numbers.matches("[-+]?[0-9]{1,9}(,[-+]?[0-9]{1,9}){3}")) {
      throw new IllegalArgumentException(
          "expected a name and four whole numbers, such as wall=4,0,1,0");
    }
    int[] values = Arrays.stream(numbers.split(",", -1)).mapToInt(Integer::parseInt).toArray();
    Condition.Code code = new Condition.Code(values[0], values[1], values[2], values[3]);
    if (code.type() == Links.PERIODIC_TYPE && code.periodic() == 0) {
      throw new IllegalArgumentException(
          "a periodic boundary (type 1) needs an index other than 0");
    }
    return new BoundaryRule(text.substring(0, split), code);
  }

  /** Returns whether the pattern covers a whole name. */
  public boolean matches(String name) {
    return Names.matches(pattern, name);
  }

  /** Returns the condition that the last matching rule gives a name, or else the one passed in. */
  public static @Nullable Condition conditionOf(
      String name, @Nullable Condition otherwise, Options options) {
    Condition condition = otherwise;
    for (BoundaryRule rule : options.all(ConnectOptions.BC)) {
      if (rule.matches(name)) {
        condition = Condition.of(rule.code);
      }
    }
    return condition;
  }
}
