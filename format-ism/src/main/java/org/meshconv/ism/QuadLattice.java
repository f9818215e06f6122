package org.meshconv.ism;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.support.Heap;
import org.meshconv.ops.support.IntList;

/** Gives curved quadrilaterals evenly spaced nodes. Neighbours share those of their common edge. */
final class QuadLattice {
  private final ElementType type;
  private final List<Vector> points;

  /**
   * For the corners of an edge, the lower first: the first of its inner nodes, from that corner.
   */
  private final Map<List<Integer>, Integer> edgeNodes = new HashMap<>();

  private QuadLattice(int order, List<Vector> corners) {
    type = ElementType.of(Shape.QUADRILATERAL, order);
    points = new ArrayList<>(corners);
  }

  /** Returns the zone. Where only one of two neighbours curves their edge, its curve counts. */
  static UnstructuredZone zone(List<Vector> corners, List<CurvedQuad> quads, int order) {
    QuadLattice lattice = new QuadLattice(order, corners);
    Heap.require(100.0 * quads.size() * lattice.type.nodeCount());
    for (boolean curved : new boolean[] {true, false}) {
      for (CurvedQuad quad : quads) {
        IntStream.range(0, 4)
            .filter(edge -> quad.isCurved(edge) == curved)
            .forEach(edge -> lattice.addEdge(quad, edge));
      }
    }
    IntList nodes = new IntList();
    quads.forEach(quad -> lattice.addQuad(quad, nodes));
    double[] xyz = new double[3 * lattice.points.size()];
    Arrays.setAll(xyz, at -> lattice.points.get(at / 3).get(at % 3));
    return new UnstructuredZone(
        "mesh",
        Points.adopt(xyz),
        List.of(new ElementBlock("", lattice.type, nodes.drain(), Numbering.from(1))));
  }

  private void addEdge(CurvedQuad quad, int edge) {
    int start = end(quad, edge, 0);
    int end = end(quad, edge, 1);
    if (edgeNodes.putIfAbsent(key(start, end), points.size()) == null) {
      for (int step = 1; step < type.order(); step++) {
        points.add(
            quad.edge(edge, (double) (start < end ? step : type.order() - step) / type.order()));
      }
    }
  }

  private void addQuad(CurvedQuad quad, IntList nodes) {
    int order = type.order();
    for (int j = 0; j <= order; j++) {
      for (int i = 0; i <= order; i++) {
        if (j == 0 || j == order) {
          nodes.add(onEdge(quad, j == 0 ? 0 : 2, i));
        } else if (i == 0 || i == order) {
          nodes.add(onEdge(quad, i == 0 ? 3 : 1, j));
        } else {
          nodes.add(points.size());
          points.add(quad.at((double) i / order, (double) j / order));
        }
      }
    }
  }

  private int onEdge(CurvedQuad quad, int edge, int step) {
    int start = end(quad, edge, 0);
    int end = end(quad, edge, 1);
    if (step == 0 || step == type.order()) {
      return step == 0 ? start : end;
    }
    return Objects.requireNonNull(edgeNodes.get(key(start, end)))
        + (start < end ? step : type.order() - step)
        - 1;
  }

  private static int end(CurvedQuad quad, int edge, int which) {
    return quad.corners().get(CurvedQuad.EDGE_ENDS.get(edge).get(which));
  }

  private static List<Integer> key(int start, int end) {
    return List.of(Math.min(start, end), Math.max(start, end));
  }
}
