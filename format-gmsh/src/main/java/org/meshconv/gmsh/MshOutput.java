package org.meshconv.gmsh;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/** A .msh file that is being written. Long lists are formatted in parallel and written in order. */
final class MshOutput implements Closeable {
  private static final int NUMBERS_PER_CHUNK = 1 << 15;

  /** Formats one row. */
  @FunctionalInterface
  interface Row {
    void write(int index, Sink sink);
  }

  /** Receives whatever is no long list. */
  final Sink sink;

  final boolean binary;
  private final FileChannel channel;
  private final Context context;
  private final Sink[] chunks;

  MshOutput(Path file, boolean binary, Context context) throws IOException {
    this.binary = binary;
    this.context = context;
    channel =
        FileChannel.open(
            file,
            StandardOpenOption.WRITE,
            StandardOpenOption.CREATE,
            StandardOpenOption.TRUNCATE_EXISTING);
    sink = new Sink(binary);
    chunks = new Sink[Math.min(64, 8 * context.threads())];
    Arrays.setAll(chunks, unused -> new Sink(binary));
  }

  /** Writes rows of about {@code width} numbers each. */
  void rows(int count, int width, Row row) throws IOException {
    int grain = Math.max(1, NUMBERS_PER_CHUNK / width);
    if (count <= grain && sink.size() < 1 << 20) {
      format(row, 0, count, sink);
      return;
    }
    sink.drainTo(channel);
    for (long start = 0; start < count; start += (long) grain * chunks.length) {
      int first = (int) start;
      context.progress("writing", (double) first / count);
      Workers.run(
          context.withoutProgress(),
          "writing",
          Math.min(count - first, grain * chunks.length),
          grain,
          (from, to) -> format(row, first + from, first + to, chunks[from / grain]));
      for (Sink chunk : chunks) {
        chunk.drainTo(channel);
      }
    }
  }

  private static void format(Row row, int from, int to, Sink target) {
    for (int index = from; index < to; index++) {
      row.write(index, target);
    }
  }

  /** Ends a section of numbers. */
  void end(String name) {
    (binary ? sink.line("") : sink).line("$End" + name);
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      sink.drainTo(channel);
    }
  }
}
