package org.meshconv.benchmarks;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Measures a whole process, with no earlier output in its way or still on its way to disk.
 *
 * @param time the command that starts GNU time, which gives the peak memory
 * @param flush the command that waits for the disk
 */
record ProcessMeter(List<String> time, List<String> flush) implements Meter {
  static final ProcessMeter SYSTEM = new ProcessMeter(List.of("/usr/bin/time"), List.of("sync"));

  @Override
  public Optional<Cost> measure(List<String> command, Path folder)
      throws IOException, InterruptedException {
    try (DirectoryStream<Path> outputs = Files.newDirectoryStream(folder, "{out*,*_mesh.h5}")) {
      for (Path output : outputs) {
        delete(output);
      }
    }
    new ProcessBuilder(flush).start().waitFor();
    Path memory = folder.resolve("memory.txt");
    List<String> timed = new ArrayList<>(time);
    timed.addAll(List.of("-f", "%M", "-o", memory.toString()));
    timed.addAll(command);
    long start = System.nanoTime();
    int status =
        OpenFoam.process(timed)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("last.log").toFile())
            .start()
            .waitFor();
    double seconds = (System.nanoTime() - start) / 1e9;
    if (status != 0) {
      return Optional.empty();
    }
    return Optional.of(new Cost(seconds, Long.parseLong(Files.readString(memory).strip())));
  }

  private static void delete(Path output) throws IOException {
    try (Stream<Path> all = Files.walk(output)) {
      for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
