package org.meshconv.preprocessor.curving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meshconv.model.Condition;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.Boundary;
import org.meshconv.ops.connect.Cells;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.connect.Sides;
import org.meshconv.ops.edit.MovingMesh;
import org.meshconv.ops.geometry.Elements;

/** Which nodes a volume curving must leave where they are, and which may slide within planes. */
final class HeldNodes {
  /** How far a plane side may reach out of its plane, as a part of its shortest edge. */
  private static final double FLATNESS = 1e-6;

  /** Planes whose unit normals differ by less are one. */
  private static final double SAME_PLANE = 1e-6;

  private final BitSet held = new BitSet();

  /** For each sliding node, unit vectors at right angles along which it must not move. */
  private final Map<Integer, List<Vector>> blocked = new HashMap<>();

  private HeldNodes() {}

  /**
   * Holds all corners but the apexes of pyramids, and the nodes of boundaries that are not
   * periodic.
   *
   * @param sliding whether plane sides without a curve index let their nodes move within the plane,
   *     except where two boundaries in one plane meet
   */
  static HeldNodes of(MovingMesh moving, boolean sliding) {
    HeldNodes result = new HeldNodes();
    ConnectedMesh connected = moving.connected();
    Cells cells = connected.cells();
    for (int cell = 0; cell < cells.count(); cell++) {
      int[] corners = Elements.corners(connected.flat().zone(), cells.element(cell));
      // An apex stands over the middle of a side, where the bulge would fold a thin pyramid.
      int apexes = cells.tables(cell).type.shape() == Shape.PYRAMID ? 1 : 0;
      Arrays.stream(corners, 0, corners.length - apexes).forEach(result.held::set);
    }
    Set<Integer> periodic = connected.motions().keySet();
    for (Boundary boundary : connected.boundaries()) {
      Condition.Code code = boundary.condition().code();
      boolean maySlide = sliding && (code == null || code.curve() <= 0);
      Map<Integer, List<Vector>> normals = new HashMap<>();
      for (int slot : boundary.sides().toArray()) {
        if (!periodic.contains(slot)) {
          result.add(moving, slot, maySlide, normals);
        }
      }
      normals.forEach(result::block);
    }
    return result;
  }

  private void add(
      MovingMesh moving, int slot, boolean maySlide, Map<Integer, List<Vector>> normals) {
    Sides sides = moving.connected().sides();
    int[] nodes = moving.connected().sourceNodes(slot);
    Vector normal = sides.area(slot).unit();
    Vector origin = Vector.at(moving.xyz(), nodes[0]);
    double limit = FLATNESS * CurvingSetup.shortestEdge(sides.ring(slot));
    boolean slides =
        maySlide
            && Arrays.stream(nodes)
                .allMatch(
                    node ->
                        Math.abs(Vector.at(moving.xyz(), node).minus(origin).dot(normal)) <= limit);
    for (int node : nodes) {
      if (slides) {
        normals.computeIfAbsent(node, unused -> new ArrayList<>(1)).add(normal);
      } else {
        held.set(node);
      }
    }
  }

  /** Takes the normals that one boundary has at a node. One that adds no direction is a rim. */
  private void block(int node, List<Vector> normals) {
    List<Vector> directions = blocked.computeIfAbsent(node, unused -> new ArrayList<>(1));
    int before = directions.size();
    for (Vector normal : normals) {
      Vector rest = allowed(node, normal);
      if (rest.length() > SAME_PLANE) {
        directions.add(rest.unit());
      }
    }
    if (directions.size() == before) {
      held.set(node);
    }
  }

  boolean isHeld(int node) {
    return held.get(node);
  }

  /** Returns whether a node is held, or bound to a plane. */
  boolean isBound(int node) {
    return held.get(node) || blocked.containsKey(node);
  }

  /** Returns the part of a move that a node which is not held may make. */
  Vector allowed(int node, Vector move) {
    Vector rest = move;
    for (Vector direction : blocked.getOrDefault(node, List.of())) {
      rest = rest.minus(direction.times(direction.dot(rest)));
    }
    return rest;
  }
}
