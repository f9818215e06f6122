package org.meshconv.convert.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.convert.MeshConv;
import org.meshconv.model.Index;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Shape;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Program;

class ConvertCommandTest {
  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void writeInput() {
    shell = new Shell(folder);
    shell.write("in.msh", Meshes.box(2));
  }

  private List<Vector> convertedNodes(String options) {
    shell.run("@in.msh @out.msh " + options).result();
    return Meshes.cells(shell.read("out.msh")).stream()
        .flatMap(cell -> cell.nodes().stream())
        .distinct()
        .toList();
  }

  @Test
  void aConversionSummarisesWithItsLosses() {
    Program program = shell.run("@in.msh @out.h5");
    assertThat(program.result())
        .startsWith("wrote out.h5 (hopr)\n  elements: 8 hexahedron; Ngeo 1\n")
        .contains("\n  dropped: ")
        .containsPattern("xmin +4 sides");
    assertThat(program.err()).isEmpty();
  }

  @Test
  void quietLeavesOnlyTheLosses() {
    Program program = shell.run("@in.msh @out.h5 --quiet");
    assertThat(program.result()).isEmpty();
    assertThat(program.err()).contains("dropped: ").doesNotContain("note: ", "wrote");
  }

  @Test
  void theReportGivesEachNoteItsCode() throws IOException {
    shell.run("@in.msh @out.h5 --order 2 --report @report.json").result();
    JsonLeaves json = JsonLeaves.parse(Files.readString(folder.resolve("report.json")));
    Report report =
        MeshConv.create().order(2).convert(folder.resolve("in.msh"), folder.resolve("library.h5"));
    assertThat(json.at("notes[].code"))
        .contains("content-dropped", "boundary-type-guessed")
        .isEqualTo(report.notes().stream().map(note -> report.codeOf(note).toString()).toList());
    assertThat(json.at("notes[].message"))
        .isEqualTo(report.notes().stream().map(Report.Note::message).toList());
    assertThat(json.at("notes[].kind").get(json.at("notes[].code").indexOf("content-dropped")))
        .isEqualTo("dropped");
    assertThat(json.at("output")).containsExactly(folder.resolve("out.h5").toString());
    assertThat(json.at("order")).containsExactly("2");
    assertThat(json.at("elements.hexahedron")).containsExactly("8");
    assertThat(json.at("boundaries[].name")).containsExactlyInAnyOrderElementsOf(Meshes.SIDES);
    assertThat(json.at("boundaries[].sides")).containsOnly("4");
  }

  @Test
  void scalingComesBeforeShiftingWhateverTheirOrder() {
    assertThat(convertedNodes("--shift 10,0,0 --scale 3"))
        .contains(new Vector(10, 0, 0), new Vector(16, 6, 6));
  }

  @Test
  void theZCorrectionTakesAStartALengthAndLayers() {
    assertThat(convertedNodes("--correct-z -1,8,2 --orient-z").stream().map(Vector::z).distinct())
        .containsExactlyInAnyOrder(-1.0, 3.0, 7.0);
  }

  @Test
  void extrusionTakesALengthAndLayers() {
    shell.write(
        "in.msh",
        new MeshBuilder(0, 0, 0, 1, 0, 0, 0, 1, 0).cells(Shape.TRIANGLE, 0, 1, 2).build());
    assertThat(convertedNodes("--extrude 3,2").stream().map(Vector::z).distinct())
        .containsExactlyInAnyOrder(0.0, 1.5, 3.0);
  }

  @Test
  void coarseningAlongZMultipliesWithThatOfAllAxes() {
    shell.write("grid.cgns", Meshes.of(Meshes.grid("grid", new Index(5, 5, 9), at -> at)));
    shell.run("@grid.cgns @out.cgns --coarsen 2 --coarsen-z 4").result();
    assertThat(((StructuredZone) shell.read("out.cgns").zones().get(0)).size())
        .isEqualTo(new Index(3, 3, 2));
  }

  @Test
  void aMergedFileIsEditedWithTheInput() {
    shell.run("@in.msh @far.msh --shift 5,0,0").result();
    assertThat(convertedNodes("--merge @far.msh --scale 2"))
        .hasSize(54)
        .contains(Vector.ZERO, new Vector(14, 4, 4));
  }

  @ParameterizedTest
  @ValueSource(strings = {".msh", ".cgns", ".h5", ".ah5"})
  void aNameOfAnyKindStaysOneName(String ending) {
    shell.write(
        "a" + ending,
        MeshConv.create()
            .edit(Meshes.box(2), new Report())
            .rename("xmin", "a\"/<b>\n$EndNodes 流")
            .mesh());
    assertThat(shell.run("info @a" + ending + " --json").result().replaceAll("\\s", ""))
        .containsPattern("\"name\":\"a(\\\\\"|[_'])[/_]<b>_\\$EndNodes流\",\"sides\":4");
  }
}
