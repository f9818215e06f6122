package org.meshconv.ops.inspect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.meshconv.ops.support.IntList;

/** What a check has found, by kind, with the first few cases of each. */
public final class Findings {
  private static final int EXAMPLES = 5;

  /** All cases of one kind. */
  public static final class Finding {
    private final String kind;
    private final boolean fault;
    private final List<String> examples = new ArrayList<>();
    private final IntList elements = new IntList();
    private long count;

    private Finding(String kind, boolean fault) {
      this.kind = kind;
      this.fault = fault;
    }

    public String kind() {
      return kind;
    }

    /** Returns false for a mere warning. */
    public boolean isFault() {
      return fault;
    }

    public long count() {
      return count;
    }

    public List<String> examples() {
      return examples;
    }

    /** Returns the elements concerned. */
    public IntList elements() {
      return elements;
    }
  }

  private final Map<String, Finding> byKind = new LinkedHashMap<>();

  /** Adds a case. The element may be -1; the example is only worked out if it is kept. */
  public void add(boolean fault, String kind, int element, Supplier<String> example) {
    Finding finding = byKind.computeIfAbsent(kind, unused -> new Finding(kind, fault));
    if (finding.count++ < EXAMPLES) {
      finding.examples.add(example.get());
    }
    if (element >= 0) {
      finding.elements.add(element);
    }
  }

  /** Returns the faults, then the warnings. */
  public List<Finding> all() {
    return byKind.values().stream()
        .sorted(Comparator.comparing(finding -> !finding.fault))
        .toList();
  }

  public boolean hasFaults() {
    return byKind.values().stream().anyMatch(Finding::isFault);
  }
}
