package org.meshconv.preprocessor.curving;

import java.util.Set;
import org.meshconv.model.BadInputException;
import org.meshconv.model.ElementType;
import org.meshconv.model.Mesh;
import org.meshconv.ops.connect.Sides;
import org.meshconv.ops.edit.MovingMesh;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.TypeTables;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;

/** Curves boundaries by taking their sides' nodes from a subdivided copy of the surface mesh. */
public final class SubdividedCurving {
  private SubdividedCurving() {}

  /**
   * Returns the mesh at an order. The surface must cut each edge into a multiple of that many
   * pieces.
   *
   * @throws BadInputException if it does not, or if it has no patch for a curved side
   */
  public static Mesh of(Mesh source, int order, Mesh subdivided, Context context) {
    MovingMesh moving =
        CurvingSetup.movingMesh(
            CurvingSetup.straightened(source, context), order, Set.of(), context);
    Sides sides = moving.connected().sides();
    SubdividedSurface surface = SubdividedSurface.of(subdivided, context);
    int steps = order;
    for (IntList slots : moving.curvedSides().values()) {
      for (int slot : slots.toArray()) {
        int[][] patch = surface.patch(sides.ring(slot), steps);
        if (patch == null) {
          throw new BadInputException(
              "the subdivided surface has no patch for "
                  + sides.describe(slot)
                  + "; is it made from this mesh, and at the same scale?");
        }
        steps = patch.length - 1;
        if (steps % order != 0) {
          throw new BadInputException(
              "the subdivided surface cuts each edge into "
                  + steps
                  + ", which does not give order "
                  + order
                  + "; order "
                  + Math.min(steps, ElementType.MAX_ORDER)
                  + " (BoundaryOrder "
                  + (Math.min(steps, ElementType.MAX_ORDER) + 1)
                  + ") would fit");
        }
        ElementType type = sides.type(slot);
        int[] nodes = moving.connected().sourceNodes(slot);
        for (int node = 0; node < nodes.length; node++) {
          int[] at = type.position(node);
          // The corners stay exactly where the volume mesh has them.
          if (Elements.indexOf(TypeTables.of(type).corners, node) < 0
              && !moving.isPinned(nodes[node])) {
            moving.pin(
                nodes[node], surface.point(patch[at[1] * steps / order][at[0] * steps / order]));
          }
        }
      }
    }
    moving.blend();
    return moving.curvedResult(context);
  }
}
