package org.meshconv.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Shape;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.testing.Meshes;

class BoxMeshesTest {
  @ParameterizedTest
  @CsvSource({"HEXAHEDRON,27", "TETRAHEDRON,162"})
  void equalRightHandedCellsFillTheUnitCube(Shape shape, int count) {
    List<Meshes.Cell> cells = Meshes.cells(BoxMeshes.shuffled(3, shape));
    assertThat(cells)
        .hasSize(count)
        .allMatch(cell -> Math.abs(cell.volume() - 1.0 / count) < 1e-14);
    assertThat(cells).map(Meshes.Cell::centre).doesNotHaveDuplicates();
  }

  @ParameterizedTest
  @CsvSource({"HEXAHEDRON,9", "TETRAHEDRON,18"})
  void eachBoundaryLiesInThePlaneOfItsName(Shape shape, int faces) {
    UnstructuredZone zone = (UnstructuredZone) BoxMeshes.shuffled(3, shape).zones().get(0);
    for (int side = 0; side < Meshes.SIDES.size(); side++) {
      String name = Meshes.SIDES.get(side);
      ElementBlock block = (ElementBlock) zone.blocks().get(side + 1);
      assertThat(block.size()).isEqualTo(faces);
      assertThat(
              Arrays.stream(block.nodes().toArray())
                  .mapToDouble(node -> zone.points().get(node, name.charAt(0) - 'x')))
          .containsOnly(name.endsWith("max") ? 1.0 : 0.0);
    }
  }

  @Test
  void theOrderIsShuffledAndTheSameEachTime() {
    List<Meshes.Cell> cells = Meshes.cells(BoxMeshes.shuffled(3, Shape.HEXAHEDRON));
    assertThat(cells).isEqualTo(Meshes.cells(BoxMeshes.shuffled(3, Shape.HEXAHEDRON)));
    List<Double> heights = cells.stream().map(cell -> cell.corner(0).z()).toList();
    assertThat(heights).isNotEqualTo(heights.stream().sorted().toList());
  }

  @Test
  void blocksTouchInRowsAndLayers() {
    List<Zone> zones = BoxMeshes.blocks(501).zones();
    assertThat(
            Stream.of(1, 25, 500).map(block -> ((StructuredZone) zones.get(block)).point(0, 0, 0)))
        .containsExactly(new Vector(6, 0, 0), new Vector(0, 6, 0), new Vector(0, 0, 6));
    assertThat(((StructuredZone) zones.get(0)).point(6, 5, 4)).isEqualTo(new Vector(6, 5, 4));
  }
}
