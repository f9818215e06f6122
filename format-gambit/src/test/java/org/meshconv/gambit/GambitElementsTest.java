package org.meshconv.gambit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;

/** Positions are i, j, k in the order of Gambit's nodes; faces list those nodes from 0. */
class GambitElementsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "1, LINE, 000 100",
    "2, QUADRILATERAL, 000 100 110 010",
    "2, QUADRILATERAL, 000 100 200 210 220 120 020 010",
    "2, QUADRILATERAL, 000 100 200 210 220 120 020 010 110",
    "3, TRIANGLE, 000 100 010",
    "3, TRIANGLE, 000 100 200 110 020 010",
    "4, HEXAHEDRON, " + NeutralText.BRICK,
    "4, HEXAHEDRON, 000 100 200 010 210 020 120 220 001 201 021 221 002 102 202 012 212 022 122"
        + " 222",
    "4, HEXAHEDRON, 000 100 200 010 110 210 020 120 220 001 101 201 011 111 211 021 121 221 002"
        + " 102 202 012 112 212 022 122 222",
    "5, PRISM, 000 100 010 001 101 011",
    "5, PRISM, 000 100 200 010 110 020 001 201 021 002 102 202 012 112 022",
    "6, TETRAHEDRON, 000 100 010 001",
    "6, TETRAHEDRON, 000 100 200 010 110 020 001 101 011 002",
    "7, PYRAMID, 000 100 010 110 001",
    "7, PYRAMID, 000 100 200 010 210 020 120 220 001 101 011 111 002"
  })
  void everyNodeIsReadToItsPlace(int code, Shape shape, String positions) throws IOException {
    Mesh mesh = NeutralText.read(NeutralText.oneElement(code, positions), folder, new Report());
    Meshes.Cell cell = Meshes.cells(mesh).get(0);
    assertThat(cell.type().shape()).isEqualTo(shape);
    for (int node = 0; node < cell.nodes().size(); node++) {
      int[] at = cell.type().position(node);
      assertThat(cell.nodes().get(node)).isEqualTo(new Vector(at[0], at[1], at[2]));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "2, 000 100 110 010, 01 12 23 30",
    "3, 000 100 010, 01 12 20",
    "4, " + NeutralText.BRICK + ", 0154 1375 3267 2046 1023 4576",
    "5, 000 100 010 001 101 011, 0143 1254 2035 021 345",
    "6, 000 100 010 001, 102 013 123 203",
    "7, 000 100 010 110 001, 0231 014 134 324 204"
  })
  void everyFaceIsTheSideWithItsNodes(int code, String positions, String faces) throws IOException {
    String[] expected = faces.split(" ", -1);
    for (int face = 1; face <= expected.length; face++) {
      String text =
          NeutralText.oneElement(code, positions)
              + NeutralText.boundary("b", "1 1 0 6\n9 " + code + " " + face);
      Mesh mesh = NeutralText.read(text, folder, new Report());
      ElementBlock block = (ElementBlock) ((UnstructuredZone) mesh.zones().get(0)).blocks().get(0);
      int side = ((Selection.Sides) mesh.groups().get(0).parts().get(0)).sides().get(0);
      assertThat(
              IntStream.of(block.type().shape().sides()[side])
                  .map(at -> block.corner(0, at))
                  .toArray())
          .containsExactlyInAnyOrder(
              expected[face - 1].chars().map(digit -> digit - '0').toArray());
    }
  }
}
