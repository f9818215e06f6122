package org.meshconv.plot3d;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.meshconv.spi.Option;
import org.meshconv.spi.Options;

/**
 * How a grid file is laid out. Nothing in the file says so.
 *
 * @param binary whether it is bytes and not text; only then do the next three matter
 * @param bigEndian whether the highest byte of a number comes first
 * @param records whether Fortran's lengths stand around each record
 * @param doubles whether reals have eight bytes and not four
 * @param counted whether the number of blocks comes first
 * @param dimension the number of indices and coordinates, 2 or 3
 * @param iblank whether a whole number for each node follows a block's coordinates
 */
record Layout(
    boolean binary,
    boolean bigEndian,
    boolean records,
    boolean doubles,
    boolean counted,
    int dimension,
    boolean iblank) {
  /**
   * The two words for each choice. A written file has the first unless the option says otherwise.
   */
  private static final List<List<String>> CHOICES =
      List.of(
          List.of("little", "big"),
          List.of("records", "stream"),
          List.of("double", "float"),
          List.of("multi", "single"),
          List.of("3d", "2d"),
          List.of("no-iblank", "iblank"));

  private static final int BINARY_CHOICES = 3;

  static final Option<String> OPTION =
      Option.of(
          "plot3d-layout",
          "WORD,...",
          "layout of a Plot3D output, or of an input that fits several: multi or single (block), 3d"
              + " or 2d, no-iblank or iblank; if binary also little or big (endian), records or"
              + " stream, double or float",
          String.class,
          Layout::checked);

  private static String checked(String text) {
    List<String> words = List.of(text.toLowerCase(Locale.ROOT).split(",", -1));
    for (String word : words) {
      if (CHOICES.stream().noneMatch(choice -> choice.contains(word))) {
        throw new IllegalArgumentException(
            "'"
                + word
                + "' is none of "
                + CHOICES.stream().flatMap(List::stream).collect(Collectors.joining(", ")));
      }
    }
    if (CHOICES.stream().anyMatch(words::containsAll)) {
      throw new IllegalArgumentException("two of the words contradict each other");
    }
    return String.join(",", words);
  }

  /** Returns the words that the user has given. */
  static List<String> wanted(Options options) {
    return options.get(OPTION).map(text -> List.of(checked(text).split(",", -1))).orElse(List.of());
  }

  /** Returns every layout of one form; the one with the first word of each choice comes first. */
  static List<Layout> all(boolean binary) {
    List<Layout> all = new ArrayList<>();
    for (int bits = 0; bits < 1 << CHOICES.size(); bits += binary ? 1 : 1 << BINARY_CHOICES) {
      all.add(
          new Layout(
              binary,
              (bits & 1) != 0,
              (bits & 2) == 0,
              (bits & 4) == 0,
              (bits & 8) == 0,
              (bits & 16) == 0 ? 3 : 2,
              (bits & 32) != 0));
    }
    return all;
  }

  /** Returns the words that describe it. */
  List<String> words() {
    boolean[] second = {bigEndian, !records, !doubles, !counted, dimension == 2, iblank};
    return IntStream.range(binary ? 0 : BINARY_CHOICES, CHOICES.size())
        .mapToObj(at -> CHOICES.get(at).get(second[at] ? 1 : 0))
        .toList();
  }

  /** Returns whether none of some words contradicts it. */
  boolean fits(List<String> wanted) {
    return words().stream()
        .allMatch(
            own ->
                CHOICES.stream()
                    .filter(choice -> choice.contains(own))
                    .flatMap(List::stream)
                    .allMatch(word -> word.equals(own) || !wanted.contains(word)));
  }

  ByteOrder order() {
    return bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
  }

  /** Returns the size of a real, in bytes; in text, where all counts in numbers, that is 1. */
  int realSize() {
    if (!binary) {
      return 1;
    }
    return doubles ? Double.BYTES : Float.BYTES;
  }

  /** Returns the same of a whole number. */
  int wholeSize() {
    return binary ? Integer.BYTES : 1;
  }

  /** Returns the same of the length that stands before a record, and again behind it. */
  int markSize() {
    return binary && records ? Integer.BYTES : 0;
  }

  /** Returns the same of all that a block has for one node. */
  int nodeSize() {
    return dimension * realSize() + (iblank ? wholeSize() : 0);
  }
}
