package org.meshconv.gmsh.read;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.meshconv.io.TextEncoding;
import org.meshconv.model.BadInputException;
import org.meshconv.model.FileAccessException;
import org.meshconv.model.MeshException;

/** A place in a .msh file, from which lines or raw bytes are read. */
final class MshInput implements Closeable {
  private static final int WINDOW = 1 << 17;
  private static final int LONGEST_LINE = WINDOW / 8;
  private static final int LONGEST_QUOTE = 40;
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final String MISREAD_BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";
  private static final char DOS_END_OF_FILE = '\u001A';

  private final FileChannel channel;
  private final long size;
  private final ByteBuffer window = ByteBuffer.allocate(WINDOW).limit(0);
  private long windowStart;
  private long lineStart;
  private String section = "";
  private boolean binary;

  private MshInput(FileChannel channel, long size) {
    this.channel = channel;
    this.size = size;
  }

  static MshInput open(Path path) throws IOException {
    FileChannel channel = FileChannel.open(path);
    return new MshInput(channel, channel.size());
  }

  long size() {
    return size;
  }

  long position() {
    return windowStart + window.position();
  }

  void seek(long position) {
    windowStart = position;
    window.limit(0);
  }

  /** Names the section in errors from now on. */
  void enter(String name) {
    section = name;
  }

  /** Reads the line that must end the section now. */
  void endSection() {
    String line = requiredLine();
    String expected = "$End" + section.substring(1);
    if (!line.equals(expected)) {
      throw position() >= size && expected.startsWith(line)
          ? truncated()
          : lineFault(
              "expected "
                  + expected
                  + " after all that the section announces, but found "
                  + quoted(line));
    }
    section = "";
  }

  /** Passes the rest of a section, whatever it holds. */
  void skipSection(String name) {
    section = quoted(name);
    String end = "$End" + name.substring(1);
    String line = requiredLine();
    while (!line.endsWith(end)) {
      line = requiredLine();
    }
    section = "";
  }

  /** From now on errors give byte positions, since binary data has no lines. */
  void switchToBinary(ByteOrder order) {
    binary = true;
    window.order(order);
  }

  /** Returns a buffer with at least so many of the next bytes, or all that are left. */
  ByteBuffer ahead(int count) {
    if (window.remaining() < count && windowStart + window.limit() < size) {
      windowStart = position();
      read(windowStart, window.clear());
      window.flip();
    }
    return window;
  }

  /** Fills a buffer from a position, as far as the file goes. Any thread may call this. */
  void read(long position, ByteBuffer target) {
    try {
      int count = 0;
      while (target.hasRemaining() && count >= 0) {
        count = channel.read(target, position + target.position());
      }
    } catch (IOException e) {
      throw new FileAccessException("reading failed: " + e.getMessage(), e);
    }
  }

  /**
   * Returns the next line that is not blank, trimmed, or null at the end. A long one comes in
   * pieces.
   */
  @Nullable String line() {
    while (position() < size) {
      lineStart = position();
      ByteBuffer bytes = ahead(LONGEST_LINE);
      int from = bytes.position();
      int last = Math.min(bytes.limit(), from + LONGEST_LINE - 2);
      int to = from;
      while (to < last && bytes.get(to) != '\n' && bytes.get(to) != '\r') {
        to++;
      }
      boolean crlf = to + 1 < bytes.limit() && bytes.get(to) == '\r' && bytes.get(to + 1) == '\n';
      int lineEndBytes = crlf ? 2 : 1;
      bytes.position(to == last ? to : to + lineEndBytes);
      String line =
          TextEncoding.decode(window.array(), window.arrayOffset() + from, to - from)
              .replace(BYTE_ORDER_MARK, "")
              .replace(MISREAD_BYTE_ORDER_MARK, "")
              .replace(DOS_END_OF_FILE, ' ')
              .trim();
      if (!line.isEmpty()) {
        return line;
      }
    }
    lineStart = size;
    return null;
  }

  String requiredLine() {
    String line = line();
    if (line == null) {
      throw truncated();
    }
    return line;
  }

  /** Reads a line that holds one whole number. */
  long numberLine() {
    String line = requiredLine();
    if (!line.matches("[-+]?[0-9]{1,18}")) {
      throw lineFault("expected a whole number, but found " + quoted(line));
    }
    return Long.parseLong(line);
  }

  MeshException truncated() {
    return new BadInputException(
        "is truncated: it ends inside "
            + (section.isEmpty() ? "its header" : section)
            + "; copy or export it again");
  }

  /** Returns an error at the line that was read last. */
  MeshException lineFault(String cause) {
    return fault(lineStart, cause);
  }

  MeshException fault(long position, String cause) {
    return new BadInputException(
        (binary ? "byte " + position : "line " + lineAt(position))
            + (section.isEmpty() ? "" : ", in " + section)
            + ": "
            + cause);
  }

  static String quoted(String text) {
    return "'"
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + "'";
  }

  private long lineAt(long position) {
    long line = 1;
    byte before = 0;
    ByteBuffer bytes = ByteBuffer.allocate(WINDOW);
    for (long start = 0; start < position; start += WINDOW) {
      read(start, bytes.clear().limit((int) Math.min(WINDOW, position - start)));
      for (int at = 0; at < bytes.position(); at++) {
        byte letter = bytes.get(at);
        line += letter == '\r' || (letter == '\n' && before != '\r') ? 1 : 0;
        before = letter;
      }
    }
    return line;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
