package org.meshconv.gmsh.write;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.meshconv.io.NumberBuffer;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/** A .msh file that is being written. Long lists are formatted in parallel and written in order. */
final class MshOutput implements Closeable {
  private static final int NUMBERS_PER_CHUNK = 1 << 15;
  private static final int CHUNKS_PER_THREAD = 8;
  private static final int MOST_CHUNKS = 64;
  private static final int MOST_BUFFERED_BYTES = 1 << 20;

  /** Formats one row. */
  @FunctionalInterface
  interface RowFormat {
    void write(int index, NumberBuffer buffer);
  }

  /** Receives whatever is no long list. */
  final NumberBuffer buffer;

  final boolean binary;
  private final FileChannel channel;
  private final Context context;
  private final NumberBuffer[] chunks;

  private MshOutput(FileChannel channel, boolean binary, NumberBuffer[] chunks, Context context) {
    this.channel = channel;
    this.binary = binary;
    this.chunks = chunks;
    this.context = context;
    buffer = new NumberBuffer(binary);
  }

  /** Starts a file, or empties one that exists. */
  static MshOutput create(Path file, boolean binary, Context context) throws IOException {
    NumberBuffer[] chunks =
        new NumberBuffer[Math.min(MOST_CHUNKS, CHUNKS_PER_THREAD * context.threads())];
    Arrays.setAll(chunks, unused -> new NumberBuffer(binary));
    FileChannel channel =
        FileChannel.open(
            file,
            StandardOpenOption.WRITE,
            StandardOpenOption.CREATE,
            StandardOpenOption.TRUNCATE_EXISTING);
    return new MshOutput(channel, binary, chunks, context);
  }

  /** Writes rows of about {@code width} numbers each. */
  void rows(int count, int width, RowFormat row) throws IOException {
    int grain = Math.max(1, NUMBERS_PER_CHUNK / width);
    if (count <= grain && buffer.byteCount() < MOST_BUFFERED_BYTES) {
      format(row, 0, count, buffer);
      return;
    }
    buffer.drainTo(channel);
    for (long start = 0; start < count; start += (long) grain * chunks.length) {
      int first = (int) start;
      context.progress("writing", (double) first / count);
      Workers.run(
          context.withoutProgress(),
          "writing",
          Math.min(count - first, grain * chunks.length),
          grain,
          (from, to) -> {
            chunks[from / grain] = chunks[from / grain].renewed();
            format(row, first + from, first + to, chunks[from / grain]);
          });
      for (NumberBuffer chunk : chunks) {
        chunk.drainTo(channel);
      }
    }
  }

  private static void format(RowFormat row, int from, int to, NumberBuffer target) {
    for (int index = from; index < to; index++) {
      row.write(index, target);
    }
  }

  /** Ends a section of numbers. */
  void endSection(String name) {
    if (binary) {
      buffer.line("");
    }
    buffer.line("$End" + name);
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      buffer.drainTo(channel);
    }
  }
}
