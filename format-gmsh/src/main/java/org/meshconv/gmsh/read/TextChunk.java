package org.meshconv.gmsh.read;

import java.nio.ByteBuffer;
import org.meshconv.io.RealParser;

/**
 * A reusable buffer for the numbers that start within one range of a file's bytes. Ranges are
 * parsed independently: a word belongs to the range of its first byte, and is read past that
 * range's end. A word of {@link #LONGEST_NUMBER} bytes or more is therefore no number.
 */
final class TextChunk {
  private static final int LONGEST_NUMBER = RealParser.LONGEST;

  /** A whole number with fewer digits than this is exact as a double. */
  private static final int EXACT_DIGITS = 16;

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

  /** Parses any number. Returns its end, or -1 if the word is none. */
  private int parseNumber(int begin, int place) {
    int end = RealParser.parse(bytes, begin, values, place);
    return end < 0 || (bytes[end] & 0xFF) > ' ' ? -1 : end;
  }
}
