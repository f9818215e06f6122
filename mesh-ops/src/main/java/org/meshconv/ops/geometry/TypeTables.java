package org.meshconv.ops.geometry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.meshconv.model.ElementType;

/** An element type's tables as flat arrays, for inner loops. Callers must not change them. */
public final class TypeTables {
  private static final Map<ElementType, TypeTables> KNOWN = new ConcurrentHashMap<>();

  public final ElementType type;
  public final int nodeCount;

  /** The node at each corner. */
  public final int[] corners;

  /** The corners of each side, as corner numbers. */
  public final int[][] sideCorners;

  /** The corners of each side, as nodes. */
  public final int[][] sides;

  /** The ends of each edge, as nodes. */
  public final int[][] edges;

  /** All nodes, corners first. */
  public final int[] cornersFirst;

  /** The order of nodes that gives the same element with the opposite orientation. */
  public final int[] mirrored;

  private final Map<Integer, int[]> parts = new ConcurrentHashMap<>();

  private TypeTables(ElementType type) {
    this.type = type;
    nodeCount = type.nodeCount();
    corners = cornerNodes(type);
    cornersFirst = cornersFirst(corners, nodeCount);
    sideCorners = type.shape().sides();
    sides = asNodes(type.shape().sides());
    edges = asNodes(type.shape().edges());
    mirrored = type.mirrored();
  }

  public static TypeTables of(ElementType type) {
    return KNOWN.computeIfAbsent(type, TypeTables::new);
  }

  /**
   * Returns a side's nodes in a new array, seen from one of its corners and in either direction.
   */
  public int[] sideNodes(int side, int first, int step) {
    int[] own = sideCorners[side];
    int[] partCorners = new int[own.length];
    Arrays.setAll(partCorners, corner -> own[Math.floorMod(first + step * corner, own.length)]);
    int key = 0;
    for (int corner : partCorners) {
      key = key * 9 + corner + 1;
    }
    return parts.computeIfAbsent(key, unused -> type.partNodes(partCorners)).clone();
  }

  private static int[] cornerNodes(ElementType type) {
    int[] nodes = new int[type.shape().cornerCount()];
    for (int corner = 0; corner < nodes.length; corner++) {
      nodes[corner] = type.cornerNode(corner);
    }
    return nodes;
  }

  private static int[] cornersFirst(int[] corners, int nodeCount) {
    BitSet isCorner = new BitSet();
    for (int node : corners) {
      isCorner.set(node);
    }
    int[] nodes = Arrays.copyOf(corners, nodeCount);
    int node = -1;
    for (int at = corners.length; at < nodeCount; at++) {
      node = isCorner.nextClearBit(node + 1);
      nodes[at] = node;
    }
    return nodes;
  }

  private int[][] asNodes(int[][] table) {
    for (int[] row : table) {
      for (int at = 0; at < row.length; at++) {
        row[at] = corners[row[at]];
      }
    }
    return table;
  }
}
