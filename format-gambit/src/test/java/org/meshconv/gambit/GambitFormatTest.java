package org.meshconv.gambit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;

class GambitFormatTest {
  private static final String BRICK = NeutralText.oneElement(4, NeutralText.BRICK);
  private static final String WITH_SETS =
      BRICK.replace("8 1 0 0 3 3", "8 1 1 1 3 3")
          + NeutralText.group(4, "fluid", 9)
          + NeutralText.boundary("wall 1", "1 1 0 6\n9 4 5");

  @TempDir Path folder;
  private final Report report = new Report();

  private Mesh read(String text) throws IOException {
    return NeutralText.read(text, folder, report);
  }

  private List<NoteCode> notes() {
    return report.notes().stream().map(report::codeOf).toList();
  }

  private void assertRefused(String text, String... words) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(words);
  }

  @ParameterizedTest
  @CsvSource({"'  control info 2.0', true", "** GAMBIT NEUTRAL FILE, true", "$MeshFormat, false"})
  void recognisesItsFilesByTheirStart(String start, boolean expected) throws IOException {
    assertThat(new GambitFormat().recognises(Files.writeString(folder.resolve("a"), start)))
        .isEqualTo(expected);
  }

  @Test
  void isOnlyRead() {
    GambitFormat format = new GambitFormat();
    assertThat(format.name()).isEqualTo("gambit");
    assertThat(format.description()).contains("neutral");
    assertThat(format.extensions()).containsExactly(".neu");
    assertThat(format.writer()).isEmpty();
  }

  @Test
  void setsBecomeGroupsAndBoundaries() throws IOException {
    Mesh mesh = read("/ a comment\n\n" + WITH_SETS.replace("\n", "\r\n"));
    assertThat(Meshes.volume(mesh)).isCloseTo(1, within(1e-12));
    assertThat(mesh.groups())
        .containsExactly(
            Group.of("fluid", 4, List.of(new Selection.Elements(0, Ints.of(0)))),
            Group.boundary(
                "wall 1",
                Condition.UNSPECIFIED,
                List.of(new Selection.Sides(0, Ints.of(0), Ints.of(0)))));
    assertThat(notes()).isEmpty();
  }

  @Test
  void mixedElementsAreSortedByTypeAndKeepTheirNumbers() throws IOException {
    Mesh mesh =
        read(
            NeutralText.control(5, 3, 1, 0, 2)
                + NeutralText.section("NODAL COORDINATES", "1 0 0\n2 1 0\n3 1 1\n4 0 1\n5 2 0 0.5")
                + NeutralText.section("ELEMENTS/CELLS", "7 3 3 2 5 3\n8 2 4 1 2 3 4\n6 3 3 1 5 2")
                + NeutralText.group(1, "quad", 8));
    UnstructuredZone zone = (UnstructuredZone) mesh.zones().get(0);
    assertThat(IntStream.range(0, 3).mapToLong(zone::number)).containsExactly(7L, 6L, 8L);
    assertThat(Meshes.cells(mesh).get(1).nodes())
        .containsExactly(Vector.ZERO, new Vector(2, 0, 0.5), new Vector(1, 0, 0));
    assertThat(mesh.groups().get(0).parts()).containsExactly(new Selection.Elements(0, Ints.of(2)));
  }

  @Test
  void aBoundaryOfNodesLosesOnlyItsValues() throws IOException {
    Mesh mesh = read(BRICK + NeutralText.boundary("hot", "0 2 1 24\n108 300.0\n102 310.0"));
    assertThat(mesh.group("hot").orElseThrow().parts())
        .containsExactly(new Selection.Nodes(0, Ints.of(7, 1)));
    assertThat(notes()).containsExactly(NoteCode.FIELD_VALUES_DROPPED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "inlet",
        "wall1",
        "wall 1",
        "101",
        "a name that runs over the columns",
        "a name that has a blank at index thirty-two"
      })
  void aBoundarysNameMayIgnoreTheColumns(String name) throws IOException {
    Mesh mesh = read(BRICK + NeutralText.section("BOUNDARY CONDITIONS", name + " 1 1 0 6\n9 4 1"));
    assertThat(mesh.groups()).extracting(Group::name).containsExactly(name);
  }

  @Test
  void setsWithoutANameGetOne() throws IOException {
    Mesh mesh = read(BRICK + NeutralText.group(3, " ", 9) + NeutralText.boundary("", "1 0 0 6"));
    assertThat(mesh.groups()).extracting(Group::name).containsExactly("group_3", "unnamed");
  }

  @Test
  void setsOfOneNameAddUp() throws IOException {
    Mesh mesh = read(WITH_SETS + NeutralText.boundary("wall 1", "1 1 0 6\n9 4 6"));
    assertThat(mesh.group("wall 1").orElseThrow().parts())
        .containsExactly(
            new Selection.Sides(0, Ints.of(0), Ints.of(0)),
            new Selection.Sides(0, Ints.of(0), Ints.of(5)));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aBoundaryTakesItsNameFromCellsWhicheverComesFirst(boolean cellsFirst) throws IOException {
    String cells = NeutralText.group(4, "air", 9);
    String faces = NeutralText.boundary("air", "1 1 0 6\n9 4 1");
    Mesh mesh = read(BRICK + (cellsFirst ? cells + faces : faces + cells));
    assertThat(mesh.groups()).extracting(Group::isBoundary).containsExactly(true, false);
    assertThat(mesh.groups().get(0).name()).isEqualTo("air");
    assertThat(mesh.groups().get(1).number()).isEqualTo(4);
    assertThat(notes()).containsExactly(NoteCode.NAME_FITTED);
  }

  @Test
  void aSectionThatIsNotReadIsReported() throws IOException {
    assertThat(read(BRICK + NeutralText.section("APPLICATION DATA", "1 2")).cellCount())
        .isEqualTo(1);
    assertThat(notes()).containsExactly(NoteCode.CONTENT_DROPPED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          8 1 1 1 3 3 | 8 1 1 1 4 3       | line 7:  | NDFCD is 4
          8 1 1 1 3 3 | 7000000 1 1 1 3 3 | line 7:  | cannot hold
          8 1 1 1 3 3 | 8 -1 1 1 3 3      | line 7:  | -1 entries
          8 1 1 1 3 3 | 7 1 1 1 3 3       | line 17: | expected ENDOFSECTION
          102 1.0     | 101 1.0           | line 11: | node 101 stands twice
          102 1.0     | 102 one           | line 11: | one
          9 4 8 101   | 9 4 8 100         | line 20: | no node 100
          9 4 8 101   | 9 4 9 101         | line 20: | type 4 with 9 nodes
          9 4 8 101   | 9 8 8 101         | line 20: | type 8
          9 4 8 101   | 9 0 8 101         | line 20: | type 0
          9 4 8 101   | 5 4 8 101         | line 27: | no element 9
          MATERIAL:   | STUFF:            | line 24: | expected GROUP:
          1 1 0 6     | 1 one 0 x         | line 30: | expected a name
          9 4 5       | 9 4 7             | line 31: | no face 7
          9 4 5       | 9 4 0             | line 31: | no face 0
          """)
  void aFaultNamesItsLineAndCause(String good, String bad, String place, String cause) {
    assertRefused(WITH_SETS.replace(good, bad), place, cause);
  }

  @Test
  void aVeryLongHeadingIsRefused() {
    assertRefused(
        BRICK + NeutralText.section("BOUNDARY CONDITIONS", "x ".repeat(200) + "1 0 0"),
        "expected a name");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"NODAL COORDINATES", "ELEMENTS/CELLS", "ELEMENT GROUP", "BOUNDARY CONDITIONS"})
  void aSectionBeforeOneThatItNeedsIsRefused(String title) {
    String early = NeutralText.section(title, "");
    int at = title.startsWith("NODAL") ? 0 : BRICK.indexOf("   NODAL");
    assertRefused(BRICK.substring(0, at) + early + BRICK.substring(at), "before", title);
  }

  @ParameterizedTest
  @ValueSource(strings = {"NODAL COORDINATES", "ELEMENTS/CELLS"})
  void nodesAndElementsStandOnce(String title) {
    assertRefused(BRICK + NeutralText.section(title, ""), "twice", title);
  }

  @ParameterizedTest
  @ValueSource(strings = {"CONTROL", "NUMNP", "NODAL", "105 0", "ELEMENTS/", "GROUP:", "9 4 5"})
  void aFileThatEndsEarlyIsCalledTruncated(String firstLost) {
    assertRefused(WITH_SETS.substring(0, WITH_SETS.indexOf(firstLost)), "truncated");
  }
}
