package org.meshconv.gmsh.read;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meshconv.io.TextEncoding;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/**
 * Numbers as text. Chunks of the file are parsed in parallel, a batch ahead of the reader. Every
 * number is held as a double, so a whole number of 2^53 or more is refused. No position is kept for
 * a number: an error finds it by parsing its chunk again.
 */
final class TextNumbers extends NumberStream {
  private static final int SMALLEST_CHUNK = 1 << 9;
  private static final int LARGEST_CHUNK = 1 << 18;
  private static final int CHUNKS_PER_THREAD = 4;
  private static final int LARGEST_BATCH = 64;
  private static final int LONGEST_SHOWN_WORD = 64;
  private static final double FIRST_INEXACT_INTEGER = 0x1p53;

  /** A range of bytes, and how many numbers start in it. */
  private record PassedChunk(long start, int length, int count) {}

  private final Context context;
  private final TextChunk[] batch;
  private int batchSize;
  private int current;
  private TextChunk chunk = new TextChunk();
  private int at;
  private long nextStart;
  private int nextLength;

  /** The chunks so far, to find a number's place again. */
  private final List<PassedChunk> passed = new ArrayList<>();

  TextNumbers(MshInput file, Context context) {
    super(file);
    this.context = context;
    batch = new TextChunk[Math.min(LARGEST_BATCH, CHUNKS_PER_THREAD * context.threads())];
    Arrays.setAll(batch, unused -> new TextChunk());
  }

  /** Starts at the file's position. Chunks start small, because most sections are. */
  TextNumbers restart() {
    nextStart = file.position();
    nextLength = SMALLEST_CHUNK;
    batchSize = 0;
    current = 0;
    chunk = new TextChunk();
    at = 0;
    passed.clear();
    return this;
  }

  /** Passes a word if it comes next. */
  boolean skip(String word) {
    while (at == chunk.count && chunk.stop < 0) {
      advance();
    }
    if (at < chunk.count || !wordAt(chunk.stop).equals(word)) {
      return false;
    }
    file.seek(chunk.stop + word.length());
    restart();
    return true;
  }

  @Override
  double real() {
    if (at == chunk.count) {
      refill();
    }
    return chunk.values[at++];
  }

  @Override
  long integer() {
    double value = real();
    if ((double) (long) value != value || Math.abs(value) >= FIRST_INEXACT_INTEGER) {
      throw fault("expected a whole number, but found " + MshInput.quoted(wordAt(position(1))));
    }
    return (long) value;
  }

  @Override
  long size() {
    return integer();
  }

  @Override
  void integers(long[] target, int count, boolean wide) {
    for (int done = 0; done < count; ) {
      target[done++] = integer();
      done += takeSmallIntegers(target, done, Math.min(count - done, chunk.count - at));
    }
  }

  /** Takes up to so many numbers, but stops before one that is no plain integer. */
  private int takeSmallIntegers(long[] target, int place, int count) {
    double[] values = chunk.values;
    int from = at;
    int done = 0;
    for (; done < count; done++) {
      double value = values[from + done];
      int whole = (int) value;
      if (whole != value) {
        break;
      }
      target[place + done] = whole;
    }
    at += done;
    return done;
  }

  @Override
  void reals(double[] target, int place, int count) {
    for (int done = 0; done < count; ) {
      if (at == chunk.count) {
        refill();
      }
      int part = Math.min(count - done, chunk.count - at);
      System.arraycopy(chunk.values, at, target, place + done, part);
      at += part;
      done += part;
    }
  }

  @Override
  long position(int ago) {
    int index = passed.size() - 1;
    long place = (long) at - ago;
    while (place < 0 && index > 0) {
      place += passed.get(--index).count;
    }
    if (index < 0) {
      return nextStart;
    }
    TextChunk again = new TextChunk();
    again.parse(file, passed.get(index).start, passed.get(index).length, (int) Math.max(0, place));
    return again.stop;
  }

  @Override
  void finish() {
    while (at == chunk.count && chunk.stop < 0) {
      advance();
    }
    file.seek(at == chunk.count ? chunk.stop : position(0));
  }

  private void refill() {
    while (at == chunk.count) {
      if (chunk.stop >= file.size()) {
        throw file.truncated();
      } else if (chunk.stop >= 0) {
        String word = wordAt(chunk.stop);
        throw file.fault(
            chunk.stop,
            word.startsWith("$")
                ? "the section ends before all the numbers that it announces"
                : "expected a number, but found "
                    + MshInput.quoted(word)
                    + (word.matches("[-+]?[0-9]*,[0-9]+([eE].*)?")
                        ? "; decimals need a point"
                        : ""));
      }
      advance();
    }
  }

  private void advance() {
    if (++current >= batchSize) {
      context.progress("reading", (double) nextStart / file.size());
      long from = nextStart;
      int size = nextLength;
      batchSize =
          size < LARGEST_CHUNK
              ? 1
              : (int) Math.max(1, Math.min(batch.length, (file.size() - from + size - 1) / size));
      Workers.run(
          context.withoutProgress(),
          "reading",
          batchSize,
          1,
          (index, end) ->
              batch[index].parse(file, from + (long) index * size, size, Integer.MAX_VALUE));
      nextStart += (long) batchSize * size;
      nextLength = Math.min(LARGEST_CHUNK, 2 * size);
      current = 0;
    }
    chunk = batch[current];
    at = 0;
    passed.add(new PassedChunk(chunk.start, chunk.length, chunk.count));
  }

  private String wordAt(long position) {
    ByteBuffer bytes = ByteBuffer.allocate(LONGEST_SHOWN_WORD);
    file.read(position, bytes);
    return TextEncoding.decode(bytes.array(), 0, bytes.position()).split("[\\x00- ]", -1)[0];
  }
}
