package org.meshconv.ism;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.Vector;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

class IsmFormatTest {
  private static final String NODES = "0 0\n1 0\n2 0\n0 1\n1 1\n2 1 0\n";
  private static final String LEFT = "1 2 5 4\n0 0 0 0\nfloor --- --- inlet\n";

  /** Its fourth edge is x = 1 + y (1 - y), at the points 0, 1/4, 3/4 and 1. */
  private static final String RIGHT =
      "2 3 6 5\n0 0 0 1\n1 0\n1.1875 0.25\n1.1875 0.75\n1.001 1\nfloor --- --- ---\n";

  private static final String TWO_CELLS = "6 2 3\n" + NODES + LEFT + RIGHT;

  @TempDir Path folder;

  private Mesh read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("a.mesh"), text);
    assertThat(new IsmFormat().recognises(file)).isTrue();
    return new IsmFormat().read(file, Context.of(Options.NONE));
  }

  @Test
  void aCurveIsSharedByBothNeighboursAndBlendedIntoItsElement() throws IOException {
    Mesh mesh = read(TWO_CELLS);
    assertThat(mesh.zones().get(0).nodeCount()).isEqualTo(28);
    List<Meshes.Cell> cells = Meshes.cells(mesh);
    Vector onCurve = new Vector(1 + 2.0 / 9, 1.0 / 3, 0);
    assertThat(cells.get(0).nodes().get(7).distance(onCurve)).isLessThan(1e-14);
    assertThat(cells.get(1).nodes().get(4).distance(onCurve)).isLessThan(1e-14);
    assertThat(cells.get(1).nodes().get(5).distance(new Vector(4.0 / 3 + 4.0 / 27, 1.0 / 3, 0)))
        .isLessThan(1e-14);
  }

  @Test
  void namesStandForTheSidesInTheirOrder() throws IOException {
    Mesh mesh = read(TWO_CELLS);
    assertThat(mesh.group("floor").orElseThrow().parts())
        .containsExactly(new Selection.Sides(0, Ints.of(0, 1), Ints.of(0, 0)));
    assertThat(mesh.group("inlet").orElseThrow().parts())
        .containsExactly(new Selection.Sides(0, Ints.of(0), Ints.of(3)));
  }

  @Test
  void theLaterLayoutsHaveEdgesOrMaterials() throws IOException {
    assertThat(read("ISM-V2\n6 1 1 5\n" + NODES + "1 2 1 0 1 0\n" + LEFT).order()).isEqualTo(1);
    Mesh mesh = read("ISM-MM\n6 1 1 5\n" + NODES + LEFT.replace("5 4", "5 4 steel"));
    assertThat(mesh.group("steel").orElseThrow().number()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "6 2 3 | 6 2 21 | the degree must be 1 to 20",
        "6 2 3 | 6 0 3 | expected the numbers of nodes",
        "6 2 3 | 6 3 3 | is truncated",
        "6 2 3 | 6 1 3 | line 11: there is more after",
        "1 2 5 4 | 1 2 5 7 | line 8: there is no node 7",
        "1 2 5 4 | 1 2 5 4 1 2 5 4 | reads only 2D",
        "0 0 0 1 | 0 0 0 2 | must be 0 or 1",
        "0 0 0 1 | 0 1 0 0 | this curve runs from"
      })
  void aFaultNamesItsLine(String right, String wrong, String cause) {
    assertThatThrownBy(() -> read(TWO_CELLS.replace(right, wrong)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }
}
