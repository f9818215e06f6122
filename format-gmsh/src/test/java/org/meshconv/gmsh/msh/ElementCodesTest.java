package org.meshconv.gmsh.msh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Shape;

class ElementCodesTest {
  /** Gmsh names its types by their shape and their number of nodes. */
  @ParameterizedTest
  @CsvSource({
    "66, LINE, 11",
    "46, TRIANGLE, 66",
    "56, TRIANGLE, 30",
    "51, QUADRILATERAL, 121",
    "39, QUADRILATERAL, 12",
    "75, TETRAHEDRON, 286",
    "137, TETRAHEDRON, 16",
    "98, HEXAHEDRON, 1000",
    "99, HEXAHEDRON, 32",
    "90, PRISM, 40",
    "106, PRISM, 126",
    "110, PRISM, 550",
    "111, PRISM, 24",
    "124, PYRAMID, 385",
    "125, PYRAMID, 21"
  })
  void aCodeStandsForAShapeWithSoManyNodes(int code, Shape shape, int nodeCount) {
    NodeOrder order = Objects.requireNonNull(ElementCodes.order(code));
    assertThat(order.type().shape()).isEqualTo(shape);
    assertThat(IntStream.of(ElementCodes.modelNodes(order)).sorted().toArray())
        .isEqualTo(IntStream.range(0, nodeCount).toArray());
    assertThat(ElementCodes.code(order.type())).isEqualTo(code);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, -1, 34, 999, (1L << 32) + 4})
  void otherCodesAreUnknown(long code) {
    assertThat(ElementCodes.order(code)).isNull();
  }
}
