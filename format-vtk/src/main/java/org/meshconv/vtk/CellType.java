package org.meshconv.vtk;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.meshconv.model.ElementType;
import org.meshconv.model.Ints;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Shape;
import org.meshconv.vtk.cell.LagrangeOrder;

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
    NodeOrder order = NodeOrder.of(type, LagrangeOrder.positions(shape, type.order()));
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
}
