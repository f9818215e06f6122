package org.meshconv.ops.connect;

import java.util.BitSet;
import java.util.List;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Vector;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Moves nodes until periodic sides and mortars are watertight to round-off, which a solver needs to
 * keep a uniform flow uniform.
 *
 * <p>Nodes that are {@link Images} of each other move as one. Each hanging node is then put on its
 * big side, whose own nodes may hang on a bigger one, so that is repeated until nothing moves. Only
 * nodes on these sides move. It fails where curved mortars depend on each other in a circle, like
 * the courses of a brick wall; {@link Gaps} tells.
 */
final class Sealing {
  /** Levels of refinement take one round each. A circle of straight mortars takes about sixty. */
  private static final int MOST_ROUNDS = 200;

  private final List<Seam> seams;
  private final double[] xyz;
  private final Images images;
  private final Shifts shifts;

  private Sealing(List<Seam> seams, double[] xyz, Images images, Shifts shifts) {
    this.seams = seams;
    this.xyz = xyz;
    this.images = images;
    this.shifts = shifts;
  }

  /**
   * Seals the cells of a mesh that has one complete order. One that is watertight keeps every bit.
   *
   * @return whether any node was moved
   * @throws BadInputException if a gap remains
   */
  static boolean run(Connectivity mesh, Tolerance tolerance, Report report) {
    List<Seam> seams = Seams.ofCells(mesh);
    double[] xyz = mesh.cells().xyz();
    Shifts measured = Shifts.measure(seams, mesh.periodicities().size(), xyz);
    if (areTight(seams, xyz, measured)) {
      return false;
    }
    double[] before = xyz.clone();
    Images images = Images.of(seams, mesh.cells().nodeCount());
    Sealing sealing = new Sealing(seams, xyz, images, measured.closing(images.loops()));
    sealing.alignImages();
    sealing.settleHangingNodes();
    sealing.requireNoGaps(mesh.sides());
    sealing.reportMoves(before, mesh.sides(), tolerance, report);
    return true;
  }

  private static boolean areTight(List<Seam> seams, double[] xyz, Shifts shifts) {
    for (Seam seam : seams) {
      if (seam.gap(xyz, shifts) > Tolerance.lastBits(seam.reach(xyz), seam.amplification())) {
        return false;
      }
    }
    return true;
  }

  private void alignImages() {
    for (int node = 0; node < xyz.length / 3; node++) {
      if (images.first(node) == node) {
        images.place(node, Vector.at(xyz, node), xyz, shifts);
      }
    }
  }

  private void settleHangingNodes() {
    boolean moved = true;
    for (int round = 0; moved && round < MOST_ROUNDS; round++) {
      moved = placeHangingNodes();
    }
  }

  /**
   * Returns whether any node has moved. One on the edge of two big sides is placed by the first;
   * the second gives the same but for rounding, and the two would take turns for ever.
   */
  private boolean placeHangingNodes() {
    BitSet placed = new BitSet();
    boolean moved = false;
    for (Seam seam : seams) {
      for (int at = 0; at < seam.followers().length; at++) {
        int node = seam.followers()[at];
        if (seam.original(at) < 0 && !placed.get(images.first(node))) {
          placed.set(images.first(node));
          Vector place = seam.place(at, xyz, shifts);
          moved |= place.distance(Vector.at(xyz, node)) > 0;
          images.place(node, place, xyz, shifts);
        }
      }
    }
    return moved;
  }

  private void requireNoGaps(Sides sides) {
    List<Gaps.Gap> gaps = Gaps.among(seams, xyz, shifts);
    if (!gaps.isEmpty()) {
      throw new BadInputException(
          Phrases.count(gaps.size(), "side")
              + " cannot be made watertight, because the mortars there contradict each other,"
              + " first "
              + sides.describe(gaps.get(0).slot())
              + "; line up the cells on both sides of them");
    }
  }

  private void reportMoves(double[] before, Sides sides, Tolerance tolerance, Report report) {
    BitSet moved = new BitSet();
    double furthest = 0;
    int furthestSide = -1;
    for (Seam seam : seams) {
      for (int[] nodes : new int[][] {seam.followers(), seam.leaders()}) {
        for (int node : nodes) {
          Vector position = Vector.at(xyz, node);
          double distance = position.distance(Vector.at(before, node));
          if (tolerance.isRealMove(distance, position, seam.slot())) {
            moved.set(node);
            if (distance > furthest) {
              furthest = distance;
              furthestSide = seam.slot();
            }
          }
        }
      }
    }
    if (furthestSide >= 0) {
      report.add(
          NoteCode.SIDES_SEALED,
          "making periodic sides and mortars watertight moved "
              + Phrases.count(moved.cardinality(), "node")
              + " by up to "
              + Phrases.number(furthest)
              + ", on "
              + sides.describe(furthestSide));
    }
  }
}
