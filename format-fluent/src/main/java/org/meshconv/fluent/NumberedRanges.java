package org.meshconv.fluent;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** The nodes or the faces of a file. They come in ranges of numbers, in any order and with gaps. */
final class NumberedRanges {
  /** A range, and the place of its first member among all that have come. */
  private record Range(int first, int size, int place) {}

  private final NavigableMap<Integer, Range> ranges = new TreeMap<>();
  private Range recent = new Range(0, 0, 0);
  private int count;

  /** Adds a range, and returns whether it is clear of all others. */
  boolean add(int first, int size) {
    Map.Entry<Integer, Range> below = ranges.floorEntry(first + size - 1);
    if (size == 0) {
      return true;
    }
    if (below != null && below.getKey() + below.getValue().size > first) {
      return false;
    }
    ranges.put(first, new Range(first, size, count));
    count += size;
    return true;
  }

  int count() {
    return count;
  }

  /** Returns the place of a number, or -1. */
  int place(int number) {
    if (number < recent.first || number - recent.first >= recent.size) {
      Map.Entry<Integer, Range> below = ranges.floorEntry(number);
      if (below == null || number - below.getKey() >= below.getValue().size) {
        return -1;
      }
      recent = below.getValue();
    }
    return recent.place + number - recent.first;
  }

  /** Returns whether each number's place is that number less one. */
  boolean countsFromOne() {
    return ranges.values().stream().allMatch(range -> range.first == range.place + 1);
  }

  /** Returns the number at each place. */
  int[] numbers() {
    int[] numbers = new int[count];
    for (Range range : ranges.values()) {
      for (int at = 0; at < range.size; at++) {
        numbers[range.place + at] = range.first + at;
      }
    }
    return numbers;
  }
}
