package org.meshconv.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.testing.Program;

/** A short seeded run of Jazzer on each parser. With -Dfuzz.seconds=600 it is a long one. */
class FuzzIT {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "adf",
        "hdf5",
        "gmsh",
        "gambit",
        "parameters",
        "fluent",
        "openfoam",
        "su2",
        "plot3d",
        "vtu"
      })
  void onlyOurOwnExceptionComesOut(String kind) throws Exception {
    Path folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "fuzz-" + kind);
    FuzzTarget.seed(kind, Files.createDirectory(folder.resolve("corpus")));
    String seconds = System.getProperty("fuzz.seconds");
    Program jazzer =
        Program.run(
            folder,
            Program.JAVA,
            "-Xmx256m",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-Dmeshconv.hdf5.writer=jhdf",
            "-Dfuzz.kind=" + kind,
            "-cp",
            System.getProperty("java.class.path"),
            "com.code_intelligence.jazzer.Jazzer",
            "--target_class=" + FuzzTarget.class.getName(),
            "--instrumentation_includes=org.meshconv.**",
            "--custom_hook_includes=org.meshconv.none",
            "-timeout=30",
            "-seed=1",
            seconds == null ? "-runs=500" : "-max_total_time=" + seconds,
            "corpus");
    assertThat(jazzer.status()).as(jazzer.err()).isZero();
    assertThat(jazzer.err()).containsPattern("Done \\d+ runs");
  }
}
