package org.meshconv.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

  /** The counts are those of the CGNS element types, such as HEXA_20 and HEXA_56. */
  @ParameterizedTest
  @CsvSource({
    "TRIANGLE,3,EDGES,9",
    "QUADRILATERAL,2,EDGES,8",
    "TETRAHEDRON,3,EDGES,16",
    "TETRAHEDRON,4,FACES,34",
    "PYRAMID,2,EDGES,13",
    "PYRAMID,3,FACES,29",
    "PRISM,2,EDGES,15",
    "PRISM,3,FACES,38",
    "HEXAHEDRON,2,EDGES,20",
    "HEXAHEDRON,3,FACES,56"
  })
  void incompleteTypesHaveTheirWellKnownCounts(
      Shape shape, int order, ElementType.Fill fill, int count) {
    ElementType type = ElementType.of(shape, order, fill);
    assertThat(type).hasToString(shape.toString() + count);
    assertThat(type.fill()).isEqualTo(fill);
    assertThat(type.isComplete()).isFalse();
  }

  @Test
  void typesWithTheSameNodesAreOneInstance() {
    assertThat(ElementType.of(Shape.TETRAHEDRON, 2, ElementType.Fill.EDGES))
        .isSameAs(ElementType.of(Shape.TETRAHEDRON, 2));
    assertThat(ElementType.of(Shape.LINE, 5, ElementType.Fill.EDGES).isComplete()).isTrue();
    assertThat(ElementType.of(Shape.POINT, 3)).isSameAs(ElementType.of(Shape.POINT, 1));
  }

  @Test
  void aPlaceWithoutANodeGivesMinusOne() {
    ElementType type = ElementType.of(Shape.QUADRILATERAL, 2, ElementType.Fill.EDGES);
    assertThat(
            List.of(
                type.nodeAt(1, 1, 0),
                type.nodeAt(-1, 0, 0),
                type.nodeAt(3, 0, 0),
                type.nodeAt(0, 0, 1)))
        .containsOnly(-1);
  }

  @Test
  void aPartsNodesRunFromItsFirstCorner() {
    ElementType type = ElementType.of(Shape.HEXAHEDRON, 2);
    assertThat(type.partNodes(6)).containsExactly(26);
    assertThat(type.partNodes(6, 2)).containsExactly(26, 17, 8);
    assertThat(type.partNodes(0, 3, 2, 1)).containsExactly(0, 3, 6, 1, 4, 7, 2, 5, 8);
    assertThat(ElementType.of(Shape.TETRAHEDRON, 2).partNodes(1, 2, 3))
        .containsExactly(2, 4, 5, 7, 8, 9);
  }

  @Test
  void mirroringReversesALineAndSwapsTheFirstTwoAxesOfTheRest() {
    assertThat(ElementType.of(Shape.LINE, 3).mirrored()).containsExactly(3, 2, 1, 0);
    assertThat(ElementType.of(Shape.PRISM, 1).mirrored()).containsExactly(0, 2, 1, 3, 5, 4);
  }

  @ParameterizedTest
  @EnumSource(names = {"TETRAHEDRON", "PYRAMID", "PRISM", "HEXAHEDRON"})
  void solidsObeyEulersFormulaAndHaveTheirCornerNodes(Shape shape) {
    assertThat(shape.cornerCount() - shape.edges().length + shape.sides().length).isEqualTo(2);
    ElementType type = ElementType.of(shape, 3);
    for (int corner = 0; corner < shape.cornerCount(); corner++) {
      assertThat(type.position(type.cornerNode(corner)))
          .isEqualTo(Arrays.stream(shape.corners()[corner]).map(at -> 3 * at).toArray());
    }
  }

  @Test
  void whatIsNoTypeIsRefused() {
    ElementType line = ElementType.of(Shape.LINE, 1);
    assertThatIllegalArgumentException().isThrownBy(() -> ElementType.of(Shape.LINE, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> ElementType.of(Shape.LINE, 21));
    assertThatIllegalArgumentException().isThrownBy(() -> Shape.of(3, 7));
    assertThatIllegalArgumentException().isThrownBy(() -> NodeOrder.of(line, List.of(new int[3])));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NodeOrder.of(line, List.of(new int[3], new int[] {0, 1, 0})));
  }
}
