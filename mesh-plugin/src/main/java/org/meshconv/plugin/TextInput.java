package org.meshconv.plugin;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meshconv.io.RealParser;
import org.meshconv.io.TextEncoding;
import org.meshconv.io.TextFiles;
import org.meshconv.io.TextLines;
import org.meshconv.io.UnpackedFile;
import org.meshconv.model.BadInputException;
import org.meshconv.model.MeshException;
import org.meshconv.ops.support.Sizes;
import org.meshconv.spi.Context;

/**
 * Reads the words and numbers of a file, however it was saved: gzipped, with any line ends or a
 * byte-order mark, in UTF-8, UTF-16 or Windows-1252. Raw bytes may stand between them.
 *
 * <p>Each method skips blanks and line ends first, unless it says otherwise. What is not as
 * expected is a {@link BadInputException} that names the line, and the end of the file is one too.
 */
public final class TextInput implements Closeable {
  /** What {@link #peek} and {@link #nextByte} return at the end of the file. */
  public static final int END = -1;

  private static final int LONGEST_TEXT = 1 << 16;

  /** More digits than these might not fit a long. */
  private static final int MOST_DIGITS = 18;

  private static final int MOST_HEX_DIGITS = 15;

  private static final byte[] BYTE_ORDER_MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};
  private static final byte[] NO_BREAK_SPACE = {(byte) 0xC2, (byte) 0xA0};

  private final ByteWindow in;
  private final List<UnpackedFile> copies;

  /** Whether each byte ends a word. */
  private final boolean[] endsWord = new boolean[256];

  private final double[] parsed = new double[1];
  private final NumberRun run = new NumberRun();
  private long line = 1;
  private boolean hasRawBytes;

  private TextInput(ByteWindow in, List<UnpackedFile> copies, String punctuation) {
    this.in = in;
    this.copies = copies;
    Arrays.fill(endsWord, 0, ' ' + 1, true);
    punctuation.chars().forEach(letter -> endsWord[letter & 0xFF] = true);
  }

  /**
   * Opens a file.
   *
   * @param punctuation the ASCII letters that end a word or a number, and are words of their own
   * @throws MeshException if the file cannot be read, or is empty
   */
  public static TextInput open(Path file, String punctuation) throws IOException {
    List<UnpackedFile> copies = new ArrayList<>(List.of(UnpackedFile.of(file)));
    try {
      copies.add(UnpackedFile.narrowed(copies.get(0).path()));
      Path plain = copies.get(1).path();
      long size = Files.size(plain);
      return new TextInput(new ByteWindow(FileChannel.open(plain), size), copies, punctuation);
    } catch (IOException | RuntimeException e) {
      copies.forEach(UnpackedFile::close);
      throw e;
    }
  }

  /** Returns up to so many of a file's first bytes as text, to recognise it by. */
  public static String head(Path file, int bytes) throws IOException {
    return TextFiles.head(file, bytes);
  }

  /** Returns the first byte of the next word without taking it, or {@link #END}. */
  public int peek() throws IOException {
    byte[] text = in.bytes;
    int at = in.at;
    int end = in.filled - ByteWindow.SIGHT;
    while (at < end && text[at] == ' ') {
      at++;
    }
    in.at = at;
    return at < end && text[at] > ' ' ? text[at] : skipBlanks(true);
  }

  /** Returns the same, but only if it stands in the current line; else {@link #END}. */
  public int peekInLine() throws IOException {
    return skipBlanks(false);
  }

  private int skipBlanks(boolean acrossLines) throws IOException {
    while (in.lookAhead()) {
      int letter = in.bytes[in.at] & 0xFF;
      if (letter == '\n' || letter == '\r') {
        if (!acrossLines) {
          return END;
        }
        nextByte();
      } else if (letter <= ' ') {
        in.at++;
      } else if (letter < 0x80 || wideBlank(in.at) == 0) {
        return letter;
      } else {
        in.at += wideBlank(in.at);
      }
    }
    return END;
  }

  /** Returns the length of the byte-order mark or the no-break space at a place, or 0. */
  private int wideBlank(int at) {
    for (byte[] blank : List.of(BYTE_ORDER_MARK, NO_BREAK_SPACE)) {
      if (at + blank.length <= in.filled
          && Arrays.equals(in.bytes, at, at + blank.length, blank, 0, blank.length)) {
        return blank.length;
      }
    }
    return 0;
  }

  private boolean endsWord(int at) {
    return endsWord[in.bytes[at] & 0xFF] || (in.bytes[at] < 0 && wideBlank(at) > 0);
  }

  /** Takes the next byte, even a blank, or returns {@link #END}. */
  public int nextByte() throws IOException {
    if (!in.lookAhead()) {
      return END;
    }
    int letter = in.bytes[in.at++] & 0xFF;
    if (letter == '\n' || (letter == '\r' && in.bytes[in.at] != '\n')) {
      line++;
    }
    return letter;
  }

  /** Takes an ASCII letter if it comes next, and returns whether it did. */
  public boolean accept(char letter) throws IOException {
    if (peek() != letter) {
      return false;
    }
    in.at++;
    return true;
  }

  /** Takes an ASCII letter that must come next. */
  public void expect(char letter) throws IOException {
    if (!accept(letter)) {
      throw expected("'" + letter + "'");
    }
  }

  /** Takes the next word. */
  public String word() throws IOException {
    if (peek() == END) {
      throw expected("a word");
    }
    int begin = in.at++;
    while (!endsWord[in.bytes[begin] & 0xFF]
        && !endsWord(in.at)
        && in.at - begin < ByteWindow.SIGHT) {
      in.at++;
    }
    return TextEncoding.decode(in.bytes, begin, in.at - begin);
  }

  /** Takes the rest of the current line with its end, and returns it without outer blanks. */
  public String restOfLine() throws IOException {
    peekInLine();
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    while (in.lookAhead() && in.bytes[in.at] != '\n' && in.bytes[in.at] != '\r') {
      if (text.size() == LONGEST_TEXT) {
        throw fault("the line is longer than " + LONGEST_TEXT + " characters");
      }
      text.write(in.bytes[in.at++]);
    }
    if (nextByte() == '\r' && in.bytes[in.at] == '\n') {
      nextByte();
    }
    return TextEncoding.decode(text.toByteArray(), 0, text.size()).replace('\u00A0', ' ').trim();
  }

  /** Passes the rest of the current line, however long. */
  public void skipLine() throws IOException {
    while (peekInLine() != END) {
      in.at++;
    }
  }

  /** Takes a whole number, which may have a sign. */
  public long whole() throws IOException {
    int first = peek();
    byte[] text = in.bytes;
    int begin = first == '-' || first == '+' ? in.at + 1 : in.at;
    int at = begin;
    long value = 0;
    for (int letter = text[at]; letter >= '0' && letter <= '9'; letter = text[++at]) {
      value = 10 * value + (letter - '0');
    }
    if (at == begin || at - begin > MOST_DIGITS || !endsWord(at)) {
      throw expected("a whole number");
    }
    in.at = at;
    return first == '-' ? -value : value;
  }

  /** Takes a whole number from {@code least} to {@code most}; a message calls it {@code what}. */
  public int whole(int least, int most, String what) throws IOException {
    long value = whole();
    if (value < least || value > most) {
      throw fault(what + " is " + value + ", and must be " + least + " to " + most);
    }
    return (int) value;
  }

  /** Takes a whole number in hexadecimal, without a sign or a prefix. */
  public long hexadecimal() throws IOException {
    peek();
    byte[] text = in.bytes;
    int at = in.at;
    long value = 0;
    for (; NumberRun.HEX_DIGITS[text[at] & 0xFF] >= 0; at++) {
      value = 16 * value + NumberRun.HEX_DIGITS[text[at] & 0xFF];
    }
    if (at == in.at || at - in.at > MOST_HEX_DIGITS || !endsWord(at)) {
      throw expected("a hexadecimal number");
    }
    in.at = at;
    return value;
  }

  /** Takes a finite number, which may have Fortran's exponent, as in {@code 1.5D-3}. */
  public double real() throws IOException {
    peek();
    int end = RealParser.parse(in.bytes, in.at, parsed, 0);
    if (end < 0 || !endsWord(end) || !Double.isFinite(parsed[0])) {
      throw expected("a finite number");
    }
    in.at = end;
    return parsed[0];
  }

  /**
   * Takes the numbers that come next and have only blanks between them: at least one, and perhaps
   * not all. Several threads parse them, so this is the quick way through a long list that ends in
   * something else. The buffer holds until the next call.
   *
   * @param hexadecimal whether they are such as {@link #hexadecimal()} takes, and not {@link
   *     #real()}
   */
  public DoubleBuffer numbers(boolean hexadecimal, Context context) throws IOException {
    double first = hexadecimal ? (double) hexadecimal() : real();
    in.at = run.parse(first, in.bytes, in.at, in.filled - ByteWindow.SIGHT, hexadecimal, context);
    line += run.lineFeeds;
    return DoubleBuffer.wrap(run.values, 0, run.count);
  }

  /**
   * Returns a count that the file has stated, if its rest has room for that many things. Call this
   * before you allocate them.
   *
   * @param bytesEach the fewest bytes that one of them takes
   */
  public int checkedCount(long count, int bytesEach, String what) {
    if (count < 0 || count > Math.min(in.remaining(), Sizes.MAX_ARRAY) / Math.max(1, bytesEach)) {
      throw fault(
          "it claims "
              + count
              + " "
              + what
              + ", which the rest of the file cannot hold"
              + (count > 0 ? "; it may be truncated" : ""));
    }
    return (int) count;
  }

  /**
   * Takes so many bytes as they are, and skips nothing first. From then on, messages name an offset
   * in place of a line.
   */
  public ByteBuffer bytes(int count, ByteOrder order) throws IOException {
    hasRawBytes = true;
    byte[] bytes = new byte[checkedCount(count, 1, "bytes")];
    if (!in.copyTo(bytes)) {
      throw expected("more bytes");
    }
    return ByteBuffer.wrap(bytes).order(order);
  }

  /** Returns the part of the file that has been read, from 0 to 1. */
  public double progress() {
    return (double) in.position() / Math.max(1, in.position() + in.remaining());
  }

  /** Returns the refusal of the current line. */
  public MeshException fault(String cause) {
    return new BadInputException(
        (hasRawBytes ? "byte " + in.position() : "line " + line) + ": " + cause);
  }

  /** Returns the refusal of the next word, or of the file's end, where something else belongs. */
  public MeshException expected(String what) throws IOException {
    if (peek() == END) {
      return fault("the file ends where " + what + " belongs; it may be truncated");
    }
    return fault("expected " + what + ", but found " + TextLines.quoted(word()));
  }

  @Override
  public void close() throws IOException {
    try {
      in.close();
    } finally {
      copies.forEach(UnpackedFile::close);
    }
  }
}
