package org.meshconv.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.convert.MeshConv;
import org.meshconv.convert.MeshInfo;
import org.meshconv.model.Shape;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;
import org.meshconv.testing.Program;

class InputFilesTest {
  private static final int SIZE = 6;

  /** Stands in for Gmsh: its output is a copy of the script that it is given. */
  private static final List<String> GMSH = List.of("sh", "-c", "cp \"$4\" \"$6\"", "gmsh");

  @TempDir Path folder;

  private Path provide(String name) throws Exception {
    new InputFiles(folder, SIZE, GMSH).provide(name);
    return folder.resolve(name);
  }

  private static long cells(Report report) {
    return report.summary().orElseThrow().elements().values().stream()
        .mapToLong(Long::longValue)
        .sum();
  }

  @ParameterizedTest
  @CsvSource({
    "in-hex.cgns,216,1",
    "in-shuffled.msh,216,1",
    "in-hex.ah5,216,1",
    "in-hex.h5,216,1",
    "in-adf.cgns,216,1",
    "in-large.cgns,1728,1",
    "in-coarse.cgns,1,1",
    "in-sixteen.cgns,16,1",
    "in-tet.cgns,162,1",
    "in-small.cgns,64,1",
    "in-ngon.cgns,729,1",
    "in-quartic.cgns,8,4",
    "in-blocks.cgns,216,1",
    "in-mortar.msh,72,1"
  })
  void aMeshGrowsWithTheSize(String name, long cells, int order) throws Exception {
    Report report = MeshConv.create().convert(provide(name), folder.resolve("out.h5"));
    assertThat(cells(report)).isEqualTo(cells);
    assertThat(report.summary().orElseThrow().order()).isEqualTo(order);
  }

  @ParameterizedTest
  @CsvSource({"in-box.ini,96", "in-hex.ini,216", "in-tet.ini,162"})
  void aParameterFileRunsAndNamesEverySide(String name, long cells) throws Exception {
    Report report = MeshConv.create().run(provide(name), folder);
    assertThat(cells(report)).isEqualTo(cells);
    assertThat(report.notes())
        .map(report::codeOf)
        .doesNotContain(NoteCode.UNASSIGNED_SIDES, NoteCode.BOUNDARY_DROPPED);
  }

  @Test
  void gmshMakesItsOwnFilesInEitherEncoding() throws Exception {
    assertThat(provide("in-msh.ini")).content().contains("Mode=5", "FileName=in-hex.msh");
    assertThat(folder.resolve("in-hex.msh"))
        .content()
        .contains("Curve{:} = 7;", "Surface(\"zmax\") = {6}", "Mesh.Binary = 0");
    assertThat(provide("in-binary.msh")).content().contains("Mesh.Binary = 1");
    assertThatThrownBy(
            () ->
                new InputFiles(
                        Files.createDirectory(folder.resolve("other")), SIZE, List.of("false"))
                    .provide("in-hex.msh"))
        .isInstanceOf(IOException.class)
        .hasMessageContaining("gmsh could not make");
  }

  @Test
  void everyInputThatAJobNamesCanBeMade() throws Exception {
    for (Job job : Job.ALL) {
      for (String word : (job.words() + " " + String.join(" ", job.peers())).split(" ")) {
        if (!word.equals("in-fluent.msh") && !word.startsWith("/")) {
          assertThat(Files.exists(provide(word))).as(word).isEqualTo(word.startsWith("in-"));
        }
      }
    }
    assertThatIllegalArgumentException().isThrownBy(() -> provide("in-nonsense"));
  }

  @Test
  void openFoamExportsTheFluentFile() throws Exception {
    Program.assume("command -v foamMeshToFluent");
    MeshConv.create().write(BoxMeshes.shuffled(3, Shape.HEXAHEDRON), folder.resolve("in-hex.msh"));
    MeshInfo info = MeshConv.create().info(provide("in-fluent.msh"));
    assertThat(List.of(info.format(), info.mesh().cellCount())).isEqualTo(List.of("fluent", 27L));
  }
}
