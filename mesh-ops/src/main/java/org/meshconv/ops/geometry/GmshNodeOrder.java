package org.meshconv.ops.geometry;

import java.util.ArrayList;
import java.util.List;
import org.meshconv.model.ElementType;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Shape;

/** The order in which Gmsh lists an element's nodes, in its own files and in those it exports. */
public final class GmshNodeOrder {
  private GmshNodeOrder() {}

  /** Returns the order of a type that is complete, or has edge nodes only. */
  public static NodeOrder of(ElementType type) {
    // An incomplete type has the first nodes of the complete one.
    return NodeOrder.of(type, positions(type.shape(), type.order()).subList(0, type.nodeCount()));
  }

  /**
   * Corners, edges, faces, then the inside. Each face and the inside is again a smaller element.
   */
  private static List<int[]> positions(Shape shape, int order) {
    if (order <= 0) {
      return order == 0 ? List.of(new int[3]) : List.of();
    }
    List<int[]> positions =
        CornerEdgeFaceOrder.of(
            ElementType.of(shape, order), edgesAndFaces(shape), part -> inside(part, order));
    if (shape.dimension() > 0) {
      positions.addAll(inside(shape, order));
    }
    return positions;
  }

  private static List<int[]> inside(Shape shape, int order) {
    List<int[]> inside = new ArrayList<>();
    if (shape == Shape.LINE) {
      for (int step = 1; step < order; step++) {
        inside.add(new int[] {step, 0, 0});
      }
    } else if (shape == Shape.PRISM) {
      for (int[] base : inside(Shape.TRIANGLE, order)) {
        for (int[] height : positions(Shape.LINE, order - 2)) {
          inside.add(new int[] {base[0], base[1], height[0] + 1});
        }
      }
    } else {
      int shrink =
          switch (shape) {
            case TETRAHEDRON -> 4;
            case TRIANGLE, PYRAMID -> 3;
            default -> 2;
          };
      for (int[] at : positions(shape, order - shrink)) {
        inside.add(new int[] {at[0] + 1, at[1] + 1, at[2] + shape.dimension() - 2});
      }
    }
    return inside;
  }

  /** Returns the corners of the edges and faces, in Gmsh's order and direction. */
  private static String edgesAndFaces(Shape shape) {
    return switch (shape) {
      case POINT, LINE -> "";
      case TRIANGLE -> "01 12 20";
      case QUADRILATERAL -> "01 12 23 30";
      case TETRAHEDRON -> "01 12 20 30 32 31 021 013 032 312";
      case PYRAMID -> "01 03 04 12 14 23 24 34 014 304 124 234 0321";
      case PRISM -> "01 02 03 12 14 25 34 35 45 021 345 0143 0352 1254";
      case HEXAHEDRON -> "01 03 04 12 15 23 26 37 45 47 56 67 0321 0154 0473 1265 2376 4567";
    };
  }
}
