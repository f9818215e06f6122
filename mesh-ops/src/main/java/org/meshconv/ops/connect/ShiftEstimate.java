package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.meshconv.model.Motion;
import org.meshconv.model.Points;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.geometry.PointIndex;
import org.meshconv.ops.support.IntList;

/**
 * Finds the shift between two periodic boundaries. Several landmarks each give an estimate, and the
 * one that lays most corners onto corners wins. So a few stray nodes are named as the mismatch
 * later, and not all sides, and the two may be refined differently.
 */
final class ShiftEstimate {
  /** About how many sides an estimate is tried on. */
  private static final int SAMPLE = 200;

  /** Along no edge of a usual mesh, so that one corner is the furthest along each of them. */
  private static final List<Vector> DIAGONALS =
      List.of(
          new Vector(1, 0.9, 0.8),
          new Vector(-0.9, 0.8, 1),
          new Vector(0.8, -1, 0.9),
          new Vector(0.9, 1, -0.8));

  private ShiftEstimate() {}

  static Motion between(Sides sides, IntList from, IntList to, Tolerance tolerance) {
    List<Vector> starts = landmarks(sides, from);
    List<Vector> ends = landmarks(sides, to);
    PointIndex targets = PointIndex.of(corners(sides, to));
    IntList near = new IntList();
    Vector best = Vector.ZERO;
    int most = -1;
    for (int estimate = 0; estimate < starts.size(); estimate++) {
      Vector shift = ends.get(estimate).minus(starts.get(estimate));
      int matches = 0;
      for (int at = 0; at < from.size(); at += 1 + from.size() / SAMPLE) {
        double limit = tolerance.periodic(from.get(at));
        for (Vector corner : sides.ring(from.get(at))) {
          targets.within(corner.plus(shift), limit, near);
          matches += near.isEmpty() ? 0 : 1;
        }
      }
      if (matches > most) {
        most = matches;
        best = shift;
      }
    }
    return Motion.translation(best);
  }

  /** Returns the positions of the sides' corners, each node once. */
  private static double[] corners(Sides sides, IntList slots) {
    BitSet nodes = new BitSet();
    for (int at = 0; at < slots.size(); at++) {
      for (int node : sides.corners(slots.get(at))) {
        nodes.set(node);
      }
    }
    double[] xyz = new double[3 * nodes.cardinality()];
    int count = 0;
    for (int node = nodes.nextSetBit(0); node >= 0; node = nodes.nextSetBit(node + 1)) {
      sides.cells().point(node).store(xyz, count++);
    }
    return xyz;
  }

  /** Returns the two corners of the sides' box, the median of their centres, and their tips. */
  private static List<Vector> landmarks(Sides sides, IntList slots) {
    double[] corners = corners(sides, slots);
    Bounds bounds = Bounds.of(Points.adopt(corners));
    List<Vector> landmarks =
        new ArrayList<>(List.of(bounds.low(), bounds.high(), medianCentre(sides, slots)));
    for (Vector diagonal : DIAGONALS) {
      landmarks.add(furthest(corners, diagonal));
      landmarks.add(furthest(corners, diagonal.times(-1)));
    }
    return landmarks;
  }

  private static Vector medianCentre(Sides sides, IntList slots) {
    List<Vector> centres = new ArrayList<>();
    for (int at = 0; at < slots.size(); at++) {
      centres.add(sides.centre(slots.get(at)));
    }
    return Shifts.median(centres);
  }

  private static Vector furthest(double[] xyz, Vector direction) {
    Vector furthest = Vector.at(xyz, 0);
    for (int node = 1; node < xyz.length / 3; node++) {
      if (Vector.at(xyz, node).dot(direction) > furthest.dot(direction)) {
        furthest = Vector.at(xyz, node);
      }
    }
    return furthest;
  }
}
