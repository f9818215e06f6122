package org.meshconv.gmsh.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.gmsh.MshFiles;
import org.meshconv.model.Mesh;
import org.meshconv.spi.NoteCode;

/** Reads a triangle and a tetrahedron that are cut into pieces. */
class CutElementsTest {
  private static final String NODES =
      "$Nodes\n5\n1 0 0 0\n2 2 0 0\n3 0 2 0\n4 1 0 0\n5 1 1 0\n$EndNodes\n";
  private static final String VERSION_2 =
      MshFiles.FORMAT_2
          + NODES
          + """
          $Elements
          4
          1 2 2 8 2 1 2 3
          2 34 5 7 1 1 0 1 6 1 4 5 1 5 3
          3 135 5 8 2 1 0 1 4 2 5
          4 67 6 9 3 1 0 2 3 4 5
          $EndElements
          """;

  @TempDir Path folder;

  @Test
  void version2HasThePiecesInPlaceOfTheirParent() throws IOException {
    MshFiles files = new MshFiles(folder);
    Mesh mesh = files.read(VERSION_2);
    assertThat(files.notes()).containsExactly(NoteCode.FORMAT_EXTRAS_DROPPED);
    assertThat(files.messages()).contains("3 cut elements", "in place of");
    assertThat(MshFiles.section(files.text(mesh, "2.2"), "Elements"))
        .containsExactlyInAnyOrder(
            "4", "2 2 2 7 1 1 4 5", "5 2 2 7 1 1 5 3", "3 2 2 8 2 4 2 5", "4 1 2 9 3 4 5");
  }

  @Test
  void aPolyhedronBecomesItsTetrahedraAndItsBorderATriangle() throws IOException {
    MshFiles files = new MshFiles(folder);
    Mesh mesh =
        files.read(
            MshFiles.FORMAT_2
                + NODES.replace("5 1 1 0", "5 0 0 2")
                + """
                $Elements
                3
                1 4 2 8 2 1 2 3 5
                2 69 6 9 3 1 0 3 3 3 4 3 5
                3 35 5 7 1 1 0 1 8 1 4 3 5 4 2 3 5
                $EndElements
                """);
    assertThat(files.messages()).contains("2 cut elements", "in place of");
    assertThat(MshFiles.section(files.text(mesh, "2.2"), "Elements"))
        .containsExactlyInAnyOrder(
            "3", "2 2 2 9 3 4 3 5", "3 4 2 7 1 1 4 3 5", "4 4 2 7 1 4 2 3 5");
  }

  @Test
  void aPolygonListsWholeTriangles() {
    assertThatThrownBy(() -> new MshFiles(folder).read(VERSION_2.replace("1 6 1 4", "1 5 1 4")))
        .hasMessageContainingAll("line 15", "5 nodes", "needs 3");
  }

  @Test
  void version3KeepsTheParentAndTakesItForNoPartition() throws IOException {
    MshFiles files = new MshFiles(folder);
    Mesh mesh =
        files.read(
            "$MeshFormat\n3 0 8\n$EndMeshFormat\n"
                + NODES.replace(" 0\n", " 0 0\n")
                + "$Elements\n2\n1 2 1 3 1 2 3\n2 135 2 4 4 2 5 1\n$EndElements\n");
    assertThat(files.messages()).contains("1 cut element", "overlap");
    assertThat(MshFiles.section(files.text(mesh, "2.2"), "Elements"))
        .containsExactly("2", "1 2 2 0 1 1 2 3", "2 2 2 0 2 4 2 5");
  }

  @Test
  void version4HasPlainBlocks() throws IOException {
    MshFiles files = new MshFiles(folder);
    MshFiles.assertIsPlate(files.read(MshFiles.PLATE_4.replace("1 4 1 1\n11", "1 4 70 1\n11")));
    assertThat(files.messages()).contains("1 cut element");
  }
}
