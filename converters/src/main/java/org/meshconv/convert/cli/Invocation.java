package org.meshconv.convert.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.meshconv.convert.MeshConv;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.convert.pipeline.Pipeline;
import org.meshconv.io.AtomicFile;
import org.meshconv.io.Phrases;
import org.meshconv.spi.Format;
import org.meshconv.spi.Options;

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

  MeshConv converter() {
    return MeshConv.create(formats.all()).withOptions(options).progress(console.progress());
  }

  /** Returns the operands as paths, of which there must be one or more. */
  List<Path> somePaths() {
    return paths(Math.max(1, operands.size()));
  }

  /** Returns the path to read for an operand, where "-" is standard input unless it is a file. */
  static Path input(Path operand) {
    return operand.toString().equals("-") && !Files.exists(operand)
        ? Path.of("/dev/stdin")
        : operand;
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
