package org.meshconv.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ElementTypeTest {
  @Property(seed = "1", tries = 20)
  void completeTypesHaveTheNodeCountsOfTheirPolynomialSpaces(
      @ForAll @IntRange(min = 1, max = 12) int n) {
    assertThat(ElementType.of(Shape.TETRAHEDRON, n).nodeCount())
        .isEqualTo((n + 1) * (n + 2) * (n + 3) / 6);
    assertThat(ElementType.of(Shape.PYRAMID, n).nodeCount())
        .isEqualTo((n + 1) * (n + 2) * (2 * n + 3) / 6);
    assertThat(ElementType.of(Shape.PRISM, n).nodeCount())
        .isEqualTo((n + 1) * (n + 1) * (n + 2) / 2);
    assertThat(ElementType.of(Shape.HEXAHEDRON, n).nodeCount())
        .isEqualTo((n + 1) * (n + 1) * (n + 1));
  }

  @Test
  void nodesRunWithTheFirstIndexFastest() {
    ElementType type = ElementType.of(Shape.HEXAHEDRON, 2);
    assertThat(type.position(5)).containsExactly(2, 1, 0);
    assertThat(type.nodeAt(1, 2, 1)).isEqualTo(16);
    assertThat(type.cornerNode(6)).isEqualTo(26);
  }

  @ParameterizedTest
  @EnumSource(names = {"TETRAHEDRON", "PYRAMID", "PRISM", "HEXAHEDRON"})
  void sidesWindAroundTheirOutwardNormal(Shape shape) {
    List<Vector> corners =
        Arrays.stream(shape.corners()).map(at -> new Vector(at[0], at[1], at[2])).toList();
    Vector centre = corners.stream().reduce(Vector.ZERO, Vector::plus).times(1.0 / corners.size());
    for (int[] side : shape.sides()) {
      Vector first = corners.get(side[0]);
      assertThat(
              corners
                  .get(side[1])
                  .minus(first)
                  .cross(corners.get(side[2]).minus(first))
                  .dot(first.minus(centre)))
          .isPositive();
    }
  }

  @Test
  void aPermutationIsDerivedFromPositions() {
    NodeOrder order =
        NodeOrder.of(
            ElementType.of(Shape.LINE, 2),
            List.of(new int[] {0, 0, 0}, new int[] {2, 0, 0}, new int[] {1, 0, 0}));
    assertThat(IntStream.range(0, 3).map(order::modelNode)).containsExactly(0, 2, 1);
  }

  @Test
  void aDescriptionThatRepeatsAPositionIsRefused() {
    assertThatThrownBy(
            () -> NodeOrder.of(ElementType.of(Shape.LINE, 1), List.of(new int[3], new int[3])))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
