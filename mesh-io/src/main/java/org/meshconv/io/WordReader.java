package org.meshconv.io;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.BadInputException;
import org.meshconv.model.MeshException;
import org.meshconv.model.Vector;

/** Reads a text file word by word, across line ends, as Fortran's list input does. */
public final class WordReader implements Closeable {
  private final TextLines lines;
  private String line = "";
  private int at;

  private WordReader(TextLines lines) {
    this.lines = lines;
  }

  /** Opens a file in any encoding that {@link TextLines} reads. */
  public static WordReader open(Path path) throws IOException {
    return new WordReader(TextLines.open(path));
  }

  /** Drops the rest of the current line, and returns the next one whole, or null at the end. */
  public @Nullable String line() throws IOException {
    line = "";
    at = 0;
    return lines.next();
  }

  /** Like {@link #line()}, where the file must go on. */
  public String requiredLine() throws IOException {
    String next = line();
    if (next == null) {
      throw new BadInputException("is truncated: it ends after line " + lines.number());
    }
    return next;
  }

  /** Returns the next word, on this line or a later one. The file must have one. */
  public String word() throws IOException {
    while (!hasWordInLine()) {
      line = requiredLine();
    }
    int start = at;
    while (at < line.length() && line.charAt(at) > ' ') {
      at++;
    }
    return line.substring(start, at);
  }

  /** Returns whether the current line has another word. */
  public boolean hasWordInLine() {
    while (at < line.length() && line.charAt(at) <= ' ') {
      at++;
    }
    return at < line.length();
  }

  /** Returns the next word, which must be a whole number. */
  public int whole() throws IOException {
    return whole(word());
  }

  /** Parses a word of the current line. */
  public int whole(String word) {
    try {
      return Integer.parseInt(word);
    } catch (NumberFormatException e) {
      throw new BadInputException(
          "line "
              + lines.number()
              + ": expected a whole number, but found "
              + TextLines.quoted(word),
          e);
    }
  }

  /** Returns the next word, which must be a finite number in Fortran's notation. */
  public double real() throws IOException {
    String word = word();
    double value = TextLines.real(word);
    if (Double.isNaN(value)) {
      throw fault("expected a finite number, but found " + TextLines.quoted(word));
    }
    return value;
  }

  /** Returns the next three numbers. */
  public Vector vector() throws IOException {
    return new Vector(real(), real(), real());
  }

  /** Returns the number of the current line, from 1. */
  public int lineNumber() {
    return lines.number();
  }

  /** Returns the refusal of the current line. */
  public MeshException fault(String cause) {
    return lines.fault(cause);
  }

  @Override
  public void close() throws IOException {
    lines.close();
  }
}
