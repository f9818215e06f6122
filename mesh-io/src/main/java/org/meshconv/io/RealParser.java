package org.meshconv.io;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;

/** Parses a real number from bytes, with Fortran's exponents too, and rounds it correctly. */
public final class RealParser {
  /** A word of this many bytes or more is no number. */
  public static final int LONGEST = 400;

  /** A number with fewer digits than this fits a long. */
  private static final int LONG_DIGITS = 19;

  /** Any larger exponent also gives zero or infinity. */
  private static final int LARGEST_EXPONENT = 99_999;

  private static final int LOWER_CASE_BIT = 0x20;
  private static final double[] EXACT_POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
    1e18, 1e19, 1e20, 1e21, 1e22
  };

  private RealParser() {}

  /**
   * Parses a number into an array. Returns where it ends, or -1 if none begins there. The text must
   * go on behind it, if only with a blank.
   */
  public static int parse(byte[] text, int begin, double[] values, int place) {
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
      return parseNonFinite(text, begin, at, values, place);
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
    if (at - begin >= LONGEST) {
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

  private static int parseNonFinite(byte[] bytes, int begin, int at, double[] values, int place) {
    int end = at;
    while ((bytes[end] | LOWER_CASE_BIT) >= 'a' && (bytes[end] | LOWER_CASE_BIT) <= 'z') {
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
