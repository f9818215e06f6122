package org.meshconv.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A shape, an order, and which of that order's nodes are present.
 *
 * <p>Nodes stand on the integer lattice 0 to order, and are listed with i running fastest and k
 * slowest. There is one instance of each type.
 */
public final class ElementType {
  /** The highest order. Interpolation on equally spaced nodes is useless beyond it. */
  public static final int MAX_ORDER = 20;

  private static final Map<Integer, ElementType> KNOWN = new ConcurrentHashMap<>();

  /** Which nodes an element has besides its corners. */
  public enum Fill {
    /** Only those on its edges. */
    EDGES,
    /** Those on its edges and faces. */
    FACES,
    /** All of them. */
    COMPLETE
  }

  private final Shape shape;
  private final int order;
  private final Fill fill;
  private final int[][] corners;
  private final List<int[]> positions;

  /** The node at each place of the full cube's lattice, or -1. */
  private final int[] nodeAt;

  private final int[] cornerNodes;

  private ElementType(
      Shape shape, int order, Fill fill, List<int[]> positions, int[] nodeAt, int[] cornerNodes) {
    this.shape = shape;
    this.order = order;
    this.fill = fill;
    this.corners = shape.corners();
    this.positions = positions;
    this.nodeAt = nodeAt;
    this.cornerNodes = cornerNodes;
  }

  /** Numbers the lattice points that the fill asks for, and names the fill by what it has kept. */
  private static ElementType enumerate(Shape shape, int order, Fill wanted) {
    int row = order + 1;
    int[][] corners = shape.corners();
    List<int[]> positions = new ArrayList<>();
    int[] nodeAt = new int[row * row * row];
    Arrays.fill(nodeAt, -1);
    Fill kept = Fill.EDGES;
    boolean complete = true;
    for (int at = 0; at < nodeAt.length; at++) {
      int[] p = {at % row, at / row % row, at / row / row};
      if (!shape.contains(p[0], p[1], p[2], order)) {
        continue;
      }
      Fill needed = wanted == Fill.COMPLETE ? Fill.EDGES : leastFillWith(p, shape, corners, order);
      if (needed.compareTo(wanted) > 0) {
        complete = false;
        continue;
      }
      nodeAt[at] = positions.size();
      positions.add(p);
      if (needed == Fill.FACES) {
        kept = Fill.FACES;
      }
    }
    int[] cornerNodes = new int[corners.length];
    for (int corner = 0; corner < corners.length; corner++) {
      int[] unit = corners[corner];
      cornerNodes[corner] = nodeAt[order * ((unit[2] * row + unit[1]) * row + unit[0])];
    }
    return new ElementType(
        shape, order, complete ? Fill.COMPLETE : kept, positions, nodeAt, cornerNodes);
  }

  /**
   * Returns the complete type of a shape and an order.
   *
   * @throws IllegalArgumentException unless the order is 1 to {@link #MAX_ORDER}
   */
  public static ElementType of(Shape shape, int order) {
    return of(shape, order, Fill.COMPLETE);
  }

  /**
   * Returns a type. A fill that leaves no node out gives the complete type.
   *
   * @throws IllegalArgumentException unless the order is 1 to {@link #MAX_ORDER}
   */
  public static ElementType of(Shape shape, int order, Fill fill) {
    if (order < 1 || order > MAX_ORDER) {
      throw new IllegalArgumentException("the order must be 1 to " + MAX_ORDER + ", not " + order);
    }
    int degree = shape == Shape.POINT ? 1 : order;
    ElementType type = KNOWN.get(key(shape, degree, fill));
    if (type == null) {
      ElementType made = enumerate(shape, degree, fill);
      type =
          Objects.requireNonNullElse(KNOWN.putIfAbsent(key(shape, degree, made.fill), made), made);
      KNOWN.put(key(shape, degree, fill), type);
    }
    return type;
  }

  @SuppressWarnings("EnumOrdinal") // The key never leaves this process.
  private static int key(Shape shape, int order, Fill fill) {
    return (order * 16 + shape.ordinal()) * 4 + fill.ordinal();
  }

  /**
   * Counts the sides in whose plane a lattice point lies. Each takes one degree of freedom, so one
   * that is left means an edge and two a face. A 2D shape's sides are swept along k into planes.
   */
  private static Fill leastFillWith(int[] point, Shape shape, int[][] corners, int order) {
    int sidesTouched = 0;
    for (int[] side : shape.sides()) {
      int[] a = corners[side[0]];
      int[] b = corners[side[Math.min(1, side.length - 1)]];
      int[] c = side.length > 2 ? corners[side[2]] : new int[] {a[0], a[1], 1};
      int height = 0;
      for (int x = 0; x < 3; x++) {
        int y = (x + 1) % 3;
        int z = (x + 2) % 3;
        height +=
            (point[x] - order * a[x])
                * ((b[y] - a[y]) * (c[z] - a[z]) - (b[z] - a[z]) * (c[y] - a[y]));
      }
      sidesTouched += height == 0 ? 1 : 0;
    }
    int freedom = shape.dimension() - sidesTouched;
    if (freedom <= 1) {
      return Fill.EDGES;
    }
    return freedom == 2 ? Fill.FACES : Fill.COMPLETE;
  }

  /** Returns the reference shape. */
  public Shape shape() {
    return shape;
  }

  /** Returns the polynomial degree: 1 for straight elements. */
  public int order() {
    return order;
  }

  /** Returns which nodes are present. */
  public Fill fill() {
    return fill;
  }

  /** Returns whether every node of the lattice is present. */
  public boolean isComplete() {
    return fill == Fill.COMPLETE;
  }

  /** Returns the number of nodes of one element. */
  public int nodeCount() {
    return positions.size();
  }

  /** Returns the lattice position {i, j, k} of a node. */
  public int[] position(int node) {
    return positions.get(node).clone();
  }

  /** Returns the node at a corner of the shape. */
  public int cornerNode(int corner) {
    return cornerNodes[corner];
  }

  /** Returns the node at a lattice position, or -1 if there is none. */
  public int nodeAt(int i, int j, int k) {
    return shape.contains(i, j, k, order) ? nodeAt[(k * (order + 1) + j) * (order + 1) + i] : -1;
  }

  /**
   * Returns the node {@code u} steps from corner {@code origin} towards corner {@code towardsU} and
   * {@code v} steps towards corner {@code towardsV}, or -1 if there is none.
   */
  public int nodeAt(int origin, int towardsU, int u, int towardsV, int v) {
    int[] a = corners[origin];
    int[] b = corners[towardsU];
    int[] c = corners[towardsV];
    int rest = order - u - v;
    return nodeAt(
        rest * a[0] + u * b[0] + v * c[0],
        rest * a[1] + u * b[1] + v * c[1],
        rest * a[2] + u * b[2] + v * c[2]);
  }

  /**
   * Returns the type of the edge or face with the given number of corners.
   *
   * @throws IllegalArgumentException unless that number is 1 to 4
   */
  public ElementType partType(int cornerCount) {
    return of(Shape.of(Math.min(cornerCount - 1, 2), cornerCount), order, fill);
  }

  /** Returns the nodes of the edge or face that has these corners, in the order of its own type. */
  public int[] partNodes(int... partCorners) {
    ElementType part = partType(partCorners.length);
    int[] nodes = new int[part.nodeCount()];
    int last = partCorners.length - 1;
    for (int node = 0; node < nodes.length; node++) {
      int[] p = part.positions.get(node);
      nodes[node] =
          nodeAt(partCorners[0], partCorners[Math.min(1, last)], p[0], partCorners[last], p[1]);
    }
    return nodes;
  }

  /** Returns the order of nodes that gives the same element with the opposite orientation. */
  public int[] mirrored() {
    int[] nodes = new int[nodeCount()];
    for (int node = 0; node < nodes.length; node++) {
      int[] p = positions.get(node);
      nodes[node] = shape == Shape.LINE ? order - node : nodeAt(p[1], p[0], p[2]);
    }
    return nodes;
  }

  /** Returns the shape and the node count, such as {@code hexahedron27}. */
  @Override
  public String toString() {
    return shape.toString() + nodeCount();
  }
}
