package org.meshconv.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProcessMeterTest {
  /** Stands in for GNU time: it states 2048 kilobytes, and runs the command. */
  private static final List<String> TIME =
      List.of("sh", "-c", "echo 2048 > \"$4\"; shift 4; exec \"$@\"", "time");

  @TempDir Path folder;
  private final Meter meter = new ProcessMeter(TIME, List.of("true"));

  @Test
  void aCommandRunsInTheFolderWithoutEarlierOutputs() throws Exception {
    for (String name : List.of("in-hex.h5", "out.h5", "out-gmsh.msh", "box_mesh.h5")) {
      Files.createFile(folder.resolve(name));
    }
    assertThat(meter.measure(List.of("ls"), folder)).map(Meter.Cost::kilobytes).contains(2048L);
    assertThat(Files.readAllLines(folder.resolve("last.log")))
        .containsExactly("in-hex.h5", "last.log", "memory.txt");
  }

  @Test
  void aCommandThatFailsHasNoCost() throws Exception {
    assertThat(meter.measure(List.of("false"), folder)).isEmpty();
  }
}
