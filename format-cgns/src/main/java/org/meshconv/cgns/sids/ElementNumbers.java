package org.meshconv.cgns.sids;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Ints;

/** Maps a zone's CGNS element numbers to the model's, which count from 0 block by block. */
public final class ElementNumbers {
  /** What a number maps to that no section has. */
  public static final int MISSING = -1;

  /** What a rind element maps to. */
  public static final int RIND = -2;

  private final TreeMap<Long, Range> ranges = new TreeMap<>();

  /** The range of the last lookup, in which the next one nearly always lies too. */
  private @Nullable Range recent;

  /** The name of a section whose range overlaps another's, or an empty text. */
  private String overlapping = "";

  /** Consecutive numbers, of the listed elements or else of consecutive ones. */
  private record Range(long first, long count, int firstElement, @Nullable Ints elements) {
    boolean has(long number) {
      return number >= first && number - first < count;
    }

    int element(long number) {
      if (firstElement == RIND) {
        return RIND;
      }
      int index = (int) (number - first);
      return elements == null ? firstElement + index : elements.get(index);
    }
  }

  /** Adds part of a section, from its place {@code start} on, as consecutive elements. */
  public void addConsecutive(Section section, long start, long count, int firstElement) {
    add(section, new Range(section.first() + start, count, firstElement, null));
  }

  /** Adds part of a section whose elements have been sorted into several blocks. */
  public void addListed(Section section, long start, Ints elements) {
    add(section, new Range(section.first() + start, elements.size(), 0, elements));
  }

  public void addRind(Section section, long start, long count) {
    addConsecutive(section, start, count, RIND);
  }

  private void add(Section section, Range range) {
    if (range.count == 0) {
      return;
    }
    Map.Entry<Long, Range> before = ranges.floorEntry(range.first + range.count - 1);
    if (before != null && before.getKey() + before.getValue().count > range.first) {
      overlapping = section.node().name();
    }
    ranges.put(range.first, range);
  }

  /**
   * Returns the element with a number, or {@link #MISSING} or {@link #RIND}. Overlapping ranges are
   * refused only here, since they do no harm in a zone where nothing refers to a number.
   */
  public int find(long number) {
    if (overlaps()) {
      throw new BadInputException(
          "element "
              + number
              + " cannot be told, because the range of section '"
              + overlapping
              + "' overlaps another");
    }
    Range range = recent;
    if (range == null || !range.has(number)) {
      Map.Entry<Long, Range> entry = ranges.floorEntry(number);
      if (entry == null || !entry.getValue().has(number)) {
        return MISSING;
      }
      range = entry.getValue();
      recent = range;
    }
    return range.element(number);
  }

  public boolean hasRind() {
    return ranges.values().stream().anyMatch(range -> range.firstElement == RIND);
  }

  public boolean overlaps() {
    return !overlapping.isEmpty();
  }
}
