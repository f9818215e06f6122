package org.meshconv.ops.connect;

/** Measures a cell by its corners: the lengths of its edges, and whether it is affine. */
public final class CellMeasures {
  private static final int PYRAMID_NODES = 5;
  private static final int PRISM_NODES = 6;
  private static final int HEXAHEDRON_NODES = 8;

  private CellMeasures() {}

  /** Returns the length of the cell's shortest edge, not counting collapsed ones. */
  public static double shortestEdge(Cells cells, int cell) {
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (int[] edge : cells.tables(cell).edges) {
      double square = squaredLength(cells, cell, edge);
      if (square < least) {
        least = square;
      }
      if (square > most) {
        most = square;
      }
    }
    double longest = Math.sqrt(most);
    if (most > 0 && Math.sqrt(least) > Tolerance.noise(longest)) {
      return Math.sqrt(least);
    }
    double shortest = longest;
    for (int[] edge : cells.tables(cell).edges) {
      double length = length(cells, cell, edge);
      if (length > Tolerance.noise(longest)) {
        shortest = Math.min(shortest, length);
      }
    }
    return shortest;
  }

  /** Returns whether the ends of one of a cell's edges are at one place. */
  public static boolean hasCollapsedEdge(Cells cells, int cell) {
    double none = Tolerance.noise(longestEdge(cells, cell));
    for (int[] edge : cells.tables(cell).edges) {
      if (length(cells, cell, edge) <= none) {
        return true;
      }
    }
    return false;
  }

  private static double longestEdge(Cells cells, int cell) {
    double longest = 0;
    for (int[] edge : cells.tables(cell).edges) {
      longest = Math.max(longest, length(cells, cell, edge));
    }
    return longest;
  }

  private static double length(Cells cells, int cell, int[] edge) {
    return Math.sqrt(squaredLength(cells, cell, edge));
  }

  private static double squaredLength(Cells cells, int cell, int[] edge) {
    double[] xyz = cells.xyz();
    int start = cells.start(cell);
    int one = 3 * cells.nodes()[start + edge[0]];
    int other = 3 * cells.nodes()[start + edge[1]];
    double x = xyz[one] - xyz[other];
    double y = xyz[one + 1] - xyz[other + 1];
    double z = xyz[one + 2] - xyz[other + 2];
    return x * x + y * y + z * z;
  }

  /** Returns whether a straight solid is an affine image of its reference shape. */
  public static boolean isAffine(Cells cells, int cell) {
    int at = cells.start(cell);
    return switch (cells.tables(cell).nodeCount) {
      case PYRAMID_NODES -> isParallelogram(cells, at, 0, 1, 2, 3);
      case PRISM_NODES ->
          isParallelogram(cells, at, 0, 1, 3, 4) && isParallelogram(cells, at, 0, 2, 3, 5);
      case HEXAHEDRON_NODES ->
          isParallelogram(cells, at, 0, 1, 2, 3)
              && isParallelogram(cells, at, 4, 5, 6, 7)
              && isParallelogram(cells, at, 0, 1, 4, 5)
              && isParallelogram(cells, at, 0, 2, 4, 6);
      default -> true;
    };
  }

  private static boolean isParallelogram(Cells cells, int at, int a, int b, int c, int d) {
    double[] xyz = cells.xyz();
    int[] nodes = cells.nodes();
    double size = 0;
    double twist = 0;
    for (int axis = 0; axis < 3; axis++) {
      double one = xyz[3 * nodes[at + b] + axis] - xyz[3 * nodes[at + a] + axis];
      size += Math.abs(one);
      twist += Math.abs(xyz[3 * nodes[at + d] + axis] - xyz[3 * nodes[at + c] + axis] - one);
    }
    return twist <= Tolerance.noise(size);
  }
}
