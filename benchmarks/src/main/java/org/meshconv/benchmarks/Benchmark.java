package org.meshconv.benchmarks;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs each job and its peers in turn, and prints a table of medians, ratios and peak memory. */
public final class Benchmark {
  private static final int PASSED = 0;
  private static final int FAILED = 1;
  private static final int WRONG_USAGE = 2;

  private final Settings settings;
  private final Meter meter;

  private Benchmark(Settings settings, Meter meter) {
    this.settings = settings;
    this.meter = meter;
  }

  /**
   * Takes the launcher's path, and then the user's words. Exits with 1 if one of our jobs fails.
   */
  public static void main(String[] words) throws IOException, InterruptedException {
    System.exit(run(List.of(words), ProcessMeter.SYSTEM, System.out, System.err));
  }

  /** Returns the exit status. */
  static int run(List<String> words, Meter meter, PrintStream out, PrintStream err)
      throws IOException, InterruptedException {
    Settings settings = Settings.parse(words).orElse(null);
    if (settings == null) {
      err.println(
          Settings.USAGE
              + "\njobs: "
              + Job.ALL.stream().map(Job::name).collect(Collectors.joining(" ")));
      return WRONG_USAGE;
    }
    Benchmark benchmark = new Benchmark(settings, meter);
    out.println("| Job | meshconv | Peers | Ratio |\n|---|---|---|---|");
    int status = PASSED;
    for (Job job : settings.jobs()) {
      List<Tally> tallies = benchmark.measure(job);
      out.println(row(job, tallies.get(0), tallies.subList(1, tallies.size())));
      if (tallies.get(0).hasFailed()) {
        status = FAILED;
      }
    }
    return status;
  }

  /** Returns our own tally, and then those of the peers. */
  private List<Tally> measure(Job job) throws IOException, InterruptedException {
    Path folder = Files.createDirectories(settings.folder());
    InputFiles inputs = new InputFiles(folder, settings.size(), List.of("gmsh"));
    List<Tally> tallies = new ArrayList<>();
    for (List<String> command : commands(job)) {
      for (String word : command) {
        inputs.provide(word);
      }
      tallies.add(new Tally(command));
    }
    System.gc();
    // Round 0 warms the page cache. A single run is for jobs too long to repeat.
    for (int round = settings.runs() > 1 ? 0 : 1; round <= settings.runs(); round++) {
      for (Tally tally : tallies) {
        Optional<Meter.Cost> cost = meter.measure(tally.command(), folder);
        if (cost.isEmpty()) {
          tally.addFailure();
        } else if (round > 0) {
          tally.add(cost.get());
        }
      }
    }
    return tallies;
  }

  private List<List<String>> commands(Job job) {
    List<List<String>> commands = new ArrayList<>();
    commands.add(command(settings.launcher(), job.words()));
    if (!settings.withPeers()) {
      return commands;
    }
    for (String peer : job.peers()) {
      String[] parts = peer.split(" ", 2);
      if (!parts[0].equals("hopr")) {
        commands.add(command(parts[0], parts[1]));
      } else if (!settings.hopr().isEmpty()) {
        commands.add(command(Path.of(settings.hopr()).toAbsolutePath().toString(), parts[1]));
      }
    }
    return commands;
  }

  private static List<String> command(String program, String words) {
    return Stream.concat(Stream.of(program), Arrays.stream(words.split(" ", -1))).toList();
  }

  private static String row(Job job, Tally ours, List<Tally> peers) {
    String theirs =
        peers.stream()
            .map(peer -> Path.of(peer.command().get(0)).getFileName() + " " + peer)
            .collect(Collectors.joining("; "));
    String ratio =
        peers.isEmpty() || ours.hasFailed() || peers.get(0).hasFailed()
            ? ""
            : String.format(
                Locale.ROOT, "%.2f", ours.medianSeconds() / peers.get(0).medianSeconds());
    return "| " + job.name() + " | " + ours + " | " + theirs + " | " + ratio + " |";
  }
}
