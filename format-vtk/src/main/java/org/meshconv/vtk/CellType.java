package org.meshconv.vtk;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.meshconv.model.ElementType;
import org.meshconv.model.Ints;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Shape;
import org.meshconv.ops.geometry.CornerEdgeFaceOrder;
import org.meshconv.ops.geometry.TransfiniteBlend;

/**
 * The VTK cell for an element type.
 *
 * @param code VTK's number for it
 * @param nodes the model's node for each of VTK's
 */
record CellType(int code, Ints nodes) {
  static final int POLYGON = 7;
  static final int POLYHEDRON = 42;

  /** A shape's two cells. The curved one is a Lagrange cell, or the pyramid of 13 nodes. */
  private record Codes(int straight, int curved) {}

  /** Returns the cell for a complete type. VTK has no Lagrange pyramid, so that loses nodes. */
  static CellType of(ElementType type) {
    Shape shape = type.shape();
    if (type.order() == 1 || (shape == Shape.PYRAMID && type.order() % 2 == 1)) {
      // VTK's straight wedge winds its base the other way round.
      Ints corners =
          shape == Shape.PRISM ? Ints.of(0, 2, 1, 3, 5, 4) : Ints.range(0, shape.cornerCount());
      return new CellType(codes(shape).straight, corners.map(type::cornerNode));
    } else if (shape == Shape.PYRAMID) {
      IntStream corners = IntStream.range(0, shape.cornerCount()).map(type::cornerNode);
      IntStream middles =
          Arrays.stream(shape.edges())
              .mapToInt(edge -> type.nodeAt(edge[0], edge[1], type.order() / 2, edge[1], 0));
      return new CellType(
          codes(shape).curved, Ints.adopt(IntStream.concat(corners, middles).toArray()));
    }
    NodeOrder order = NodeOrder.of(type, positions(shape, type.order()));
    return new CellType(codes(shape).curved, Ints.range(0, type.nodeCount()).map(order::modelNode));
  }

  private static Codes codes(Shape shape) {
    return switch (shape) {
      case POINT -> new Codes(1, 1);
      case LINE -> new Codes(3, 68);
      case TRIANGLE -> new Codes(5, 69);
      case QUADRILATERAL -> new Codes(9, 70);
      case TETRAHEDRON -> new Codes(10, 71);
      case HEXAHEDRON -> new Codes(12, 72);
      case PRISM -> new Codes(13, 73);
      case PYRAMID -> new Codes(14, 27);
    };
  }

  /** Corners, edges, faces, then the inside. Simplices recurse; all else runs row by row. */
  private static List<int[]> positions(Shape shape, int order) {
    if (order <= 0) {
      return order == 0 ? List.of(new int[3]) : List.of();
    }
    boolean simplex = shape == Shape.TRIANGLE || shape == Shape.TETRAHEDRON;
    List<int[]> positions =
        CornerEdgeFaceOrder.of(
            ElementType.of(shape, order),
            edgesAndFaces(shape),
            part -> inside(part, order, simplex));
    if (shape.dimension() > 1) {
      positions.addAll(inside(shape, order, simplex));
    }
    return positions;
  }

  private static List<int[]> inside(Shape shape, int order, boolean recursive) {
    if (recursive && shape.dimension() > 1) {
      return positions(shape, order - shape.cornerCount()).stream()
          .map(at -> new int[] {at[0] + 1, at[1] + 1, at[2] + shape.dimension() - 2})
          .toList();
    }
    ElementType type = ElementType.of(shape, order);
    return IntStream.range(0, type.nodeCount())
        .filter(node -> TransfiniteBlend.dimension(type, node) == shape.dimension())
        .mapToObj(type::position)
        .toList();
  }

  /** Returns the corners of the edges and faces, in VTK's order and direction. */
  private static String edgesAndFaces(Shape shape) {
    return switch (shape) {
      case LINE -> "01";
      case TRIANGLE -> "01 12 20";
      case QUADRILATERAL -> "01 12 32 03";
      case TETRAHEDRON -> "01 12 20 03 13 23 013 231 032 021";
      case PRISM -> "01 12 20 34 45 53 03 14 25 012 345 0143 1254 2035";
      case HEXAHEDRON -> "01 12 32 03 45 56 76 47 04 15 26 37 0374 1265 0154 3267 0123 4567";
      case POINT, PYRAMID -> throw new IllegalArgumentException("VTK has no Lagrange " + shape);
    };
  }
}
