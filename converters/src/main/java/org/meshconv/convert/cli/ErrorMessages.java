package org.meshconv.convert.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.ServiceConfigurationError;
import org.meshconv.model.MemoryException;
import org.meshconv.model.MeshException;
import org.meshconv.ops.support.Heap;

/** Words failures for the command line, which alone knows flags and variables. */
final class ErrorMessages {
  private ErrorMessages() {}

  /** Returns one line on any failure. One that names no file is put down to the first operand. */
  static String explain(Throwable failure, List<String> operands) {
    if (failure instanceof MeshException refusal) {
      return describe(refusal);
    }
    if (failure instanceof ServiceConfigurationError) {
      return "a format plug-in cannot be loaded: " + failure.getMessage();
    }
    String input = operands.isEmpty() ? "" : operands.get(0);
    String place = input.isEmpty() ? "" : input + ": ";
    if (failure instanceof OutOfMemoryError) {
      return place + describe(Heap.exhaustedBy(Path.of(input)));
    }
    return place
        + "meshconv itself failed ("
        + failure.getClass().getSimpleName()
        + "); please report this with the output of --debug";
  }

  /** Returns a refusal's message, with the flag or the variable that bears on it. */
  static String describe(MeshException refusal) {
    String message = String.valueOf(refusal.getMessage());
    if (refusal instanceof MemoryException memory) {
      return message + "; give that with MESHCONV_OPTS=-Xmx" + memory.neededMegabytes() + "m";
    }
    return refusal.hint().map(hint -> message + " (see " + flag(hint) + ")").orElse(message);
  }

  private static String flag(MeshException.Hint hint) {
    return ("--" + hint.option() + " " + hint.value()).strip();
  }
}
