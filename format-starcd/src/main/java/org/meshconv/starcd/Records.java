package org.meshconv.starcd;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.meshconv.io.Phrases;
import org.meshconv.io.TextLines;
import org.meshconv.io.UnpackedFile;
import org.meshconv.io.WordReader;
import org.meshconv.model.MeshException;

/** The lines of one of the files, as fields between blanks or commas. */
final class Records {
  /** Numbers that fill their columns touch, and only a minus sign shows where one starts. */
  private static final Pattern SEPARATOR =
      Pattern.compile("[\\s,\\x1A]+|(?<=[0-9.])(?=-[0-9]*\\.)");

  private final WordReader lines;
  private List<String> fields = List.of();

  private Records(WordReader lines) {
    this.lines = lines;
  }

  /** Hands each line that has fields to a visitor. A refusal names this file. */
  static void each(Path path, Consumer<Records> visitor) {
    try (UnpackedFile file = UnpackedFile.of(path)) {
      file.guarded(
          () -> {
            try (WordReader lines = WordReader.open(file.path())) {
              return new Records(lines).visit(visitor);
            }
          });
    }
  }

  private Records visit(Consumer<Records> visitor) throws IOException {
    for (String line = lines.line(); line != null; line = lines.line()) {
      fields = fields(line);
      if (isHeading(fields)) {
        throw fault(
            "this is the layout of pro-STAR 4, which meshconv does not read; export the mesh in"
                + " that of version 3, or as CGNS");
      } else if (!fields.isEmpty()) {
        visitor.accept(this);
      }
    }
    return this;
  }

  static List<String> fields(String line) {
    int comment = line.indexOf('!');
    return SEPARATOR
        .splitAsStream(comment < 0 ? line : line.substring(0, comment))
        .filter(field -> !field.isEmpty())
        .toList();
  }

  static boolean isHeading(List<String> fields) {
    return !fields.isEmpty() && fields.get(0).matches("PROSTAR_(VERTEX|CELL|BOUNDARY)");
  }

  int size() {
    return fields.size();
  }

  /** Refuses a line with fewer fields than it should hold. */
  void require(int count, String content) {
    if (size() < count) {
      throw fault("expected " + content + ", but found " + Phrases.count(size(), "value"));
    }
  }

  String word(int index) {
    return fields.get(index);
  }

  /** Returns the fields from one on, with a blank between each two. */
  String rest(int from) {
    return String.join(" ", fields.subList(from, size()));
  }

  int whole(int index) {
    return lines.whole(word(index));
  }

  double real(int index) {
    double value = TextLines.real(word(index));
    if (Double.isNaN(value)) {
      throw fault("expected a finite number, but found " + TextLines.quoted(word(index)));
    }
    return value;
  }

  MeshException fault(String cause) {
    return lines.fault(cause);
  }
}
