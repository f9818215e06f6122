package org.meshconv.gmsh.read;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;

/**
 * A reusable buffer for the numbers that start within one range of a file's bytes. Ranges are
 * parsed independently: a word belongs to the range of its first byte, and is read past that
 * range's end. A word of {@link #LONGEST_NUMBER} bytes or more is therefore no number.
 */
final class TextChunk {
  private static final int LONGEST_NUMBER = 400;

  /** A whole number with fewer digits than this is exact as a double. */
  private static final int EXACT_DIGITS = 16;

  /** A number with fewer digits than this fits a long. */
  private static final int LONG_DIGITS = 19;

  /** Any larger exponent also gives zero or infinity. */
  private static final int LARGEST_EXPONENT = 99_999;

  private static final int LOWER_CASE_BIT = 0x20;
  private static final double[] EXACT_POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
    1e18, 1e19, 1e20, 1e21, 1e22
  };

  double[] values = new double[0];
  int count;

  /** Where the first word that is no number stands, or the file ends; else -1. */
  long stop = -1;

  long start;
  int length;
  private byte[] bytes = new byte[0];

  /** Parses at most {@code most} numbers; {@link #stop} then tells where the next one starts. */
  void parse(MshInput file, long from, int size, int most) {
    start = from;
    length = size;
    if (bytes.length < size + LONGEST_NUMBER + 2) {
      bytes = new byte[size + LONGEST_NUMBER + 2];
      values = new double[size / 2 + 1];
    }
    // The byte before the range tells whether it starts inside a word of the range before.
    ByteBuffer buffer = ByteBuffer.wrap(bytes, 0, size + LONGEST_NUMBER + 1);
    file.read(from - 1, buffer);
    int filled = buffer.position();
    bytes[filled] = ' ';
    int at = 0;
    while ((bytes[at] & 0xFF) > ' ') {
      at++;
    }
    at = scan(at, Math.min(filled, size + 1), most);
    if (at >= 0) {
      stop = from - 1 + at;
    } else {
      stop = from + size >= file.size() ? file.size() : -1;
    }
  }

  /** Fills {@link #values}. Returns where it stopped early, or -1. Plain digits come first. */
  private int scan(int first, int end, int most) {
    byte[] text = bytes;
    double[] found = values;
    int total = 0;
    int at = first;
    while (at < end) {
      int letter = text[at] & 0xFF;
      if (letter <= ' ') {
        at++;
        continue;
      }
      int begin = at;
      long whole = 0;
      while (letter >= '0' && letter <= '9') {
        whole = 10 * whole + (letter - '0');
        letter = text[++at] & 0xFF;
      }
      if (letter <= ' ' && at - begin < EXACT_DIGITS && total < most) {
        found[total] = (double) whole;
      } else if (total == most || (at = parseNumber(begin, total)) < 0) {
        count = total;
        return begin;
      }
      total++;
      at++;
    }
    count = total;
    return -1;
  }

  /** Parses any number, Fortran's exponents too. Returns its end, or -1 if the word is none. */
  private int parseNumber(int begin, int place) {
    byte[] text = bytes;
    int at = text[begin] == '-' || text[begin] == '+' ? begin + 1 : begin;
    long mantissa = 0;
    int digits = 0;
    int point = -1;
    for (int letter = text[at];
        (letter >= '0' && letter <= '9') || (letter == '.' && point < 0);
        letter = text[++at]) {
      if (letter == '.') {
        point = digits;
      } else {
        mantissa = 10 * mantissa + (letter - '0');
        digits++;
      }
    }
    if (digits == 0) {
      return parseNonFinite(begin, at, place);
    }
    int mantissaEnd = at;
    int exponent = 0;
    boolean lettered = (text[at] | LOWER_CASE_BIT) == 'e' || (text[at] | LOWER_CASE_BIT) == 'd';
    if (lettered || (point >= 0 && (text[at] == '-' || text[at] == '+'))) {
      at += lettered ? 1 : 0;
      int sign = text[at] == '-' ? -1 : 1;
      at += text[at] == '-' || text[at] == '+' ? 1 : 0;
      int first = at;
      for (; text[at] >= '0' && text[at] <= '9'; at++) {
        exponent = Math.min(LARGEST_EXPONENT, 10 * exponent + (text[at] - '0'));
      }
      // Fortran drops the letter only to make room for a third digit.
      if (at == first || (!lettered && at - first != 3)) {
        return -1;
      }
      exponent *= sign;
    }
    if ((text[at] & 0xFF) > ' ' || at - begin >= LONGEST_NUMBER) {
      return -1;
    }
    int scale = exponent - (point < 0 ? 0 : digits - point);
    if (digits < LONG_DIGITS
        && mantissa < 1L << 53
        && Math.abs(scale) < EXACT_POWERS_OF_TEN.length) {
      // Both are exact, so one operation rounds correctly.
      double value =
          scale < 0
              ? mantissa / EXACT_POWERS_OF_TEN[-scale]
              : mantissa * EXACT_POWERS_OF_TEN[scale];
      values[place] = text[begin] == '-' ? -value : value;
    } else if (mantissaEnd == at || (text[mantissaEnd] | LOWER_CASE_BIT) == 'e') {
      values[place] = JavaDoubleParser.parseDouble(text, begin, at - begin);
    } else {
      byte[] standard = Arrays.copyOfRange(text, begin, at + 1);
      int digitsAt = mantissaEnd + (lettered ? 1 : 0);
      standard[mantissaEnd - begin] = 'e';
      System.arraycopy(text, digitsAt, standard, mantissaEnd - begin + 1, at - digitsAt);
      values[place] =
          JavaDoubleParser.parseDouble(standard, 0, mantissaEnd - begin + 1 + at - digitsAt);
    }
    return at;
  }

  private int parseNonFinite(int begin, int at, int place) {
    int end = at;
    while ((bytes[end] & 0xFF) > ' ') {
      end++;
    }
    String word =
        new String(bytes, at, end - at, StandardCharsets.ISO_8859_1).toLowerCase(Locale.ROOT);
    if (word.equals("nan")) {
      values[place] = Double.NaN;
    } else if (word.equals("inf") || word.equals("infinity")) {
      values[place] = bytes[begin] == '-' ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    } else {
      return -1;
    }
    return end;
  }
}
