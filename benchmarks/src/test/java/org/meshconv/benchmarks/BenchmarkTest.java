package org.meshconv.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The bookkeeping, on stated costs. No command is run. */
class BenchmarkTest {
  private static final Optional<Meter.Cost> FAILURE = Optional.empty();

  @TempDir Path folder;
  private final List<String> commands = new ArrayList<>();
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private static Optional<Meter.Cost> cost(double seconds, int megabytes) {
    return Optional.of(new Meter.Cost(seconds, 1024L * megabytes));
  }

  private int run(String words, List<Optional<Meter.Cost>> costs) throws Exception {
    // Inputs that are there already are not made.
    Path inputs = Files.createDirectories(folder.resolve("100"));
    for (String name :
        List.of("in-hex.cgns", "in-hex.msh", "in-hex.ini", "in-hex.h5", "in-small.cgns")) {
      Files.writeString(inputs.resolve(name), "");
    }
    List<String> all = new ArrayList<>(List.of("launcher", "--folder", folder.toString()));
    all.addAll(List.of(words.split(" ")));
    Meter meter =
        (command, where) -> {
          assertThat(where).isEqualTo(inputs);
          commands.add(String.join(" ", command));
          return costs.get(commands.size() - 1);
        };
    return Benchmark.run(
        all,
        meter,
        new PrintStream(out, true, StandardCharsets.UTF_8),
        new PrintStream(err, true, StandardCharsets.UTF_8));
  }

  private List<String> rows() {
    return out.toString(StandardCharsets.UTF_8).lines().skip(2).toList();
  }

  @Test
  void commandsTakeTurnsAndTheFirstRoundDoesNotCount() throws Exception {
    assertThat(
            run(
                "--runs 2 small",
                List.of(
                    cost(99, 99), cost(99, 99), cost(1, 20), cost(5, 7), cost(2, 10), cost(7, 8))))
        .isZero();
    assertThat(commands)
        .hasSize(6)
        .startsWith(
            "launcher in-small.cgns out.h5", "meshio --version", "launcher in-small.cgns out.h5");
    assertThat(rows()).containsExactly("| small | 1.50 s, 20 MB | meshio 6.00 s, 8 MB | 0.25 |");
  }

  @Test
  void anOutlierDoesNotMoveTheMedian() throws Exception {
    run("--runs 3 --no-peers hex", List.of(cost(1, 1), cost(50, 1), cost(2, 1), cost(3, 1)));
    assertThat(rows()).containsExactly("| hex | 3.00 s, 1 MB |  |  |");
  }

  @Test
  void hoprRunsWhereItsPathIsGivenAndTheRatioIsToTheFirstPeer() throws Exception {
    run("--runs 1 --hopr bin/hopr hex", List.of(cost(1, 1), cost(2, 1), cost(8, 1)));
    assertThat(commands)
        .endsWith(Job.YARDSTICK, Path.of("bin/hopr").toAbsolutePath() + " in-hex.ini");
    assertThat(rows())
        .containsExactly("| hex | 1.00 s, 1 MB | gmsh 2.00 s, 1 MB; hopr 8.00 s, 1 MB | 0.50 |");
  }

  @Test
  void aPeersFailureOnlyCostsTheRatio() throws Exception {
    assertThat(run("--runs 1 hex", List.of(cost(1, 1), FAILURE))).isZero();
    assertThat(rows()).containsExactly("| hex | 1.00 s, 1 MB | gmsh failed |  |");
  }

  @Test
  void ourOwnFailureIsTheExitStatusAndLaterJobsStillRun() throws Exception {
    assertThat(run("--runs 1 small check", List.of(FAILURE, cost(1, 1), cost(2, 1)))).isEqualTo(1);
    assertThat(rows())
        .containsExactly(
            "| small | failed | meshio 1.00 s, 1 MB |  |", "| check | 2.00 s, 1 MB |  |  |");
  }

  @ParameterizedTest
  @ValueSource(strings = {"nonsense", "--runs", "--runs many", "--runs 0", "--size 0"})
  void wrongUsageListsTheJobs(String words) throws Exception {
    assertThat(run(words, List.of())).isEqualTo(2);
    assertThat(err.toString(StandardCharsets.UTF_8))
        .startsWith("usage:")
        .contains("jobs: hex large tet ");
  }

  @Test
  void byDefaultEveryJobRunsFiveTimesOnAMillionCells() {
    assertThat(Settings.parse(List.of("launcher")))
        .contains(
            new Settings(
                "launcher",
                5,
                100,
                Path.of("target/benchmark/100").toAbsolutePath(),
                "",
                true,
                Job.ALL));
    assertThat(Settings.parse(List.of("launcher", "--size", "215")).orElseThrow().folder())
        .hasFileName("215");
  }
}
