package org.meshconv.ops.connect;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.meshconv.io.Names;
import org.meshconv.model.Condition;
import org.meshconv.ops.flat.Links;
import org.meshconv.spi.Options;

/**
 * The user's condition for the boundaries whose names match a pattern.
 *
 * @param pattern a name, in which * stands for any text and ? for any character
 * @param condition a solver's numbers, or only a meaning
 */
public record BoundaryRule(String pattern, Condition condition) {
  /** The kinds that a rule can name. A periodic boundary needs a partner, and so is none. */
  private static final List<Condition.Kind> MEANINGS =
      List.of(
          Condition.Kind.WALL,
          Condition.Kind.ISOTHERMAL_WALL,
          Condition.Kind.SLIP_WALL,
          Condition.Kind.SYMMETRY,
          Condition.Kind.INFLOW,
          Condition.Kind.OUTFLOW,
          Condition.Kind.FARFIELD,
          Condition.Kind.INNER);

  /** Returns a kind as a rule spells it, such as {@code slip-wall}. */
  public static String word(Condition.Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Returns all meanings, for a message. */
  static String words() {
    StringJoiner words = new StringJoiner(", ");
    for (Condition.Kind kind : MEANINGS) {
      words.add(word(kind));
    }
    return words.toString();
  }

  static BoundaryRule parse(String text) {
    int split = text.lastIndexOf('=');
    if (split < 1) {
      throw unreadable();
    }
    String pattern = text.substring(0, split);
    String value = text.substring(split + 1).strip();
    for (Condition.Kind kind : MEANINGS) {
      if (word(kind).equalsIgnoreCase(value)) {
        return new BoundaryRule(pattern, new Condition(kind, "", null));
      }
    }
    return new BoundaryRule(pattern, Condition.of(code(value)));
  }

  private static Condition.Code code(String text) {
    String numbers = text.replaceAll("[\\s(/)]", "");
    if (!numbers.matches("[-+]?[0-9]{1,9}(,[-+]?[0-9]{1,9}){3}")) {
      throw unreadable();
    }
    int[] values = Arrays.stream(numbers.split(",", -1)).mapToInt(Integer::parseInt).toArray();
    Condition.Code code = new Condition.Code(values[0], values[1], values[2], values[3]);
    if (code.type() == Links.PERIODIC_TYPE && code.periodic() == 0) {
      throw new IllegalArgumentException(
          "a periodic boundary (type 1) needs an index other than 0");
    }
    return code;
  }

  private static IllegalArgumentException unreadable() {
    return new IllegalArgumentException(
        "expected a name and four whole numbers, such as wall=4,0,1,0, or a name and one of "
            + words());
  }

  /** Returns whether the user has chosen the condition of a boundary. */
  public static boolean covers(String name, Options options) {
    return conditionOf(name, null, options) != null;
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
        condition = rule.condition;
      }
    }
    return condition;
  }
}
