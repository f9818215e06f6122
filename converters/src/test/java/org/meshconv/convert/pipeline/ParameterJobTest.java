package org.meshconv.convert.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.convert.MeshConv;
import org.meshconv.convert.Release;
import org.meshconv.convert.Texts;
import org.meshconv.model.BadInputException;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.spi.Progress;
import org.meshconv.spi.Report;

class ParameterJobTest {
  @TempDir Path folder;
  private final Report report = new Report();

  private ParameterJob.Outcome run(String text) throws IOException {
    Pipeline pipeline = new Pipeline(Formats.load(), Options.NONE, Progress.NONE);
    return ParameterJob.run(
        pipeline,
        Files.writeString(folder.resolve("hopr.ini"), text),
        folder,
        pipeline.context(report));
  }

  private static String importing(String project, String file) {
    return "ProjectName = " + project + "\nMode = 0\nFileName = " + file + "\n";
  }

  @Test
  void plotsOfTheCellsAndTheBoundariesAreWrittenOnRequest() throws IOException {
    ParameterJob.Outcome outcome = run(Texts.BOX_INI + "DebugVisu = T\ncheckElemJacobians = F\n");
    assertThat(outcome)
        .isEqualTo(new ParameterJob.Outcome(folder.resolve("box_mesh.h5"), "hopr", List.of()));
    assertThat(report.notes().stream().map(report::codeOf)).contains(NoteCode.PLOTS_WRITTEN);
    assertThat(folder.resolve("box_Debugmesh.vtu")).isNotEmptyFile();
    // The box of 4 x 2 x 1 cells has 2 * (8 + 4 + 2) sides.
    assertThat(folder.resolve("box_Debugmesh_BC.vtu"))
        .content(StandardCharsets.ISO_8859_1)
        .contains("NumberOfCells=\"28\"");
  }

  @Test
  void aNameWithBackslashesFindsItsFolder() throws IOException {
    Files.copy(
        Release.file("mixed.h5"), Files.createDirectory(folder.resolve("meshes")).resolve("a.h5"));
    assertThat(MeshConv.create().read(run(importing("copy", "meshes\\a.h5")).output()).cellCount())
        .isEqualTo(11);
  }

  @Test
  void aRunNeverReplacesTheMeshThatItReads() throws IOException {
    Path input = Files.copy(Release.file("mixed.h5"), folder.resolve("a_mesh.h5"));
    assertThatThrownBy(() -> run(importing("a", "a_mesh.h5")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("hopr.ini", "its own input");
    assertThat(input).hasSameBinaryContentAs(Release.file("mixed.h5"));
  }
}
