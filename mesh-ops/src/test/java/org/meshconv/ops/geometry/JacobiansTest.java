package org.meshconv.ops.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.meshconv.ops.edit.Samples.at;
import static org.meshconv.ops.edit.Samples.coordinates;
import static org.meshconv.ops.edit.Samples.cubeCorners;
import static org.meshconv.ops.edit.Samples.lattice;

import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.meshconv.model.ElementType;
import org.meshconv.model.Ints;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;

class JacobiansTest {
  private static Jacobians measured(
      Shape shape, int order, int sampling, UnaryOperator<Vector> map) {
    ElementType type = ElementType.of(shape, order);
    Jacobians meter = new Jacobians(type, sampling);
    meter.measure(
        coordinates(lattice(type).stream().map(map).toList()),
        Ints.range(0, type.nodeCount()).toArray(),
        0);
    return meter;
  }

  @ParameterizedTest
  @EnumSource(names = {"TETRAHEDRON", "PYRAMID", "PRISM", "HEXAHEDRON"})
  void anAffineSolidHasTheDeterminantOfItsMap(Shape shape) {
    for (int order = 1; order <= 2; order++) {
      Jacobians right =
          measured(shape, order, order, at -> at(2 * at.x() + at.y(), 3 * at.y(), 4 * at.z()));
      assertThat(right.isLeftHanded()).isFalse();
      assertThat(right.largest()).isCloseTo(24, within(1e-6));
      assertThat(right.scaled()).isCloseTo(1, within(1e-7));
      Jacobians left = measured(shape, order, order, at -> at(-at.x(), at.y(), at.z()));
      assertThat(left.isLeftHanded()).isTrue();
      assertThat(left.scaled()).isCloseTo(-1, within(1e-7));
      assertThat(left.scaledIfMirrored()).isCloseTo(1, within(1e-7));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"LINE", "TRIANGLE", "QUADRILATERAL", "HEXAHEDRON"})
  void theScaledValueIsTheSmallestDeterminantOverTheLargest(Shape shape) {
    // The slope runs from 1 to 3, and from -1 to 3.
    assertThat(measured(shape, 2, 4, at -> at(at.x() + at.x() * at.x(), at.y(), at.z())).scaled())
        .isCloseTo(1.0 / 3, within(1e-7));
    assertThat(
            measured(shape, 2, 4, at -> at(2 * at.x() * at.x() - at.x(), at.y(), at.z())).scaled())
        .isCloseTo(-1.0 / 3, within(1e-7));
  }

  @Test
  void aSurfaceHasNoHandedness() {
    assertThat(measured(Shape.QUADRILATERAL, 1, 1, at -> at(at.y(), at.x(), 0)).scaled())
        .isCloseTo(1, within(1e-7));
  }

  @Test
  void aFlatSolidMeasuresZero() {
    Jacobians flat = measured(Shape.HEXAHEDRON, 1, 1, at -> at(at.x(), at.y(), 0));
    assertThat(new double[] {flat.scaled(), flat.scaledIfMirrored(), flat.largest()})
        .containsOnly(new double[] {0}, within(0.0));
  }

  @Test
  void aMeterForgetsTheElementBefore() {
    Jacobians meter = measured(Shape.TETRAHEDRON, 1, 1, at -> at.times(-5));
    meter.measure(coordinates(cubeCorners()), new int[] {7, 0, 1, 2, 4}, 1);
    assertThat(meter.largest()).isEqualTo(1);
    assertThat(meter.isLeftHanded()).isFalse();
  }
}
