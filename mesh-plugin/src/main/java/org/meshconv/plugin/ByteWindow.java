package org.meshconv.plugin;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.meshconv.io.RealParser;

/** A buffer that moves through a file, with a blank behind its last byte. */
final class ByteWindow implements Closeable {
  /** So many bytes are in sight after {@link #lookAhead}, unless the file ends first. */
  static final int SIGHT = 2 * RealParser.LONGEST;

  private static final int CAPACITY = 1 << 21;

  final byte[] bytes;

  /** The place of the next byte, and the end of those that were read. */
  int at;

  int filled;

  private final FileChannel channel;
  private final long size;

  /** The file's offset of the buffer's first byte. */
  private long start;

  ByteWindow(FileChannel channel, long size) {
    this.channel = channel;
    this.size = size;
    bytes = new byte[(int) Math.min(CAPACITY, size + SIGHT) + 2];
  }

  long position() {
    return start + at;
  }

  long remaining() {
    return size - position();
  }

  /** Brings the next bytes into the buffer, and returns whether there is one. */
  boolean lookAhead() throws IOException {
    if (filled - at < SIGHT && start + filled < size) {
      refill();
    }
    return at < filled;
  }

  private void refill() throws IOException {
    System.arraycopy(bytes, at, bytes, 0, filled - at);
    ByteBuffer buffer = ByteBuffer.wrap(bytes, filled - at, bytes.length - 2 - (filled - at));
    start += at;
    at = 0;
    int count = 0;
    while (buffer.hasRemaining() && count >= 0) {
      count = channel.read(buffer);
    }
    filled = buffer.position();
    bytes[filled] = ' ';
  }

  /** Copies the next bytes, and returns whether the file has that many. */
  boolean copyTo(byte[] target) throws IOException {
    int done = 0;
    while (done < target.length && lookAhead()) {
      int count = Math.min(target.length - done, filled - at);
      System.arraycopy(bytes, at, target, done, count);
      at += count;
      done += count;
    }
    return done == target.length;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
