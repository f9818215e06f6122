package org.meshconv.cgns.sids;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.model.ElementType;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;

class ElementCodesTest {
  /** The standard's ElementType_t from code 0 on. A name ends in its number of nodes. */
  private static final String NAMES =
      """
      - - NODE_1 BAR_2 BAR_3 TRI_3 TRI_6 QUAD_4 QUAD_8 QUAD_9 TETRA_4 TETRA_10 PYRA_5 PYRA_14
      PENTA_6 PENTA_15 PENTA_18 HEXA_8 HEXA_20 HEXA_27 - PYRA_13 - - BAR_4 TRI_9 TRI_10 QUAD_12
      QUAD_16 TETRA_16 TETRA_20 PYRA_21 PYRA_29 PYRA_30 PENTA_24 PENTA_38 PENTA_40 HEXA_32 HEXA_56
      HEXA_64 BAR_5 TRI_12 TRI_15 QUAD_16 QUAD_25 TETRA_22 TETRA_34 TETRA_35 PYRA_29 PYRA_50
      PYRA_55 PENTA_33 PENTA_66 PENTA_75 HEXA_44 HEXA_98 HEXA_125 -\
      """;

  private static final Map<Shape, String> STEMS =
      Map.of(
          Shape.POINT, "NODE",
          Shape.LINE, "BAR",
          Shape.TRIANGLE, "TRI",
          Shape.QUADRILATERAL, "QUAD",
          Shape.TETRAHEDRON, "TETRA",
          Shape.PYRAMID, "PYRA",
          Shape.PRISM, "PENTA",
          Shape.HEXAHEDRON, "HEXA");

  @Test
  void everyCodeHasTheShapeAndTheNodesOfItsName() {
    String[] names = NAMES.split("\\s", -1);
    for (int code = 0; code < names.length; code++) {
      assertThat(ElementCodes.isFixed(code)).isEqualTo(!names[code].equals("-"));
      if (ElementCodes.isFixed(code)) {
        ElementType type = ElementCodes.type(code);
        assertThat(STEMS.get(type.shape()) + "_" + type.nodeCount()).isEqualTo(names[code]);
        assertThat(ElementCodes.code(type)).isEqualTo(code);
        assertThat(IntStream.range(0, type.nodeCount()).map(ElementCodes.order(code)::modelNode))
            .doesNotHaveDuplicates();
      }
    }
    assertThat(ElementCodes.isFixed(-1)).isFalse();
    assertThat(ElementCodes.code(ElementType.of(Shape.HEXAHEDRON, 5))).isEqualTo(-1);
  }

  /** Each word is a node after the corners, which stands at the mean of the corners it lists. */
  @ParameterizedTest
  @CsvSource({
    "9,12 23 34 41 1234",
    "11,12 23 31 14 24 34",
    "13,12 23 34 41 15 25 35 45 1234",
    "16,12 23 31 14 25 36 45 56 64 1254 2365 3146",
    "19,12 23 34 41 15 26 37 48 56 67 78 85 1234 1265 2376 3487 4158 5678 12345678",
    "26,112 122 223 233 331 311 123",
    "28,112 122 223 233 334 344 441 411 113 224 331 442",
    "30,112 122 223 233 331 311 114 144 224 244 334 344 123 124 234 314",
    "42,1112 12 1222 2223 23 2333 3331 31 3111 1123 1223 1233"
  })
  void nodesStandWhereTheStandardDrawsThem(int code, String means) {
    NodeOrder order = ElementCodes.order(code);
    int node = order.type().shape().cornerCount();
    for (String corners : means.split(" ", -1)) {
      Vector mean =
          corners
              .chars()
              .mapToObj(digit -> position(order, digit - '1'))
              .reduce(Vector.ZERO, Vector::plus)
              .times(1.0 / corners.length());
      assertThat(position(order, node++).distance(mean)).as(corners).isLessThan(1e-12);
    }
    assertThat(node).isEqualTo(order.type().nodeCount());
  }

  private static Vector position(NodeOrder order, int node) {
    int[] at = order.type().position(order.modelNode(node));
    return new Vector(at[0], at[1], at[2]);
  }

  @ParameterizedTest
  @CsvSource({
    "2400,17,17",
    "2400,21,22",
    "2400,22,22",
    "2400,23,23",
    "2400,24,-1",
    "3000,12,12",
    "3000,13,21",
    "3080,14,13",
    "3000,18,17",
    "3000,21,20",
    "3000,22,22",
    "3100,13,13",
    "4200,21,21"
  })
  void oldCodesBecomeTodays(int version, int stored, int current) {
    assertThat(ElementCodes.current(stored, version)).isEqualTo(current);
  }

  @ParameterizedTest
  @CsvSource({"2400,26,5", "3100,27,5", "3100,17,0", "3200,27,0"})
  void oldMixedSectionsCodeAPolygonByItsSize(int version, int code, int size) {
    assertThat(ElementCodes.polygonSize(code, version)).isEqualTo(size);
  }
}
