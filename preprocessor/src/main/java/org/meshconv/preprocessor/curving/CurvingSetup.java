package org.meshconv.preprocessor.curving;

import java.util.Set;
import java.util.TreeSet;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.ops.edit.MovingMesh;
import org.meshconv.ops.edit.OrderChange;
import org.meshconv.ops.edit.UniformMesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.Report;

/** The preparations that all ways of curving a boundary share. */
final class CurvingSetup {
  private CurvingSetup() {}

  /**
   * Brings a mesh to its order, and checks that it has curved boundaries, with the given indices.
   */
  static MovingMesh movingMesh(Mesh source, int order, Set<Integer> indices, Context context) {
    if (source.dimension() != 3) {
      throw new BadInputException("only a mesh of solids can be curved; extrude it first");
    }
    MovingMesh moving = MovingMesh.of(UniformMesh.at(order, source, context), context);
    Set<Integer> present = moving.curvedSides().keySet();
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
    return moving;
  }

  /** Returns the mesh with straight elements. Curving replaces whatever moving they had. */
  static Mesh straightened(Mesh source, Context context) {
    return source.order() == 1
        ? source
        : OrderChange.to(1, source, context.with(context.options(), new Report()));
  }

  /** Returns the length against which positions near a side's corners are compared. */
  static double shortestEdge(Vector[] corners) {
    double shortest = Double.POSITIVE_INFINITY;
    for (int at = 0; at < corners.length; at++) {
      shortest = Math.min(shortest, corners[at].distance(corners[(at + 1) % corners.length]));
    }
    return shortest;
  }
}
