package org.meshconv.convert.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Supplier;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.convert.pipeline.Pipeline;
import org.meshconv.io.AtomicFile;
import org.meshconv.io.Destination;
import org.meshconv.io.Phrases;
import org.meshconv.model.MeshException;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.Format;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;

/**
 * A parsed command line.
 *
 * @param command the command
 * @param operands the words that are no options
 * @param options the options
 * @param formats the formats that are plugged in
 * @param console where results and messages go
 */
record Invocation(
    Command command, List<String> operands, Options options, Formats formats, Console console) {
  /** Returns the operands as paths, of which there must be so many. */
  List<Path> paths(int count) {
    if (operands.size() != count) {
      throw new UsageException(
          "expected "
              + (command.name() + " " + command.operands()).strip()
              + ", but got "
              + (operands.isEmpty() ? "no file" : Phrases.list(operands)));
    }
    List<Path> paths = new ArrayList<>();
    for (String operand : operands) {
      paths.add(path(operand));
    }
    return paths;
  }

  static Path path(String operand) {
    try {
      return Path.of(operand);
    } catch (InvalidPathException e) {
      throw new UsageException(
          "'"
              + operand
              + "' is no valid path in this locale; use a UTF-8 one, such as LC_ALL=C.UTF-8");
    }
  }

  Pipeline pipeline() {
    return new Pipeline(formats, options, console.progress());
  }

  /** Returns a context for commands that look at a mesh, and have no use for its fields. */
  Context inspecting() {
    return Destination.none(
        new Context(
            options,
            new Report(),
            console.progress(),
            EnumSet.complementOf(EnumSet.of(Feature.FIELDS))));
  }

  /** Runs work on a file's mesh, and makes any refusal name that file. */
  static <T> T namingFile(Path file, Supplier<T> work) {
    try {
      return work.get();
    } catch (MeshException e) {
      throw e.in(file);
    }
  }

  /** Refuses a command whose output would replace its input. */
  static void requireDistinct(Path input, Path output) {
    if (AtomicFile.isSame(input, output)
        || input.toAbsolutePath().normalize().equals(output.toAbsolutePath().normalize())) {
      throw new UsageException(output + " is the input itself; name another output");
    }
  }

  /** Returns the format to write. */
  Format target(Path output) {
    try {
      return formats.target(output, options);
    } catch (IllegalArgumentException e) {
      throw new UsageException(e.getMessage() + " (see --to FORMAT)");
    }
  }
}
