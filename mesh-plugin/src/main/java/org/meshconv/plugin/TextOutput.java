package org.meshconv.plugin;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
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
  private final NumberBuffer buffer = new NumberBuffer(false);

  private TextOutput(FileChannel channel) {
    this.channel = channel;
  }

  /** Makes a file, or empties it. */
  public static TextOutput create(Path file) throws IOException {
    return new TextOutput(
        FileChannel.open(
            file,
            StandardOpenOption.WRITE,
            StandardOpenOption.CREATE,
            StandardOpenOption.TRUNCATE_EXISTING));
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
    TextOutput[] chunks =
        new TextOutput
            [Math.min(
                CHUNKS_PER_THREAD * context.threads(), Workers.chunks(count, ROWS_PER_CHUNK))];
    Arrays.setAll(chunks, unused -> new TextOutput(channel));
    for (long first = 0; first < count; first += (long) chunks.length * ROWS_PER_CHUNK) {
      context.progress("writing", (double) first / count);
      int start = (int) first;
      int size = (int) Math.min(count - first, (long) chunks.length * ROWS_PER_CHUNK);
      Workers.run(
          context.withoutProgress(),
          "writing",
          size,
          ROWS_PER_CHUNK,
          (from, to) -> {
            TextOutput chunk = chunks[from / ROWS_PER_CHUNK];
            for (int at = from; at < to; at++) {
              row.write(start + at, chunk);
              chunk.buffer.close('\n');
            }
          });
      for (TextOutput chunk : chunks) {
        chunk.buffer.drainTo(channel);
      }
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
