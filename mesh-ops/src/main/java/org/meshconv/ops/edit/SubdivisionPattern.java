package org.meshconv.ops.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.meshconv.model.ElementType;
import org.meshconv.model.Index;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Basis;
import org.meshconv.ops.geometry.Weights;
import org.meshconv.ops.structured.Grids;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.TupleIndex;

/**
 * How every element of one type is cut: the points that are needed within it, and the children that
 * they make up. It is worked out once, in reference coordinates.
 *
 * @param childType the type of all children, which has the parent's order
 * @param points the distinct nodes of all children
 * @param children for each child, the place in {@code points} of each of its nodes
 */
record SubdivisionPattern(ElementType childType, List<Point> points, List<int[]> children) {
  /** A smaller share of a corner is a zero with a rounding error. */
  private static final double NOISE = 1e-12;

  /** A node of some children: the parent's weights there, and what neighbours know it by. */
  static final class Point {
    final Weights weights;

    /**
     * Pairs of a corner node of the parent and its share in the point, as a whole number. They are
     * the same in all elements that have the point. Empty for a point within a solid.
     */
    final int[] cornerShares;

    private Point(Weights weights, int[] cornerShares) {
      this.weights = weights;
      this.cornerShares = cornerShares;
    }
  }

  /**
   * Works the pattern out.
   *
   * @param steps into how many pieces the children cut an edge; 2 for a simplex or a prism
   * @param wholeAxis the local axis along which nothing is cut, or 3 for none
   */
  static SubdivisionPattern of(ElementType parent, int steps, int wholeAxis) {
    int dimension = parent.shape().dimension();
    ElementType child = ElementType.of(Shape.of(dimension, 1 << dimension), parent.order());
    // In parts of this, the shares of all points on a face are whole numbers.
    double whole = 12.0 * steps * steps * parent.order() * parent.order();
    ElementType straight = ElementType.of(child.shape(), 1);
    double[][] blends = new double[child.nodeCount()][];
    Arrays.setAll(blends, node -> Basis.at(straight, Basis.reference(child, node)));
    TupleIndex known = new TupleIndex(3);
    List<Point> points = new ArrayList<>();
    List<int[]> children = new ArrayList<>();
    for (List<Vector> corners : undivided(childCorners(parent.shape(), steps), wholeAxis, steps)) {
      int[] nodes = new int[child.nodeCount()];
      for (int node = 0; node < nodes.length; node++) {
        Vector at = Vector.ZERO;
        for (int corner = 0; corner < corners.size(); corner++) {
          at = at.plus(corners.get(corner).times(blends[node][corner]));
        }
        nodes[node] = known.add(rounded(at.times(whole * parent.order())));
        if (nodes[node] == points.size()) {
          points.add(new Point(Weights.at(parent, at), cornerShares(parent, at, whole)));
        }
      }
      children.add(nodes);
    }
    return new SubdivisionPattern(child, points, children);
  }

  /** Keeps the children at the low end of an axis, and stretches them to its other end. */
  private static List<List<Vector>> undivided(List<List<Vector>> children, int axis, int steps) {
    if (axis > 2) {
      return children;
    }
    return children.stream()
        .filter(corners -> corners.get(0).get(axis) == 0)
        .map(
            corners ->
                corners.stream()
                    .map(
                        corner -> {
                          double[] at = {corner.x(), corner.y(), corner.z()};
                          at[axis] *= steps;
                          return Vector.at(at, 0);
                        })
                    .toList())
        .toList();
  }

  private static int[] rounded(Vector at) {
    return new int[] {(int) Math.round(at.x()), (int) Math.round(at.y()), (int) Math.round(at.z())};
  }

  private static int[] cornerShares(ElementType parent, Vector at, double whole) {
    ElementType straight = ElementType.of(parent.shape(), 1);
    double[] shares = Basis.at(straight, at);
    IntList pairs = new IntList();
    for (int corner = 0; corner < shares.length; corner++) {
      double share = shares[straight.cornerNode(corner)];
      if (share > NOISE) {
        pairs.add(parent.cornerNode(corner));
        pairs.add((int) Math.round(share * whole));
      }
    }
    boolean inside = parent.shape().dimension() == 3 && pairs.size() == 2 * shares.length;
    return inside ? new int[0] : pairs.toArray();
  }

  /** Returns the reference positions of each child's corners, as a straight element lists them. */
  private static List<List<Vector>> childCorners(Shape shape, int steps) {
    if (shape.cornerCount() == 1 << shape.dimension()) {
      return ofCube(shape.dimension(), steps);
    }
    return shape == Shape.PRISM ? ofPrism() : ofSimplex(shape);
  }

  private static List<List<Vector>> ofCube(int dimension, int steps) {
    int[] last = new int[3];
    Arrays.fill(last, 0, dimension, steps - 1);
    List<List<Vector>> children = new ArrayList<>();
    Grids.each(
        new Index(0, 0, 0),
        Index.of(last),
        (i, j, k) -> {
          List<Vector> corners = new ArrayList<>();
          for (int node = 0; node < 1 << dimension; node++) {
            Vector at = new Vector(i + (node & 1), j + (node >> 1 & 1), k + (node >> 2));
            corners.add(at.times(1.0 / steps));
          }
          children.add(corners);
        });
    return children;
  }

  /** Two layers on each of the base's three quadrilaterals. */
  private static List<List<Vector>> ofPrism() {
    List<List<Vector>> children = new ArrayList<>();
    for (List<Vector> base : ofSimplex(Shape.TRIANGLE)) {
      for (double bottom : new double[] {0, 0.5}) {
        List<Vector> corners = new ArrayList<>();
        base.forEach(corner -> corners.add(corner.plus(new Vector(0, 0, bottom))));
        base.forEach(corner -> corners.add(corner.plus(new Vector(0, 0, bottom + 0.5))));
        children.add(corners);
      }
    }
    return children;
  }

  /** One child at each corner, which reaches to the middles of the edges and faces there. */
  private static List<List<Vector>> ofSimplex(Shape shape) {
    // Each row is an even permutation of the corners, so that every child is right-handed.
    int[][] rows =
        shape == Shape.TRIANGLE
            ? new int[][] {{0, 1, 2}, {1, 2, 0}, {2, 0, 1}}
            : new int[][] {{0, 1, 2, 3}, {1, 0, 3, 2}, {2, 3, 0, 1}, {3, 2, 1, 0}};
    List<List<Vector>> children = new ArrayList<>();
    for (int[] row : rows) {
      children.add(
          IntStream.range(0, 1 << shape.dimension())
              .mapToObj(node -> middle(shape, row, node << 1 | 1))
              .toList());
    }
    return children;
  }

  /** Returns the mean of those of a row's corners whose bits are set. */
  private static Vector middle(Shape shape, int[] row, int bits) {
    Vector sum = Vector.ZERO;
    for (int at = 0; at < row.length; at++) {
      int[] corner = shape.corners()[row[at]];
      sum = sum.plus(new Vector(corner[0], corner[1], corner[2]).times(bits >> at & 1));
    }
    return sum.times(1.0 / Integer.bitCount(bits));
  }
}
