package org.meshconv.cgns.sids;

import java.util.ArrayList;
import java.util.List;
import org.meshconv.model.ElementType;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Shape;

/**
 * Derives where CGNS puts each node of an element: the corners, then the nodes of each edge, of
 * each face, and of the inside, layer by layer. Faces and layers run as rings, from the outside in.
 * A type without inner nodes, or without those of faces, has the start of that list.
 *
 * <p>The standard gives this order only in drawings, up to order 4. Beyond that it is no authority.
 */
final class NodeOrders {
  private NodeOrders() {}

  static NodeOrder of(ElementType type) {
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
    if (shape.dimension() == 3) {
      positions.addAll(inside(shape, order));
    }
    return NodeOrder.of(type, positions.subList(0, type.nodeCount()));
  }

  private static List<int[]> inside(Shape solid, int order) {
    boolean triangular = solid == Shape.TETRAHEDRON || solid == Shape.PRISM;
    boolean pointed = solid == Shape.TETRAHEDRON || solid == Shape.PYRAMID;
    List<int[]> positions = new ArrayList<>();
    for (int k = 1; k < order; k++) {
      for (int[] at : rings(triangular ? 3 : 4, pointed ? order - k : order)) {
        positions.add(new int[] {at[0], at[1], k});
      }
    }
    return positions;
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
    // Each ring's side is this many steps shorter than that of the ring around it.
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
