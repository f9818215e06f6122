package org.meshconv.ops.inspect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.meshconv.model.Ints;
import org.meshconv.ops.support.IntList;

/** Collects what checks find, by kind, with the first few cases of each. */
public final class Findings {
  private static final int EXAMPLES = 5;

  /** Stands for the element of a case that concerns none. */
  static final int NO_ELEMENT = -1;

  /**
   * All cases of one kind.
   *
   * @param kind what is wrong, as a phrase that fits all cases
   * @param isFault false for a mere warning
   * @param count the number of cases
   * @param examples the first few cases, in words
   * @param elements the element of each case that has one
   */
  public record Finding(
      String kind, boolean isFault, long count, List<String> examples, Ints elements) {}

  /** The cases of one kind so far. */
  private static final class Tally {
    final boolean isFault;
    final List<String> examples = new ArrayList<>();
    final IntList elements = new IntList();
    long count;

    Tally(boolean isFault) {
      this.isFault = isFault;
    }

    Finding finding(String kind) {
      return new Finding(
          kind, isFault, count, List.copyOf(examples), Ints.adopt(elements.toArray()));
    }
  }

  private final Map<String, Tally> byKind = new LinkedHashMap<>();

  /** Adds a case. The element may be -1; the example is only worked out if it is kept. */
  public void add(boolean fault, String kind, int element, Supplier<String> example) {
    Tally tally = byKind.computeIfAbsent(kind, unused -> new Tally(fault));
    if (tally.count++ < EXAMPLES) {
      tally.examples.add(example.get());
    }
    if (element >= 0) {
      tally.elements.add(element);
    }
  }

  void fault(String kind, int element, Supplier<String> example) {
    add(true, kind, element, example);
  }

  void warn(String kind, int element, Supplier<String> example) {
    add(false, kind, element, example);
  }

  /** Returns what has been found so far: the faults, then the warnings. */
  public List<Finding> all() {
    return byKind.entrySet().stream()
        .map(entry -> entry.getValue().finding(entry.getKey()))
        .sorted(Comparator.comparing(finding -> !finding.isFault()))
        .toList();
  }

  public boolean hasFaults() {
    return byKind.values().stream().anyMatch(tally -> tally.isFault);
  }
}
