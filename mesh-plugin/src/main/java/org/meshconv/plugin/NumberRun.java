package org.meshconv.plugin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meshconv.io.RealParser;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/**
 * Parses the plain numbers that follow each other in a range of bytes, on several threads. It stops
 * before anything else, which is then for a slower reader that can say what is wrong with it.
 */
final class NumberRun {
  /** The value of each byte as a hexadecimal digit, or -1. */
  static final byte[] HEX_DIGITS = hexDigits();

  /** So many always fit 31 bits. */
  private static final int MOST_HEX_DIGITS = 7;

  private static final int CHUNK_BYTES = 1 << 17;

  /** The numbers that begin within some bytes. */
  private static final class Chunk {
    final double[] values = new double[CHUNK_BYTES / 2 + 1];
    int count;
    int lineFeeds;

    /** The place behind its last number, or at the first thing that is none. */
    int end;

    boolean hasStopped;
  }

  double[] values = new double[1];
  int count;
  int lineFeeds;

  private boolean wasLong;
  private final List<Chunk> chunks = new ArrayList<>();

  private static byte[] hexDigits() {
    byte[] digits = new byte[256];
    for (int letter = 0; letter < digits.length; letter++) {
      digits[letter] = (byte) Character.digit(letter, 16);
    }
    return digits;
  }

  /**
   * Adds the numbers that begin in a range to a first one, and returns the place behind the last.
   * The range starts at the end of a word, and the text goes on behind it for as long as any number
   * is.
   */
  int parse(double first, byte[] text, int from, int to, boolean hexadecimal, Context context) {
    // After a short run, the next is likely short too, and the threads would parse ahead in vain.
    int used =
        Math.min(
            Workers.chunks(Math.max(0, to - from), CHUNK_BYTES), wasLong ? Integer.MAX_VALUE : 1);
    while (chunks.size() < used) {
      chunks.add(new Chunk());
    }
    Workers.run(
        context.withoutProgress(),
        "reading",
        used,
        1,
        (index, unused) ->
            scan(
                text,
                from + index * CHUNK_BYTES,
                Math.min(to, from + (index + 1) * CHUNK_BYTES),
                index == 0,
                hexadecimal,
                chunks.get(index)));
    values[0] = first;
    count = 1;
    lineFeeds = 0;
    int end = from;
    for (Chunk chunk : chunks.subList(0, used)) {
      if (count + chunk.count > values.length) {
        values = Arrays.copyOf(values, 2 * (count + chunk.count));
      }
      System.arraycopy(chunk.values, 0, values, count, chunk.count);
      count += chunk.count;
      lineFeeds += chunk.lineFeeds;
      end = chunk.end;
      wasLong = !chunk.hasStopped;
      if (chunk.hasStopped) {
        break;
      }
    }
    return end;
  }

  /** A word that begins before the chunk belongs to the one before. */
  private static void scan(
      byte[] text, int from, int to, boolean isFirst, boolean hexadecimal, Chunk chunk) {
    byte[] digits = HEX_DIGITS;
    double[] found = chunk.values;
    int at = from;
    while (!isFirst && at < to && (text[at - 1] & 0xFF) > ' ' && (text[at] & 0xFF) > ' ') {
      at++;
    }
    int total = 0;
    int lines = 0;
    while (at < to) {
      int letter = text[at];
      if (letter == ' '
          || letter == '\n'
          || letter == '\t'
          || (letter == '\r' && text[at + 1] == '\n')) {
        lines += letter == '\n' ? 1 : 0;
        at++;
        continue;
      }
      int next = at;
      if (hexadecimal) {
        int value = 0;
        for (int digit = digits[letter & 0xFF]; digit >= 0; digit = digits[text[++next] & 0xFF]) {
          value = value << 4 | digit;
        }
        found[total] = value;
        next = next - at > MOST_HEX_DIGITS ? at : next;
      } else {
        next = RealParser.parse(text, at, found, total);
        next = Double.isFinite(found[total]) ? next : at;
      }
      if (next <= at || (text[next] & 0xFF) > ' ') {
        break;
      }
      total++;
      at = next;
    }
    chunk.count = total;
    chunk.lineFeeds = lines;
    chunk.end = at;
    chunk.hasStopped = at < to;
  }
}
