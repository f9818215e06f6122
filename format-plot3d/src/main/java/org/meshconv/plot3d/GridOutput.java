package org.meshconv.plot3d;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.meshconv.model.TargetLimitException;
import org.meshconv.plugin.TextOutput;

/** Writes the records of a grid file in a layout. */
final class GridOutput implements Closeable {
  private static final int NUMBERS_PER_LINE = 4;
  private static final int BUFFER_BYTES = 1 << 18;

  private final TextOutput out;
  private final Layout layout;
  private final ByteBuffer buffer;
  private int recordSize;
  private int inLine;

  GridOutput(TextOutput out, Layout layout) {
    this.out = out;
    this.layout = layout;
    buffer = ByteBuffer.allocate(BUFFER_BYTES).order(layout.order());
  }

  /** Starts a record, whose size counts as {@link Layout#realSize()} does. */
  void begin(long size) throws IOException {
    if (layout.markSize() > 0) {
      if (size > Integer.MAX_VALUE) {
        throw new TargetLimitException(
                "has a block of more than 2 GiB, which a Fortran record cannot state")
            .withHint(Layout.OPTION.name(), "stream");
      }
      recordSize = (int) size;
      whole(recordSize);
    }
  }

  void end() throws IOException {
    if (layout.markSize() > 0) {
      whole(recordSize);
    }
    endLine();
  }

  /** Ends a line of text that has begun. */
  void endLine() throws IOException {
    if (inLine > 0) {
      out.endLine();
      inLine = 0;
    }
  }

  void whole(int value) throws IOException {
    if (layout.binary()) {
      room().putInt(value);
    } else {
      out.whole(value);
      counted();
    }
  }

  void real(double value) throws IOException {
    if (!layout.binary()) {
      out.real(value);
      counted();
    } else if (layout.doubles()) {
      room().putDouble(value);
    } else {
      room().putFloat((float) value);
    }
  }

  private void counted() throws IOException {
    if (++inLine == NUMBERS_PER_LINE) {
      endLine();
    }
  }

  private ByteBuffer room() throws IOException {
    if (buffer.remaining() < Double.BYTES) {
      out.bytes(buffer.flip());
      buffer.clear();
    }
    return buffer;
  }

  @Override
  public void close() throws IOException {
    try (out) {
      out.bytes(buffer.flip());
    }
  }
}
