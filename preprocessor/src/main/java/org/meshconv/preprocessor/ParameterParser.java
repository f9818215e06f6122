package org.meshconv.preprocessor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meshconv.io.TextLines;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Reads the syntax of a parameter file: comments, continued lines, prefixed keys and variables.
 *
 * <p>A variable is replaced as plain text, in every value of the file and also within longer words.
 * So one variable's name cannot contain that of an earlier one.
 */
final class ParameterParser {
  private static final Pattern DEFINITION =
      Pattern.compile("(?i)\\((INT|REAL)(?:~[0-9]+)?\\):([^=]+)=(.+)");
  private static final int MAX_VARIABLES = 1000;

  /** The most characters that replacing one variable in one value may yield. */
  private static final int MAX_EXPANSION = 1 << 24;

  private static final char LAST_ASCII = 127;

  private final Report report;
  private final List<Parameter> parameters = new ArrayList<>();
  private final Map<String, String> variables = new LinkedHashMap<>();

  private ParameterParser(Report report) {
    this.report = report;
  }

  /** Reads a file, and reports the lines that it ignores or whose encoding it guesses. */
  static ParameterFile parse(Path path, Report report) throws IOException {
    ParameterParser parser = new ParameterParser(report);
    try (TextLines lines = TextLines.open(path)) {
      parser.readStatements(lines);
    }
    return ParameterFile.of(parser.parameters.stream().map(parser::substituted).toList());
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
      String content = line.text().replaceFirst("(?s)[!#].*", "").replaceAll("\\s", "");
      if (line.encodingGuessed() && content.chars().anyMatch(letter -> letter > LAST_ASCII)) {
        report.add(
            NoteCode.ENCODING_GUESSED,
            "line "
                + lines.number()
                + " is no UTF-8 and is read as Windows-1252, "
                + TextLines.quoted(content)
                + "; if that is wrong, save the file as UTF-8");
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
      Parameter parameter = new Parameter(line, key, text.substring(equalsSign + 1));
      if (key.equalsIgnoreCase("DEFVAR")) {
        define(parameter);
      } else {
        parameters.add(parameter);
      }
    }
  }

  private void define(Parameter definition) {
    Matcher parts = DEFINITION.matcher(definition.value());
    if (!parts.matches()) {
      throw definition.fault("expected (INT):name=value or (REAL):name=value");
    }
    String name = parts.group(2).toLowerCase(Locale.ROOT);
    String value =
        substituted(new Parameter(definition.line(), definition.key(), parts.group(3))).value();
    for (String earlier : variables.keySet()) {
      if (name.contains(earlier)) {
        throw definition.fault(
            "the name contains the earlier variable '"
                + earlier
                + "', which would be replaced within it");
      }
    }
    if (parts.group(1).equalsIgnoreCase("INT")) {
      if (!value.matches("[-+]?[0-9]+")) {
        throw definition.fault("its value is no whole number");
      }
    } else if (Double.isNaN(Parameter.parseReal(value))) {
      throw definition.fault("its value is no number");
    }
    if (variables.size() >= MAX_VARIABLES) {
      throw definition.fault("there are more than " + MAX_VARIABLES + " variables");
    }
    variables.put(name, value);
  }

  private Parameter substituted(Parameter parameter) {
    String value = parameter.value();
    for (Map.Entry<String, String> variable : variables.entrySet()) {
      if ((long) value.length() * variable.getValue().length() > MAX_EXPANSION
          || value.length() > TextLines.LONGEST) {
        throw parameter.fault("the variables make it too long");
      }
      value = value.replace(variable.getKey(), variable.getValue());
    }
    return new Parameter(parameter.line(), parameter.key(), value);
  }
}
