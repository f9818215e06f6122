package org.meshconv.gmsh.msh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.ElementType;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Shape;
import org.meshconv.ops.geometry.CornerEdgeFaceOrder;
import org.meshconv.ops.geometry.Elements;

/** Gmsh's element types: what each code means, and where each type's nodes stand. */
public final class ElementCodes {
  /** The highest order for which every shape has a code. */
  public static final int MAX_ORDER = 9;

  /** The most nodes that any type has: those of the largest hexahedron. */
  public static final int MAX_NODES = (MAX_ORDER + 1) * (MAX_ORDER + 1) * (MAX_ORDER + 1);

  private static final int COMPLETE_ROW = 0;
  private static final int EDGES_ROW = 1;
  private static final int POINT = 15;

  /**
   * For each shape, the codes from order 1 on: of the complete types, then of those with edge nodes
   * only.
   */
  private static final Map<Shape, int[][]> CODES =
      Map.of(
          Shape.POINT, new int[][] {{POINT}, {}},
          Shape.LINE, new int[][] {{1, 8, 26, 27, 28, 62, 63, 64, 65, 66}, {}},
          Shape.TRIANGLE,
              new int[][] {
                {2, 9, 21, 23, 25, 42, 43, 44, 45, 46}, {2, 9, 20, 22, 24, 52, 53, 54, 55, 56}
              },
          Shape.QUADRILATERAL,
              new int[][] {
                {3, 10, 36, 37, 38, 47, 48, 49, 50, 51}, {3, 16, 39, 40, 41, 57, 58, 59, 60, 61}
              },
          Shape.TETRAHEDRON,
              new int[][] {
                {4, 11, 29, 30, 31, 71, 72, 73, 74, 75}, {4, 11, 137, 32, 33, 79, 80, 81, 82, 83}
              },
          Shape.HEXAHEDRON,
              new int[][] {
                {5, 12, 92, 93, 94, 95, 96, 97, 98}, {5, 17, 99, 100, 101, 102, 103, 104, 105}
              },
          Shape.PRISM,
              new int[][] {
                {6, 13, 90, 91, 106, 107, 108, 109, 110}, {6, 18, 111, 112, 113, 114, 115, 116, 117}
              },
          Shape.PYRAMID,
              new int[][] {
                {7, 14, 118, 119, 120, 121, 122, 123, 124},
                {7, 19, 125, 126, 127, 128, 129, 130, 131}
              });

  private static final Map<Long, NodeOrder> ORDERS = new ConcurrentHashMap<>();

  private ElementCodes() {}

  /** Returns the node order of a code, or null if the code is unknown. */
  public static @Nullable NodeOrder order(long code) {
    return ORDERS.computeIfAbsent(code, ElementCodes::deriveOrder);
  }

  /** Returns the code of a type that Gmsh has. */
  public static int code(ElementType type) {
    int row = type.isComplete() ? COMPLETE_ROW : EDGES_ROW;
    return Objects.requireNonNull(CODES.get(type.shape()))[row][type.order() - 1];
  }

  /** Returns the model's node for each of the format's. */
  public static int[] modelNodes(NodeOrder order) {
    int[] nodes = new int[order.type().nodeCount()];
    Arrays.setAll(nodes, order::modelNode);
    return nodes;
  }

  private static @Nullable NodeOrder deriveOrder(long code) {
    if (code != (int) code) {
      return null;
    }
    for (Map.Entry<Shape, int[][]> entry : CODES.entrySet()) {
      for (int row = COMPLETE_ROW; row <= EDGES_ROW; row++) {
        int order = Elements.indexOf(entry.getValue()[row], (int) code) + 1;
        if (order > 0) {
          ElementType.Fill fill =
              row == COMPLETE_ROW ? ElementType.Fill.COMPLETE : ElementType.Fill.EDGES;
          ElementType type = ElementType.of(entry.getKey(), order, fill);
          // An incomplete type has the first nodes of the complete one.
          return NodeOrder.of(type, positions(type.shape(), order).subList(0, type.nodeCount()));
        }
      }
    }
    return null;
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
