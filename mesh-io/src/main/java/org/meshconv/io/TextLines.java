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

  private static final Pattern REAL =
      Pattern.compile(
          "([-+]?(?:[0-9]++\\.?[0-9]*+|\\.[0-9]++))(?:[eEdD]([-+]?[0-9]++)|([-+][0-9]{3}))?");

  private final UnpackedFile file;
  private final BufferedReader reader;
  private final StringBuilder line = new StringBuilder();
  private final char[] buffer = new char[1 << 13];
  private int at;
  private int filled;
  private int number;
  private boolean afterReturn;
  private boolean legacy;

  public TextLines(Path path) throws IOException {
    file = UnpackedFile.narrowed(path);
    reader = Files.newBufferedReader(file.path(), StandardCharsets.ISO_8859_1);
  }

  /** Returns the next line, or null at the end. */
  public @Nullable String next() throws IOException {
    line.setLength(0);
    boolean ascii = true;
    int letter = read();
    letter = afterReturn && letter == '\n' ? read() : letter;
    for (; letter >= 0 && letter != '\n' && letter != '\r'; letter = read()) {
      ascii &= letter < 128;
      if (line.append((char) letter).length() > LONGEST) {
        throw new BadInputException(
            "line " + (number + 1) + " is longer than " + LONGEST + " characters");
      }
    }
    afterReturn = letter == '\r';
    if (letter < 0 && line.isEmpty()) {
      return null;
    }
    number++;
    byte[] bytes =
        ascii
            ? null
            : line.toString()
                .replace("\u00EF\u00BB\u00BF", "")
                .getBytes(StandardCharsets.ISO_8859_1);
    legacy = bytes != null && new String(bytes, StandardCharsets.UTF_8).indexOf('\uFFFD') >= 0;
    return (bytes == null
            ? line.toString()
            : TextEncoding.decode(bytes, 0, bytes.length).replace('\u00A0', ' '))
        .replace('\u001A', ' ');
  }

  private int read() throws IOException {
    if (at == filled) {
      at = 0;
      filled = Math.max(0, reader.read(buffer));
    }
    return at < filled ? buffer[at++] : -1;
  }

  /** Returns the number, from 1, of the line that was read last. */
  public int number() {
    return number;
  }

  /** Returns whether the last line was no UTF-8, so that its code page had to be guessed. */
  public boolean isLegacyText() {
    return legacy;
  }

  public MeshException fault(String cause) {
    return new BadInputException("line " + number + ": " + cause);
  }

  /** Returns a finite number in Fortran's notation, or NaN if the word is none. */
  public static double real(String word) {
    Matcher parts = REAL.matcher(word);
    double value =
        parts.matches()
            ? Double.parseDouble(
                parts.group(1)
                    + "e"
                    + Objects.requireNonNullElse(
                        parts.group(2), Objects.requireNonNullElse(parts.group(3), "0")))
            : Double.NaN;
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Returns a word for a message: in quotes, and cut if it is long. */
  public static String quoted(String word) {
    return "'" + (word.length() > 40 ? word.substring(0, 40) + "..." : word) + "'";
  }

  @Override
  public void close() throws IOException {
    try (file) {
      reader.close();
    }
  }
}
