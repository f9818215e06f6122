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
import org.meshconv.ops.edit.MovingMesh;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/** Moves the nodes of curved boundaries onto exact surfaces. */
public final class Projection {
  private static final int ROUNDS = 50;

  private Projection() {}

  /**
   * Returns the mesh at an order, with the boundaries of each curve index on that index's surface.
   *
   * @param surfaces each gives the point of its surface that stands for a position
   * @throws org.meshconv.model.BadInputException if no boundary has one of the indices
   */
  public static Mesh of(
      Mesh source, int order, Map<Integer, UnaryOperator<Vector>> surfaces, Context context) {
    MovingMesh moving = CurvingSetup.movingMesh(source, order, surfaces.keySet(), context);
    double farthest = 0;
    for (Map.Entry<Integer, List<UnaryOperator<Vector>>> node :
        surfacesByNode(moving, surfaces).entrySet()) {
      Vector start = Vector.at(moving.xyz(), node.getKey());
      Vector position = ontoAll(start, node.getValue());
      farthest = Math.max(farthest, position.distance(start));
      moving.pin(node.getKey(), position);
    }
    context
        .report()
        .add(
            NoteCode.NODES_PROJECTED,
            "the projection moved nodes by up to " + Phrases.number(farthest));
    moving.blend();
    return moving.curvedResult(context);
  }

  private static Map<Integer, List<UnaryOperator<Vector>>> surfacesByNode(
      MovingMesh moving, Map<Integer, UnaryOperator<Vector>> surfaces) {
    Map<Integer, List<UnaryOperator<Vector>>> byNode = new TreeMap<>();
    for (Map.Entry<Integer, IntList> curved : moving.curvedSides().entrySet()) {
      UnaryOperator<Vector> surface = surfaces.get(curved.getKey());
      if (surface != null) {
        Arrays.stream(curved.getValue().toArray())
            .flatMap(slot -> Arrays.stream(moving.connected().sourceNodes(slot)))
            .distinct()
            .forEach(
                node -> byNode.computeIfAbsent(node, unused -> new ArrayList<>()).add(surface));
      }
    }
    return byNode;
  }

  /**
   * Projecting in turn leads a node on several surfaces to where they meet. That converges slowly
   * if they barely cross, and not at all if they miss each other; the last one then has the node.
   */
  private static Vector ontoAll(Vector start, List<UnaryOperator<Vector>> surfaces) {
    int rounds = surfaces.size() > 1 ? ROUNDS : 1;
    Vector position = start;
    for (int step = 0; step < rounds * surfaces.size(); step++) {
      position = surfaces.get(step % surfaces.size()).apply(position);
    }
    return position;
  }
}
