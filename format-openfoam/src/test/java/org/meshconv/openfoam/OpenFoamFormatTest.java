package org.meshconv.openfoam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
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
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.spi.Context;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Notes;

class OpenFoamFormatTest {
  private static final String HEADER =
      "/* a * comment */\nFoamFile { format ascii; class %s; } // more\n";

  /** Two unit cubes along x. The first two patches are their ends. */
  private static final Map<String, String> CUBES =
      Map.of(
          "points",
              "12((0 0 0)(1 0 0)(2 0 0)(0 1 0)(1 1 0)(2 1 0)(0 0 1)(1 0 1)(2 0 1)(0 1 1)(1 1 1)(2 1"
                  + " 1))",
          "faces",
              "11(4(1 4 10 7) 4(0 6 9 3) 4(2 5 11 8) 4(0 1 7 6) 4(1 2 8 7) 4(3 9 10 4) 4(4 10 11 5)"
                  + " 4(0 3 4 1) 4(1 4 5 2) 4(6 7 10 9) (7 8 11 10))",
          "owner", "11(0 0 1 0 1 0 1 0 1 0 1)",
          "neighbour", "1{1}",
          "boundary",
              """
              3 ( in { type cyclic; inGroups 1(cyclic); nFaces 1; startFace 1; neighbourPatch out; }
              out { type cyclic; nFaces 1; startFace 2; neighbourPatch in; }
              sides { type empty; nFaces 8; startFace 3; } )
              """,
          "cellZones", "1(second { type cellZone; cellLabels List<label> 1(1); })",
          "faceZones", "(cut { type faceZone; faceLabels 1(0); flipMap List<bool> 1(true); })",
          "pointZones", "0");

  @TempDir Path folder;
  private final Context context = Context.of(Options.NONE);

  private Path mesh() {
    return folder.resolve("case/constant/polyMesh");
  }

  /** Saves the cubes, with one text replaced in whichever file has it. */
  private Path save(String good, String bad) throws IOException {
    Files.createDirectories(mesh());
    for (Map.Entry<String, String> file : CUBES.entrySet()) {
      Files.writeString(
          mesh().resolve(file.getKey()),
          (HEADER.formatted(file.getKey()) + file.getValue()).replace(good, bad));
    }
    return folder.resolve("case");
  }

  private Mesh read(Path named) throws IOException {
    MeshReader reader = new OpenFoamFormat().reader().orElseThrow();
    assertThat(reader.recognises(named)).isTrue();
    return reader.read(named, context);
  }

  private Path write(Mesh mesh, boolean binary) throws IOException {
    Path output = Files.createTempDirectory(folder, "out");
    new FoamWriter()
        .write(
            mesh,
            output,
            context.with(Options.NONE.with(FoamWriter.BINARY, binary), context.report()));
    return output;
  }

  private static String words(Path file) throws IOException {
    return Files.readString(file).replaceFirst("(?s).*?}", "").replaceAll("\\s+", " ").strip();
  }

  @Test
  void cellsPatchesZonesAndTheMotionArrive() throws IOException {
    Mesh mesh = read(save("", ""));
    assertThat(Meshes.cells(mesh))
        .extracting(Meshes.Cell::centre)
        .containsExactly(new Vector(0.5, 0.5, 0.5), new Vector(1.5, 0.5, 0.5));
    assertThat(Meshes.volume(mesh)).isCloseTo(2, within(1e-14));
    assertThat(mesh.groups())
        .extracting(Group::name)
        .containsExactly("in", "out", "sides", "second", "cut");
    assertThat(mesh.links())
        .containsExactly(new Link.Periodic("in", "out", Motion.translation(new Vector(2, 0, 0))));
    assertThat(Notes.codes(context)).isEmpty();
    Path again = write(mesh, false);
    assertThat(words(again.resolve("boundary")))
        .contains(
            "in { type cyclic; nFaces 1; startFace 1; neighbourPatch out; transform translational;"
                + " separationVector (2.0 0.0 0.0); }",
            "sides { type empty;");
    assertThat(words(again.resolve("faceZones")))
        .contains("faceLabels List<label> 1 ( 0 ) ; flipMap List<bool> 1 ( 1 )");
    assertThat(words(again.resolve("cellZones")))
        .contains("second { type cellZone; cellLabels List<label> 1 ( 1 )");
    assertThat(words(again.resolve("neighbour"))).isEqualTo("1 ( 1 )");
  }

  @Test
  void theBinaryFormHoldsTheSame() throws IOException {
    Mesh mesh = read(save("", ""));
    Path text = write(mesh, false);
    Path throughBytes = write(read(write(mesh, true)), false);
    for (String name : text.toFile().list()) {
      assertThat(throughBytes.resolve(name)).hasSameTextualContentAs(text.resolve(name));
    }
    assertThat(read(write(Meshes.box(1), true)).cellCount()).as("without inner faces").isEqualTo(1);
  }

  @Test
  void wideLabelsShortRealsAndGzipAreRead() throws IOException {
    save("", "");
    ByteBuffer owners = ByteBuffer.allocate(88);
    LongStream.of(0, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1).forEach(owners::putLong);
    ByteBuffer points = ByteBuffer.allocate(144);
    IntStream.range(0, 12)
        .forEach(node -> points.putFloat(node % 3).putFloat(node / 3 % 2).putFloat(node / 6 * 4));
    for (Map.Entry<String, ByteBuffer> file :
        Map.of("owner", owners, "points", points).entrySet()) {
      Files.delete(mesh().resolve(file.getKey()));
      try (OutputStream out =
          new GZIPOutputStream(Files.newOutputStream(mesh().resolve(file.getKey() + ".gz")))) {
        String size = file.getKey().equals("owner") ? "11" : "12";
        out.write(
            ("FoamFile { format binary; arch \"MSB;label=64;scalar=32\"; }\n" + size + "\n(")
                .getBytes(StandardCharsets.UTF_8));
        out.write(file.getValue().array());
        out.write(')');
      }
    }
    assertThat(Meshes.volume(read(mesh()))).isCloseTo(8, within(1e-14));
  }

  @Test
  void anOldCyclicPatchHoldsBothHalvesAndNeighboursMayBePadded() throws IOException {
    save("1{1}", "11(1 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1)");
    Files.writeString(
        mesh().resolve("boundary"),
        HEADER.formatted("x")
            + "(ends { type cyclic; nFaces 2; startFace 1; } rest { type mappedWall; nFaces 8;"
            + " startFace 3; })");
    Mesh mesh = read(mesh());
    assertThat(mesh.links()).extracting(Link::name).containsExactly("ends_half0");
    assertThat(mesh.group("rest").orElseThrow().condition().kind()).isEqualTo(Condition.Kind.WALL);
    assertThat(Notes.codes(context)).containsExactly(NoteCode.BOUNDARY_SPLIT);
  }

  @Test
  void whatIsNotReadIsReported() throws IOException {
    Path named =
        save(
            "type empty;",
            "type cyclicAMI; neighbourPatch x; inGroups (mine); extra { deep { a 1; } }");
    Files.writeString(mesh().resolve("cellLevel"), "");
    Files.writeString(Files.createDirectories(named.resolve("0.5/polyMesh")).resolve("points"), "");
    read(named);
    assertThat(context.report().notes().toString())
        .contains(
            "coupling of the patches 'sides'",
            "'extra', 'inGroups'",
            "'cellLevel'",
            "'0.5/polyMesh'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "(2 1 1))|(2 1 x))|points: line 3: expected a finite number",
        "11(0 0 1|12(0 0 1|owner: line 3: it claims 12 values",
        "4(2 5 11 8)|4(2 5 12 8)|face 2 names a node that is none of the 12",
        "1{1}|99{1}|repeats its value 99 times",
        "startFace 3|startFace 4|boundary: line 5: 'sides' claims 8 faces from 4",
        "nFaces 8;|nFaces;|no whole number for nFaces",
        "startFace 3;|startFace 3|expected ';'",
        "out {|in {|two patches are named 'in'",
        "neighbourPatch in|neighbourPatch sides|no cyclic patch that names it in turn",
        "type empty|type processor|reconstructParMesh",
        "1(1)|1(7)|'second' names a cell that is none of the 2",
        "faceLabels 1(0)|faceLabels 1(11)|faceZones: line 3: 'cut' has no faceLabels, or one",
        "1(true)|0()|a flipMap of 0",
        "FoamFile|Foam|does not begin with FoamFile",
        "comment */|comment|the end of a comment",
        "// more|/ more|begins no comment"
      })
  void aFaultNamesItsFileAndLine(String good, String bad, String message) {
    assertThatThrownBy(() -> read(save(good, bad)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aCaseWithoutOneWholeMeshIsRefusedWithTheRemedy() throws IOException {
    Files.delete(save("", "").resolve("constant/polyMesh/faces"));
    assertThatThrownBy(() -> read(mesh())).hasMessageContaining("lacks the file 'faces'");
    Files.move(mesh(), Files.createDirectory(mesh().resolveSibling("solid")).resolve("polyMesh"));
    assertThatThrownBy(() -> read(folder.resolve("case")))
        .hasMessageContaining("constant/solid/polyMesh");
    Files.createDirectory(folder.resolve("case/processor0"));
    assertThatThrownBy(() -> read(folder.resolve("case")))
        .hasMessageContaining("reconstructParMesh");
  }

  @Test
  void meaningsAndOddNamesFindTheirWords() throws IOException {
    Mesh box = Meshes.box(1);
    List<Condition> conditions =
        List.of(
            new Condition(Condition.Kind.INFLOW, "", null),
            new Condition(Condition.Kind.SYMMETRY, "BCSymmetryPlane", null),
            Condition.of(new Condition.Code(9, 0, 0, 0)));
    List<Group> groups =
        IntStream.range(0, 3)
            .mapToObj(
                at ->
                    Group.boundary(
                        at + " side",
                        conditions.get(at),
                        box.group(Meshes.SIDES.get(at)).orElseThrow().parts()))
            .toList();
    Path output = write(box.withGroups(groups), false);
    assertThat(words(output.resolve("boundary")))
        .contains(
            "_0_side { type patch; physicalType inlet;",
            "_1_side { type symmetry;",
            "_2_side { type wall; physicalType slipWall;");
    assertThat(Notes.codes(context))
        .contains(NoteCode.NAME_FITTED, NoteCode.BOUNDARY_TYPES_DROPPED);
    assertThat(read(output).group("_2_side").orElseThrow().condition().kind())
        .isEqualTo(Condition.Kind.SLIP_WALL);
  }

  @Test
  void aRotationHasItsAxisAndCentreAndAScrewHasNone() {
    Vector centre = new Vector(0, 2, 3);
    Map<String, String> entries =
        CyclicTransform.entries(
            new Motion(centre, new Vector(-0.5, 0, 0), Vector.ZERO), new Vector(1, 1, 1));
    assertThat(entries.get("rotationAxis")).isEqualTo("(1.0 0.0 0.0)");
    assertThat(
            Stream.of(entries.get("rotationCentre").replaceAll("[()]", "").split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray())
        .containsExactly(new double[] {0, 2, 3}, within(1e-14));
    assertThat(
            CyclicTransform.entries(
                new Motion(centre, new Vector(0.5, 0, 0), new Vector(1, 0, 0)), Vector.ZERO))
        .isEmpty();
  }

  @Test
  void aSymmetryPlaneThatIsNoneIsWrittenAsSymmetry() throws IOException {
    assertThat(
            words(write(read(save("type empty", "type symmetryPlane")), false).resolve("boundary")))
        .contains("type symmetry;");
    assertThat(
            words(
                write(read(save("type cyclic", "type symmetryPlane")), false).resolve("boundary")))
        .contains("type symmetryPlane;");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1})
  void aTwistedSectorGetsAWarningSinceOpenFoamFindsItsAngleByOneFace(double twist)
      throws IOException {
    Zone sector =
        Meshes.grid(
            "a",
            new Index(2, 3, 3),
            at ->
                new Motion(Vector.ZERO, new Vector(0, 0, at.y() / 4 + twist * at.z()), Vector.ZERO)
                    .apply(new Vector(1 + at.x(), 0, at.z())));
    Selection start = new Selection.Box(0, new Index(0, 0, 0), new Index(1, 0, 2), 2, true);
    Path output =
        write(
            Meshes.of(sector)
                .withLinks(
                    List.of(
                        new Link.Patch(
                            "turn",
                            start,
                            0,
                            new Motion(Vector.ZERO, new Vector(0, 0, 0.5), Vector.ZERO)))),
            false);
    assertThat(words(output.resolve("boundary")))
        .contains("transform rotational;", "rotationCentre (0.0 0.0 0.0)");
    assertThat(Notes.codes(context).contains(NoteCode.TYPE_DOUBTFUL)).isEqualTo(twist > 0);
    assertThat(read(output).links().get(0).motion().angles().z()).isCloseTo(0.5, within(1e-12));
  }
}
