package org.meshconv.convert.cli;

import org.meshconv.model.MemoryException;
import org.meshconv.model.MeshException;

/** Words the library's refusals for the command line, which alone knows flags and variables. */
final class Refusals {
  private Refusals() {}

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
