package org.meshconv.benchmarks;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;

/**
 * What the command line asks for.
 *
 * @param launcher the program that starts meshconv
 * @param runs how many runs of each command count
 * @param size the number of hexahedra along the main box's edge
 * @param folder where the inputs and outputs of this size go
 * @param hopr the path of HOPR's program, or an empty text to leave it out
 * @param withPeers whether other programs run too
 * @param jobs the jobs, in the order given
 */
record Settings(
    String launcher,
    int runs,
    int size,
    Path folder,
    String hopr,
    boolean withPeers,
    List<Job> jobs) {
  static final String USAGE =
      "usage: benchmarks/run [--runs N] [--size EDGE] [--folder DIR] [--hopr PATH] [--no-peers]"
          + " [JOB]...";

  /** Reads the launcher's path and then the user's words. Returns nothing if they are wrong. */
  static Optional<Settings> parse(List<String> words) {
    Deque<String> rest = new ArrayDeque<>(words);
    int runs = 5;
    int size = 100;
    String folder = "target/benchmark";
    String hopr = "";
    boolean withPeers = true;
    List<Job> jobs = new ArrayList<>();
    try {
      String launcher = rest.remove();
      while (!rest.isEmpty()) {
        String word = rest.remove();
        switch (word) {
          case "--runs" -> runs = Integer.parseInt(rest.remove());
          case "--size" -> size = Integer.parseInt(rest.remove());
          case "--folder" -> folder = rest.remove();
          case "--hopr" -> hopr = rest.remove();
          case "--no-peers" -> withPeers = false;
          default -> jobs.add(Job.named(word).orElseThrow());
        }
      }
      if (runs < 1 || size < 1) {
        return Optional.empty();
      }
      Path ofSize = Path.of(folder, String.valueOf(size)).toAbsolutePath();
      return Optional.of(
          new Settings(
              launcher,
              runs,
              size,
              ofSize,
              hopr,
              withPeers,
              jobs.isEmpty() ? Job.ALL : List.copyOf(jobs)));
    } catch (NoSuchElementException | NumberFormatException e) {
      return Optional.empty(); // A value is missing or no number, or no job has the name.
    }
  }
}
