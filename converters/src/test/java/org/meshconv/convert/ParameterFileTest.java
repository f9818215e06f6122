package org.meshconv.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.spi.Report;
import org.meshconv.spi.Summary;
import org.meshconv.testing.Meshes;

class ParameterFileTest {
  @TempDir Path folder;

  private Report run(String text) throws IOException {
    return MeshConv.create().run(Files.writeString(folder.resolve("hopr.ini"), text), folder);
  }

  private Mesh result(String project) {
    return MeshConv.create().read(folder.resolve(project + "_mesh.h5"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void variablesContinuationAndStretchingGiveTheStatedPlanes(String lineEnd) throws IOException {
    run(Texts.BOX_INI.replace("\n", lineEnd));
    assertThat(
            Meshes.cells(result("box")).stream()
                .flatMap(cell -> cell.nodes().stream())
                .map(at -> Math.round(1e9 * at.x()) / 1e9)
                .distinct())
        .containsExactlyInAnyOrder(0.0, 1.0, 3.0, 7.0, 15.0);
  }

  @ParameterizedTest
  @CsvSource({"104,48", "105,48", "106,16", "108,8"})
  void curvedBoxesOfEveryShapeFillTheirVolume(String type, int cells) throws IOException {
    run(Texts.BOX_INI.replace("108", type) + "useCurveds=.TRUE.\nBoundaryOrder=4\n");
    assertThat(result("box").cellCount()).isEqualTo(cells);
    assertThat(result("box").order()).isEqualTo(3);
    assertThat(Meshes.volume(result("box"))).isCloseTo(30, within(1e-9));
  }

  @Test
  void aFullCylinderClosesAndItsNodesLieOnCircles() throws IOException {
    assertThat(run(Texts.RING_INI).summary().orElseThrow().boundaries())
        .extracting(Summary.Boundary::sides)
        .containsExactly(8L, 40L);
    assertThat(
            Meshes.cells(result("ring")).stream()
                .flatMap(cell -> cell.nodes().stream())
                .map(at -> 6 * Math.hypot(at.x(), at.y())))
        .allMatch(sixths -> Math.abs(sixths - Math.rint(sixths)) < 1e-12);
  }

  @Test
  void highDegreesNeedNoTableOfAllWeights() throws IOException {
    run(
        Texts.RING_INI.replace("BoundaryOrder = 4", "BoundaryOrder = 13")
            + "nCurvedBoundaryLayers = 1\n");
    assertThat(result("ring").order()).isEqualTo(12);
  }

  @Test
  void aCodePageIsAGuess() throws IOException {
    Report report =
        MeshConv.create()
            .run(
                Files.writeString(
                    folder.resolve("hopr.ini"),
                    Texts.BOX_INI.replace("wall", "entrée"),
                    StandardCharsets.ISO_8859_1),
                folder);
    assertThat(report.notes())
        .anyMatch(note -> note.kind() == Report.Kind.GUESSED && note.message().contains("entrée"));
  }

  @Test
  void anUnknownKeyIsAWarningWithItsLineAndTheNearestKey() throws IOException {
    assertThat(run("meshScael = 2\n" + Texts.BOX_INI).notes())
        .anyMatch(
            note ->
                note.kind() == Report.Kind.WARNING
                    && note.message().matches("line 1: .*meshScael.*meshScale"));
  }

  @ParameterizedTest
  @CsvSource({
    "useRBF=T,useRBF",
    "MeshPostDeform=5,MeshPostDeform",
    "meshScale=abc,meshScale",
    "'nElems=(/700,700,700/)',Java heap"
  })
  void whatCannotBeDoneIsRefusedByName(String line, String expected) {
    assertThatThrownBy(() -> run(line + "\n" + Texts.BOX_INI))
        .isInstanceOf(MeshException.class)
        .hasMessageContainingAll("hopr.ini", expected);
    assertThat(folder.toFile().list()).containsExactly("hopr.ini");
  }
}
