package org.meshconv.plot3d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.Doubles;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.TargetLimitException;
import org.meshconv.model.Vector;
import org.meshconv.spi.Context;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Notes;
import org.meshconv.testing.Refusals;

class Plot3dFormatTest {
  /** Two unit cubes along x. The second has its i along z, its j against x, and its k along y. */
  private static final String CUBES =
      """
      2
      2 2 2, 2,2,2
      0 1 0 1 0 1 0 1  2*0 2*1 2*0 2*1  4*0 4*1.0D0
      2 2 1 1 2 2 1 1  4*0 4*1  0 1 0 1 0 1 0.0E+00 0.1E+01
      """;

  private static final String MAP =
      """
      # Block# IDIM JDIM KDIM
      2 \\
      \\
      1 2 2 2 \\
      2 2 2 2
      'subsonic inflow' 1 3 1 2 1 2 \\
      viscous_solid 1 1 1 2 1 2
      viscous_solid 2 3 1 2 1 2 TRUE
      'one-to-one' 1 4 1 2 1 2 2 6 1 2 1 2 false
      """;

  @TempDir Path folder;
  private final Context context = Context.of(Options.NONE);

  private Context with(String layout) {
    return layout.isEmpty()
        ? context
        : context.with(
            Options.NONE.with(Layout.OPTION, Layout.OPTION.parse(layout)), context.report());
  }

  private Mesh read(Path file, String layout) throws IOException {
    MeshReader reader = new Plot3dFormat().reader().orElseThrow();
    assertThat(reader.recognises(file)).isTrue();
    return reader.read(file, with(layout));
  }

  private Mesh read(String grid, String map) throws IOException {
    if (!map.isEmpty()) {
      Files.writeString(folder.resolve("in.nmf"), map);
    }
    return read(Files.writeString(folder.resolve("in.xyz"), grid), "");
  }

  private Path write(Mesh mesh, String layout) throws IOException {
    new Plot3dFormat().writer().orElseThrow().write(mesh, folder.resolve("out"), with(layout));
    return folder.resolve("out");
  }

  private List<String> writtenRows() throws IOException {
    return Files.readAllLines(folder.resolve("out.nmf")).stream()
        .dropWhile(line -> !line.startsWith("# Type"))
        .skip(1)
        .toList();
  }

  @Test
  void theMapGivesBoundariesAndAConnectionAndIsWrittenAgain() throws IOException {
    Mesh mesh = read(CUBES, MAP);
    assertThat(mesh.groups())
        .extracting(Group::name, group -> group.condition().kind(), group -> group.parts().size())
        .containsExactly(
            tuple("subsonic inflow", Condition.Kind.INFLOW, 1),
            tuple("viscous_solid", Condition.Kind.WALL, 2));
    assertThat(((Link.Blocks) mesh.links().get(0)).transform()).isEqualTo(new Index(-2, 3, 1));
    write(mesh, "");
    assertThat(writtenRows())
        .containsExactly(
            "'subsonic inflow' 1 3 1 2 1 2",
            "'viscous_solid' 1 1 1 2 1 2",
            "'viscous_solid' 2 3 1 2 1 2",
            "ONE_TO_ONE 1 4 1 2 1 2 2 6 1 2 1 2 FALSE");
    assertThat(Notes.codes(context)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1 4 1 2 1 2 2 6|1 3 1 2 1 2 2 5|MOTION_GUESSED",
        "false|true|CONNECTION_DROPPED",
        "2 2 2 2|2 2 3 2|BOUNDARY_DROPPED",
        "2 \\|3 \\|BOUNDARY_DROPPED"
      })
  void aMapThatTheGridContradictsIsReported(String good, String bad, NoteCode code)
      throws IOException {
    read(CUBES, MAP.replace(good, bad));
    assertThat(Notes.codes(context)).containsExactly(code);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 3 1 2|2 7 1 2|line 8: the face is 7",
        "1 1 1 2|1 1 1 3|line 7: an index is 3",
        "2 6 1 2|2 6 1 1|line 9: the two parts",
        "2 2 2 2|2 2|line 5: expected a block's number"
      })
  void aFaultyMapNamesItsLine(String good, String bad, String message) {
    assertThatThrownBy(() -> read(CUBES, MAP.replace(good, bad)))
        .hasMessageContaining("in.nmf: " + message);
  }

  @Test
  void aPlaneGridTakesTheMapOfItsThickTwin() throws IOException {
    Mesh mesh =
        read(
            "3 2\n0.0E+00 1 2 0 1 2 0 0 0-1.0E+00-1.0E+00 -1",
            "1\n1 2 3 2\nsymmetry_y 1 3 1 3 1 2\ntangency 1 1 1 2 2 3\n");
    assertThat(((StructuredZone) mesh.zones().get(0)).point(1, 1, 0))
        .isEqualTo(new Vector(1, -1, 0));
    assertThat(mesh.groups())
        .flatMap(Group::parts)
        .containsExactly(new Selection.Box(0, new Index(1, 0, 0), new Index(2, 0, 0), 1, true));
  }

  static Stream<Layout> layouts() {
    return Stream.of(false, true).flatMap(binary -> Layout.all(binary).stream());
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void everyLayoutIsFoundFromTheFilesLength(Layout layout) throws IOException {
    CurvilinearZone zone =
        Meshes.grid(
            "Block1",
            new Index(5, 3, layout.dimension() == 2 ? 1 : 2),
            at -> at.times(-0.25).plus(Vector.ZERO));
    Path file = write(Meshes.of(zone), String.join(",", layout.words()));
    assertThat(
            ((CurvilinearZone) read(file, String.join(",", layout.words())).zones().get(0))
                .points()
                .toArray())
        .isEqualTo(zone.points().toArray());
    assertThat(Notes.codes(context)).doesNotContain(NoteCode.COORDINATES_ROUNDED);
  }

  @Test
  void theBytesAreThoseOfFortransRecords() throws IOException {
    ByteBuffer expected =
        ByteBuffer.allocate(76)
            .putInt(4)
            .putInt(1)
            .putInt(4)
            .putInt(8)
            .putInt(2)
            .putInt(2)
            .putInt(8)
            .putInt(32);
    DoubleStream.of(0, 0.1, 0, 0.1, 0, 0, 0.1, 0.1)
        .forEach(value -> expected.putFloat((float) value));
    Path file =
        write(Meshes.of(Meshes.grid("a", new Index(2, 2, 1), at -> at.times(0.1))), "big,float,2d");
    assertThat(file)
        .hasBinaryContent(Arrays.copyOf(expected.putInt(32).array(), expected.position()));
    assertThat(Notes.codes(context))
        .containsExactly(NoteCode.COORDINATES_ROUNDED, NoteCode.ZONES_NUMBERED);
    Files.write(file, Arrays.copyOf(expected.array(), 50));
    assertThatThrownBy(() -> read(file, ""))
        .hasMessageContainingAll("50 bytes", "needs 68", "truncated");
  }

  @Test
  void anAmbiguousFileIsRefusedWithTheOptionThatDecides() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "1 2 2 0 1 0 1 0 0 1 1 1 1 1 1");
    assertThatThrownBy(() -> read(file, ""))
        .hasMessageContainingAll("single,3d,no-iblank", "multi,2d,iblank")
        .satisfies(Refusals.hintsAt("plot3d-layout", "single,3d,no-iblank"));
    assertThat(((StructuredZone) read(file, "3d").zones().get(0)).point(1, 1, 0))
        .isEqualTo(new Vector(1, 1, 1));
    assertThat(((StructuredZone) read(file, "2d").zones().get(0)).point(1, 1, 0))
        .isEqualTo(new Vector(1, 1, 0));
    assertThatThrownBy(() -> with("2d,3d")).hasMessageContaining("contradict");
    assertThatThrownBy(() -> with("4d")).hasMessageContaining("'4d' is none of");
  }

  @Test
  void iblankIsAFieldAndIsWrittenAgainUntilTheZonesChange() throws IOException {
    Mesh mesh = read("2 2 0 1 0 1 0 0 1 1 1 0 -2 1", "");
    assertThat(mesh.fields().get(0).values()).isEqualTo(Doubles.of(1, 0, -2, 1));
    assertThat(Notes.codes(context)).containsExactly(NoteCode.HOLES_KEPT);
    assertThat(write(mesh, "")).content().endsWith("1 0 -2 1\n");
    write(
        new Mesh(
            List.of(Meshes.grid("Block1", new Index(2, 2, 1), at -> at)),
            List.of(),
            List.of(),
            List.of(),
            mesh.attachments()),
        "");
    assertThat(Notes.codes(context)).contains(NoteCode.FORMAT_EXTRAS_DROPPED);
  }

  @ParameterizedTest
  @CsvSource({
    "2 2 0 1 0 1 0 0 1, fits no layout",
    "2 2 0*1 0, repeated 0.0 times",
    "2 2 0 1 0 1 0 0 1 1 1 1 0.5 1, where an iblank belongs",
    "2 2 99999999*1, repeated"
  })
  void aFaultyGridIsRefused(String text, String message) {
    assertThatThrownBy(() -> read(text, ""))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void whatTheFilesCannotHoldIsRefusedOrReported() throws IOException {
    Mesh cubes = read(CUBES, MAP);
    assertThatThrownBy(() -> write(Meshes.box(1), "")).isInstanceOf(TargetLimitException.class);
    assertThatThrownBy(() -> write(cubes, "single")).isInstanceOf(TargetLimitException.class);
    assertThatThrownBy(() -> write(cubes, "2d")).isInstanceOf(TargetLimitException.class);
    List<Selection> nodes = List.of(new Selection.Nodes(0, Ints.of(0)));
    Condition wall = new Condition(Condition.Kind.WALL, "", null);
    write(
        cubes
            .withGroups(List.of(Group.boundary("it's", wall, nodes), Group.of("probe", 1, nodes)))
            .withLinks(List.of(new Link.Patch("p", nodes.get(0), 1, null))),
        "");
    assertThat(Notes.codes(context))
        .containsExactlyInAnyOrder(
            NoteCode.NAME_FITTED,
            NoteCode.BOUNDARY_SIDES_DROPPED,
            NoteCode.BOUNDARY_TYPES_DROPPED,
            NoteCode.GROUPS_DROPPED,
            NoteCode.CONNECTION_DROPPED);
  }
}
