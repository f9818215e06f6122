package org.meshconv.plugin;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.meshconv.model.ElementType;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Shape;
import org.meshconv.ops.geometry.CornerEdgeFaceOrder;
import org.meshconv.ops.geometry.TransfiniteBlend;

/** Helps to say where a format's nodes stand, for {@link NodeOrder#of}. */
public final class Lattices {
  private Lattices() {}

  /**
   * Returns, in a new list, the positions of a complete type's corners, and then of the nodes
   * within some of its edges and faces.
   *
   * @param parts the corners of each edge and face as digits, with blanks between the parts
   * @param inside gives the positions within a line, a triangle or a quadrilateral, in their order
   */
  public static List<int[]> cornersEdgesFaces(
      ElementType type, String parts, Function<Shape, List<int[]>> inside) {
    return CornerEdgeFaceOrder.of(type, parts, inside);
  }

  /** Returns the positions that lie on no side of a complete type, with i running fastest. */
  public static List<int[]> inside(ElementType type) {
    return IntStream.range(0, type.nodeCount())
        .filter(node -> TransfiniteBlend.dimension(type, node) == type.shape().dimension())
        .mapToObj(type::position)
        .toList();
  }
}
