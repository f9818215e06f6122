package org.meshconv.convert.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.spi.Format;
import org.meshconv.spi.Option;

/** The help texts. */
final class Help {
  /** The columns at which the descriptions of commands and of options begin. */
  private static final int COMMAND_INDENT = 40;

  private static final int OPTION_INDENT = 28;
  private static final int WIDTH = 100;

  private Help() {}

  /** Returns a command's help. That of the conversion also lists all commands and formats. */
  static String of(Command command, List<Command> commands, Formats formats) {
    boolean overview = command.name().isEmpty();
    StringBuilder text = new StringBuilder("Usage:\n");
    for (Command each : overview ? commands : List.of(command)) {
      entry(
          text,
          ("meshconv " + each.name()).strip() + " " + each.operands(),
          each.purpose(),
          COMMAND_INDENT);
    }
    Collection<Option<?>> options = Arguments.known(command, formats);
    if (overview) {
      text.append(
          "\nThe options of a conversion follow; meshconv COMMAND --help lists a command's.\n");
      OptionTopics.of(options, formats).forEach((topic, own) -> list(text, topic, own));
    } else {
      list(text, "Options", options);
    }
    if (overview) {
      text.append(
          "\nThe input's format comes from its bytes, the output's from its name or --to:\n");
      for (Format format : formats.all()) {
        entry(
            text,
            format.name() + " " + Formats.endings(format),
            format.description(),
            OPTION_INDENT);
      }
      text.append("\nExample:\n");
      text.append("  meshconv wing.cgns wing_mesh.h5 --bc 'wing*=4,0,1,0' --periodic left:right\n");
    }
    return text.append(
            "\nExit status: 0 done; 1 input refused, faults or differences found; 2 wrong usage.\n")
        .toString();
  }

  private static void list(StringBuilder text, String heading, Collection<Option<?>> options) {
    text.append('\n').append(heading).append(":\n");
    for (Option<?> option : options) {
      entry(
          text,
          ("--" + option.name() + " " + option.argument()).strip(),
          option.description(),
          OPTION_INDENT);
    }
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

  /** Adds a term and its wrapped description, which starts on the next line if the term is long. */
  private static void entry(StringBuilder text, String term, String description, int indent) {
    StringBuilder line = new StringBuilder("  " + term);
    if (line.length() >= indent - 1) {
      endLine(text, line);
    }
    for (String word : description.split(" ", -1)) {
      if (line.length() > indent && line.length() + word.length() >= WIDTH) {
        endLine(text, line);
      }
      line.append(" ".repeat(Math.max(1, indent - line.length()))).append(word);
    }
    endLine(text, line);
  }

  private static void endLine(StringBuilder text, StringBuilder line) {
    text.append(line).append('\n');
    line.setLength(0);
  }
}
