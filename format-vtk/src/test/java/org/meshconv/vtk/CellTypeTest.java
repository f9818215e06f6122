package org.meshconv.vtk;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Ints;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.spi.NoteCode;
import org.meshconv.testing.Meshes;

/**
 * Each row has a cell's code and its nodes' positions i, j, k. Those of the Lagrange cells are the
 * parametric coordinates that VTK 9.1 gives, scaled to whole numbers.
 */
class CellTypeTest {
  @TempDir Path folder;

  /** Writes one element whose nodes stand at their lattice positions. */
  private WrittenGrid write(ElementType type) throws Exception {
    double[] xyz =
        IntStream.range(0, type.nodeCount())
            .flatMap(node -> IntStream.of(type.position(node)))
            .asDoubleStream()
            .toArray();
    ElementBlock block =
        new ElementBlock("", type, Ints.range(0, type.nodeCount()), Numbering.from(1));
    return WrittenGrid.of(
        Meshes.of(new UnstructuredZone("Zone", Points.of(xyz), List.of(block))), folder);
  }

  private static String positions(WrittenGrid grid) {
    return grid.nodes(0).stream()
        .map(at -> "" + Math.round(at.x()) + Math.round(at.y()) + Math.round(at.z()))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "POINT, 1, 1, 000",
    "LINE, 1, 3, 000 100",
    "TRIANGLE, 1, 5, 000 100 010",
    "QUADRILATERAL, 1, 9, 000 100 110 010",
    "TETRAHEDRON, 1, 10, 000 100 010 001",
    "HEXAHEDRON, 1, 12, 000 100 110 010 001 101 111 011",
    "PRISM, 1, 13, 000 010 100 001 011 101",
    "PYRAMID, 1, 14, 000 100 110 010 001",
    "LINE, 3, 68, 000 300 100 200",
    "TRIANGLE, 4, 69, 000 400 040 100 200 300 310 220 130 030 020 010 110 210 120",
    "QUADRILATERAL, 3, 70, 000 300 330 030 100 200 310 320 130 230 010 020 110 210 120 220",
    "TETRAHEDRON, 4, 71, 000 400 040 004 100 200 300 310 220 130 030 020 010 001 002 003 301 202"
        + " 103 031 022 013 101 201 102 121 112 211 011 012 021 110 120 210 111",
    "HEXAHEDRON, 3, 72, 000 300 330 030 003 303 333 033 100 200 310 320 130 230 010 020 103 203"
        + " 313 323 133 233 013 023 001 002 301 302 331 332 031 032 011 021 012 022 311 321 312"
        + " 322 101 201 102 202 131 231 132 232 110 210 120 220 113 213 123 223 111 211 121 221"
        + " 112 212 122 222",
    "PRISM, 3, 73, 000 300 030 003 303 033 100 200 210 120 020 010 103 203 213 123 023 013 001"
        + " 002 301 302 031 032 110 113 101 201 102 202 211 121 212 122 021 011 022 012 111 112"
  })
  void everyNodeStandsWhereVtkExpectsIt(Shape shape, int order, int code, String expected)
      throws Exception {
    WrittenGrid grid = write(ElementType.of(shape, order));
    assertThat(grid.ints("types")).containsExactly(code);
    assertThat(positions(grid)).isEqualTo(expected);
    assertThat(grid.notes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "2, 27, 000 200 220 020 002 100 210 120 010 001 101 111 011",
    "3, 14, 000 300 330 030 003",
    "4, 27, 000 400 440 040 004 200 420 240 020 002 202 222 022"
  })
  void aCurvedPyramidKeepsTheNodesThatVtkHas(int order, int code, String expected)
      throws Exception {
    WrittenGrid grid = write(ElementType.of(Shape.PYRAMID, order));
    assertThat(grid.ints("types")).containsExactly(code);
    assertThat(positions(grid)).isEqualTo(expected);
    assertThat(grid.notes()).containsExactly(NoteCode.CURVATURE_DROPPED);
  }

  @Test
  void anIncompleteElementGetsItsMiddle() throws Exception {
    assertThat(positions(write(ElementType.of(Shape.QUADRILATERAL, 2, ElementType.Fill.EDGES))))
        .isEqualTo("000 200 220 020 100 210 120 010 110");
  }
}
