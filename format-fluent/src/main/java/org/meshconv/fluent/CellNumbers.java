package org.meshconv.fluent;

import java.util.Arrays;
import java.util.List;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Ints;
import org.meshconv.model.Numbering;
import org.meshconv.plugin.FaceMeshBuilder;

/** Counts from 0 the cells that faces name, in the order of their numbers. */
final class CellNumbers {
  private static final long MOST_NUMBERS_PER_FACE = 16;

  /** For each of the file's numbers, the cell's place, or -1. */
  private final int[] places;

  private final long[] numbers;

  private CellNumbers(int[] places, long[] numbers) {
    this.places = places;
    this.numbers = numbers;
  }

  static CellNumbers of(FaceTable faces) {
    int highest = 0;
    for (int face = 0; face < faces.count(); face++) {
      highest = Math.max(highest, Math.max(faces.cell(face, 0), faces.cell(face, 1)));
    }
    // Every cell has several faces, so this leaves room for gaps.
    if (highest > MOST_NUMBERS_PER_FACE * faces.count()) {
      throw new BadInputException(
          "a face names the cell "
              + Integer.toHexString(highest)
              + " (hexadecimal), which so few faces cannot have");
    }
    boolean[] used = new boolean[highest + 1];
    for (int face = 0; face < faces.count(); face++) {
      used[faces.cell(face, 0)] = true;
      used[faces.cell(face, 1)] = true;
    }
    int[] places = new int[used.length];
    long[] numbers = new long[highest];
    int count = 0;
    for (int number = 0; number <= highest; number++) {
      places[number] = FaceMeshBuilder.NO_CELL;
      if (used[number] && number != FaceTable.NO_CELL) {
        numbers[count] = number;
        places[number] = count++;
      }
    }
    return new CellNumbers(places, count == highest ? numbers : Arrays.copyOf(numbers, count));
  }

  /** Returns the place of one of the file's numbers, or {@link FaceMeshBuilder#NO_CELL}. */
  int place(int number) {
    return places[number];
  }

  /** Returns the places of the cells in some ranges of numbers. */
  Ints placesIn(List<ParsedGrid.ZoneRange> ranges) {
    long most = 0;
    for (ParsedGrid.ZoneRange range : ranges) {
      most += Math.max(0, Math.min(range.last(), places.length - 1) + 1L - range.first());
    }
    int[] found = new int[Math.toIntExact(most)];
    int count = 0;
    for (ParsedGrid.ZoneRange range : ranges) {
      int last = Math.min(range.last(), places.length - 1);
      for (int number = range.first(); number <= last; number++) {
        if (places[number] >= 0) {
          found[count++] = places[number];
        }
      }
    }
    return Ints.adopt(count == found.length ? found : Arrays.copyOf(found, count));
  }

  Numbering numbering() {
    return Numbering.adopt(numbers);
  }
}
