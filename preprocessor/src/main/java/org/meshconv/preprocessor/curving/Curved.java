package org.meshconv.preprocessor.curving;

import java.util.Set;
import java.util.TreeSet;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.ops.OrderChange;
import org.meshconv.ops.prepare.Plain;
import org.meshconv.ops.prepare.Reshaping;
import org.meshconv.spi.Context;
import org.meshconv.spi.Report;

/** What all ways of curving start with. */
final class Curved {
  private Curved() {}

  /**
   * Brings a mesh to its order, and checks that it has curved boundaries, with the given indices.
   */
  static Reshaping start(Mesh source, int order, Set<Integer> indices, Context context) {
    if (source.dimension() != 3) {
      throw new MeshException("only a mesh of solids can be curved; extrude it first");
    }
    Reshaping shape = new Reshaping(Plain.at(order, source, context), context);
    Set<Integer> present = shape.curvedSides().keySet();
    if (present.isEmpty()) {
      throw new MeshException(
          "no boundary has a curve index above 0, which is the second number of its type, so there"
              + " is nothing to curve");
    }
    for (int index : new TreeSet<>(indices)) {
      if (!present.contains(index)) {
        throw new MeshException(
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
