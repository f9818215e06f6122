package org.meshconv.gmsh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.meshconv.io.Destination;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;

/** Reads and writes small files through the format, and keeps the notes. */
public final class MshFiles {
  /** The header of a text file in version 2.2. */
  public static final String FORMAT_2 = "$MeshFormat\n2.2 0 8\n$EndMeshFormat\n";

  /** A 2 x 1 rectangle in the group "plate", with its left and right edge in "left" and "right". */
  public static final String PLATE_2 =
      FORMAT_2
          + """
          $PhysicalNames
          3
          1 5 "left"
          1 6 "right"
          2 7 "plate"
          $EndPhysicalNames
          $Nodes
          4
          10 0 0 0
          20 2 0 0
          30 2 1 0
          40 0 1 0
          $EndNodes
          $Elements
          3
          11 1 2 5 4 10 40
          12 1 2 6 2 20 30
          13 3 2 7 1 10 20 30 40
          $EndElements
          """;

  /** The same in version 4.1, with a corner point, and the nodes on the two edges. */
  public static final String PLATE_4 =
      """
      $MeshFormat
      4.1 0 8
      $EndMeshFormat
      $PhysicalNames
      3
      1 5 "left"
      1 6 "right"
      2 7 "plate"
      $EndPhysicalNames
      $Entities
      1 2 1 0
      9 0 0 0 0
      2 2 0 0 2 1 0 1 6 0
      4 0 0 0 0 1 0 1 5 1 -9
      1 0 0 0 2 1 0 1 7 2 2 -4
      $EndEntities
      $Nodes
      2 4 10 40
      1 4 0 2
      10
      40
      0 0 0
      0 1 0
      1 2 0 2
      20
      30
      2 0 0
      2 1 0
      $EndNodes
      $Elements
      3 3 11 13
      1 4 1 1
      11 10 40
      1 2 1 1
      12 20 30
      2 1 3 1
      13 10 20 30 40
      $EndElements
      """;

  private final Path file;
  private final Report report = new Report();

  /** Works on one file in a folder. */
  public MshFiles(Path folder) {
    file = folder.resolve("mesh.msh");
  }

  /** Returns the file, with this content. */
  public Path save(byte[] bytes) throws IOException {
    return Files.write(file, bytes);
  }

  public Mesh read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  public Mesh read(byte[] bytes) throws IOException {
    return read(bytes, Destination.of("gmsh", Context.of(Options.NONE)));
  }

  public Mesh read(byte[] bytes, Context context) throws IOException {
    Context reporting = context.with(context.options(), report);
    return new GmshFormat().reader().orElseThrow().read(save(bytes), reporting);
  }

  /** Reads a mesh that is going into another format. */
  public Mesh readForOthers(String text) throws IOException {
    return read(
        text.getBytes(StandardCharsets.UTF_8), Destination.of("cgns", Context.of(Options.NONE)));
  }

  /** Returns the messages of all notes so far. */
  public String messages() {
    return report.notes().toString();
  }

  /** Returns the text that a mesh has in a version. */
  public String text(Mesh mesh, String version) throws IOException {
    return new String(
        write(mesh, Options.NONE.with(GmshFormat.VERSION, version)), StandardCharsets.UTF_8);
  }

  /** Returns the binary form that a mesh has in a version. */
  public byte[] binary(Mesh mesh, String version) throws IOException {
    return write(
        mesh, Options.NONE.with(GmshFormat.VERSION, version).with(GmshFormat.BINARY, true));
  }

  public byte[] write(Mesh mesh, Options options) throws IOException {
    Context context = Context.of(options).with(options, report);
    new GmshFormat().writer().orElseThrow().write(mesh, file, context);
    return Files.readAllBytes(file);
  }

  /** Returns the codes of all notes so far. */
  public List<NoteCode> notes() {
    return report.notes().stream().map(report::codeOf).toList();
  }

  /** Returns the lines within the first section of a name. */
  public static List<String> section(String text, String name) {
    List<String> lines = text.lines().toList();
    return lines.subList(lines.indexOf("$" + name) + 1, lines.indexOf("$End" + name));
  }

  /** Returns the elements of a group that was read. */
  public static int[] members(Mesh mesh, String group) {
    Selection part = mesh.group(group).orElseThrow().parts().get(0);
    return ((Selection.Elements) part).elements().toArray();
  }

  /** Asserts that a mesh is the rectangle with its three groups. */
  public static void assertIsPlate(Mesh mesh) {
    assertThat(Meshes.cells(mesh)).hasSize(1);
    assertThat(IntStream.range(0, 4).mapToObj(Meshes.cells(mesh).get(0)::corner))
        .containsExactly(
            Vector.ZERO, new Vector(2, 0, 0), new Vector(2, 1, 0), new Vector(0, 1, 0));
    assertThat(mesh.groups())
        .extracting(Group::name, Group::number, Group::isBoundary)
        .containsExactly(tuple("left", 5, true), tuple("right", 6, true), tuple("plate", 7, false));
    assertThat(members(mesh, "left")).containsExactly(0);
    assertThat(members(mesh, "right")).containsExactly(1);
    assertThat(members(mesh, "plate")).containsExactly(2);
    assertThat(((UnstructuredZone) mesh.zones().get(0)).number(2)).isEqualTo(13);
  }
}
