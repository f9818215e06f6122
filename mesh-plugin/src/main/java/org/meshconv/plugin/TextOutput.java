package org.meshconv.plugin;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meshconv.io.NumberBuffer;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/**
 * Writes words and numbers quickly, in UTF-8 and whatever the locale. Each number is followed by a
 * blank, and a real has the fewest digits that read back exactly. Raw bytes may stand between them.
 */
public final class TextOutput implements Closeable {
  private static final int BUFFERED_BYTES = 1 << 17;

  /** So many rows are put into text by one thread at a time. */
  private static final int ROWS_PER_CHUNK = 1 << 13;

  private static final int CHUNKS_PER_THREAD = 8;

  /** Puts one row of a long list, without its line end. */
  @FunctionalInterface
  public interface Row {
    /** Adds the words and numbers of a row to an output of the calling thread's own. */
    void write(int row, TextOutput out);
  }

  private final FileChannel channel;
  private final NumberBuffer buffer;

  private TextOutput(FileChannel channel, NumberBuffer buffer) {
    this.channel = channel;
    this.buffer = buffer;
  }

  /** Makes a file, or empties it. */
  public static TextOutput create(Path file) throws IOException {
    return new TextOutput(
        FileChannel.open(
            file,
            StandardOpenOption.WRITE,
            StandardOpenOption.CREATE,
            StandardOpenOption.TRUNCATE_EXISTING),
        new NumberBuffer(false));
  }

  /** Adds text as it is. */
  public TextOutput text(String text) {
    buffer.text(text);
    return this;
  }

  /** Adds a whole number. */
  public TextOutput whole(long value) {
    buffer.size(value);
    return this;
  }

  /** Adds a real number. */
  public TextOutput real(double value) {
    buffer.real(value);
    return this;
  }

  /** Adds an ASCII letter, in place of any blank before it. */
  public TextOutput letter(char letter) {
    buffer.close(letter);
    return this;
  }

  /**
   * Ends a line, in place of any blank before it. Call this now and then, since it empties the
   * buffer.
   */
  public void endLine() throws IOException {
    if (buffer.close('\n').byteCount() >= BUFFERED_BYTES) {
      buffer.drainTo(channel);
    }
  }

  /**
   * Adds a line for each of so many rows. Several threads put them into text, in no fixed order.
   */
  public void lines(int count, Context context, Row row) throws IOException {
    buffer.drainTo(channel);
    int chunkCount =
        Math.min(CHUNKS_PER_THREAD * context.threads(), Workers.chunks(count, ROWS_PER_CHUNK));
    NumberBuffer[] filled = newChunks(chunkCount);
    NumberBuffer[] empty = newChunks(chunkCount);
    for (long first = 0; first < count; first += (long) chunkCount * ROWS_PER_CHUNK) {
      context.progress("writing", (double) first / count);
      drainWhileFilling(filled, empty, first, count, row, context);
      NumberBuffer[] drained = filled;
      filled = empty;
      empty = drained;
    }
    drain(filled);
  }

  private static NumberBuffer[] newChunks(int count) {
    return Stream.generate(() -> new NumberBuffer(false)).limit(count).toArray(NumberBuffer[]::new);
  }

  /** The first task writes out the earlier rows, and each other one fills a chunk. */
  private void drainWhileFilling(
      NumberBuffer[] filled,
      NumberBuffer[] empty,
      long firstRow,
      int count,
      Row row,
      Context context)
      throws IOException {
    AtomicReference<@Nullable IOException> failure = new AtomicReference<>();
    Workers.run(
        context.withoutProgress(),
        "writing",
        1 + empty.length,
        1,
        (task, unused) -> {
          if (task > 0) {
            long from = Math.min(count, firstRow + (task - 1L) * ROWS_PER_CHUNK);
            empty[task - 1] = empty[task - 1].renewed();
            new TextOutput(channel, empty[task - 1])
                .fill((int) from, (int) Math.min(count, from + ROWS_PER_CHUNK), row);
            return;
          }
          try {
            drain(filled);
          } catch (IOException e) {
            failure.set(e);
          }
        });
    IOException failed = failure.get();
    if (failed != null) {
      throw failed;
    }
  }

  private void fill(int from, int to, Row row) {
    for (int at = from; at < to; at++) {
      row.write(at, this);
      buffer.close('\n');
    }
  }

  private void drain(NumberBuffer[] chunks) throws IOException {
    for (NumberBuffer chunk : chunks) {
      chunk.drainTo(channel);
    }
  }

  /** Adds the remaining bytes of a buffer as they are. */
  public void bytes(ByteBuffer bytes) throws IOException {
    buffer.drainTo(channel);
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      buffer.drainTo(channel);
    }
  }
}
