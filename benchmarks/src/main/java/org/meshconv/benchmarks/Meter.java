package org.meshconv.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Runs a command once, and says what that cost. */
@FunctionalInterface
interface Meter {
  /**
   * The cost of one run.
   *
   * @param seconds the wall-clock time
   * @param kilobytes the peak resident set, in units of 1024 bytes
   */
  record Cost(double seconds, long kilobytes) {}

  /** Runs the command in a folder. Returns nothing if it fails. */
  Optional<Cost> measure(List<String> command, Path folder)
      throws IOException, InterruptedException;
}
