package org.meshconv.gmsh.msh;

import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.ElementType;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Shape;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.GmshNodeOrder;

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
          return GmshNodeOrder.of(ElementType.of(entry.getKey(), order, fill));
        }
      }
    }
    return null;
  }
}
