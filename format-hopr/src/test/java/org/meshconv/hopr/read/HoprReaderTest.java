package org.meshconv.hopr.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.hopr.Hopr;
import org.meshconv.hopr.HoprFile;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

class HoprReaderTest {
  @TempDir Path folder;
  private final Context context = Context.of(Options.NONE);
  private HoprFile file = HoprFile.twoCubes();

  private Path stored() throws IOException {
    return file.store(folder.resolve("m.h5"));
  }

  private Mesh read() throws IOException {
    return Hopr.READER.read(stored(), context);
  }

  private static Condition condition(Mesh mesh, String name) {
    return Objects.requireNonNull(mesh.group(name).orElseThrow().condition());
  }

  private void assertRefused(String... parts) {
    assertThatThrownBy(this::read)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(parts);
  }

  @Test
  void aFileIsKnownByItsArrays() throws IOException {
    assertThat(Hopr.READER.recognises(stored())).isTrue();
    file.tables.remove("ElemInfo");
    assertThat(Hopr.READER.recognises(stored())).isFalse();
    assertThat(Hopr.READER.recognises(Files.writeString(folder.resolve("t.h5"), "text"))).isFalse();
  }

  @Test
  void theVersionNamesTheProgram() throws IOException {
    assertThat(Hopr.READER.version(stored())).isEmpty();
    file.extras = root -> root.attribute("HoprVersion", "1.5.0");
    assertThat(Hopr.READER.version(stored())).isEqualTo("1.5.0");
    file.extras = file.extras.andThen(root -> root.attribute("PyHOPEVersion", "0.1.0"));
    assertThat(Hopr.READER.version(stored())).isEqualTo("PyHOPE 0.1.0");
  }

  @Test
  void cellsShareTheNodesOfOneIdentifier() throws IOException {
    Mesh mesh = read();
    assertThat(mesh.zones().get(0).nodeCount()).isEqualTo(12);
    assertThat(Meshes.cells(mesh))
        .extracting(Meshes.Cell::centre)
        .containsExactly(new Vector(0.5, 0.5, 0.5), new Vector(1.5, 0.5, 0.5));
    assertThat(Meshes.volume(mesh)).isCloseTo(2, within(1e-12));
    assertThat(context.report().notes()).isEmpty();
  }

  @Test
  void boundariesAndZonesBecomeGroups() throws IOException {
    Mesh mesh = read();
    assertThat(mesh.groups())
        .extracting(Group::name)
        .containsExactly("wall", "left", "right", "zone_1", "zone_2");
    assertThat(mesh.group("right").orElseThrow().parts())
        .containsExactly(new Selection.Sides(0, Ints.of(1), Ints.of(2)));
    assertThat(condition(mesh, "right"))
        .isEqualTo(new Condition(Condition.Kind.OUTFLOW, "", new Condition.Code(24, 0, 2, 0)));
    assertThat(mesh.group("zone_2"))
        .contains(Group.of("zone_2", 2, List.of(new Selection.Elements(0, Ints.of(1)))));
  }

  @Test
  void emptyAndRepeatedNamesBecomeUnique() throws IOException {
    file.names.set(0, "");
    file.names.set(2, "left");
    assertThat(read().groups())
        .extracting(Group::name)
        .startsWith("unnamed", "left")
        .doesNotHaveDuplicates();
  }

  @Test
  void aFileNeedsNoBoundariesAndMaySpellNgeoOtherwise() throws IOException {
    file.names.clear();
    Arrays.stream(file.table("SideInfo")).forEach(row -> row[4] = 0);
    file.attributes.clear();
    file.attributes.put("NGeo", 1);
    assertThat(read().groups()).extracting(Group::name).containsExactly("zone_1", "zone_2");
  }

  @Test
  void aBoundaryOnConnectedSidesIsInnerWhateverItsType() throws IOException {
    file.table("SideInfo")[2][4] = 1;
    assertThat(condition(read(), "wall"))
        .isEqualTo(new Condition(Condition.Kind.INNER, "", new Condition.Code(3, 0, 0, 0)));
  }

  @Test
  void pairedSidesGiveOneTranslation() throws IOException {
    file = HoprFile.periodicCubes();
    Mesh mesh = read();
    assertThat(mesh.links())
        .containsExactly(
            new Link.Periodic("left", "right", Motion.translation(new Vector(2, 0, 0))));
    assertThat(condition(mesh, "left").kind()).isEqualTo(Condition.Kind.PERIODIC);
  }

  @Test
  void oneBoundaryMayBePeriodicAlongTwoAxes() throws IOException {
    file.table("BCType")[0] = new int[] {1, 0, 0, 1};
    for (int element = 0; element < 2; element++) {
      int[][] sides = file.table("SideInfo");
      sides[6 * element] = new int[] {4, 20, element + 1, 61, 1};
      sides[6 * element + 5] = new int[] {4, -20, element + 1, 11, 1};
      sides[6 * element + 1] = new int[] {4, 21, element + 1, 42, 1};
      sides[6 * element + 3] = new int[] {4, -21, element + 1, 22, 1};
    }
    assertThat(read().links())
        .containsExactly(
            new Link.Periodic("wall", "wall", Motion.translation(new Vector(0, 0, 1))),
            new Link.Periodic("wall", "wall", Motion.translation(new Vector(0, 1, 0))));
  }

  @ParameterizedTest
  @CsvSource({"0,0", "2,1", "2,71", "2,30", "2,35", "2,51"})
  void aPeriodicSideWithoutAProperPartnerGivesNoTranslation(int neighbour, int sideAndFlip)
      throws IOException {
    file.table("BCType")[1] = new int[] {1, 0, 0, 1};
    file.table("SideInfo")[4] = new int[] {4, 5, neighbour, sideAndFlip, 2};
    assertThat(read().links()).isEmpty();
  }

  @Test
  void aPeriodicMortarGivesTheShiftToItsFirstSmallSide() throws IOException {
    Hopr.write(Hopr.hanging(2, 2), folder.resolve("a.h5"), Hopr.UNSORTED);
    file = HoprFile.load(folder.resolve("a.h5"));
    file.names.addAll(List.of("big", "small"));
    file.tables.put("BCType", HoprFile.rows("2 0 0 0", "1 0 0 1", "1 0 0 -1"));
    for (int[] side : file.table("SideInfo")) {
      if (side[2] < 0) {
        side[4] = 2;
      } else if (Math.abs(side[0]) == 104) {
        side[4] = 3;
      }
    }
    file.hasIds = false;
    Arrays.stream(file.coordinates).skip(8).forEach(position -> position[0] += 5);
    assertThat(read().links())
        .containsExactly(
            new Link.Periodic("big", "small", Motion.translation(new Vector(5, 0, 0))));
  }

  @Test
  void withoutIdentifiersNeighboursShareNodesAndPeriodicSidesDoNot() throws IOException {
    file = HoprFile.periodicCubes();
    file.hasIds = false;
    assertThat(read().zones().get(0).nodeCount()).isEqualTo(12);
    assertThat(context.report().notes()).isEmpty();
  }

  @Test
  void hybridCellsAreSortedByShapeAndKeepTheirRowsAsNumbers() throws IOException {
    Mesh source = Meshes.hybrid(3, new Random(2));
    Hopr.write(source, folder.resolve("a.h5"), Options.NONE);
    file = HoprFile.load(folder.resolve("a.h5"));
    file.hasIds = false;
    Mesh mesh = read();
    UnstructuredZone zone = (UnstructuredZone) mesh.zones().get(0);
    assertThat(zone.nodeCount()).isEqualTo(source.zones().get(0).nodeCount());
    assertThat(Meshes.volume(mesh)).isCloseTo(27, within(1e-10));
    List<Meshes.Cell> cells = Meshes.cells(mesh);
    assertThat(cells)
        .extracting(cell -> cell.type().shape())
        .isSortedAccordingTo(Comparator.reverseOrder());
    for (int element = 0; element < cells.size(); element++) {
      int firstRow = file.table("ElemInfo")[(int) zone.number(element) - 1][4];
      assertThat(cells.get(element).corner(0)).isEqualTo(Vector.at(file.coordinates[firstRow], 0));
    }
  }

  @Test
  void sparseIdentifiersTakeNoRoom() throws IOException {
    Arrays.setAll(file.ids, row -> file.ids[row] * 100_000_000);
    Mesh mesh = read();
    assertThat(mesh.zones().get(0).nodeCount()).isEqualTo(12);
    assertThat(Meshes.volume(mesh)).isCloseTo(2, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"0,1e-15,12", "0,0.125,14", "1,0.125,14", "2,0.125,14"})
  void aRowThatStraysFromItsIdentifierKeepsItsPosition(int axis, double shift, int nodeCount)
      throws IOException {
    file.coordinates[8][axis] += shift;
    file.coordinates[10][axis] += shift;
    Mesh mesh = read();
    assertThat(mesh.zones().get(0).nodeCount()).isEqualTo(nodeCount);
    assertThat(Meshes.cells(mesh).get(0).corner(1)).isEqualTo(new Vector(1, 0, 0));
    assertThat(Meshes.cells(mesh).get(1).corner(0).get(axis))
        .isCloseTo(file.coordinates[8][axis], within(1e-14));
    assertThat(Hopr.notes(context.report(), NoteCode.NODE_IDS_DIFFER))
        .hasSize(nodeCount > 12 ? 1 : 0);
  }

  @Test
  void whatCannotBeCarriedIsReported() throws IOException {
    ValueType pair = ValueType.compound(List.of("a"), List.of(ValueType.INT32));
    file.extras =
        root -> {
          root.group("folder");
          root.dataset("pairs", pair, new byte[4], 1);
          root.attribute("pair", pair, new byte[4]);
        };
    assertThat(read().attachments().get(0).contents()).isEmpty();
    assertThat(Hopr.notes(context.report(), NoteCode.CONTENT_DROPPED))
        .singleElement()
        .asString()
        .contains("folder", "pairs", "pair");
  }

  @ParameterizedTest
  @CsvSource({
    "ElemInfo,1,0,107,element 2: its type 107 is unknown",
    "ElemInfo,0,0,8,element 1: its type 8 is unknown",
    "ElemInfo,0,0,104,'it has 8 nodes, where Ngeo 1 needs 4'",
    "ElemInfo,0,2,1,element 1: its rows 1 to 6",
    "ElemInfo,1,4,7,do not follow",
    "ElemInfo,1,3,5,do not follow",
    "ElemInfo,1,3,13,do not exist",
    "ElemInfo,1,5,17,do not exist",
    "ElemInfo,1,3,11,element 2: its rows do not make its 6 sides",
    "SideInfo,2,2,3,'row 3 [4, 3, 3, 51, 0] refers to'",
    "SideInfo,2,2,-4,row 3",
    "SideInfo,2,2,-2,row 3",
    "SideInfo,11,2,-1,element 2: row 12",
    "SideInfo,0,4,4,row 1",
    "SideInfo,0,4,-1,row 1"
  })
  void aWrongEntryIsRefusedByItsPlace(String table, int row, int column, int value, String cause) {
    file.table(table)[row][column] = value;
    assertRefused(cause);
  }

  @Test
  void surplusSidesAreRefused() {
    int[][] sides = Arrays.copyOf(file.table("SideInfo"), 13);
    sides[12] = sides[11];
    file.tables.put("SideInfo", sides);
    file.table("ElemInfo")[1][3] = 13;
    assertRefused("element 2: its rows do not make its 6 sides");
  }

  @Test
  void ngeoMustBeOneUsableNumber() {
    file.attributes.put("Ngeo", 21);
    assertRefused("it is 21");
    file.attributes.put("Ngeo", 0);
    assertRefused("it is 0");
    file.attributes.clear();
    assertRefused("Ngeo is missing");
    file.extras = root -> root.attribute("Ngeo", ValueType.INT32, NewObject.bytes(1, 1), 2);
    assertRefused("Ngeo is missing");
  }

  @Test
  void tablesOfAnotherShapeAreRefused() {
    file.names.add("fourth");
    assertRefused("/BCType", "3 rows for 4 names");
    file.tables.put("ElemInfo", new int[0][]);
    assertRefused("/ElemInfo", "no elements");
    file.ids = new int[15];
    assertRefused("/GlobalNodeIDs", "15 rows");
    file.tables.put("SideInfo", new int[12][6]);
    assertRefused("/SideInfo", "[12, 6]");
    file.tables.remove("SideInfo");
    file.extras = root -> root.dataset("SideInfo", new int[60], 60);
    assertRefused("/SideInfo", "[60]");
  }

  @Test
  void unusableNodesAreRefused() {
    file.coordinates[3][1] = Double.NaN;
    assertRefused("/NodeCoords", "row 4");
    file.ids[5] = 0;
    assertRefused("/GlobalNodeIDs", "row 6 holds 0");
  }

  @Test
  void anArrayByElementNeedsARowForEach() {
    file.extras = root -> root.dataset("Elem_IJK", new int[9], 3, 3);
    assertRefused("/Elem_IJK", "each of the 2 elements");
    file.extras = root -> root.dataset("ElemToTree", new int[1]);
    assertRefused("/ElemToTree");
  }
}
