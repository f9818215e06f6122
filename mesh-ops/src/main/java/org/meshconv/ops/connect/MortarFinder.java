package org.meshconv.ops.connect;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.ElementType;
import org.meshconv.model.Ints;
import org.meshconv.model.Motion;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.PointIndex;
import org.meshconv.ops.geometry.Weights;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;

/** Finds the two or four small quadrilaterals that cover a big one. */
final class MortarFinder {
  /** How far a hanging node may stand from the middle of its edge, as a part of that edge. */
  private static final double SLACK = 0.15;

  private final Sides sides;
  private final IntList candidates;
  private final PointIndex corners;
  private final IntList near = new IntList();
  private final Map<ElementType, Weights[]> middleWeights = new HashMap<>();

  // The big side at hand.
  private int big;
  private Vector[] ring = new Vector[0];
  private final Vector[] middles = new Vector[4];
  private double limit;
  private double offset;

  /** A small side, seen from its corner {@code at} that touches a corner of the big side. */
  private record Piece(int slot, int at, Vector next, Vector diagonal, Vector before) {}

  MortarFinder(Sides sides, IntList open) {
    this.sides = sides;
    candidates = open.filter(slot -> sides.isOpen(slot) && sides.corners(slot).length == 4);
    double[] xyz = new double[Sizes.array(12L * candidates.size(), "corners of open sides")];
    for (int at = 0; at < candidates.size(); at++) {
      Vector[] own = sides.ring(candidates.get(at));
      for (int corner = 0; corner < 4; corner++) {
        own[corner].store(xyz, 4 * at + corner);
      }
    }
    corners = PointIndex.of(xyz);
  }

  /** Returns the mortar whose big side this is, if there is one. */
  @Nullable Mortar find(int slot, @Nullable Motion motion, double tolerance) {
    big = slot;
    limit = tolerance;
    ring = SideFinder.moved(sides.ring(slot), motion);
    if (ring.length != 4) {
      return null;
    }
    int[] nodes = sides.nodes(slot);
    Weights[] weights =
        middleWeights.computeIfAbsent(
            sides.type(slot),
            type ->
                new Weights[] {
                  Weights.at(type, new Vector(0.5, 0, 0)),
                  Weights.at(type, new Vector(1, 0.5, 0)),
                  Weights.at(type, new Vector(0.5, 1, 0)),
                  Weights.at(type, new Vector(0, 0.5, 0))
                });
    for (int edge = 0; edge < 4; edge++) {
      Vector middle = weights[edge].position(sides.cells().xyz(), nodes, 0);
      middles[edge] = motion == null ? middle : motion.apply(middle);
    }
    Mortar mortar = quarters();
    mortar = mortar != null ? mortar : halves(2, 1);
    return mortar != null ? mortar : halves(3, 0);
  }

  /**
   * Returns how far the last mortar's hanging nodes are from the middles of the big side's edges.
   */
  double offset() {
    return offset;
  }

  private @Nullable Mortar quarters() {
    Piece[] pieces = new Piece[4];
    for (int corner = 0; corner < 4; corner++) {
      Piece piece = piece(corner, false);
      if (piece == null) {
        return null;
      }
      pieces[corner] = piece;
    }
    offset = 0;
    for (int corner = 0; corner < 4; corner++) {
      Piece following = pieces[(corner + 1) % 4];
      if (!meet(pieces[corner].next, following.before)
          || !meet(pieces[corner].diagonal, following.diagonal)) {
        return null;
      }
      offset = Math.max(offset, pieces[corner].next.distance(middles[corner]));
    }
    return mortar(1, List.of(pieces[0], pieces[1], pieces[3], pieces[2]), 0, 1, 3, 2);
  }

  /**
   * Seeks two halves that split the edge from {@code corner} to the next, and the opposite edge.
   */
  private @Nullable Mortar halves(int type, int corner) {
    Piece low = piece(corner, true);
    Piece high = low == null ? null : piece(corner + 2, true);
    if (low == null
        || high == null
        || !meet(low.next, high.diagonal)
        || !meet(low.diagonal, high.next)) {
      return null;
    }
    offset = Math.max(low.next.distance(middles[corner]), high.next.distance(middles[corner + 2]));
    return mortar(type, List.of(low, high), corner, corner + 2);
  }

  private Mortar mortar(int type, List<Piece> pieces, int... bigCorners) {
    int[] smalls = new int[pieces.size()];
    int[] flips = new int[pieces.size()];
    for (int small = 0; small < smalls.length; small++) {
      smalls[small] = pieces.get(small).slot;
      flips[small] = (pieces.get(small).at + bigCorners[small]) % 4 + 1;
    }
    return new Mortar(big, type, Ints.adopt(smalls), Ints.adopt(flips));
  }

  private @Nullable Piece piece(int corner, boolean half) {
    int before = (corner + 3) % 4;
    corners.within(ring[corner], limit, near);
    for (int found = 0; found < near.size(); found++) {
      int slot = candidates.get(near.get(found) / 4);
      int at = near.get(found) % 4;
      if (slot != big && sides.isOpen(slot)) {
        Vector[] own = sides.ring(slot);
        Piece piece = new Piece(slot, at, own[(at + 3) % 4], own[(at + 2) % 4], own[(at + 1) % 4]);
        if (isMiddle(piece.next, corner)
            && (half
                ? meet(piece.before, ring[before]) && isMiddle(piece.diagonal, (corner + 2) % 4)
                : isMiddle(piece.before, before))) {
          return piece;
        }
      }
    }
    return null;
  }

  private boolean isMiddle(Vector position, int edge) {
    return position.distance(middles[edge]) < SLACK * ring[edge].distance(ring[(edge + 1) % 4]);
  }

  private boolean meet(Vector one, Vector other) {
    return one.distance(other) <= limit;
  }
}
