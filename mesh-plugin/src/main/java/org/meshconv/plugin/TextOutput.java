package org.meshconv.plugin;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.meshconv.io.NumberBuffer;

/**
 * Writes words and numbers quickly, in UTF-8 and whatever the locale. Each number is followed by a
 * blank, and a real has the fewest digits that read back exactly. Raw bytes may stand between them.
 */
public final class TextOutput implements Closeable {
  private static final int BUFFERED_BYTES = 1 << 17;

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
   * Ends a line, in place of any blank before it. Only this and {@link #bytes} empty the buffer.
   */
  public void endLine() throws IOException {
    if (buffer.close('\n').byteCount() >= BUFFERED_BYTES) {
      buffer.drainTo(channel);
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
