package org.meshconv.preprocessor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.meshconv.io.Phrases;
import org.meshconv.io.TextLines;
import org.meshconv.model.BadInputException;
import org.meshconv.model.MeshException;
import org.meshconv.model.Vector;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** The keys of a HOPR parameter file. A key may repeat, and each use takes its next value. */
final class ParameterFile {
  private static final Pattern DEFINITION =
      Pattern.compile("(?i)\\((INT|REAL)(?:~[0-9]+)?\\):([^=]+)=(.+)");
  private static final Pattern MULTIPLE_OF_PI = Pattern.compile("(?i)(.*?)\\*?pi");

  /** One line's key and value. */
  record Entry(int line, String key, String value) {
    MeshException fault(String cause) {
      return new BadInputException(
          "line " + line + ": " + key + " = " + TextLines.quoted(value) + ": " + cause);
    }
  }

  private final Map<String, Deque<Entry>> entries = new LinkedHashMap<>();
  private final Map<String, Entry> last = new HashMap<>();
  private final Map<String, String> variables = new LinkedHashMap<>();

  ParameterFile(Path path, Report report) throws IOException {
    List<Entry> all = new ArrayList<>();
    try (TextLines lines = new TextLines(path)) {
      StringBuilder text = new StringBuilder();
      int first = 0;
      for (String line = lines.next(); line != null; line = lines.next()) {
        first = text.isEmpty() ? lines.number() : first;
        String content = line.replaceFirst("(?s)[!#].*", "").replaceAll("\\s", "");
        if (lines.isLegacyText() && content.chars().anyMatch(letter -> letter > 127)) {
          report.add(
              NoteCode.ENCODING_GUESSED,
              "line "
                  + lines.number()
                  + " is no UTF-8 and is read as Windows-1252, "
                  + TextLines.quoted(content)
                  + "; if that is wrong, save the file as UTF-8");
        }
        boolean continues = content.contains("&");
        text.append(content.replace("&", ""));
        if (text.length() > TextLines.LONGEST || content.indexOf('\0') >= 0) {
          throw lines.fault("this is no parameter file");
        } else if (!(continues && content.endsWith("&")) && !content.isEmpty()) {
          add(first, text.toString(), all, report);
          text.setLength(0);
        }
      }
      add(first, text.toString(), all, report);
    }
    for (Entry entry : all) {
      entries
          .computeIfAbsent(entry.key.toLowerCase(Locale.ROOT), unused -> new ArrayDeque<>())
          .add(new Entry(entry.line, entry.key, substituted(entry)));
    }
  }

  private void add(int line, String text, List<Entry> all, Report report) {
    int split = text.indexOf('=');
    if (split < 0 && !text.isEmpty()) {
      report.add(
          NoteCode.LINE_IGNORED,
          "line " + line + " has no = and is ignored: " + TextLines.quoted(text));
    } else if (split > 0) {
      Entry entry =
          new Entry(
              line,
              text.substring(text.lastIndexOf('%', split) + 1, split),
              text.substring(split + 1));
      if (entry.key.equalsIgnoreCase("DEFVAR")) {
        define(entry);
      } else {
        all.add(entry);
      }
    }
  }

  private void define(Entry entry) {
    Matcher parts = DEFINITION.matcher(entry.value);
    if (!parts.matches()) {
      throw entry.fault("expected (INT):name=value or (REAL):name=value");
    }
    String name = parts.group(2).toLowerCase(Locale.ROOT);
    String value = substituted(new Entry(entry.line, entry.key, parts.group(3)));
    for (String earlier : variables.keySet()) {
      if (name.contains(earlier)) {
        throw entry.fault(
            "the name contains the earlier variable '"
                + earlier
                + "', which would be replaced within it");
      }
    }
    if (parts.group(1).equalsIgnoreCase("INT")
        ? !value.matches("[-+]?[0-9]+")
        : Double.isNaN(real(value))) {
      throw entry.fault(
          "its value is no "
              + (parts.group(1).equalsIgnoreCase("INT") ? "whole number" : "number"));
    } else if (variables.size() >= 1000) {
      throw entry.fault("there are more than 1000 variables");
    }
    variables.put(name, value);
  }

  private String substituted(Entry entry) {
    String value = entry.value;
    for (Map.Entry<String, String> variable : variables.entrySet()) {
      if ((long) value.length() * variable.getValue().length() > 1 << 24
          || value.length() > TextLines.LONGEST) {
        throw entry.fault("the variables make it too long");
      }
      value = value.replace(variable.getKey(), variable.getValue());
    }
    return value;
  }

  /** Returns how many values of a key are left. */
  int count(String key) {
    return entries.getOrDefault(key.toLowerCase(Locale.ROOT), new ArrayDeque<>()).size();
  }

  /** Returns an error at the key's value that was taken last. */
  MeshException fault(String key, String cause) {
    Entry entry = last.get(key);
    return entry == null ? new BadInputException(key + ": " + cause) : entry.fault(cause);
  }

  /** Returns the key's value that was taken last, if any. */
  @Nullable String lastValue(String key) {
    return last.containsKey(key) ? last.get(key).value : null;
  }

  /** Takes the key's next value; without a default, there must be one. */
  String text(String key, @Nullable String otherwise) {
    Entry entry = entries.getOrDefault(key.toLowerCase(Locale.ROOT), new ArrayDeque<>()).poll();
    if (entry == null && otherwise == null) {
      throw new BadInputException(
          "the key "
              + key
              + " is missing"
              + (last.containsKey(key) ? " for another use after line " + last.get(key).line : ""));
    }
    last.put(
        key,
        entry == null
            ? new Entry(
                last.containsKey(key) ? last.get(key).line : 0,
                key,
                Objects.requireNonNull(otherwise))
            : entry);
    return entry == null ? Objects.requireNonNull(otherwise) : entry.value;
  }

  boolean logical(String key, boolean otherwise) {
    String value = text(key, otherwise ? "T" : "F");
    if (!value.matches("(?is)\\.?[TF].*")) {
      throw fault(key, "expected T or F");
    }
    return value.matches("(?is)\\.?T.*");
  }

  int whole(String key, @Nullable String otherwise, int least, int most) {
    int value = wholes(key, 1, otherwise)[0];
    if (value < least || value > most) {
      throw fault(key, "expected " + least + " to " + most);
    }
    return value;
  }

  int[] wholes(String key, int count, @Nullable String otherwise) {
    List<String> items = items(key, count, otherwise);
    if (!items.stream().allMatch(item -> item.matches("[-+]?0*[0-9]{1,9}"))) {
      throw fault(key, "expected " + (count == 1 ? "a whole number" : count + " whole numbers"));
    }
    return items.stream().mapToInt(Integer::parseInt).toArray();
  }

  double real(String key, @Nullable String otherwise) {
    return reals(key, 1, otherwise)[0];
  }

  double[] reals(String key, int count, @Nullable String otherwise) {
    double[] values =
        items(key, count, otherwise).stream().mapToDouble(ParameterFile::real).toArray();
    if (Arrays.stream(values).anyMatch(Double::isNaN)) {
      throw fault(
          key,
          "expected "
              + (count == 1 ? "a number" : count + " numbers")
              + "; there is no arithmetic");
    }
    return values;
  }

  Vector vector(String key, @Nullable String otherwise) {
    return Vector.at(reals(key, 3, otherwise), 0);
  }

  private List<String> items(String key, int count, @Nullable String otherwise) {
    List<String> items =
        Arrays.stream(text(key, otherwise).replaceAll("^\\(/?|/?\\)$|^/|/$", "").split(",", -1))
            .filter(item -> !item.isEmpty())
            .toList();
    if (items.size() != count) {
      throw fault(
          key,
          "expected "
              + Phrases.count(count, "value")
              + ", but found "
              + items.size()
              + (count == 1 && items.size() == 2 ? "; decimals need a point" : ""));
    }
    return items;
  }

  private static double real(String item) {
    // A variable with a sign of its own may follow a minus.
    String word = item.replaceFirst("^--", "").replaceFirst("^-\\+|^\\+-", "-");
    Matcher multiple = MULTIPLE_OF_PI.matcher(word);
    if (!multiple.matches()) {
      return TextLines.real(word);
    }
    return Math.PI
        * TextLines.real(
            multiple.group(1).matches("[-+]?") ? multiple.group(1) + "1" : multiple.group(1));
  }

  /** Returns the values that nothing has taken, in the file's order. */
  List<Entry> unused() {
    return entries.values().stream()
        .flatMap(Deque::stream)
        .sorted(Comparator.comparingInt(Entry::line))
        .toList();
  }
}
