package org.meshconv.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs each job and its peers in turn, and prints a table of medians, ratios and peak memory. */
public final class Benchmark {
  private static final String USAGE =
      "usage: benchmarks/run [--runs N] [--size EDGE] [--folder DIR] [--hopr PATH] [--no-peers]"
          + " [JOB]...";

  private final Map<String, String> settings =
      new HashMap<>(
          Map.of("--runs", "5", "--size", "100", "--folder", "target/benchmark", "--hopr", ""));
  private final List<Job> jobs = new ArrayList<>();
  private final String launcher;
  private boolean withPeers = true;

  private Benchmark(String[] words) {
    launcher = words[0];
    Deque<String> rest = new ArrayDeque<>(Arrays.asList(words).subList(1, words.length));
    while (!rest.isEmpty()) {
      String word = rest.remove();
      if (settings.containsKey(word) && !rest.isEmpty()) {
        settings.put(word, rest.remove());
      } else if (word.equals("--no-peers")) {
        withPeers = false;
      } else if (!jobs.addAll(Job.ALL.stream().filter(job -> job.name().equals(word)).toList())) {
        System.err.println(
            USAGE + "\njobs: " + Job.ALL.stream().map(Job::name).collect(Collectors.joining(" ")));
        System.exit(2);
      }
    }
  }

  /**
   * Takes the launcher's path, and then the user's words. Exits with 1 if one of our jobs fails.
   */
  public static void main(String[] words) throws IOException, InterruptedException {
    Benchmark benchmark = new Benchmark(words);
    System.out.println("| Job | meshconv | Peers | Ratio |\n|---|---|---|---|");
    boolean passed = true;
    for (Job job : benchmark.jobs.isEmpty() ? Job.ALL : benchmark.jobs) {
      passed &= benchmark.measure(job);
    }
    System.exit(passed ? 0 : 1);
  }

  private String setting(String name) {
    return Objects.requireNonNull(settings.get(name));
  }

  private boolean measure(Job job) throws IOException, InterruptedException {
    Path folder =
        Files.createDirectories(Path.of(setting("--folder"), setting("--size")).toAbsolutePath());
    List<Runs> all = new ArrayList<>(List.of(new Runs(command(launcher, job.words()))));
    for (String peer : withPeers ? job.peers() : List.<String>of()) {
      String[] parts = peer.split(" ", 2);
      if (!parts[0].equals("hopr")) {
        all.add(new Runs(command(parts[0], parts[1])));
      } else if (!setting("--hopr").isEmpty()) {
        all.add(
            new Runs(command(Path.of(setting("--hopr")).toAbsolutePath().toString(), parts[1])));
      }
    }
    Inputs inputs = new Inputs(folder, Integer.parseInt(setting("--size")));
    for (String word : all.stream().flatMap(runs -> runs.command().stream()).toList()) {
      inputs.provide(word);
    }
    System.gc();
    // Round 0 warms the page cache. A single run is for jobs too long to repeat.
    int rounds = Integer.parseInt(setting("--runs"));
    for (int round = rounds > 1 ? 0 : 1; round <= rounds; round++) {
      for (Runs runs : all) {
        runs.run(folder, round > 0);
      }
    }
    Runs ours = all.get(0);
    String peers =
        all.stream()
            .skip(1)
            .map(peer -> Path.of(peer.command().get(0)).getFileName() + " " + peer)
            .collect(Collectors.joining("; "));
    String ratio =
        all.size() < 2 || ours.hasFailed() || all.get(1).hasFailed()
            ? ""
            : String.format(Locale.ROOT, "%.2f", ours.median() / all.get(1).median());
    System.out.println("| " + job.name() + " | " + ours + " | " + peers + " | " + ratio + " |");
    return !ours.hasFailed();
  }

  private static List<String> command(String program, String words) {
    return Stream.concat(Stream.of(program), Arrays.stream(words.split(" ", -1))).toList();
  }
}
