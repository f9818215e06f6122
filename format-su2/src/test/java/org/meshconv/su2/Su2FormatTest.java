package org.meshconv.su2;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Selection;
import org.meshconv.model.TargetLimitException;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Notes;
import org.meshconv.testing.Refusals;

class Su2FormatTest {
  private static final String PLATE =
      """
      % two cells
      NDIME=2
      AOA_OFFSET= 0.0
      NPOIN= 5 5
      0 0 0
      1 0 1
      1 1
      0 1 % no index
      2 0.5
      NELEM= 2
      9 0 1 2 3 0
      5 1 4 2
      NMARK= 1
      MARKER_TAG= left side
      MARKER_ELEMS= 1
      3 3 0
      """;

  /** Three squares in a row, of which the last repeats the first beyond the boundary "right". */
  private static final String PERIODIC =
      """
      NDIME= 2
      NELEM= 3
      9 6 0 1 7
      9 0 2 3 1
      9 2 4 5 3
      NPOIN= 8 4
      1 0
      1 1
      2 0
      2 1
      3 0
      3 1
      0 0
      0 1
      NMARK= 5
      MARKER_TAG= left
      MARKER_ELEMS= 1
      3 6 7
      MARKER_TAG= right
      MARKER_ELEMS= 1
      3 2 3
      MARKER_TAG= floor
      MARKER_ELEMS= 3
      3 6 0
      3 0 2
      3 2 4
      MARKER_TAG= SEND_RECEIVE
      MARKER_ELEMS= 4
      SEND_TO= 1
      1 0 1
      1 1 1
      1 2 2
      1 3 2
      MARKER_TAG= SEND_RECEIVE
      MARKER_ELEMS= 4
      SEND_TO= -1
      1 4 2
      1 5 2
      1 6 1
      1 7 1
      NPERIODIC= 3
      PERIODIC_INDEX= 1
      0 0 0
      0 0 0
      2 0 0
      PERIODIC_INDEX= 2
      0 0 0
      0 0 0
      -2 0 0
      """;

  @TempDir Path folder;
  private final Context context = Context.of(Options.NONE);

  private Mesh read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("in"), text);
    assertThat(new Su2Reader().recognises(file)).isTrue();
    return new Su2Format().reader().orElseThrow().read(file, context);
  }

  private String text(Mesh mesh) throws IOException {
    new Su2Format().writer().orElseThrow().write(mesh, folder.resolve("out"), context);
    return Files.readString(folder.resolve("out"));
  }

  @Test
  void pointsMayComeFirstAndEveryOpenSideGetsAMarker() throws IOException {
    Mesh mesh = read(PLATE);
    assertThat(Notes.codes(context)).isEmpty();
    assertThat(text(mesh))
        .isEqualTo(
            """
            NDIME= 2
            NELEM= 2
            9 0 1 2 3 0
            5 1 4 2 1
            NPOIN= 5
            0 0 0
            1 0 1
            1 1 2
            0 1 3
            2 0.5 4
            NMARK= 2
            MARKER_TAG= left_side
            MARKER_ELEMS= 1
            3 3 0
            MARKER_TAG= unassigned
            MARKER_ELEMS= 4
            3 0 1
            3 2 3
            3 1 4
            3 4 2
            """);
    assertThat(Notes.codes(context))
        .containsExactly(NoteCode.UNASSIGNED_SIDES, NoteCode.NAME_FITTED);
  }

  @Test
  void zonesCountTheirOwnNodesAndShareTheirMarkers() throws IOException {
    Mesh mesh =
        read(
            "NZONE= 2\nIZONE= 1\n"
                + PLATE
                + "FFD_NBOX= 1\nFFD_SURFACE_POINTS= 1\nwall 3 0.5\nIZONE= 2\n"
                + PLATE);
    assertThat(mesh.zones())
        .extracting(Zone::name, Zone::cellCount)
        .containsExactly(tuple("Zone1", 2L), tuple("Zone2", 2L));
    assertThat(mesh.group("left side").orElseThrow().parts())
        .extracting(Selection::zone)
        .containsExactly(0, 1);
    assertThat(context.report().notes()).singleElement().asString().contains("FFD_*");
  }

  @Test
  void aPrismsFirstTriangleFacesAwayFromItsSecond() throws IOException {
    String prism =
        "NDIME= 3\n"
            + "NELEM= 1\n"
            + "13 0 2 1 3 5 4 0\n"
            + "NPOIN= 6\n"
            + "0 0 0\n"
            + "1 0 0\n"
            + "0 1 0\n"
            + "0 0 4\n"
            + "1 0 4\n"
            + "0 1 4\n"
            + "NMARK= 0\n";
    assertThat(Meshes.volume(read(prism))).isCloseTo(2, within(1e-14));
    assertThat(text(read(prism))).contains("\n13 0 2 1 3 5 4 0\n", "0 0 0 0\n1 0 0 1\n0 1 0 2\n");
  }

  @Test
  void aCurvedElementListsItsNodesRowByRow() throws IOException {
    Mesh mesh =
        read("NDIME= 2\nNELEM= 1\n30105 0 1 2 3 4 5\nNPOIN= 6\n0 0\n1 -0.25\n2 0\n0 1\n1 1\n0 2\n");
    Meshes.Cell cell = Meshes.cells(mesh).get(0);
    assertThat(List.of(cell.corner(1), cell.nodes().get(1)))
        .containsExactly(new Vector(2, 0, 0), new Vector(1, -0.25, 0));
    assertThat(Notes.codes(context))
        .containsExactly(NoteCode.CONTENT_DROPPED, NoteCode.FLAW_TOLERATED);
  }

  @Test
  void anOldPeriodicFileLosesItsHaloAndKeepsItsMotion() throws IOException {
    Mesh mesh = read(PERIODIC);
    assertThat(Meshes.cells(mesh)).extracting(cell -> cell.centre().x()).containsExactly(0.5, 1.5);
    assertThat(
            ((Selection.Elements) mesh.group("floor").orElseThrow().parts().get(0))
                .elements()
                .size())
        .isEqualTo(2);
    assertThat(mesh.links())
        .containsExactly(
            new Link.Nodes(
                "periodic_1_2",
                new Selection.Nodes(0, Ints.of(2, 3)),
                new Selection.Nodes(0, Ints.of(6, 7)),
                Motion.translation(new Vector(-2, 0, 0))));
    assertThat(Notes.codes(context)).containsExactly(NoteCode.HALO_REMOVED);
    assertThat(
            read(PERIODIC
                    .replace("-2 0 0", "-3 0 0")
                    .replace("1 0 1\n", "1 0 0\n")
                    .replace("1 4 2\n", "1 4 0\n"))
                .links())
        .isEmpty();
    assertThat(Notes.codes(context))
        .contains(NoteCode.PERIODICITY_DROPPED, NoteCode.CONNECTION_DROPPED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5 1 4 2|7 1 4 2|line 12: the element type 7 is unknown",
        "5 1 4 2|10 1 4 2 0|line 12: the type 10 is a tetrahedron",
        "5 1 4 2|5 1 4|line 12: the row has too few numbers",
        "5 1 4 2|5 1 5 2|line 12: a node's index is 5",
        "2 0.5|2 x|line 9: expected a finite number",
        "NDIME=2|NZONE= 1|NPOIN comes before NDIME",
        "NDIME=2|NZONE= 2 NDIME=2|NPOIN comes before NDIME",
        "NMARK= 1|NMARK= 2|the file ends where MARKER_TAG belongs",
        "NMARK= 1|NELEM= 0|NELEM stands twice",
        "MARKER_ELEMS|ELEMS|line 15: expected MARKER_ELEMS",
        "NELEM= 2|NELEM= 2000|line 11: it claims 2000 rows"
      })
  void aFaultNamesItsLine(String good, String bad, String message) {
    assertThatThrownBy(() -> read(PLATE.replace(good, bad)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aMissingZoneOrSectionIsTakenForTruncation() {
    for (String text : List.of("NZONE= 2\n" + PLATE, PLATE.substring(0, PLATE.indexOf("NELEM")))) {
      assertThatThrownBy(() -> read(text)).hasMessageContaining("truncated");
    }
  }

  @Test
  void whatSu2CannotHoldIsRefusedOrReported() throws IOException {
    assertThatThrownBy(
            () ->
                text(
                    Meshes.of(
                        Meshes.grid("a", new Index(2, 2, 1), at -> new Vector(at.x(), 0, at.y())))))
        .satisfies(Refusals.hintsAt("rotate", "AXIS,DEGREES"));
    assertThatThrownBy(() -> text(Meshes.of(Meshes.grid("a", new Index(2, 1, 1), at -> at))))
        .isInstanceOf(TargetLimitException.class);
    text(Meshes.of(Meshes.grid("a", new Index(2, 2, 1), at -> at.plus(new Vector(0, 0, 5)))));
    text(Meshes.box(1));
    assertThat(Notes.codes(context))
        .contains(
            NoteCode.CONTENT_DROPPED, NoteCode.GROUPS_DROPPED, NoteCode.BOUNDARY_TYPES_DROPPED);
  }
}
