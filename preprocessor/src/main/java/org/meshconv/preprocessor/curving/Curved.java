package org.meshconv.preprocessor.curving;

import java.util.Set;
import java.util.TreeSet;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Mesh;
import org.meshconv.ops.edit.MovingMesh;
import org.meshconv.ops.edit.OrderChange;
import org.meshconv.ops.edit.UniformMesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.Report;

/** What all ways of curving start with. */
final class Curved {
  private Curved() {}

  /**
   * Brings a mesh to its order, and checks that it has curved boundaries, with the given indices.
   */
  static MovingMesh start(Mesh source, int order, Set<Integer> indices, Context context) {
    if (source.dimension() != 3) {
      throw new BadInputException("only a mesh of solids can be curved; extrude it first");
    }
    MovingMesh shape = MovingMesh.of(UniformMesh.at(order, source, context), context);
    Set<Integer> present = shape.curvedSides().keySet();
    if (present.isEmpty()) {
      throw new BadInputException(
          "no boundary has a curve index above 0, which is the second number of its type, so there"
              + " is nothing to curve");
    }
    for (int index : new TreeSet<>(indices)) {
      if (!present.contains(index)) {
        throw new BadInputException(
            "no boundary has the curve index " + index + "; there are only " + present);
      }
    }
    return shape;
  }

  /** Returns the mesh with straight elements. Curving replaces whatever shape they had. */
  static Mesh straight(Mesh source, Context context) {
    return source.order() == 1
        ? source
        : OrderChange.to(1, source, context.with(context.options(), new Report()));
  }
}
