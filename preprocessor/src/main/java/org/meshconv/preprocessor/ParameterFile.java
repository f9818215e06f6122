package org.meshconv.preprocessor;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.meshconv.model.BadInputException;

/**
 * The values of a HOPR parameter file that are still to be used. A key has no case and may repeat,
 * and each use takes its next value.
 */
final class ParameterFile {
  private final Map<String, Deque<Parameter>> waiting = new HashMap<>();
  private final Map<String, Parameter> previous = new HashMap<>();

  private ParameterFile() {}

  static ParameterFile of(List<Parameter> parameters) {
    ParameterFile file = new ParameterFile();
    for (Parameter parameter : parameters) {
      file.valuesOf(parameter.key()).add(parameter);
    }
    return file;
  }

  private Deque<Parameter> valuesOf(String key) {
    return waiting.computeIfAbsent(key.toLowerCase(Locale.ROOT), unused -> new ArrayDeque<>());
  }

  /** Returns how many values of a key are left. */
  int count(String key) {
    return valuesOf(key).size();
  }

  /** Returns whether a value of the key is left. */
  boolean has(String key) {
    return count(key) > 0;
  }

  /**
   * Takes the key's next value.
   *
   * @throws BadInputException if none is left
   */
  Parameter take(String key) {
    Parameter next = valuesOf(key).poll();
    if (next == null) {
      Parameter earlier = previous.get(key);
      throw new BadInputException(
          "the key "
              + key
              + " is missing"
              + (earlier == null ? "" : " for another use after line " + earlier.line()));
    }
    previous.put(key, next);
    return next;
  }

  /** Takes the key's next value, or a default that is written as the file would write it. */
  Parameter take(String key, String otherwise) {
    if (has(key)) {
      return take(key);
    }
    Parameter earlier = previous.get(key);
    return new Parameter(earlier == null ? 0 : earlier.line(), key, otherwise);
  }

  /** Takes the value of a key that two steps share: its next one, or else the earlier one again. */
  Parameter takeOrRepeat(String key) {
    Parameter earlier = previous.get(key);
    return earlier == null ? take(key) : take(key, earlier.value());
  }

  /** Returns the value that a key had when it was taken, or takes it now, or a default. */
  Parameter takeOrRepeat(String key, String otherwise) {
    Parameter earlier = previous.get(key);
    return earlier == null ? take(key, otherwise) : earlier;
  }

  /** Takes the key's next value as a logical. */
  boolean takeFlag(String key, boolean otherwise) {
    return has(key) ? take(key).logical() : otherwise;
  }

  /** Returns the values that nothing has taken, in the file's order. */
  List<Parameter> unused() {
    return waiting.values().stream()
        .flatMap(Deque::stream)
        .sorted(Comparator.comparingInt(Parameter::line))
        .toList();
  }

  /** Returns the key's next value, or a default, without taking it. */
  Parameter peek(String key, String otherwise) {
    Parameter next = valuesOf(key).peek();
    return next == null ? new Parameter(0, key, otherwise) : next;
  }

  /** Returns the key's values that are left, without taking them. */
  List<Parameter> peekAll(String key) {
    return List.copyOf(valuesOf(key));
  }

  /** Takes all values that a key has left. */
  List<Parameter> takeAll(String key) {
    List<Parameter> all = new ArrayList<>();
    while (has(key)) {
      all.add(take(key));
    }
    return all;
  }

  /** Returns the last value that was taken of a key in any case, if there is one. */
  Optional<Parameter> lastTaken(String key) {
    return previous.values().stream()
        .filter(taken -> taken.key().equalsIgnoreCase(key))
        .findFirst();
  }
}
