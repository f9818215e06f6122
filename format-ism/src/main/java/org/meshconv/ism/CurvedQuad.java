package org.meshconv.ism;

import java.util.List;
import org.meshconv.model.Ints;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Chebyshev;

/**
 * A quadrilateral whose edges may be curves.
 *
 * @param corners its nodes, anticlockwise
 * @param edges each edge's Chebyshev-Lobatto points, which are only its ends if it is straight
 */
record CurvedQuad(Ints corners, List<List<Vector>> edges) {
  /** The corners at which each edge starts and ends. Opposite edges run the same way. */
  static final List<Ints> EDGE_ENDS =
      List.of(Ints.of(0, 1), Ints.of(1, 2), Ints.of(3, 2), Ints.of(0, 3));

  /** Returns the position at a place of the unit square, by the Coons patch of the edges. */
  Vector at(double u, double v) {
    Vector between = mix(edge(0, u), edge(2, u), v).plus(mix(edge(3, v), edge(1, v), u));
    return between.minus(mix(mix(edge(0, 0), edge(0, 1), u), mix(edge(2, 0), edge(2, 1), u), v));
  }

  /** Returns the position at a part of an edge. */
  Vector edge(int edge, double part) {
    return Chebyshev.interpolate(edges.get(edge), part);
  }

  boolean isCurved(int edge) {
    return edges.get(edge).size() > 2;
  }

  private static Vector mix(Vector from, Vector to, double part) {
    return from.times(1 - part).plus(to.times(part));
  }
}
