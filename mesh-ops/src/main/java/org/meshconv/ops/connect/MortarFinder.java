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

/**
 * Finds the two or four small quadrilaterals that cover a big one.
 *
 * <p>Each corner of the big side is also a corner of a small one, so a tree of all corners gives
 * the few candidates. One fits if its next corner is near the middle of the big side's edge, and
 * the pieces must then meet each other. Triangles, ratios other than two to one, and hanging nodes
 * far off the middle are not found.
 */
final class MortarFinder {
  /**
   * A mortar that was found.
   *
   * @param mortar the mortar
   * @param offset how far its hanging nodes are, at most, from the middles of the big side's edges
   */
  record Match(Mortar mortar, double offset) {}

  /** The big side after any motion, and the distance within which two corners are one. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and lives for one search.
  private record BigSide(int slot, Vector[] ring, Vector[] middles, double limit) {
    boolean isMiddle(Vector position, int edge) {
      return position.distance(middles[edge])
          < Tolerance.offCentre(ring[edge].distance(ring[(edge + 1) % 4]));
    }

    boolean meet(Vector one, Vector other) {
      return one.distance(other) <= limit;
    }
  }

  /** A small side, seen from its corner {@code at} that touches a corner of the big side. */
  private record Piece(int slot, int at, Vector next, Vector diagonal, Vector before) {}

  private final Sides sides;
  private final IntList candidates;
  private final PointIndex corners;
  private final IntList near = new IntList();
  private final Map<ElementType, Weights[]> middleWeights = new HashMap<>();

  private MortarFinder(Sides sides, IntList candidates, PointIndex corners) {
    this.sides = sides;
    this.candidates = candidates;
    this.corners = corners;
  }

  /** Indexes the open quadrilaterals among some sides, as the small sides that can be found. */
  static MortarFinder among(Sides sides, IntList slots) {
    IntList candidates =
        slots.filter(slot -> sides.isOpen(slot) && sides.corners(slot).length == 4);
    double[] xyz = new double[Sizes.array(12L * candidates.size(), "corners of open sides")];
    for (int at = 0; at < candidates.size(); at++) {
      Vector[] own = sides.ring(candidates.get(at));
      for (int corner = 0; corner < 4; corner++) {
        own[corner].store(xyz, 4 * at + corner);
      }
    }
    return new MortarFinder(sides, candidates, PointIndex.of(xyz));
  }

  /** Returns the mortar whose big side this is, if there is one. */
  @Nullable Match find(int slot, @Nullable Motion motion, double limit) {
    Vector[] ring = SideFinder.moved(sides.ring(slot), motion);
    if (ring.length != 4) {
      return null;
    }
    BigSide big = new BigSide(slot, ring, middles(slot, motion), limit);
    Match match = quarters(big);
    if (match == null) {
      match = halves(big, Mortar.HALVES_OF_V, 1);
    }
    if (match == null) {
      match = halves(big, Mortar.HALVES_OF_U, 0);
    }
    return match;
  }

  /**
   * Returns false if a side cannot be a big one where it stands; any thread may ask. Each kind of
   * mortar has a hanging node near the middle of the first edge or the second.
   */
  boolean mayBeBig(int slot) {
    Vector[] ring = sides.ring(slot);
    if (ring.length != 4 || sides.cells().tables(sides.cell(slot)).type.order() > 1) {
      return ring.length == 4;
    }
    for (int corner = 0; corner < 2; corner++) {
      Vector middle = ring[corner].plus(ring[corner + 1]).times(0.5);
      double reach = Tolerance.offCentre(ring[corner].distance(ring[corner + 1]));
      if (corners.hasAnyWithin(middle, Tolerance.centres(reach, middle))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the middle of each edge, which on a curved side is not between its corners. */
  private Vector[] middles(int slot, @Nullable Motion motion) {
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
    Vector[] middles = new Vector[4];
    for (int edge = 0; edge < 4; edge++) {
      Vector middle = weights[edge].position(sides.cells().xyz(), nodes, 0);
      middles[edge] = motion == null ? middle : motion.apply(middle);
    }
    return middles;
  }

  private @Nullable Match quarters(BigSide big) {
    Piece[] pieces = new Piece[4];
    for (int corner = 0; corner < 4; corner++) {
      Piece piece = piece(big, corner, false);
      if (piece == null) {
        return null;
      }
      pieces[corner] = piece;
    }
    double offset = 0;
    for (int corner = 0; corner < 4; corner++) {
      Piece following = pieces[(corner + 1) % 4];
      if (!big.meet(pieces[corner].next, following.before)
          || !big.meet(pieces[corner].diagonal, following.diagonal)) {
        return null;
      }
      offset = Math.max(offset, pieces[corner].next.distance(big.middles[corner]));
    }
    // The corners run around the side, but the quarters row by row.
    List<Piece> byRows = List.of(pieces[0], pieces[1], pieces[3], pieces[2]);
    return new Match(mortar(big, Mortar.QUARTERS, byRows, 0, 1, 3, 2), offset);
  }

  /**
   * Seeks two halves that split the edge from {@code corner} to the next, and the opposite edge.
   */
  private @Nullable Match halves(BigSide big, int type, int corner) {
    Piece low = piece(big, corner, true);
    Piece high = low == null ? null : piece(big, corner + 2, true);
    if (low == null
        || high == null
        || !big.meet(low.next, high.diagonal)
        || !big.meet(low.diagonal, high.next)) {
      return null;
    }
    double offset =
        Math.max(
            low.next.distance(big.middles[corner]), high.next.distance(big.middles[corner + 2]));
    return new Match(mortar(big, type, List.of(low, high), corner, corner + 2), offset);
  }

  private static Mortar mortar(BigSide big, int type, List<Piece> pieces, int... bigCorners) {
    int[] smalls = new int[pieces.size()];
    int[] flips = new int[pieces.size()];
    for (int small = 0; small < smalls.length; small++) {
      smalls[small] = pieces.get(small).slot;
      flips[small] = (pieces.get(small).at + bigCorners[small]) % 4 + 1;
    }
    return new Mortar(big.slot, type, Ints.adopt(smalls), Ints.adopt(flips));
  }

  /** Returns the half or the quarter that starts at a corner of the big side, if there is one. */
  private @Nullable Piece piece(BigSide big, int corner, boolean half) {
    int before = (corner + 3) % 4;
    corners.within(big.ring[corner], big.limit, near);
    for (int found = 0; found < near.size(); found++) {
      int slot = candidates.get(near.get(found) / 4);
      int at = near.get(found) % 4;
      if (slot != big.slot && sides.isOpen(slot)) {
        Vector[] own = sides.ring(slot);
        Piece piece = new Piece(slot, at, own[(at + 3) % 4], own[(at + 2) % 4], own[(at + 1) % 4]);
        if (big.isMiddle(piece.next, corner)
            && (half
                ? big.meet(piece.before, big.ring[before])
                    && big.isMiddle(piece.diagonal, (corner + 2) % 4)
                : big.isMiddle(piece.before, before))) {
          return piece;
        }
      }
    }
    return null;
  }
}
