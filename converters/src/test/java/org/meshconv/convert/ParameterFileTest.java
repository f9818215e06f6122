package org.meshconv.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.spi.NoteCode;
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
    "useRBF=T,RBFType",
    "MeshPostDeform=6,MeshPostDeform",
    "meshScale=abc,meshScale",
    "'nElems=(/700,700,700/)',Java heap"
  })
  void whatCannotBeDoneIsRefusedByName(String line, String expected) {
    assertThatThrownBy(() -> run(line + "\n" + Texts.BOX_INI))
        .isInstanceOf(MeshException.class)
        .hasMessageContainingAll("hopr.ini", expected);
    assertThat(folder.toFile().list()).containsExactly("hopr.ini");
  }

  @Test
  void periodicSidesThatAreNoTranslatesOpenAgainAndOnlyHoprHoldsThem() throws IOException {
    run(
        """
        ProjectName=ball
        Mode=11
        X0=-1,-1,-1
        DX=2,2,2
        nElems=3,3,3
        BCIndex=1,3,3,3,3,2
        MeshPostDeform=2
        BoundaryName=low
        BoundaryType=1,0,0,1
        BoundaryName=high
        BoundaryType=1,0,0,-1
        BoundaryName=wall
        BoundaryType=4,0,0,0
        """);
    Path ball = folder.resolve("ball_mesh.h5");
    Report report = MeshConv.create().convert(ball, folder.resolve("again.h5"));
    assertThat(report.notes()).map(report::codeOf).contains(NoteCode.MOTION_NOT_RIGID);
    assertThat(report.summary().orElseThrow().boundaries())
        .extracting(Summary.Boundary::sides)
        .containsExactly(9L, 9L, 36L);
    assertThatThrownBy(() -> MeshConv.create().convert(ball, folder.resolve("a.msh")))
        .hasMessageContaining("only a HOPR file can hold");
  }

  @Test
  void tecplotPlotsCutEachCurvedElementIntoPiecesWithTheirOwnNodes() throws IOException {
    run(
        Texts.BOX_INI.replace("108", "106")
            + "useCurveds=T\n"
            + "BoundaryOrder=3\n"
            + "DebugVisu=T\n"
            + "outputFormat=1\n"
            + "DebugVisuLevel=2\n"
            + "NVisu=3\n");
    assertThat(Files.readAllLines(folder.resolve("box_Debugmesh.dat")).get(1))
        .isEqualTo("ZONE NODES=128, ELEMENTS=16, DATAPACKING=POINT, ZONETYPE=FEBRICK");
    List<String> volume = Files.readAllLines(folder.resolve("box_SplineVol.dat"));
    assertThat(volume).hasSize(2 + 16 * 64 + 16 * 27);
    assertThat(volume.get(0)).endsWith("\"scaledJacobian\"");
    assertThat(volume.get(2 + 16 * 64)).isEqualTo("1 2 6 5 17 18 22 21");
    assertThat(Files.readAllLines(folder.resolve("box_SplineSurf.dat")).get(1))
        .endsWith("FEQUADRILATERAL");
  }

  @ParameterizedTest
  @ValueSource(strings = {"104", "105", "108"})
  void cgnsPlotsFillTheMeshAndLeaveOutCellsAboveTheLimit(String type) throws IOException {
    run(
        Texts.BOX_INI.replace("108", type)
            + "useCurveds=T\nDebugVisu=T\noutputFormat=2\nDebugVisuLevel=2\nVisu_sJ_limit=0.01\n");
    assertThat(Meshes.volume(MeshConv.create().read(folder.resolve("box_Debugmesh.cgns"))))
        .isCloseTo(30, within(1e-9));
    assertThat(folder.resolve("box_SplineSurf.cgns")).exists();
    assertThat(folder.resolve("box_SplineVol.cgns")).doesNotExist();
  }
}
