package org.meshconv.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.convert.MeshConv;

class SamplesTest {
  @TempDir Path folder;

  private String java(String main, String... words) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                main));
    command.addAll(List.of(words));
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  private String meshconv(String... words) throws Exception {
    return java("org.meshconv.convert.cli.Main", words);
  }

  private static String sample(String name) {
    return Path.of("meshes", name).toAbsolutePath().toString();
  }

  /** The committed file also stands for the CGNS files that the first release wrote. */
  @Test
  void thePipelineMakesTheSampleMesh() throws Exception {
    java(PipeBend.class.getName(), "bend.h5");
    assertThat(meshconv("check", "bend.h5")).doesNotContain("fault:");
    meshconv("diff", "bend.h5", sample("bend.cgns"));
    assertThat(meshconv(sample("bend.cgns"), "out.h5"))
        .contains("135 hexahedron; Ngeo 3")
        .containsPattern("inlet +45 sides")
        .containsPattern("wall +36 sides");
  }

  @Test
  void eachRankFindsItsNeighbours() throws Exception {
    MeshConv.create().convert(Path.of(sample("bend.cgns")), folder.resolve("bend.h5"));
    assertThat(java(RankRead.class.getName(), "bend.h5", "2").lines())
        .containsExactly("rank 0: 68 elements, talks to [1]", "rank 1: 67 elements, talks to [0]");
  }

  @Test
  void theCommandLinePicksUpAThirdPartyFormat() throws Exception {
    Files.writeString(
        folder.resolve("a.obj"), "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 1 1 0\nf 1 2 3\nf 2 4 3\n");
    assertThat(meshconv("a.obj", "a.h5", "--extrude", "1,3")).contains("6 prism");
  }

  @Test
  void theSampleParameterFileRuns() {
    assertThat(
            MeshConv.create()
                .run(Path.of(sample("ball.ini")), folder)
                .summary()
                .orElseThrow()
                .order())
        .isEqualTo(4);
  }
}
