package org.meshconv.fluent;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.ops.connect.Connector;
import org.meshconv.ops.fit.FaceList;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Notes;

class FluentReaderTest {
  /** Two unit squares along x, whose ends are periodic. */
  private static final String SQUARES =
      """
      (0 written by hand: (10 (a b)) 5" wide)
      (1 "C:\\meshes\\")
      (2 2)
      (37 ((setting "a ) and \\" ") (letter #\\())))
      (10 (0 1 6 0))
      (13 (0 1 7 0))
      (10 (2 4 6 1)(0 1 1 1 2 1))
      (10 (1 1 3 1 2)(
      0 0
      1 0
      2 0))
      (12 (7 1 2 1))
      (13 (3 1 1 2 2)(2 5 1 2))
      (13 (a 2 5 3 0)(2 1 2 1 0 2 2 3 2 0 2 5 4 1 0 2 5 6 0 2))
      (13 (b 6 6 c 2)(4 1 1 0))
      (13 (c 7 7 8 2)(3 6 2 0))
      (18 (1 1 b c)(6 7))
      (45 (7 fluid air)())
      (39 (10 velocity-inlet the rim 1)())
      """;

  @TempDir Path folder;
  private final Context context = Context.of(Options.NONE);

  private Mesh read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.ISO_8859_1));
  }

  private Mesh read(byte[] bytes) throws IOException {
    MeshReader reader = new FluentFormat().reader().orElseThrow();
    Path file = Files.write(folder.resolve("in"), bytes);
    assertThat(reader.recognises(file)).isTrue();
    return reader.read(file, context);
  }

  private static Map<String, Integer> sizes(Mesh mesh) {
    return mesh.groups().stream()
        .collect(
            Collectors.toMap(
                Group::name,
                group -> ((Selection.Elements) group.parts().get(0)).elements().size()));
  }

  @Test
  void zonesHaveTheirNamesTypesAndPeriodicity() throws IOException {
    Mesh mesh = read(SQUARES);
    assertThat(Meshes.cells(mesh))
        .extracting(Meshes.Cell::centre)
        .containsExactly(new Vector(0.5, 0.5, 0), new Vector(1.5, 0.5, 0));
    assertThat(sizes(mesh))
        .isEqualTo(Map.of("the rim", 4, "periodic-11", 1, "shadow-12", 1, "air", 2));
    assertThat(mesh.group("the rim").orElseThrow().condition().kind())
        .isEqualTo(Condition.Kind.INFLOW);
    assertThat(mesh.links())
        .containsExactly(
            new Link.Periodic("periodic-11", "shadow-12", Motion.translation(new Vector(2, 0, 0))));
    assertThat(context.report().notes()).singleElement().asString().contains("sections '37'");
  }

  @ParameterizedTest
  @CsvSource({
    "3, WALL",
    "4, INFLOW",
    "5, OUTFLOW",
    "7, SYMMETRY",
    "9, FARFIELD",
    "a, INFLOW",
    "e, INNER",
    "14, INFLOW",
    "18, UNSPECIFIED",
    "24, OUTFLOW",
    "25, SYMMETRY",
    "3eb, WALL",
    "63, UNSPECIFIED"
  })
  void aZoneWithoutANameHasTheTypeOfItsNumber(String type, Condition.Kind kind) throws IOException {
    Mesh mesh = read(SQUARES.replace("(a 2 5 3", "(d 2 5 " + type));
    assertThat(mesh.groups().get(0).condition().kind()).isEqualTo(kind);
  }

  @Test
  void aWallBetweenCellsGetsItsShadowAndALabelStaysAGroup() throws IOException {
    assertThat(sizes(read(SQUARES.replace("(3 1 1 2 2)", "(3 1 1 3 2)"))))
        .containsEntry("wall-3", 1)
        .containsEntry("wall-3-shadow", 1);
    assertThat(Notes.codes(context)).contains(NoteCode.THIN_WALL);
    Mesh twoZones = read(SQUARES.replace("(12 (7 1 2 1))", "(12 (7 1 1 1))(12 (8 2 2 1 0)(3))"));
    assertThat(twoZones.group("interior-3").orElseThrow().isBoundary()).isFalse();
  }

  @Test
  void whatCannotArriveIsReported() throws IOException {
    Mesh mesh =
        read(
            SQUARES.replace(
                "(18 (1 1 b c)(6 7))",
                "(13 (e 8 9 3f4 0)(0 1 0 2 2 5 1 2))(61 (9 9)(1 1))(13 (f a a 3 2)(1 6 0 0))(10 (0"
                    + " 1 9 0))"));
    assertThat(mesh.cellCount()).isEqualTo(2);
    assertThat(Notes.codes(context))
        .contains(
            NoteCode.PERIODICITY_DROPPED,
            NoteCode.CONNECTION_DROPPED,
            NoteCode.ELEMENTS_DROPPED,
            NoteCode.FLAW_TOLERATED);
  }

  private static void binary(ByteArrayOutputStream out, int index, String header, ByteBuffer body) {
    out.writeBytes(("(" + index + " (" + header + ")\n(").getBytes(StandardCharsets.UTF_8));
    out.write(body.array(), 0, body.position());
    out.writeBytes(
        (")\nEnd of Binary Section   " + index + ")\n").getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(ints = {2010, 3010})
  void aBinaryFacesNormalPointsIntoItsFirstCell(int nodesIndex) throws IOException {
    ByteBuffer nodes = ByteBuffer.allocate(99).order(ByteOrder.LITTLE_ENDIAN);
    for (double value : new double[] {0, 0, 0, 3, 0, 0, 0, 2, 0, 0, 0, 1}) {
      nodes = nodesIndex == 2010 ? nodes.putFloat((float) value) : nodes.putDouble(value);
    }
    ByteBuffer faces = ByteBuffer.allocate(99).order(ByteOrder.LITTLE_ENDIAN);
    IntStream.of(1, 2, 3, 1, 0, 1, 4, 2, 1, 0, 2, 4, 3, 1, 0, 1, 4, 3, 0, 1).forEach(faces::putInt);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes("(2 3)".getBytes(StandardCharsets.UTF_8));
    binary(
        out, 2041, "1 4", ByteBuffer.allocate(9).put((byte) '"').put((byte) ')').put((byte) 'E'));
    binary(out, 2013, "2 1 4 3 3", faces);
    binary(out, nodesIndex, "1 1 4 1 3", nodes);
    assertThat(Meshes.volume(read(out.toByteArray()))).isCloseTo(1, within(1e-14));
    assertThat(Notes.codes(context)).containsExactly(NoteCode.CONTENT_DROPPED);
  }

  @Test
  void surplusNumbersThatWereReadAheadAreRefusedToo() {
    assertThatThrownBy(
            () -> read(SQUARES.replace("(2 5 1 2))", "(2 5 1 2 3 ))") + " ".repeat(2000)))
        .hasMessageContaining("more numbers than its header announces");
  }

  @Test
  void facesWithoutCellsAreASurface() throws IOException {
    Mesh mesh =
        read(
            "(10 (1 1 5 1 3)(0 0 0 2 0 0 2 1 0 1 2 0 0 1 0))(13 (2 1 2 3 5)(5 1 2 3 4 5 0 0 3 1 2 3"
                + " 0 0))");
    assertThat(List.of(mesh.dimension(), (int) mesh.cellCount())).containsExactly(2, 2);
    assertThat(sizes(mesh)).isEqualTo(Map.of("wall-2", 2));
  }

  @Test
  void aPlaneCellWithAHangingNodeIsAPolygon() throws IOException {
    // The triangle 2 is halved into 3 and 4, and its edge 1 into 2 and 3.
    Mesh mesh =
        read(
            """
            (2 2)(10 (1 1 5 1 2)(0 0 2 0 0 2 2 2 1 1))
            (13 (2 1 4 2 2)(2 3 1 2 2 5 1 3 5 3 1 4 5 4 4 3))
            (13 (3 5 8 3 2)(1 2 1 0 3 1 1 0 2 4 3 0 4 3 4 0))
            (12 (4 1 4 1 1))(58 (2 2 4 4)(2 3 4))(59 (1 1 2 2)(2 2 3))
            """);
    assertThat(Meshes.cells(mesh))
        .extracting(cell -> cell.type().shape())
        .containsExactly(Shape.QUADRILATERAL, Shape.TRIANGLE, Shape.TRIANGLE);
    assertThat(sizes(mesh)).isEqualTo(Map.of("wall-3", 4, "fluid-4", 3));
  }

  /**
   * Returns a unit cube (1) beside a cube (2) that is refined into the cells from 3 on. The parent
   * of the face between them may be told to have children that have one child each.
   */
  private static String adapted(boolean twice) {
    Zone coarse = Meshes.grid("a", new Index(2, 2, 2), at -> at);
    Zone fine = Meshes.grid("b", new Index(3, 3, 3), at -> at.times(0.5).plus(new Vector(1, 0, 0)));
    List<Vector> nodes = new ArrayList<>();
    Map<Set<Vector>, int[]> faces = new LinkedHashMap<>();
    List<Meshes.Cell> cells = Meshes.cells(FlatMesh.of(Meshes.of(coarse, fine)).mesh());
    for (int cell = 0; cell < cells.size(); cell++) {
      for (int[] side : Shape.HEXAHEDRON.sides()) {
        List<Vector> ring = Arrays.stream(side).mapToObj(cells.get(cell)::corner).toList();
        ring.stream().filter(at -> !nodes.contains(at)).forEach(nodes::add);
        int behind = ring.stream().allMatch(at -> at.x() == 1) ? (cell == 0 ? 2 : 1) : 0;
        int[] row =
            IntStream.concat(
                    ring.stream().mapToInt(at -> nodes.indexOf(at) + 1),
                    IntStream.of(behind, cell == 0 ? 1 : cell + 2))
                .toArray();
        faces.merge(
            Set.copyOf(ring),
            row,
            (first, second) ->
                new int[] {first[0], first[1], first[2], first[3], second[5], first[5]});
      }
    }
    List<int[]> rows = new ArrayList<>(faces.values());
    // The parent first, and then its children.
    rows.sort(Comparator.comparing(row -> row[4] == 2 ? 0 : row[4] == 1 ? 1 : 2));
    if (twice) {
      rows.add(rows.get(1).clone());
      rows.get(1)[5] = 2;
    }
    String count = Integer.toHexString(rows.size());
    return "(10 (1 1 "
        + Integer.toHexString(nodes.size())
        + " 1 3)("
        + nodes.stream()
            .map(at -> at.x() + " " + at.y() + " " + at.z())
            .collect(Collectors.joining("\n"))
        + "))(13 (2 1 "
        + count
        + " 2 4)("
        + rows.stream()
            .flatMapToInt(Arrays::stream)
            .mapToObj(Integer::toHexString)
            .collect(Collectors.joining(" "))
        + "))(58 (2 2 1 1)(8 3 4 5 6 7 8 9 a))(59 (1 2 2 2)(4 2 3 4 5 "
        + (twice ? "1 " + count : "0")
        + "))";
  }

  @Test
  void hexahedraWithHangingNodesKeepTheirShapeForAMortar() throws IOException {
    Mesh mesh = read(adapted(false));
    assertThat(Meshes.cells(mesh))
        .hasSize(9)
        .allMatch(cell -> cell.type().shape() == Shape.HEXAHEDRON);
    assertThat(Connector.keepingGroups(FlatMesh.of(mesh), context).sides().mortars()).hasSize(1);
  }

  @Test
  void anyOtherRefinementMakesPolyhedraThatClose() throws IOException {
    FaceList faces = FaceList.of(read(adapted(true)), context);
    assertThat(List.of(faces.cellCount(), faces.neighbours().size())).containsExactly(9, 12 + 4);
    assertThat(
            IntStream.range(0, faces.owners().size()).filter(face -> faces.ring(face).length == 5))
        .hasSize(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "2 0))|2 x))|line 11: expected a finite number",
        "(2 5 1 2))|(2 5 1))|line 13: expected a hexadecimal number",
        "(2 5 1 2))|(2 5 1 2 3))|expected ')', but found '3'",
        "(2 5 1 2))|(2 9 1 2))|names the node 9",
        "(2 5 1 2))|(2 5 1 fffff))|names the cell fffff",
        "(2 5 1 2))|(ffffffff 5 1 2))|too large",
        "(2 5 1 2))|(2 4 1 2))|do not close",
        "(3 1 1 2 2)|(3 1 1 2 9)|face type 9 is unknown",
        "(3 1 1 2 2)|(3 1)|has 2 numbers, and needs 3",
        "(3 1 1 2 2)|(3 0 1 2 2)|count from 1",
        "(3 1 1 2 2)|(3 1 fffff 2 2)|claims 1048575 faces",
        "(b 6 6|(b 5 5|another zone has faces",
        "(2 4 6 1)|(2 3 5 1)|another zone has them too",
        "(1 1 3 1 2)|(1 1 3 1 4)|4 coordinates",
        "(6 7)|(6 9)|names the face 9",
        "1)())|1)(|truncated",
        "(13|(14|without faces"
      })
  void aFaultNamesItsPlace(String good, String bad, String message) {
    assertThatThrownBy(() -> read(SQUARES.replace(good, bad)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
