package org.meshconv.plot3d;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.meshconv.model.BadInputException;

/** A file of raw numbers, with or without Fortran's records. */
final class BinaryData implements GridData {
  private static final int PIECE = 1 << 15;

  private final FileChannel channel;
  private final long length;

  private BinaryData(FileChannel channel, long length) {
    this.channel = channel;
    this.length = length;
  }

  static BinaryData open(Path file) throws IOException {
    long length = Files.size(file);
    return new BinaryData(FileChannel.open(file), length);
  }

  @Override
  public boolean isBinary() {
    return true;
  }

  @Override
  public long length() {
    return length;
  }

  private ByteBuffer bytes(long position, int count, Layout layout) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(count).order(layout.order());
    while (buffer.hasRemaining()) {
      if (channel.read(buffer, position + buffer.position()) < 0) {
        throw new BadInputException("has become shorter while it was read");
      }
    }
    return buffer.flip();
  }

  @Override
  public long whole(long position, Layout layout) throws IOException {
    return position + Integer.BYTES > length ? -1 : bytes(position, Integer.BYTES, layout).getInt();
  }

  @Override
  public void reals(long position, Layout layout, double[] xyz, int axis) throws IOException {
    for (int from = 0; from < xyz.length / 3; from += PIECE) {
      int count = Math.min(PIECE, xyz.length / 3 - from);
      ByteBuffer buffer =
          bytes(position + (long) from * layout.realSize(), count * layout.realSize(), layout);
      for (int node = from; node < from + count; node++) {
        xyz[3 * node + axis] = layout.doubles() ? buffer.getDouble() : buffer.getFloat();
      }
    }
  }

  @Override
  public int[] wholes(long position, Layout layout, int count) throws IOException {
    int[] values = new int[count];
    for (int from = 0; from < count; from += PIECE) {
      int size = Math.min(PIECE, count - from);
      bytes(position + (long) from * Integer.BYTES, size * Integer.BYTES, layout)
          .asIntBuffer()
          .get(values, from, size);
    }
    return values;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
