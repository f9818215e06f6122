package org.meshconv.preprocessor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.meshconv.io.TextLines;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Reads the syntax of a parameter file: comments, continued lines, prefixed keys and variables. */
final class ParameterParser {
  private static final char LAST_ASCII = 127;

  private final Dialect dialect;
  private final Report report;
  private final List<Parameter> statements = new ArrayList<>();

  private ParameterParser(Dialect dialect, Report report) {
    this.dialect = dialect;
    this.report = report;
  }

  /** Reads a file, and reports the lines that it ignores or whose encoding it guesses. */
  static ParameterFile parse(Path path, Dialect dialect, Report report) throws IOException {
    ParameterParser parser = new ParameterParser(dialect, report);
    try (TextLines lines = TextLines.open(path)) {
      parser.readStatements(lines);
    }
    Variables variables = new Variables(dialect);
    List<Parameter> parameters = new ArrayList<>();
    for (Parameter statement : parser.statements) {
      if (statement.key().equalsIgnoreCase("DEFVAR")) {
        variables.define(statement);
      } else {
        parameters.add(statement);
      }
    }
    return ParameterFile.of(parameters.stream().map(variables::substituted).toList());
  }

  private void readStatements(TextLines lines) throws IOException {
    StringBuilder statement = new StringBuilder();
    int firstLine = 0;
    for (TextLines.Line line = lines.nextWithEncoding();
        line != null;
        line = lines.nextWithEncoding()) {
      if (statement.isEmpty()) {
        firstLine = lines.number();
      }
      String content =
          line.text()
              .replaceFirst(dialect == Dialect.HOPR ? "(?s)[!#].*" : "(?s)[!#;].*", "")
              .replaceAll("\\s", "");
      if (line.encodingGuessed() && content.chars().anyMatch(letter -> letter > LAST_ASCII)) {
        report.add(
            NoteCode.ENCODING_GUESSED,
            "line "
                + lines.number()
                + " is no UTF-8 and is read as Windows-1252, "
                + TextLines.quoted(content)
                + "; if that is wrong, save the file as UTF-8");
      }
      if (content.indexOf('=') < 0 && statement.isEmpty() && line.text().contains("%")) {
        continue; // Text up to a % is a prefix, which may stand before a comment alone.
      }
      statement.append(content.replace("&", ""));
      if (statement.length() > TextLines.LONGEST || content.indexOf('\0') >= 0) {
        throw lines.fault("this is no parameter file");
      }
      if (!content.isEmpty() && !content.endsWith("&")) {
        addStatement(firstLine, statement.toString());
        statement.setLength(0);
      }
    }
    addStatement(firstLine, statement.toString());
  }

  private void addStatement(int line, String text) {
    int equalsSign = text.indexOf('=');
    if (equalsSign < 0 && !text.isEmpty()) {
      report.add(
          NoteCode.LINE_IGNORED,
          "line " + line + " has no = and is ignored: " + TextLines.quoted(text));
    } else if (equalsSign > 0) {
      String key = text.substring(text.lastIndexOf('%', equalsSign) + 1, equalsSign);
      statements.add(new Parameter(line, key, text.substring(equalsSign + 1)));
    }
  }
}
