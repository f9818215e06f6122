package org.meshconv.convert.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.spi.Format;
import org.meshconv.spi.Option;

/** The help texts. */
final class Help {
  private static final int INDENT = 28;
  private static final int WIDTH = 100;

  private Help() {}

  static String of(Command command, List<Command> commands, Formats formats) {
    StringBuilder text = new StringBuilder("Usage:\n");
    for (Command each : command.name().isEmpty() ? commands : List.of(command)) {
      entry(text, ("meshconv " + each.name()).strip() + " " + each.operands(), each.purpose(), 40);
    }
    text.append(
        command.name().isEmpty()
            ? "\nOptions of a conversion (meshconv COMMAND --help lists a command's):\n"
            : "\nOptions:\n");
    for (Option<?> option : Arguments.known(command, formats)) {
      entry(
          text,
          ("--" + option.name() + " " + option.argument()).strip(),
          option.description(),
          INDENT);
    }
    if (command.name().isEmpty()) {
      text.append(
          "\nThe input's format comes from its bytes, the output's from its name or --to:\n");
      for (Format format : formats.all()) {
        entry(
            text,
            format.name() + " " + String.join(" ", format.extensions()),
            format.description(),
            INDENT);
      }
      text.append("\nExample:\n");
      text.append("  meshconv wing.cgns wing_mesh.h5 --bc 'wing*=4,0,1,0' --periodic left:right\n");
    }
    return text.append(
            "\nExit status: 0 done; 1 input refused, faults or differences found; 2 wrong usage.\n")
        .toString();
  }

  static String version() {
    Properties properties = new Properties();
    try (InputStream in = Help.class.getResourceAsStream("version.properties")) {
      properties.load(Objects.requireNonNull(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return "meshconv " + properties.getProperty("version");
  }

  private static void entry(StringBuilder text, String term, String description, int indent) {
    StringBuilder line = new StringBuilder("  " + term);
    for (String word : description.split(" ", -1)) {
      boolean first = line.length() == term.length() + 2 && line.charAt(2) != ' ';
      if (first ? line.length() >= indent - 1 : line.length() + word.length() >= WIDTH) {
        text.append(line).append('\n');
        line.setLength(0);
      }
      line.append(" ".repeat(Math.max(1, indent - line.length()))).append(word);
    }
    text.append(line).append('\n');
  }
}
