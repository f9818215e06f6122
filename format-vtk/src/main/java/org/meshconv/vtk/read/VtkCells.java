package org.meshconv.vtk.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.meshconv.model.ElementType;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Shape;
import org.meshconv.plugin.Lattices;
import org.meshconv.vtk.cell.LagrangeOrder;

/** Gives VTK's cells their element types and node orders. */
final class VtkCells {
  private static final int PIXEL = 8;
  private static final int VOXEL = 11;

  private static final Map<Integer, Shape> STRAIGHT =
      Map.of(
          1,
          Shape.POINT,
          3,
          Shape.LINE,
          5,
          Shape.TRIANGLE,
          PIXEL,
          Shape.QUADRILATERAL,
          9,
          Shape.QUADRILATERAL,
          10,
          Shape.TETRAHEDRON,
          VOXEL,
          Shape.HEXAHEDRON,
          12,
          Shape.HEXAHEDRON,
          13,
          Shape.PRISM,
          14,
          Shape.PYRAMID);

  /** The quadratic cells with nodes on their edges only. */
  private static final Map<Integer, Shape> WITH_EDGES =
      Map.of(23, Shape.QUADRILATERAL, 25, Shape.HEXAHEDRON, 26, Shape.PRISM, 27, Shape.PYRAMID);

  /** The cells with all nodes of their lattice: quadratic ones, the cubic line, and Lagrange's. */
  private static final Map<Shape, Set<Integer>> COMPLETE =
      Map.of(
          Shape.LINE,
          Set.of(21, 35, 68),
          Shape.TRIANGLE,
          Set.of(22, 69),
          Shape.QUADRILATERAL,
          Set.of(28, 70),
          Shape.TETRAHEDRON,
          Set.of(24, 71),
          Shape.HEXAHEDRON,
          Set.of(29, 72),
          Shape.PRISM,
          Set.of(32, 73));

  private static final int LAGRANGE_HEXAHEDRON = 72;

  /** The edges of a Lagrange hexahedron that come before the two which VTK 9 has swapped. */
  private static final int UNSWAPPED_EDGES = 10;

  private final boolean hasOldHexahedra;
  private final Map<Long, Optional<NodeOrder>> known = new HashMap<>();

  /** Takes whether the file's version is below 2.1, which has another Lagrange hexahedron. */
  VtkCells(boolean hasOldHexahedra) {
    this.hasOldHexahedra = hasOldHexahedra;
  }

  /** Returns the order of a cell with a code and so many nodes, if the model has its like. */
  Optional<NodeOrder> order(int code, int nodes) {
    return known.computeIfAbsent(
        (long) code << Integer.SIZE | nodes,
        unused -> derive(code, nodes).filter(order -> order.type().nodeCount() == nodes));
  }

  private Optional<NodeOrder> derive(int code, int nodes) {
    Shape straight = STRAIGHT.get(code);
    Shape withEdges = WITH_EDGES.get(code);
    if (straight != null && (code == PIXEL || code == VOXEL)) {
      ElementType type = ElementType.of(straight, 1);
      return Optional.of(
          NodeOrder.of(
              type, IntStream.range(0, type.nodeCount()).mapToObj(type::position).toList()));
    } else if (straight != null) {
      return Optional.of(NodeOrder.ofCorners(straight));
    } else if (withEdges != null) {
      return Optional.of(withEdges(withEdges));
    }
    return COMPLETE.entrySet().stream()
        .filter(entry -> entry.getValue().contains(code))
        .findFirst()
        .flatMap(entry -> complete(entry.getKey(), code, nodes));
  }

  private static NodeOrder withEdges(Shape shape) {
    ElementType type = ElementType.of(shape, 2, ElementType.Fill.EDGES);
    if (shape == Shape.PYRAMID) {
      return NodeOrder.of(
          type,
          Lattices.cornersEdgesFaces(
              ElementType.of(shape, 2),
              "01 12 23 30 04 14 24 34",
              line -> Lattices.inside(ElementType.of(line, 2))));
    }
    return NodeOrder.of(type, LagrangeOrder.positions(shape, 2).subList(0, type.nodeCount()));
  }

  private Optional<NodeOrder> complete(Shape shape, int code, int nodes) {
    for (int order = 1; order <= ElementType.MAX_ORDER; order++) {
      ElementType type = ElementType.of(shape, order);
      if (type.nodeCount() >= nodes) {
        List<int[]> positions = new ArrayList<>(LagrangeOrder.positions(shape, order));
        if (code == LAGRANGE_HEXAHEDRON && hasOldHexahedra) {
          int first = shape.cornerCount() + UNSWAPPED_EDGES * (order - 1);
          Collections.rotate(positions.subList(first, first + 2 * (order - 1)), order - 1);
        }
        return Optional.of(NodeOrder.of(type, positions));
      }
    }
    return Optional.empty();
  }
}
