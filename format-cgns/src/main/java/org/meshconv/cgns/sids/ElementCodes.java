package org.meshconv.cgns.sids;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.meshconv.model.ElementType;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Shape;

/** CGNS's ElementType_t: what each code means, and where each type's nodes stand. */
public final class ElementCodes {
  public static final int TRI_3 = 5;
  public static final int QUAD_4 = 7;
  public static final int MIXED = 20;
  public static final int NGON_N = 22;
  public static final int NFACE_N = 23;
  public static final int MAX_ORDER = 4;

  /**
   * From code 0 on: a letter of NBTQSYPH for the shape, as in {@link #SHAPES}; the order, and C for
   * complete, F for nodes on edges and faces, or E for nodes on edges only.
   */
  private static final String TYPES =
      "--- --- N1C B1C B2C T1C T2C Q1C Q2E Q2C S1C S2C Y1C Y2C P1C P2E P2C H1C H2E H2C --- Y2E ---"
          + " --- B3C T3E T3C Q3E Q3C S3E S3C Y3E Y3F Y3C P3E P3F P3C H3E H3F H3C B4C T4E T4C Q4E"
          + " Q4C S4E S4F S4C Y4E Y4F Y4C P4E P4F P4C H4E H4F H4C ";

  private static final List<Shape> SHAPES =
      List.of(
          Shape.POINT,
          Shape.LINE,
          Shape.TRIANGLE,
          Shape.QUADRILATERAL,
          Shape.TETRAHEDRON,
          Shape.PYRAMID,
          Shape.PRISM,
          Shape.HEXAHEDRON);
  private static final Map<Integer, NodeOrder> ORDERS = new ConcurrentHashMap<>();

  private ElementCodes() {}

  /** Returns today's code for one that a file of the given version holds. */
  public static long current(long code, int version) {
    if (version < 3000) {
      return code == 21 ? NGON_N : code > 21 ? -1 : code;
    }
    return version >= 3100 || code < 13 || code > 21 ? code : code == 13 ? 21 : code - 1;
  }

  /**
   * Returns the corners of the polygon that a code stands for inside an old MIXED section, or 0.
   */
  public static long polygonSize(long code, int version) {
    return version >= 3200 ? 0 : Math.max(0, code - (version < 3000 ? 21 : 22));
  }

  /** Returns whether today's code has a fixed number of nodes. */
  public static boolean isFixed(long code) {
    return code >= 0 && code < TYPES.length() / 4 && TYPES.charAt(4 * (int) code) != '-';
  }

  public static ElementType type(int code) {
    char fill = TYPES.charAt(4 * code + 2);
    return ElementType.of(
        SHAPES.get("NBTQSYPH".indexOf(TYPES.charAt(4 * code))),
        TYPES.charAt(4 * code + 1) - '0',
        fill == 'C'
            ? ElementType.Fill.COMPLETE
            : fill == 'F' ? ElementType.Fill.FACES : ElementType.Fill.EDGES);
  }

  /** Returns the code of a type, or -1 if CGNS has none. */
  public static int code(ElementType type) {
    for (int code = 0; code < TYPES.length() / 4; code++) {
      if (isFixed(code)
          && TYPES.charAt(4 * code + 1) - '0' == type.order()
          && type(code).equals(type)) {
        return code;
      }
    }
    return -1;
  }

  public static NodeOrder order(int code) {
    return ORDERS.computeIfAbsent(code, key -> describe(type(key)));
  }

  /** Corners, edges, faces, then the inside layer by layer. Faces and layers run as rings. */
  private static NodeOrder describe(ElementType type) {
    Shape shape = type.shape();
    int order = type.order();
    ElementType full = ElementType.of(shape, order);
    List<int[]> positions = new ArrayList<>();
    for (int corner = 0; corner < shape.cornerCount(); corner++) {
      positions.add(type.position(type.cornerNode(corner)));
    }
    for (int[] edge : shape.edges()) {
      for (int step = 1; step < order; step++) {
        positions.add(full.position(full.nodeAt(edge[0], edge[1], step, edge[1], 0)));
      }
    }
    for (int[] face : faces(shape)) {
      for (int[] at : rings(face.length, order)) {
        positions.add(
            full.position(full.nodeAt(face[0], face[1], at[0], face[face.length - 1], at[1])));
      }
    }
    boolean triangles = shape == Shape.TETRAHEDRON || shape == Shape.PRISM;
    boolean pointed = shape == Shape.TETRAHEDRON || shape == Shape.PYRAMID;
    for (int k = 1; k < order && shape.dimension() == 3; k++) {
      for (int[] at : rings(triangles ? 3 : 4, pointed ? order - k : order)) {
        positions.add(new int[] {at[0], at[1], k});
      }
    }
    return NodeOrder.of(type, positions.subList(0, type.nodeCount()));
  }

  /** The faces as the node numbering runs through them, which is not always around the normal. */
  private static int[][] faces(Shape shape) {
    return switch (shape) {
      case POINT, LINE -> new int[0][];
      case TRIANGLE -> new int[][] {{0, 1, 2}};
      case QUADRILATERAL -> new int[][] {{0, 1, 2, 3}};
      case TETRAHEDRON -> new int[][] {{0, 1, 2}, {0, 1, 3}, {1, 2, 3}, {2, 0, 3}};
      case PYRAMID -> new int[][] {{0, 1, 2, 3}, {0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}};
      case PRISM -> new int[][] {{0, 1, 2}, {0, 1, 4, 3}, {1, 2, 5, 4}, {2, 0, 3, 5}, {3, 4, 5}};
      case HEXAHEDRON ->
          new int[][] {
            {0, 1, 2, 3}, {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}, {4, 5, 6, 7}
          };
    };
  }

  /** Lists the inner points of a triangle or a square ring by ring, from the outside in. */
  private static List<int[]> rings(int corners, int order) {
    int[][] steps =
        corners == 3
            ? new int[][] {{1, 0}, {-1, 1}, {0, -1}}
            : new int[][] {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    int shrink = corners == 3 ? 3 : 2;
    List<int[]> points = new ArrayList<>();
    for (int ring = 1; ring * shrink <= order; ring++) {
      int[] at = {ring, ring};
      if (ring * shrink == order) {
        points.add(at);
      }
      for (int[] step : steps) {
        for (int taken = 0; taken < order - ring * shrink; taken++) {
          points.add(at);
          at = new int[] {at[0] + step[0], at[1] + step[1]};
        }
      }
    }
    return points;
  }
}
