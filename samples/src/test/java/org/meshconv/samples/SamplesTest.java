package org.meshconv.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.convert.MeshConv;
import org.meshconv.spi.Summary;
import org.meshconv.testing.Program;

class SamplesTest {
  private static final Path BEND = Path.of("meshes", "bend.cgns").toAbsolutePath();

  @TempDir Path folder;

  /** The main method of a sample. */
  private interface Sample {
    void main(String[] words) throws IOException;
  }

  private static String outputOf(Sample sample, String... words) throws IOException {
    PrintStream before = System.out;
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    System.setOut(new PrintStream(output, true, StandardCharsets.UTF_8));
    try {
      sample.main(words);
    } finally {
      System.setOut(before);
    }
    return output.toString(StandardCharsets.UTF_8);
  }

  /** Runs the command line, which must succeed, and returns all that it prints. */
  private String meshconv(String... words) throws IOException, InterruptedException {
    Stream<String> start =
        Stream.of(
            Program.JAVA,
            "-cp",
            System.getProperty("java.class.path"),
            "org.meshconv.convert.cli.Main");
    Program program = Program.run(folder, Stream.concat(start, Stream.of(words)).toArray());
    return program.result() + program.err();
  }

  @Test
  void thePipelineMakesTheSampleMesh() throws Exception {
    outputOf(PipeBend::main, folder.resolve("bend.h5").toString());
    assertThat(meshconv("check", "bend.h5")).doesNotContain("fault:");
    meshconv("diff", "bend.h5", BEND.toString());
  }

  /** The second file stands for the CGNS files that the first release wrote. */
  @ParameterizedTest
  @ValueSource(strings = {"meshes/bend.cgns", "src/test/resources/bend-0.1.0.cgns"})
  void theSampleMeshHasItsCellsAndBoundaries(Path sample) {
    Summary summary =
        MeshConv.create().convert(sample, folder.resolve("bend.h5")).summary().orElseThrow();
    assertThat(summary.elements().values()).containsExactly(135L);
    assertThat(summary.order()).isEqualTo(3);
    assertThat(summary.boundaries())
        .extracting(Summary.Boundary::name, Summary.Boundary::sides)
        .containsExactlyInAnyOrder(tuple("inlet", 45L), tuple("outlet", 45L), tuple("wall", 36L));
  }

  @Test
  void eachRankFindsItsNeighbours() throws IOException {
    Path file = folder.resolve("bend.h5");
    MeshConv.create().convert(BEND, file);
    assertThat(outputOf(RankRead::main, file.toString(), "2").lines())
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
    Summary summary =
        MeshConv.create().run(BEND.resolveSibling("ball.ini"), folder).summary().orElseThrow();
    assertThat(summary.order()).isEqualTo(4);
    assertThat(summary.elements().values()).containsExactly(56L);
  }
}
