package org.meshconv.openfoam;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.meshconv.model.MeshException;
import org.meshconv.model.Points;
import org.meshconv.plugin.TextInput;

/**
 * One file of a polyMesh: its header, and the lists and dictionaries behind it, as text or bytes.
 */
final class FoamFile {
  /** Reads what stands behind a file's header. */
  @FunctionalInterface
  interface Content<T> {
    T read(FoamFile file) throws IOException;
  }

  /** Raw bytes are taken in pieces of this many values. */
  private static final int PIECE = 1 << 16;

  /** What {@link #size} returns for a list that does not state it. */
  static final int UNSTATED = -1;

  final TextInput in;
  private final Map<String, String> header;
  private final boolean binary;
  private final ByteOrder order;
  private final int labelBytes;
  private final int scalarBytes;

  private FoamFile(TextInput in, Map<String, String> header) {
    this.in = in;
    this.header = header;
    String architecture = header.getOrDefault("arch", "");
    binary = "binary".equals(header.get("format"));
    order = architecture.contains("MSB") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    labelBytes = architecture.contains("label=64") ? Long.BYTES : Integer.BYTES;
    scalarBytes = architecture.contains("scalar=32") ? Float.BYTES : Double.BYTES;
  }

  /** Returns a folder's file of a name, which may be gzipped. */
  static Optional<Path> find(Path folder, String name) {
    return Stream.of(name, name + ".gz")
        .map(folder::resolve)
        .filter(Files::isRegularFile)
        .findFirst();
  }

  /** Reads a file. A refusal names it. */
  static <T> T read(Path path, Content<T> content) {
    try (TextInput in = TextInput.open(path, "(){};\"/")) {
      FoamFile opening = new FoamFile(in, Map.of());
      if (opening.next() != 'F' || !in.word().equals("FoamFile")) {
        throw in.fault("the file does not begin with FoamFile");
      }
      Map<String, String> header = opening.dictionary(key -> false);
      return content.read(new FoamFile(in, header));
    } catch (MeshException e) {
      throw e.in(path);
    } catch (IOException e) {
      throw MeshException.of(path, e);
    }
  }

  String className() {
    return header.getOrDefault("class", "");
  }

  /** Passes any comments, and returns the next byte without taking it. */
  int next() throws IOException {
    while (in.peek() == '/') {
      in.nextByte();
      int kind = in.nextByte();
      if (kind == '/') {
        in.skipLine();
      } else if (kind == '*') {
        skipBlockComment();
      } else {
        throw in.fault("a '/' begins no comment");
      }
    }
    return in.peek();
  }

  private void skipBlockComment() throws IOException {
    int before = 0;
    for (int letter = in.nextByte(); before != '*' || letter != '/'; letter = in.nextByte()) {
      if (letter == TextInput.END) {
        throw in.expected("the end of a comment");
      }
      before = letter;
    }
  }

  void expect(char letter) throws IOException {
    next();
    in.expect(letter);
  }

  boolean accept(char letter) throws IOException {
    next();
    return in.accept(letter);
  }

  /** Takes a word, or the text between quotes without its blanks. */
  String word() throws IOException {
    if (!accept('"')) {
      return in.word();
    }
    StringBuilder text = new StringBuilder();
    while (!in.accept('"')) {
      text.append(in.word());
    }
    return text.toString();
  }

  /** Reads the value of a key itself, and returns whether it did. */
  @FunctionalInterface
  interface OwnEntries {
    boolean read(String key) throws IOException;
  }

  /** Takes a dictionary, and returns the words of each entry that the caller does not read. */
  Map<String, String> dictionary(OwnEntries own) throws IOException {
    Map<String, String> entries = new LinkedHashMap<>();
    expect('{');
    while (!accept('}')) {
      if (accept(';')) {
        continue;
      }
      String key = word();
      if (!own.read(key)) {
        entries.put(key, value());
      }
    }
    return entries;
  }

  /** Takes the words up to a semicolon, or those of an inner dictionary. */
  private String value() throws IOException {
    StringJoiner words = new StringJoiner(" ");
    boolean isDictionary = next() == '{';
    int depth = 0;
    while (depth > 0 || next() != ';') {
      int letter = next();
      depth += letter == '{' ? 1 : 0;
      depth -= letter == '}' ? 1 : 0;
      if (depth < 0) {
        throw in.expected("';'");
      }
      words.add(word());
      if (isDictionary && depth == 0) {
        break;
      }
    }
    return words.toString();
  }

  /** Takes what stands before a list's bracket: perhaps its type, and perhaps its size. */
  int size() throws IOException {
    if (next() == 'L') {
      in.word();
    }
    return next() == '(' ? UNSTATED : in.whole(0, Integer.MAX_VALUE, "a list's size");
  }

  /** Returns whether a list has a further item behind so many, and takes its end if not. */
  boolean hasItem(int size, int done) throws IOException {
    if (size == UNSTATED ? next() != ')' : done < size) {
      next();
      return true;
    }
    expect(')');
    return false;
  }

  /** Takes a list of labels. One that repeats a value may have so many at most. */
  int[] labels(int mostRepeats) throws IOException {
    return wholes(labelBytes, mostRepeats);
  }

  /** Takes a list of switches, as 0 and 1. */
  int[] switches(int mostRepeats) throws IOException {
    return wholes(1, mostRepeats);
  }

  private int[] wholes(int width, int mostRepeats) throws IOException {
    int size = size();
    if (size != UNSTATED && accept('{')) {
      if (size > mostRepeats) {
        throw in.fault(
            "a list repeats its value " + size + " times, which is more than the mesh can have");
      }
      int[] values = new int[size];
      Arrays.fill(values, whole());
      expect('}');
      return values;
    }
    if (size == 0 && next() != '(') {
      return new int[0];
    }
    expect('(');
    if (binary && size != UNSTATED) {
      return rawWholes(in.checkedCount(size, width, "values"), width);
    }
    int[] values = new int[size == UNSTATED ? 0 : in.checkedCount(size, 2, "values")];
    int done = 0;
    for (; hasItem(size, done); done++) {
      if (done == values.length) {
        values = Arrays.copyOf(values, 2 * done + 1);
      }
      values[done] = whole();
    }
    return done == values.length ? values : Arrays.copyOf(values, done);
  }

  private int whole() throws IOException {
    int first = next();
    if (first == 't' || first == 'f') {
      return in.word().equals("true") ? 1 : 0;
    }
    return in.whole(-1, Integer.MAX_VALUE, "a label");
  }

  private int[] rawWholes(int size, int width) throws IOException {
    int[] values = new int[size];
    for (int from = 0; from < size; from += PIECE) {
      int count = Math.min(PIECE, size - from);
      ByteBuffer bytes = in.bytes(count * width, order);
      for (int at = from; at < from + count; at++) {
        long value =
            width == 1 ? bytes.get() : width == Integer.BYTES ? bytes.getInt() : bytes.getLong();
        if (value < -1 || value > Integer.MAX_VALUE) {
          throw in.fault("the label " + value + " is out of range");
        }
        values[at] = (int) value;
      }
    }
    endRawList();
    return values;
  }

  private void endRawList() throws IOException {
    if (in.nextByte() != ')') {
      throw in.fault(
          "a binary list does not end where its size says; the header's arch may not state the"
              + " width of its numbers");
    }
  }

  /** Takes a list of vectors. */
  Points points() throws IOException {
    int size = size();
    expect('(');
    if (size == UNSTATED || size > Points.MAX_COUNT) {
      throw in.fault("the points must state their number, of " + Points.MAX_COUNT + " at most");
    }
    double[] xyz =
        new double
            [3 * in.checkedCount(size, binary ? 3 * scalarBytes : "(0 0 0)".length(), "points")];
    if (binary) {
      for (int from = 0; from < xyz.length; from += PIECE) {
        int count = Math.min(PIECE, xyz.length - from);
        ByteBuffer bytes = in.bytes(count * scalarBytes, order);
        for (int at = from; at < from + count; at++) {
          xyz[at] = scalarBytes == Float.BYTES ? bytes.getFloat() : bytes.getDouble();
        }
      }
      endRawList();
      return Points.adopt(xyz);
    }
    for (int point = 0; hasItem(size, point); point++) {
      in.expect('(');
      for (int axis = 0; axis < 3; axis++) {
        xyz[3 * point + axis] = in.real();
      }
      in.expect(')');
    }
    return Points.adopt(xyz);
  }
}
