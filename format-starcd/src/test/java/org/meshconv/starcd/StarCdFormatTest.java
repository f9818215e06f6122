package org.meshconv.starcd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

class StarCdFormatTest {
  private static final String VERTICES =
      "10 0.0 0.0 0.0\n"
          + "11 1.0 0.0 0.0\n"
          + "12 1.0 1.0 0.0\n"
          + "13 0.0 1.0 0.0\n"
          + "14 0.0 0.0 1.0\n"
          + "15,1.0,0.0,1.0\n"
          + "16 1.0 1.0 1.0\n"
          + "17 0.0 1.0 1.0\n"
          + "18 0.50-0.50-1.0\n";
  private static final String BRICK = "1 10 11 12 13 14 15 16 17 7 1\n";

  @TempDir Path folder;
  private final Context context = Context.of(Options.NONE);
  private final StarCdFormat format = new StarCdFormat();

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  private Mesh read(String cells) throws IOException {
    write("a.vrt", VERTICES);
    return format.read(write("a.cel", cells), context);
  }

  @ParameterizedTest
  @CsvSource({
    "10 11 12 13 14 15 16 17,HEXAHEDRON,6",
    "10 11 13 13 14 15 17 17,PRISM,3",
    "10 11 12 13 14 14 14 14,PYRAMID,2",
    "10 11 13 13 14 14 14 14,TETRAHEDRON,1",
    "10 13 11 11 18 18 18 18,TETRAHEDRON,1"
  })
  void repeatedVerticesGiveTheShape(String vertices, Shape shape, int sixths) throws IOException {
    Meshes.Cell cell = Meshes.cells(read("1 " + vertices + " 1 1\n")).get(0);
    assertThat(cell.type().shape()).isEqualTo(shape);
    assertThat(6 * cell.volume()).isCloseTo(sixths, within(1e-12));
  }

  @Test
  void regionsAndZonesTakeTheirNamesAndZonesTheirOrderFromTheCommands() throws IOException {
    write(
        "a.bnd",
        "1 10 11 12 13 1 0 WALL\n"
            + "2 14 15 16 16 2 0 INLET\n"
            + "3 14 15 16 0 3 0 SYMP\n"
            + "4 10 11 15 14 4 0 OUTL\n"
            + "5 10 11 15 14 5\n");
    write(
        "a.inp",
        "! RNAM 2 BC_old\n"
            + "TITLE\n"
            + "CTAB 7 FLUI\n"
            + "CTNA 9 ZONE_empty\n"
            + "NAME 7 ZONE_air\n"
            + "RNAM 1 floor\n"
            + "NAME,2,BC_lid\n");
    Mesh mesh = read(BRICK + "2 10 11 12 13 0 0 0 0 3 4\n");
    assertThat(mesh.groups())
        .map(
            group ->
                group.name()
                    + " "
                    + (group.isBoundary() ? group.condition().kind() : group.number()))
        .containsExactly(
            "floor WALL",
            "BC_lid INFLOW",
            "region_3 SYMMETRY",
            "region_4 OUTFLOW",
            "region_5 UNSPECIFIED",
            "ZONE_air 2");
    int face = ((Selection.Elements) mesh.groups().get(0).parts().get(0)).elements().get(0);
    assertThat(Elements.centre((UnstructuredZone) mesh.zones().get(0), face))
        .isEqualTo(new Vector(0.5, 0.5, 0));
    assertThat(context.report().notes()).singleElement().asString().contains("1 surface cell");
  }

  @Test
  void surfaceCellsAloneAreASurfaceMesh() throws IOException {
    write("a.bnd", "");
    Mesh mesh = read("1 10 11 12 13 0 0 0 0 3 4\n2 10 11 14 0 0 0 0 0 3 4\n");
    assertThat(mesh.dimension()).isEqualTo(2);
    assertThat(mesh.cellCount()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 10 11 12 | line 1: expected a number, 8 vertices",
        "1 10 11 12 13 14 15 16 99 1 1 | there is no vertex 99",
        "1 10 10 10 10 0 0 0 0 1 4 | three different vertices",
        "PROSTAR_CELL | layout of pro-STAR 4"
      })
  void aFaultNamesItsOwnFileAndLine(String cells, String cause) {
    assertThatThrownBy(() -> read(cells))
        .hasMessageContaining("a.cel: ")
        .hasMessageContaining(cause);
  }

  @Test
  void faultyOrMissingVerticesAreRefused() throws IOException {
    Path cells = write("a.cel", BRICK);
    assertThatThrownBy(() -> format.read(cells, context)).hasMessageContaining("a.vrt");
    write("a.vrt", VERTICES + "10 0 0 0\n");
    assertThatThrownBy(() -> format.read(cells, context))
        .hasMessageContaining("line 10: vertex 10 stands twice");
    write("a.vrt", "1 0 0 x\n");
    assertThatThrownBy(() -> format.read(cells, context))
        .hasMessageContaining("expected a finite number");
  }

  @Test
  void onlyItsOwnRecordsAreRecognised() throws IOException {
    for (String own : List.of(VERTICES, BRICK, "PROSTAR_VERTEX\n")) {
      assertThat(format.recognises(write("file", own))).as(own).isTrue();
    }
    for (String other :
        List.of(
            "\n",
            "8 3 0 0\n1 0.0 0.0 0.0\n",
            "a 0.0 0 0\nb 0.0 0 0\n",
            "1 0.0 0 x\n2 0.0 0 x\n",
            "1 2 3\n4 5 6\n")) {
      assertThat(format.recognises(write("file", other))).as(other).isFalse();
    }
  }
}
