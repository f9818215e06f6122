package org.meshconv.gmsh;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meshconv.io.TextEncoding;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/** Numbers as text. Chunks of the file are parsed in parallel, a batch ahead of the reader. */
final class TextNumbers extends NumberStream {
  private static final int SMALLEST = 1 << 9;
  private static final int LARGEST = 1 << 18;

  private final Context context;
  private final TextChunk[] batch;
  private int batchSize;
  private int current;
  private TextChunk chunk = new TextChunk();
  private int at;
  private long next;
  private int length;

  /** The start, length and number count of the chunks so far, to find a number's place again. */
  private final List<long[]> passed = new ArrayList<>();

  TextNumbers(MshFile file, Context context) {
    super(file);
    this.context = context;
    batch = new TextChunk[Math.min(64, 4 * context.threads())];
    Arrays.setAll(batch, unused -> new TextChunk());
  }

  /** Starts at the file's position. Chunks start small, because most sections are. */
  TextNumbers restart() {
    next = file.position();
    length = SMALLEST;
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
    if ((double) (long) value != value || Math.abs(value) >= 0x1p53) {
      throw fault("expected a whole number, but found " + MshFile.quoted(wordAt(position(1))));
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
      done += convert(target, done, Math.min(count - done, chunk.count - at));
    }
  }

  /** Takes up to so many numbers, but stops before one that is no plain integer. */
  private int convert(long[] target, int place, int count) {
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
      place += passed.get(--index)[2];
    }
    if (index < 0) {
      return next;
    }
    TextChunk again = new TextChunk();
    again.parse(file, passed.get(index)[0], (int) passed.get(index)[1], (int) Math.max(0, place));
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
                    + MshFile.quoted(word)
                    + (word.matches("[-+]?[0-9]*,[0-9]+([eE].*)?")
                        ? "; decimals need a point"
                        : ""));
      }
      advance();
    }
  }

  private void advance() {
    if (++current >= batchSize) {
      context.progress("reading", (double) next / file.size());
      long from = next;
      int size = length;
      batchSize =
          size < LARGEST
              ? 1
              : (int) Math.max(1, Math.min(batch.length, (file.size() - from + size - 1) / size));
      Workers.run(
          context.withoutProgress(),
          "reading",
          batchSize,
          1,
          (index, end) ->
              batch[index].parse(file, from + (long) index * size, size, Integer.MAX_VALUE));
      next += (long) batchSize * size;
      length = Math.min(LARGEST, 2 * size);
      current = 0;
    }
    chunk = batch[current];
    at = 0;
    passed.add(new long[] {chunk.start, chunk.length, chunk.count});
  }

  private String wordAt(long position) {
    ByteBuffer bytes = ByteBuffer.allocate(64);
    file.read(position, bytes);
    return TextEncoding.decode(bytes.array(), 0, bytes.position()).split("[\\x00- ]", -1)[0];
  }
}
