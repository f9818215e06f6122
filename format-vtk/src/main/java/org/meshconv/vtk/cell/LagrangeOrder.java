package org.meshconv.vtk.cell;

import java.util.List;
import org.meshconv.model.ElementType;
import org.meshconv.model.Shape;
import org.meshconv.plugin.Lattices;

/** The node order of VTK's Lagrange cells. Its quadratic cells have the first nodes of the same. */
public final class LagrangeOrder {
  private LagrangeOrder() {}

  /** Corners, edges, faces, then the inside. Simplices recurse; all else runs row by row. */
  public static List<int[]> positions(Shape shape, int order) {
    if (order <= 0) {
      return order == 0 ? List.of(new int[3]) : List.of();
    }
    boolean simplex = shape == Shape.TRIANGLE || shape == Shape.TETRAHEDRON;
    List<int[]> positions =
        Lattices.cornersEdgesFaces(
            ElementType.of(shape, order),
            edgesAndFaces(shape),
            part -> inside(part, order, simplex));
    if (shape.dimension() > 1) {
      positions.addAll(inside(shape, order, simplex));
    }
    return positions;
  }

  private static List<int[]> inside(Shape shape, int order, boolean recursive) {
    if (recursive && shape.dimension() > 1) {
      return positions(shape, order - shape.cornerCount()).stream()
          .map(at -> new int[] {at[0] + 1, at[1] + 1, at[2] + shape.dimension() - 2})
          .toList();
    }
    return Lattices.inside(ElementType.of(shape, order));
  }

  /** Returns the corners of the edges and faces, in VTK's order and direction. */
  private static String edgesAndFaces(Shape shape) {
    return switch (shape) {
      case LINE -> "01";
      case TRIANGLE -> "01 12 20";
      case QUADRILATERAL -> "01 12 32 03";
      case TETRAHEDRON -> "01 12 20 03 13 23 013 231 032 021";
      case PRISM -> "01 12 20 34 45 53 03 14 25 012 345 0143 1254 2035";
      case HEXAHEDRON -> "01 12 32 03 45 56 76 47 04 15 26 37 0374 1265 0154 3267 0123 4567";
      case POINT, PYRAMID -> throw new IllegalArgumentException("VTK has no Lagrange " + shape);
    };
  }
}
