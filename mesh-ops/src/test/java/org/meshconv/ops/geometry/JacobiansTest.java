package org.meshconv.ops.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.meshconv.ops.edit.Samples.at;
import static org.meshconv.ops.edit.Samples.coordinates;
import static org.meshconv.ops.edit.Samples.cubeCorners;
import static org.meshconv.ops.edit.Samples.lattice;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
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

  @Test
  void theQuickTestPassesOnlyHexahedraThatAreEven() {
    Random random = new Random(4);
    ElementType type = ElementType.of(Shape.HEXAHEDRON, 1);
    Jacobians meter = new Jacobians(type, 1);
    int[] nodes = Ints.range(0, 8).toArray();
    int passed = 0;
    for (int trial = 0; trial < 20_000; trial++) {
      double[] xyz = coordinates(lattice(type));
      // Mostly one corner moves far, so that each is the worst in turn.
      Arrays.setAll(xyz, at -> xyz[at] + 0.1 * random.nextGaussian());
      xyz[random.nextInt(xyz.length)] += random.nextGaussian();
      for (int at = 0; trial % 10 == 0 && at < xyz.length; at += 3) {
        xyz[at] = -xyz[at];
      }
      meter.measure(xyz, nodes, 0);
      if (meter.isPlainlyEven(xyz, nodes, 0)) {
        assertThat(meter.scaled()).isGreaterThanOrEqualTo(0.35);
        passed++;
      }
    }
    assertThat(passed).isBetween(1000, 19_000);
  }

  @ParameterizedTest
  @CsvSource({"PRISM,3", "PRISM,9", "HEXAHEDRON,3", "HEXAHEDRON,20"})
  void aCurvedSolidHasTheDeterminantOfItsMap(Shape shape, int order) {
    // The determinant is (1 + x) (2 + 2y) (1 + 2z), whatever x adds to y, and y to z.
    Jacobians meter =
        measured(
            shape,
            order,
            order,
            at ->
                at(
                    at.x() + at.x() * at.x() / 2,
                    2 * at.y() + at.y() * at.y() + at.x() * at.x(),
                    at.z() + at.z() * at.z() + at.y()));
    double largest =
        shape == Shape.PRISM ? 6 * (2 + (order - 1.0) / order * (order + 1.0) / order / 4) : 24;
    assertThat(meter.largest()).isCloseTo(largest, within(1e-4));
    assertThat(meter.scaled()).isCloseTo(2 / largest, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 8, 9, 10, 20})
  void aCurvedPyramidHasTheDeterminantOfItsMap(int order) {
    // The determinant is (1 + x) (2 + 2y) (1 + z), which is 8 at the base's far corner.
    Jacobians meter =
        measured(
            Shape.PYRAMID,
            order,
            order,
            at ->
                at(
                    at.x() + at.x() * at.x() / 2,
                    2 * at.y() + at.y() * at.y() + at.x() * at.x(),
                    at.z() + at.z() * at.z() / 2 + at.y()));
    assertThat(meter.largest()).isCloseTo(8, within(1e-4));
    assertThat(meter.scaled()).isCloseTo(0.25, within(1e-5));
  }

  @Test
  void aPyramidOfHighOrderIsMeasuredUpToItsLastLayer() {
    // The determinant is 1 - 1.5z, and the last nodes below the apex have z = 0.9.
    Jacobians meter =
        measured(Shape.PYRAMID, 10, 10, at -> at(at.x(), at.y(), at.z() - 0.75 * at.z() * at.z()));
    assertThat(meter.scaled()).isCloseTo(-0.35, within(1e-8));
  }

  @Test
  void aThoroughMeterSamplesBetweenThePyramidsNodesUpToOrderNine() {
    // The determinant is 1 - 1.5z, and the last samples below the apex have z = 17/18.
    Jacobians meter =
        measured(Shape.PYRAMID, 9, 18, at -> at(at.x(), at.y(), at.z() - 0.75 * at.z() * at.z()));
    assertThat(meter.scaled()).isCloseTo(1 - 1.5 * 17 / 18, within(1e-5));
  }
}
