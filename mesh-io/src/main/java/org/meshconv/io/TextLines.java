package org.meshconv.io;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.BadInputException;
import org.meshconv.model.MeshException;

/** The lines of a text file, however it was saved, and their numbers for messages. */
public final class TextLines implements Closeable {
  /** The most characters of one line. */
  public static final int LONGEST = 1 << 16;

  /** Fortran writes D for E, and leaves the letter out before an exponent of three digits. */
  private static final Pattern REAL =
      Pattern.compile(
          "([-+]?(?:[0-9]++\\.?[0-9]*+|\\.[0-9]++))(?:[eEdD]([-+]?[0-9]++)|([-+][0-9]{3}))?");

  /** A byte-order mark in UTF-8, as Latin-1 shows it. Joined files have them on any line. */
  private static final String BYTE_ORDER_MARK = "\u00EF\u00BB\u00BF";

  private static final char NO_BREAK_SPACE = '\u00A0';
  private static final char DOS_END_OF_FILE = '\u001A';
  private static final char LAST_ASCII = 127;
  private static final int LONGEST_QUOTE = 40;

  /**
   * A line without its end.
   *
   * @param text the decoded letters
   * @param encodingGuessed whether the bytes were no UTF-8, so that a code page had to be guessed
   */
  public record Line(String text, boolean encodingGuessed) {}

  private final UnpackedFile file;
  private final BufferedReader reader;

  /** The current line, one char for each byte. */
  private final StringBuilder undecoded = new StringBuilder();

  private final char[] buffer = new char[1 << 13];
  private int at;
  private int filled;
  private int number;
  private boolean afterReturn;
  private boolean ascii;

  private TextLines(UnpackedFile file, BufferedReader reader) {
    this.file = file;
    this.reader = reader;
  }

  /** Opens a file whose lines end in LF, CR LF or CR. */
  public static TextLines open(Path path) throws IOException {
    UnpackedFile file = UnpackedFile.narrowed(path);
    return new TextLines(file, Files.newBufferedReader(file.path(), StandardCharsets.ISO_8859_1));
  }

  /**
   * Returns the next line, or null at the end.
   *
   * @throws BadInputException if it has more than {@link #LONGEST} characters
   */
  public @Nullable String next() throws IOException {
    return advance() ? decoded() : null;
  }

  /** Like {@link #next()}, for a caller that reports a guessed encoding. */
  public @Nullable Line nextWithEncoding() throws IOException {
    return advance() ? new Line(decoded(), !ascii && !TextEncoding.isUtf8(bytes())) : null;
  }

  /** Moves on to the next line, and returns whether there is one. */
  private boolean advance() throws IOException {
    undecoded.setLength(0);
    int allBits = 0;
    int letter = read();
    if (afterReturn && letter == '\n') {
      letter = read();
    }
    for (; letter >= 0 && letter != '\n' && letter != '\r'; letter = read()) {
      allBits |= letter;
      if (undecoded.append((char) letter).length() > LONGEST) {
        throw new BadInputException(
            "line " + (number + 1) + " is longer than " + LONGEST + " characters");
      }
    }
    ascii = allBits <= LAST_ASCII;
    afterReturn = letter == '\r';
    if (letter < 0 && undecoded.isEmpty()) {
      return false;
    }
    number++;
    return true;
  }

  private String decoded() {
    if (ascii) {
      return undecoded.toString().replace(DOS_END_OF_FILE, ' ');
    }
    byte[] bytes = bytes();
    return TextEncoding.decode(bytes, 0, bytes.length)
        .replace(NO_BREAK_SPACE, ' ')
        .replace(DOS_END_OF_FILE, ' ');
  }

  private byte[] bytes() {
    return undecoded.toString().replace(BYTE_ORDER_MARK, "").getBytes(StandardCharsets.ISO_8859_1);
  }

  private int read() throws IOException {
    if (at == filled) {
      at = 0;
      filled = Math.max(0, reader.read(buffer));
    }
    return at < filled ? buffer[at++] : -1;
  }

  /** Returns the number, from 1, of the current line; 0 before the first. */
  public int number() {
    return number;
  }

  /** Returns the refusal of the current line. */
  public MeshException fault(String cause) {
    return new BadInputException("line " + number + ": " + cause);
  }

  /** Returns a finite number in Fortran's notation, or NaN if the word is none. */
  public static double real(String word) {
    Matcher parts = REAL.matcher(word);
    if (!parts.matches()) {
      return Double.NaN;
    }
    String exponent =
        Objects.requireNonNullElse(parts.group(2), Objects.requireNonNullElse(parts.group(3), "0"));
    double value = Double.parseDouble(parts.group(1) + "e" + exponent);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Returns a word for a message: in quotes, and cut if it is long. */
  public static String quoted(String word) {
    return "'"
        + (word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "..." : word)
        + "'";
  }

  @Override
  public void close() throws IOException {
    try (file) {
      reader.close();
    }
  }
}
