package org.meshconv.ops.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.model.ElementType;
import org.meshconv.model.Shape;

class SymmetryTest {
  @ParameterizedTest
  @CsvSource({"TETRAHEDRON, 12", "PYRAMID, 4", "PRISM, 6", "HEXAHEDRON, 24"})
  void eachRotationOfASolidKeepsItsJacobian(Shape shape, int count) {
    List<Symmetry> rotations = Symmetry.rotations(shape);
    ElementType type = ElementType.of(shape, 3);
    assertThat(rotations.stream().map(it -> Arrays.toString(it.nodes(type))).distinct())
        .hasSize(count);
    assertThat(rotations)
        .hasSize(count)
        .filteredOn(Symmetry::isIdentity)
        .containsExactly(rotations.get(0));
    double[] xyz = new double[3 * type.nodeCount()];
    IntStream.range(0, type.nodeCount())
        .forEach(node -> Basis.reference(type, node).store(xyz, node));
    Jacobians meter = Jacobians.thorough(type);
    for (Symmetry rotation : rotations) {
      meter.measure(xyz, rotation.nodes(type), 0);
      assertThat(meter.scaled()).isCloseTo(1, within(1e-5));
    }
  }

  @Test
  void cornersThatSwapAcrossAnEdgeAreNoSymmetry() {
    assertThat(Symmetry.of(Shape.QUADRILATERAL, new int[] {1, 0, 2, 3})).isEmpty();
    assertThat(Symmetry.of(Shape.QUADRILATERAL, new int[] {1, 0, 3, 2})).isPresent();
  }
}
