package org.meshconv.amelet.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.meshconv.model.ElementType;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;

class AmeletElementTypeTest {
  private static Vector place(AmeletElementType type, int node) {
    int[] at = type.modelType().position(type.nodesIn(type.modelType())[node]);
    return new Vector(at[0], at[1], at[2]);
  }

  @ParameterizedTest
  @CsvSource({
    "1,bar2,2",
    "2,bar3,3",
    "11,tri3,3",
    "12,tri6,6",
    "13,quad4,4",
    "14,quad8,8",
    "18,quad9,9",
    "101,tetra4,4",
    "102,pyra5,5",
    "103,penta6,6",
    "104,hexa8,8",
    "108,tetra10,10",
    "109,hexa20,20",
    "15,plane,3",
    "106,cone,4",
    "107,sphere,2"
  })
  void codesAreThoseOfTheChapter(int code, String name, int nodeCount) {
    AmeletElementType type = Objects.requireNonNull(AmeletElementType.ofCode(code));
    assertThat(type).hasToString(name);
    assertThat(type.nodeCount()).isEqualTo(nodeCount);
  }

  @ParameterizedTest
  @EnumSource(names = {"TETRA4", "PYRA5", "HEXA8", "TETRA10", "HEXA20", "PENTA6"})
  void theFacesOfASolidWindOutwards(AmeletElementType type) {
    Vector centre =
        IntStream.range(0, type.nodeCount())
            .mapToObj(node -> place(type, node))
            .reduce(Vector.ZERO, Vector::plus)
            .times(1.0 / type.nodeCount());
    assertThat(type.faces()).hasSameSizeAs(type.modelType().shape().sides());
    for (int[] face : type.faces()) {
      Vector first = place(type, face[0]);
      Vector normal = place(type, face[1]).minus(first).cross(place(type, face[2]).minus(first));
      assertThat(normal.dot(first.minus(centre))).isPositive();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BAR3", "TRI6", "QUAD8", "QUAD9", "HEXA20"})
  void theHalvesOfACurvedEdgeMeetInItsMiddle(AmeletElementType type) {
    List<int[]> halves = type.edges();
    assertThat(halves).hasSize(2 * type.modelType().shape().edges().length);
    for (int at = 0; at < halves.size(); at += 2) {
      Vector sum = place(type, halves.get(at)[0]).plus(place(type, halves.get(at + 1)[1]));
      assertThat(place(type, halves.get(at)[1])).isEqualTo(sum.times(0.5));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "HEXAHEDRON,1,HEXA8",
    "HEXAHEDRON,2,HEXA20",
    "PRISM,2,PENTA6",
    "QUADRILATERAL,2,QUAD9",
    "POINT,1,NODE"
  })
  void theNearestTypeKeepsTheMostNodes(Shape shape, int order, AmeletElementType expected) {
    assertThat(AmeletElementType.nearest(ElementType.of(shape, order))).isEqualTo(expected);
  }
}
