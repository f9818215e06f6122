package org.meshconv.spi;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/**
 * A typed setting, which the command line offers as {@code --name}.
 *
 * @param <T> the type of its values
 */
public final class Option<T> {
  private final String name;
  private final String argument;
  private final String description;
  private final Class<T> type;
  private final Function<String, T> parser;
  private final boolean repeatable;

  private Option(
      String name,
      String argument,
      String description,
      Class<T> type,
      Function<String, T> parser,
      boolean repeatable) {
    this.name = name;
    this.argument = argument;
    this.description = description;
    this.type = type;
    this.parser = parser;
    this.repeatable = repeatable;
  }

  /**
   * Returns an option with a value. The parser refuses bad text with an {@link
   * IllegalArgumentException} that says what is expected.
   */
  public static <T> Option<T> of(
      String name, String argument, String description, Class<T> type, Function<String, T> parser) {
    return new Option<>(name, argument, description, type, parser, false);
  }

  /** Returns an option that is on or off. */
  public static Option<Boolean> flag(String name, String description) {
    return of(name, "", description, Boolean.class, Boolean::valueOf);
  }

  /** Returns an option that takes the text form of one of an enum's constants, in any case. */
  public static <T extends Enum<T>> Option<T> choice(
      String name, String description, Class<T> type) {
    Map<String, T> choices = new LinkedHashMap<>();
    for (T choice : type.getEnumConstants()) {
      choices.put(choice.toString().toLowerCase(Locale.ROOT).replace('_', '-'), choice);
    }
    return of(
        name,
        String.join("|", choices.keySet()),
        description,
        type,
        text -> {
          T choice = choices.get(text.toLowerCase(Locale.ROOT));
          if (choice == null) {
            throw new IllegalArgumentException(
                "expected one of " + String.join(", ", choices.keySet()));
          }
          return choice;
        });
  }

  /** Returns this option as one that may be given several times. */
  public Option<T> repeatable() {
    return new Option<>(name, argument, description, type, parser, true);
  }

  /** Returns the name, without dashes in front. */
  public String name() {
    return name;
  }

  /** Returns the placeholder for the value in help texts; empty for a flag. */
  public String argument() {
    return argument;
  }

  /** Returns the help text. */
  public String description() {
    return description;
  }

  /** Returns whether further values add to earlier ones. */
  public boolean isRepeatable() {
    return repeatable;
  }

  /**
   * Returns the value that a text stands for.
   *
   * @throws IllegalArgumentException if the text is no such value
   */
  public T parse(String text) {
    return parser.apply(text);
  }

  T cast(Object value) {
    return type.cast(value);
  }
}
