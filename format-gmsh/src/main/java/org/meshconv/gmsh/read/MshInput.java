package org.meshconv.gmsh.read;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Locale;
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

  /** The bytes of a section, from behind its name up to its end marker. */
  record Span(String name, long start, long end) {}

  private final FileChannel channel;
  private final long size;
  private final ByteBuffer window = ByteBuffer.allocate(WINDOW).limit(0);
  private long windowStart;
  private long lineStart;
  private String section = "";
  private boolean binary;
  private long countedBytes;
  private long countedLineEnds;
  private byte lastCounted;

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

  /** Returns the name of the section that is being read. */
  String section() {
    return section;
  }

  /** Passes the rest of a section, whatever it holds, and returns where that stands. */
  Span skipSection(String name) {
    section = quoted(name);
    long start = position();
    String end = ("$End" + name.substring(1)).toUpperCase(Locale.ROOT);
    String line = requiredLine();
    while (!line.toUpperCase(Locale.ROOT).endsWith(end)) {
      line = requiredLine();
    }
    section = "";
    return new Span(name, start, lineStart);
  }

  /** Returns some of the file's bytes. */
  byte[] bytes(long start, int length) {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    read(start, bytes);
    return bytes.array();
  }

  /** Goes back to the start of the line that was read last. */
  void unreadLine() {
    seek(lineStart);
  }

  /** Returns whether only blanks stand between the position and the line before. */
  boolean isAtLineStart() {
    int length = (int) Math.min(position(), LONGEST_QUOTE);
    byte[] before = bytes(position() - length, length);
    int at = length - 1;
    while (at > 0 && (before[at] == ' ' || before[at] == '\t')) {
      at--;
    }
    return before[at] == '\n' || before[at] == '\r';
  }

  boolean isBinary() {
    return binary;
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
    return new BadInputException(place(position) + ": " + cause);
  }

  /** Returns the place of the line that was read last, for a message. */
  String linePlace() {
    return place(lineStart);
  }

  private String place(long position) {
    return (binary ? "byte " + position : "line " + lineAt(position))
        + (section.isEmpty() ? "" : ", in " + section);
  }

  static String quoted(String text) {
    return "'"
        + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text)
        + "'";
  }

  /** Counts on from the last answer, so that many notes on one file take one pass over it. */
  private long lineAt(long position) {
    if (position < countedBytes) {
      countedBytes = 0;
      countedLineEnds = 0;
      lastCounted = 0;
    }
    while (countedBytes < position) {
      for (byte letter : bytes(countedBytes, (int) Math.min(WINDOW, position - countedBytes))) {
        countedLineEnds += letter == '\r' || (letter == '\n' && lastCounted != '\r') ? 1 : 0;
        lastCounted = letter;
        countedBytes++;
      }
    }
    return countedLineEnds + 1;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
