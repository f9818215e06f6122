package org.meshconv.ops.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.meshconv.ops.edit.Samples.at;
import static org.meshconv.ops.edit.Samples.coordinates;
import static org.meshconv.ops.edit.Samples.lattice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.ElementType;
import org.meshconv.model.Ints;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.testing.Meshes;

class BasisTest {
  static Stream<ElementType> types() {
    List<ElementType> types = new ArrayList<>();
    for (Shape shape : Shape.values()) {
      for (int order = 1; order <= 3; order++) {
        for (ElementType.Fill fill : ElementType.Fill.values()) {
          types.add(ElementType.of(shape, order, fill));
        }
      }
    }
    // A tetrahedron has nodes within it only from order 4 on.
    types.add(ElementType.of(Shape.TETRAHEDRON, 4, ElementType.Fill.FACES));
    return types.stream().distinct();
  }

  private static Vector inside(ElementType type) {
    int dimension = type.shape().dimension();
    return at(dimension > 0 ? 0.21 : 0, dimension > 1 ? 0.13 : 0, dimension > 2 ? 0.34 : 0);
  }

  @ParameterizedTest
  @MethodSource("types")
  void eachFunctionIsOneAtItsNodeAndZeroAtTheOthers(ElementType type) {
    List<Vector> nodes = lattice(type);
    for (int node = 0; node < nodes.size(); node++) {
      double[] errors = Basis.at(type, nodes.get(node));
      errors[node] -= 1;
      assertThat(Arrays.stream(errors).map(Math::abs).sum()).isLessThan(1e-10);
    }
  }

  @ParameterizedTest
  @MethodSource("types")
  void polynomialsAreInterpolatedExactly(ElementType type) {
    // An incomplete type spans only the quadratic ones for certain.
    int degree = type.isComplete() ? type.order() : 2;
    UnaryOperator<Vector> map =
        at -> at(Math.pow(0.5 + at.x() - at.y() + 0.7 * at.z(), degree), at.y(), 3);
    double[] xyz = coordinates(lattice(type).stream().map(map).toList());
    Vector found =
        Weights.at(type, inside(type)).position(xyz, Ints.range(0, type.nodeCount()).toArray(), 0);
    assertThat(found.distance(map.apply(inside(type)))).isLessThan(1e-10);
    assertThat(found.z()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 20})
  void aPyramidAlsoSpansItsRationalFunction(int order) {
    ElementType type = ElementType.of(Shape.PYRAMID, order);
    UnaryOperator<Vector> map =
        at -> at(at.z() == 1 ? 0 : Math.pow(at.x() * at.y() / (1 - at.z()), order), 0, 0);
    double[] xyz = coordinates(lattice(type).stream().map(map).toList());
    Vector place = at(0.71, 0.66, 0.13);
    Vector found =
        Weights.at(type, place).position(xyz, Ints.range(0, type.nodeCount()).toArray(), 0);
    assertThat(found.x()).isCloseTo(map.apply(place).x(), within(1e-11));
  }

  @Test
  void theEightNodeQuadrilateralHasTheSerendipityFunctions() {
    ElementType type = ElementType.of(Shape.QUADRILATERAL, 2, ElementType.Fill.EDGES);
    assertThat(Basis.at(type, at(0.5, 0.5, 0)))
        .containsExactly(
            new double[] {-0.25, 0.5, -0.25, 0.5, 0.5, -0.25, 0.5, -0.25}, within(1e-14));
  }

  @ParameterizedTest
  @EnumSource(names = {"TETRAHEDRON", "PYRAMID", "PRISM", "HEXAHEDRON"})
  void aBlendFromTheCornersAloneIsAffine(Shape shape) {
    ElementType type = ElementType.of(shape, 4);
    double[] expected = lattice(type).stream().mapToDouble(Meshes::sum).toArray();
    double[] values = new double[expected.length];
    boolean[] known = new boolean[expected.length];
    for (int corner : TypeTables.of(type).corners) {
      known[corner] = true;
      values[corner] = expected[corner];
    }
    TransfiniteBlend.of(type).fill(known, values, 1);
    assertThat(values).containsExactly(expected, within(1e-12));
  }

  @Test
  void nodesAreCountedByThePartThatTheyLieWithin() {
    assertThat(nodesByDimension(Shape.HEXAHEDRON)).containsExactly(8, 24, 24, 8);
    assertThat(nodesByDimension(Shape.TETRAHEDRON)).containsExactly(4, 12, 4, 0);
    assertThat(nodesByDimension(Shape.PYRAMID)).containsExactly(5, 16, 8, 1);
  }

  private static int[] nodesByDimension(Shape shape) {
    ElementType type = ElementType.of(shape, 3);
    int[] counts = new int[4];
    for (int node = 0; node < type.nodeCount(); node++) {
      counts[TransfiniteBlend.dimension(type, node)]++;
    }
    return counts;
  }

  @Test
  void anInverseNeedsNoEntryOnTheDiagonal() {
    double[][] inverse = Matrices.inverse(new double[][] {{0, 2}, {4, 1}});
    assertThat(inverse).isDeepEqualTo(new double[][] {{-0.125, 0.25}, {0.5, 0}});
    assertThat(Matrices.times(new double[] {4, 1}, inverse)).containsExactly(0, 1);
  }

  @Test
  void tablesListCornersFirstAndSidesFromAnyCorner() {
    assertThat(TypeTables.of(ElementType.of(Shape.QUADRILATERAL, 2)).cornersFirst)
        .containsExactly(0, 2, 8, 6, 1, 3, 4, 5, 7);
    TypeTables hexahedron = TypeTables.of(ElementType.of(Shape.HEXAHEDRON, 1));
    assertThat(hexahedron.sides[5]).containsExactly(4, 5, 7, 6);
    assertThat(hexahedron.sideNodes(5, 0, 1)).containsExactly(4, 5, 6, 7);
    assertThat(hexahedron.sideNodes(5, 1, -1)).containsExactly(5, 4, 7, 6);
  }

  @Test
  void aFormatsOrderRunsThroughCornersAndThenAlongEachPart() {
    ElementType type = ElementType.of(Shape.TRIANGLE, 3);
    Function<Shape, List<int[]>> inside =
        shape ->
            shape == Shape.LINE
                ? List.of(new int[] {1, 0}, new int[] {2, 0})
                : List.of(new int[] {1, 1});
    assertThat(CornerEdgeFaceOrder.of(type, "01 12 20 012", inside))
        .map(at -> at[0] + "" + at[1])
        .containsExactly("00", "30", "03", "10", "20", "21", "12", "02", "01", "11");
    assertThat(CornerEdgeFaceOrder.of(type, "", inside)).hasSize(3);
  }
}
