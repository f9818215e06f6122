package org.meshconv.su2;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.ElementType;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Shape;

/** SU2's element types. They are VTK's straight ones, plus 100 for each further degree. */
final class Su2Elements {
  private static final Map<Shape, Integer> CODES =
      Map.of(
          Shape.POINT,
          1,
          Shape.LINE,
          3,
          Shape.TRIANGLE,
          5,
          Shape.QUADRILATERAL,
          9,
          Shape.TETRAHEDRON,
          10,
          Shape.HEXAHEDRON,
          12,
          Shape.PRISM,
          13,
          Shape.PYRAMID,
          14);

  private static final int PER_DEGREE = 100;

  /** From here on, a code also states the degree of a solution. */
  private static final int PER_SOLUTION_DEGREE = 10_000;

  private final Map<Long, NodeOrder> known = new HashMap<>();

  static int code(Shape shape) {
    return Objects.requireNonNull(CODES.get(shape));
  }

  /** Returns the node order of a code, or null if there is none. */
  @Nullable NodeOrder order(long code) {
    return known.computeIfAbsent(code, Su2Elements::derive);
  }

  static boolean statesSolutionDegree(long code) {
    return code >= PER_SOLUTION_DEGREE;
  }

  private static @Nullable NodeOrder derive(long code) {
    int degree = (int) (code % PER_SOLUTION_DEGREE / PER_DEGREE) + 1;
    for (Map.Entry<Shape, Integer> entry : CODES.entrySet()) {
      if (entry.getValue() != code % PER_DEGREE || degree > ElementType.MAX_ORDER) {
        continue;
      }
      if (degree == 1) {
        return NodeOrder.ofCorners(entry.getKey());
      }
      // Curved elements list their nodes row by row, as the model does.
      ElementType type = ElementType.of(entry.getKey(), degree);
      return NodeOrder.of(
          type, IntStream.range(0, type.nodeCount()).mapToObj(type::position).toList());
    }
    return null;
  }
}
