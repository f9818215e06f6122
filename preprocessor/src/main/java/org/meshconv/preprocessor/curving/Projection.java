package org.meshconv.preprocessor.curving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.meshconv.io.Phrases;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.Sides;
import org.meshconv.ops.edit.MovingMesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/** Moves the nodes of curved boundaries onto exact surfaces. */
public final class Projection {
  private Projection() {}

  /**
   * Returns the mesh at an order, with the boundaries of each curve index on that index's surface.
   *
   * @param surfaces each gives the point of its surface that stands for a position
   */
  public static Mesh of(
      Mesh source, int order, Map<Integer, UnaryOperator<Vector>> surfaces, Context context) {
    MovingMesh shape = Curved.start(source, order, surfaces.keySet(), context);
    Sides sides = shape.connected().sides();
    Map<Integer, List<UnaryOperator<Vector>>> targets = new TreeMap<>();
    shape
        .curvedSides()
        .forEach(
            (index, slots) -> {
              UnaryOperator<Vector> surface = surfaces.get(index);
              if (surface != null) {
                Arrays.stream(slots.toArray())
                    .flatMap(slot -> Arrays.stream(sides.sourceNodes(slot)))
                    .distinct()
                    .forEach(
                        node ->
                            targets
                                .computeIfAbsent(node, unused -> new ArrayList<>())
                                .add(surface));
              }
            });
    double[] farthest = {0};
    targets.forEach(
        (node, own) -> {
          Vector start = Vector.at(shape.xyz(), node);
          Vector position = start;
          // Projecting in turn leads a node on several surfaces to where they meet.
          for (int round = 0; round < (own.size() > 1 ? 50 * own.size() : 1); round++) {
            position = own.get(round % own.size()).apply(position);
          }
          farthest[0] = Math.max(farthest[0], position.distance(start));
          shape.pin(node, position);
        });
    context
        .report()
        .add(
            NoteCode.NODES_PROJECTED,
            "the projection moved nodes by up to " + Phrases.number(farthest[0]));
    shape.blend();
    return shape.result(context);
  }
}
