package org.meshconv.ops.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.meshconv.model.ElementType;
import org.meshconv.model.Shape;

/** The start of a node order that lists corners, then edges, then faces, as Gmsh's and VTK's do. */
public final class CornerEdgeFaceOrder {
  private CornerEdgeFaceOrder() {}

  /**
   * Returns the lattice positions of a complete type's corners, edges and faces in a new list.
   *
   * @param parts the corners of each edge and face as digits, with blanks between the parts
   * @param inside gives the positions within a line, a triangle or a quadrilateral, in their order
   */
  public static List<int[]> of(
      ElementType type, String parts, Function<Shape, List<int[]>> inside) {
    List<int[]> positions = new ArrayList<>();
    for (int corner = 0; corner < type.shape().cornerCount(); corner++) {
      positions.add(type.position(type.cornerNode(corner)));
    }
    for (String part : parts.isEmpty() ? new String[0] : parts.split(" ", -1)) {
      int origin = part.charAt(0) - '0';
      int towardsU = part.charAt(1) - '0';
      int towardsV = part.charAt(part.length() - 1) - '0';
      for (int[] at : inside.apply(Shape.of(Math.min(2, part.length() - 1), part.length()))) {
        positions.add(type.position(type.nodeAt(origin, towardsU, at[0], towardsV, at[1])));
      }
    }
    return positions;
  }
}
