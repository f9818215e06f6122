package org.meshconv.gmsh;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.model.Mesh;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.spi.NoteCode;
import org.meshconv.testing.Meshes;

/**
 * Each row has a type's code and its nodes' positions i, j, k, as Gmsh 4.8 lists them for its
 * reference element, scaled to whole numbers.
 */
class NodeOrderTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "15, POINT, 1, 000",
    "1, LINE, 1, 000 100",
    "26, LINE, 3, 000 300 100 200",
    "2, TRIANGLE, 1, 000 100 010",
    "23, TRIANGLE, 4, 000 400 040 100 200 300 310 220 130 030 020 010 110 210 120",
    "3, QUADRILATERAL, 1, 000 100 110 010",
    "16, QUADRILATERAL, 2, 000 200 220 020 100 210 120 010",
    "36, QUADRILATERAL, 3, 000 300 330 030 100 200 310 320 230 130 020 010 110 210 220 120",
    "4, TETRAHEDRON, 1, 000 100 010 001",
    "11, TETRAHEDRON, 2, 000 200 020 002 100 110 010 001 011 101",
    "30, TETRAHEDRON, 4, 000 400 040 004 100 200 300 310 220 130 030 020 010 003 002 001 013 022"
        + " 031 103 202 301 110 120 210 101 201 102 011 012 021 112 211 121 111",
    "5, HEXAHEDRON, 1, 000 100 110 010 001 101 111 011",
    "17, HEXAHEDRON, 2, 000 200 220 020 002 202 222 022 100 010 001 210 201 120 221 021 102 012"
        + " 212 122",
    "92, HEXAHEDRON, 3, 000 300 330 030 003 303 333 033 100 200 010 020 001 002 310 320 301 302"
        + " 230 130 331 332 031 032 103 203 013 023 313 323 233 133 110 120 220 210 101 201 202"
        + " 102 011 012 022 021 311 321 322 312 231 131 132 232 113 213 223 123 111 211 221 121"
        + " 112 212 222 122",
    "6, PRISM, 1, 000 100 010 001 101 011",
    "18, PRISM, 2, 000 200 020 002 202 022 100 010 001 110 201 021 102 012 112",
    "13, PRISM, 2, 000 200 020 002 202 022 100 010 001 110 201 021 102 012 112 101 011 111",
    "7, PYRAMID, 1, 000 100 110 010 001",
    "19, PYRAMID, 2, 000 200 220 020 002 100 010 001 210 101 120 111 011",
    "119, PYRAMID, 4, 000 400 440 040 004 100 200 300 010 020 030 001 002 003 410 420 430 301"
        + " 202 103 340 240 140 331 222 113 031 022 013 101 201 102 021 011 012 311 321 212 231"
        + " 131 122 110 130 330 310 120 230 320 210 220 111 211 221 121 112"
  })
  void everyNodeIsReadToItsPlaceAndWrittenFromIt(int code, Shape shape, int order, String positions)
      throws IOException {
    MshFiles files = new MshFiles(folder);
    String text = oneElement(code, positions);
    Mesh mesh = files.read(text);
    Meshes.Cell cell = Meshes.cells(mesh).get(0);
    assertThat(cell.type().shape()).isEqualTo(shape);
    assertThat(cell.type().order()).isEqualTo(order);
    for (int node = 0; node < cell.nodes().size(); node++) {
      int[] at = cell.type().position(node);
      assertThat(cell.nodes().get(node)).isEqualTo(new Vector(at[0], at[1], at[2]));
    }
    assertThat(files.text(mesh, "2.2")).isEqualTo(text);
  }

  @Test
  void anIncompleteCubicTriangleIsWrittenWithItsMiddle() throws IOException {
    MshFiles files = new MshFiles(folder);
    Mesh mesh = files.read(oneElement(20, "000 300 030 100 200 210 120 020 010"));
    Meshes.Cell written = Meshes.cells(files.read(files.text(mesh, "4.1"))).get(0);
    assertThat(written.nodes()).hasSize(10);
    assertThat(written.nodes().get(written.type().nodeAt(1, 1, 0)).distance(new Vector(1, 1, 0)))
        .isLessThan(1e-12);
    assertThat(files.notes()).contains(NoteCode.ELEMENTS_COMPLETED);
  }

  private static String oneElement(int code, String positions) {
    String[] nodes = positions.split(" ", -1);
    StringBuilder text = new StringBuilder(MshFiles.FORMAT_2 + "$Nodes\n" + nodes.length + "\n");
    StringBuilder element = new StringBuilder("1 " + code + " 2 0 1");
    for (int node = 0; node < nodes.length; node++) {
      text.append(node + 1).append(nodes[node].replaceAll(".", " $0")).append('\n');
      element.append(' ').append(node + 1);
    }
    return text + "$EndNodes\n$Elements\n1\n" + element + "\n$EndElements\n";
  }
}
