package org.meshconv.cgns.read;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.Section;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Ints;

/** Maps a zone's CGNS element numbers to the model's, which count from 0 block by block. */
final class ElementNumbers {
  /** What a rind element maps to. */
  static final int RIND = -2;

  static final int MISSING = -1;

  private final TreeMap<Long, Run> runs = new TreeMap<>();
  private @Nullable Run last;
  private String overlap = "";

  /** Consecutive numbers: at consecutive places from {@code start}, or at the listed ones. */
  private record Run(long first, long count, int start, @Nullable Ints places) {
    boolean has(long number) {
      return number >= first && number - first < count;
    }
  }

  void add(Section section, long first, long count, int start, @Nullable Ints places) {
    if (count == 0) {
      return;
    }
    Map.Entry<Long, Run> before = runs.floorEntry(first + count - 1);
    if (before != null && before.getKey() + before.getValue().count > first) {
      overlap = section.node().name();
    }
    runs.put(first, new Run(first, count, start, places));
  }

  /** Returns the element with a number, or {@link #MISSING} or {@link #RIND}. */
  int find(long number) {
    if (!overlap.isEmpty()) {
      throw new BadInputException(
          "element "
              + number
              + " cannot be told, because the range of section '"
              + overlap
              + "' overlaps another");
    }
    if (last == null || !last.has(number)) {
      Map.Entry<Long, Run> entry = runs.floorEntry(number);
      if (entry == null || !entry.getValue().has(number)) {
        return MISSING;
      }
      last = entry.getValue();
    }
    int index = (int) (number - last.first);
    return last.start == RIND
        ? RIND
        : last.places == null ? last.start + index : last.places.get(index);
  }

  boolean overlaps() {
    return !overlap.isEmpty();
  }
}
