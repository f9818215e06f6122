package org.meshconv.gambit;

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
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;

/** Reads the files of programs that bend the format. */
class DialectsTest {
  private static final String TWO_TRIANGLES =
      NeutralText.control(4, 2, 1, 0, 2)
          + NeutralText.section("NODAL COORDINATES", "1 0 0\n2 1 0\n3 1 1\n4 0 1")
          + NeutralText.section("ELEMENTS/CELLS", "1 3 3 1 2 3\n2 3 3 1 3 4");

  @TempDir Path folder;
  private final Report report = new Report();

  private Mesh read(String text) throws IOException {
    return NeutralText.read(text, folder, report);
  }

  private List<NoteCode> notes() {
    return report.notes().stream().map(report::codeOf).toList();
  }

  private static String group(int count, String rows) {
    return NeutralText.section(
        "ELEMENT GROUP",
        "GROUP: 1 ELEMENTS: " + count + " MATERIAL: 1.000 NFLAGS: 0\nfluid\n" + rows);
  }

  private static String byGmsh(String text, String release) {
    String titled = text.replace("title", "Gmsh mesh in GAMBIT neutral file format");
    return release.isEmpty()
        ? titled
        : titled.replace("Gambit VERSION: 2.4.6", "Gmsh VERSION: " + release);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 2, 1",
    "1, 0/2, 1",
    "1, 1/2, 1",
    "2, 2/1, 1 0",
    "2, 0/2 1, 1 0",
    "2, 2/2/1, 1 0",
    "0, 0, ''",
    "0, '', ''"
  })
  void aGroupWithoutFlagsMayStillHaveALineForThem(int count, String rows, String places)
      throws IOException {
    Mesh mesh = read(TWO_TRIANGLES + group(count, rows.replace('/', '\n')));
    Ints members = ((Selection.Elements) mesh.groups().get(0).parts().get(0)).elements();
    assertThat(members.toString()).isEqualTo("[" + places.replace(" ", ", ") + "]");
    assertThat(notes()).isEmpty();
  }

  @Test
  void aMemberTooManyIsNoFlag() throws IOException {
    assertThat(read(TWO_TRIANGLES + group(1, "1 2")).groups().get(0).parts())
        .containsExactly(new Selection.Elements(0, Ints.of(0, 1)));
    assertThat(notes()).containsExactly(NoteCode.FLAW_TOLERATED);
  }

  @Test
  void aParameterMayStandInPlaceOfTheKindOfSet() throws IOException {
    Mesh mesh =
        read(
            TWO_TRIANGLES
                + group(1, "1")
                + NeutralText.boundary("Cylinder", "0.01 2 0 0\n2 3 3\n1 3 1"));
    assertThat(mesh.group("Cylinder 0.01").orElseThrow().parts())
        .containsExactly(new Selection.Sides(0, Ints.of(1, 0), Ints.of(2, 0)));
    assertThat(notes()).containsExactly(NoteCode.FLAW_TOLERATED);
  }

  @Test
  void anyTextMayStandAboveTheCounts() throws IOException {
    String text =
        "Element test\nENDOFSECTION\n"
            + "foo\n".repeat(2000)
            + TWO_TRIANGLES.substring(TWO_TRIANGLES.indexOf("NUMNP"))
            + group(1, "1");
    assertThat(new GambitFormat().recognises(Files.writeString(folder.resolve("a"), text)))
        .isTrue();
    assertThat(read(text).cellCount()).isEqualTo(2);
    assertThat(notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "4 2 1 0 2 2, 4 2 2 0 2 2, 2 element groups and has 1",
    "4 2 1 0 2 2, 4 2 1 1 2 2, 1 boundary set and has 0",
    "4 2 1 0 2 2, 4 2 1 0 3 3, two coordinates",
    "'4 0 1\nEND', '4 0 1\nEEND', line 14"
  })
  void aFlawThatLeavesNoDoubtIsAWarning(String good, String bad, String named) throws IOException {
    Mesh mesh = read((TWO_TRIANGLES + group(1, "1")).replace(good, bad));
    assertThat(Meshes.cells(mesh).get(1).nodes())
        .containsExactly(Vector.ZERO, new Vector(1, 1, 0), new Vector(0, 1, 0));
    assertThat(notes()).containsExactly(NoteCode.FLAW_TOLERATED);
    assertThat(report.notes().get(0).message()).contains(named);
  }

  @Test
  void strayEndMarkersAndTooFewAnnouncedCoordinatesDoNoHarm() throws IOException {
    Mesh mesh =
        read(
            TWO_TRIANGLES.replace("0 2 2", "0 1")
                + "ENDOFSECTION\n"
                + group(1, "1")
                + "EENDOFSECTION\n BOUNDARY CONDITIONS 1.3.0\n");
    assertThat(Meshes.cells(mesh).get(0).corner(2)).isEqualTo(new Vector(1, 1, 0));
    assertThat(notes()).isEmpty();
  }

  @Test
  void numbersThatFillTheirColumnsAreTakenApart() throws IOException {
    Mesh mesh =
        read(
            NeutralText.control(3, 1, 0, 0, 2)
                + NeutralText.section("NODAL COORDINATES", "7 0 0\n10000000 1 0\n10000001 0 1")
                + NeutralText.section("ELEMENTS/CELLS", "1 3 3        71000000110000000"));
    assertThat(Meshes.cells(mesh).get(0).nodes())
        .containsExactly(Vector.ZERO, new Vector(0, 1, 0), new Vector(1, 0, 0));
  }

  /** The positions are those of the node numbers in Gmsh's manual. */
  @ParameterizedTest
  @CsvSource({
    "4, 000 100 110 010 001 101 111 011",
    "7, 000 100 110 010 001",
    "3, 000 200 020 100 110 010",
    "6, 000 200 020 002 100 110 010 001 011 101",
    "5, 000 200 020 002 202 022 100 010 001 110 201 021 102 012 112",
    "4, 000 200 220 020 002 202 222 022 100 010 001 210 201 120 221 021 102 012 212 122",
    "6, 000 300 030 003 100 200 210 120 020 010 002 001 012 021 102 201 110 101 011 111"
  })
  void theGeometryShowsGmshsOrder(int code, String positions) throws IOException {
    Meshes.Cell cell =
        Meshes.cells(read(byGmsh(NeutralText.oneElement(code, positions), ""))).get(0);
    for (int node = 0; node < cell.nodes().size(); node++) {
      int[] at = cell.type().position(node);
      assertThat(cell.nodes().get(node)).isEqualTo(new Vector(at[0], at[1], at[2]));
    }
    assertThat(notes()).containsExactly(NoteCode.NODE_ORDER_GUESSED);
  }

  @Test
  void gmshsHeaderAloneChangesNoOrder() throws IOException {
    Mesh mesh = read(byGmsh(NeutralText.oneElement(4, NeutralText.BRICK), "4.13.1"));
    assertThat(Meshes.volume(mesh)).isCloseTo(1, within(1e-12));
    assertThat(notes()).isEmpty();
  }

  @Test
  void whatGmshHasGarbledIsRefused() {
    String text = byGmsh(NeutralText.oneElement(4, "000 100 010 110 001 101 111 011"), "4.13.1");
    assertThatThrownBy(() -> read(text)).hasMessageContainingAll("hexahedron8", "twisted", ".msh");
  }

  @ParameterizedTest
  @CsvSource({"'', 5", "4.11.0, 5", "4.11.1, 2", "5.0.0, 2"})
  void earlyReleasesOfGmshNumberAPyramidsFacesTheOtherWay(String release, int face)
      throws IOException {
    String text =
        NeutralText.oneElement(7, "000 100 010 110 001")
            + NeutralText.boundary("b", "1 1 0 6\n9 7 " + face);
    Mesh mesh = read(byGmsh(text, release));
    int side = ((Selection.Sides) mesh.groups().get(0).parts().get(0)).sides().get(0);
    assertThat(Elements.sideCorners((UnstructuredZone) mesh.zones().get(0), 0, side))
        .containsExactlyInAnyOrder(0, 1, 4);
  }
}
