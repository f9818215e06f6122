package org.meshconv.preprocessor;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.meshconv.io.Phrases;
import org.meshconv.io.TextLines;

/**
 * The variables that DEFVAR defines. Each is replaced as plain text, in every value of the file and
 * also within longer words. Where two names start at one place, the longer one counts.
 */
final class Variables {
  private static final Pattern DEFINITION =
      Pattern.compile("(?i)\\((INT|REAL)(?:~([0-9]{1,6}))?\\):([^=]+)=(.+)");
  private static final int MAX_VARIABLES = 1000;

  private final Dialect dialect;

  /** The values by their names, the longest name first. */
  private final Map<String, String> values =
      new TreeMap<>(
          Comparator.comparingInt(String::length)
              .reversed()
              .thenComparing(Comparator.naturalOrder()));

  Variables(Dialect dialect) {
    this.dialect = dialect;
  }

  /** Adds a variable, whose numbers may be earlier ones. HOPR seeks its name in lower case. */
  void define(Parameter definition) {
    Matcher parts = DEFINITION.matcher(definition.value());
    if (!parts.matches()) {
      throw definition.fault("expected (INT):name=value, (REAL):name=value or (REAL~3):name=x,y,z");
    }
    String name =
        dialect == Dialect.HOPR ? parts.group(3).toLowerCase(Locale.ROOT) : parts.group(3);
    List<String> numbers =
        substituted(new Parameter(definition.line(), definition.key(), parts.group(4))).items();
    int count = parts.group(2) == null ? 1 : Integer.parseInt(parts.group(2));
    if (numbers.size() != count) {
      throw definition.fault(
          "expected " + Phrases.count(count, "value") + ", but found " + numbers.size());
    }
    boolean whole = parts.group(1).equalsIgnoreCase("INT");
    for (String number : numbers) {
      if (whole ? !number.matches("[-+]?[0-9]+") : Double.isNaN(Parameter.parseReal(number))) {
        throw definition.fault(whole ? "its value is no whole number" : "its value is no number");
      }
    }
    if (values.size() >= MAX_VARIABLES) {
      throw definition.fault("there are more than " + MAX_VARIABLES + " variables");
    }
    String value = String.join(",", numbers);
    if (!values.computeIfAbsent(name, unused -> value).equals(value)) {
      throw definition.fault("the variable has another value already");
    }
  }

  /** Returns a parameter with the variables so far replaced in its value. */
  Parameter substituted(Parameter parameter) {
    String text = parameter.value();
    StringBuilder result = new StringBuilder();
    int at = 0;
    while (at < text.length()) {
      String name = nameAt(text, at);
      result.append(name == null ? text.substring(at, at + 1) : values.get(name));
      at += name == null ? 1 : name.length();
      if (result.length() > TextLines.LONGEST) {
        throw parameter.fault("the variables make it too long");
      }
    }
    return new Parameter(parameter.line(), parameter.key(), result.toString());
  }

  private @Nullable String nameAt(String text, int at) {
    for (String name : values.keySet()) {
      if (text.startsWith(name, at)) {
        return name;
      }
    }
    return null;
  }
}
