package org.meshconv.benchmarks;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The times and peak memory of one command, run as a whole process under GNU time. */
final class Runs {
  private final List<String> command;
  private final List<Double> seconds = new ArrayList<>();
  private long kilobytes;
  private boolean failed;

  Runs(List<String> command) {
    this.command = command;
  }

  List<String> command() {
    return command;
  }

  boolean hasFailed() {
    return failed;
  }

  /** Runs the command once more, with no earlier output in its way or still on its way to disk. */
  void run(Path folder, boolean counted) throws IOException, InterruptedException {
    try (DirectoryStream<Path> outputs = Files.newDirectoryStream(folder, "{out*,*_mesh.h5}")) {
      for (Path output : outputs) {
        Files.delete(output);
      }
    }
    new ProcessBuilder("sync").start().waitFor();
    Path memory = folder.resolve("memory.txt");
    List<String> timed =
        new ArrayList<>(List.of("/usr/bin/time", "-f", "%M", "-o", memory.toString()));
    timed.addAll(command);
    long start = System.nanoTime();
    failed |=
        new ProcessBuilder(timed)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("last.log").toFile())
                .start()
                .waitFor()
            != 0;
    if (counted && !failed) {
      seconds.add((System.nanoTime() - start) / 1e9);
      kilobytes = Math.max(kilobytes, Long.parseLong(Files.readString(memory).strip()));
    }
  }

  double median() {
    List<Double> sorted = seconds.stream().sorted().toList();
    return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
  }

  @Override
  public String toString() {
    return failed
        ? "failed"
        : String.format(Locale.ROOT, "%.2f s, %d MB", median(), kilobytes >> 10);
  }
}
