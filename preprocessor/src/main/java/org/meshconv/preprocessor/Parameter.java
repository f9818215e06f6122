package org.meshconv.preprocessor;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meshconv.io.Phrases;
import org.meshconv.io.TextLines;
import org.meshconv.model.BadInputException;
import org.meshconv.model.MeshException;
import org.meshconv.model.Vector;

/**
 * One key with its value. Reading the value as a type that it does not have is a {@link
 * BadInputException} that names the line.
 *
 * @param line the line on which it starts, from 1; for a default, that of the key's previous use,
 *     or 0
 * @param key the key as the file spells it
 * @param value the text after the equals sign, without blanks
 */
record Parameter(int line, String key, String value) {
  private static final Pattern MULTIPLE_OF_PI = Pattern.compile("(?i)(.*?)\\*?pi");

  /** Returns the refusal of this value. */
  MeshException fault(String cause) {
    return new BadInputException(
        "line " + line + ": " + key + " = " + TextLines.quoted(value) + ": " + cause);
  }

  /** Returns the value in lower case. */
  String word() {
    return value.toLowerCase(Locale.ROOT);
  }

  /** Returns the value in lower case, if it is one of the words in any case. */
  String choice(String... words) {
    if (Arrays.stream(words).noneMatch(value::equalsIgnoreCase)) {
      throw fault("expected one of " + String.join(", ", words));
    }
    return word();
  }

  /** Returns the key and its line, for a note. */
  String place() {
    return key + " on line " + line;
  }

  /** As in Fortran, only the first letter counts, after an optional point. PyHOPE has words too. */
  boolean logical() {
    if (word().matches("y|yes|on|1|n|no|off|0")) {
      return word().matches("y|yes|on|1");
    }
    if (!value.matches("(?is)\\.?[TF].*")) {
      throw fault("expected T or F");
    }
    return value.matches("(?is)\\.?T.*");
  }

  int whole() {
    return wholes(1)[0];
  }

  int whole(int least, int most) {
    int number = whole();
    if (number < least || number > most) {
      throw fault("expected " + least + " to " + most);
    }
    return number;
  }

  int[] wholes(int count) {
    List<String> items = items(count);
    if (!items.stream().allMatch(item -> item.matches("[-+]?0*[0-9]{1,9}"))) {
      throw fault("expected " + (count == 1 ? "a whole number" : count + " whole numbers"));
    }
    return items.stream().mapToInt(Integer::parseInt).toArray();
  }

  double real() {
    return reals(1)[0];
  }

  double positive() {
    if (real() <= 0) {
      throw fault("expected a number above 0");
    }
    return real();
  }

  double[] reals(int count) {
    double[] values = items(count).stream().mapToDouble(Parameter::parseReal).toArray();
    if (Arrays.stream(values).anyMatch(Double::isNaN)) {
      throw fault(
          "expected "
              + (count == 1 ? "a number" : count + " numbers")
              + "; there is no arithmetic");
    }
    return values;
  }

  Vector vector() {
    return Vector.at(reals(3), 0);
  }

  /** Splits an array such as {@code (/1,2,,3/)}, whose brackets may be missing. */
  List<String> items() {
    return Arrays.stream(value.replaceAll("^\\(/?|/?\\)$|^/|/$", "").split(",", -1))
        .filter(item -> !item.isEmpty())
        .toList();
  }

  private List<String> items(int count) {
    List<String> items = items();
    if (items.size() != count) {
      throw fault(
          "expected "
              + Phrases.count(count, "value")
              + ", but found "
              + items.size()
              + (count == 1 && items.size() == 2 ? "; decimals need a point" : ""));
    }
    return items;
  }

  /** Returns a Fortran number or a multiple of pi, or NaN if the item is neither. */
  static double parseReal(String item) {
    // A variable with a sign of its own may follow a minus.
    String word = item.replaceFirst("^--", "").replaceFirst("^-\\+|^\\+-", "-");
    Matcher multiple = MULTIPLE_OF_PI.matcher(word);
    if (!multiple.matches()) {
      return TextLines.real(word);
    }
    String factor = multiple.group(1);
    return Math.PI * TextLines.real(factor.matches("[-+]?") ? factor + "1" : factor);
  }
}
