package org.meshconv.ops.connect;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Motion;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.PointIndex;
import org.meshconv.ops.support.IntList;

/**
 * Finds, by position, the open side that another one lands on. A tree of the candidates' centres
 * gives the few that are near, and their corners decide. Two faces match only if they wind against
 * each other, as those of neighbours do.
 */
final class SideFinder {
  /**
   * The side that was found.
   *
   * @param slot that side
   * @param flip the place, from 1, of the seeking side's first corner within it
   */
  record Match(int slot, int flip) {}

  private final Sides sides;
  private final IntList candidates;
  private final PointIndex centres;

  private SideFinder(Sides sides, IntList candidates, PointIndex centres) {
    this.sides = sides;
    this.candidates = candidates;
    this.centres = centres;
  }

  /** Indexes the sides that can be found. */
  static SideFinder among(Sides sides, IntList candidates) {
    double[] xyz = new double[3 * candidates.size()];
    for (int at = 0; at < candidates.size(); at++) {
      sides.centre(candidates.get(at)).store(xyz, at);
    }
    return new SideFinder(sides, candidates, PointIndex.of(xyz));
  }

  /** Returns the open candidate whose corners fit best and within the limit of both, if any. */
  @Nullable Match find(int slot, @Nullable Motion motion, IntToDoubleFunction limit) {
    Vector[] ring = moved(sides.ring(slot), motion);
    Vector centre = motion == null ? sides.centre(slot) : motion.apply(sides.centre(slot));
    double best = limit.applyAsDouble(slot);
    Match found = null;
    IntList near = new IntList();
    centres.within(centre, Tolerance.centres(best, centre), near);
    for (int at = 0; at < near.size(); at++) {
      int other = candidates.get(near.get(at));
      if (other == slot
          || !sides.isOpen(other)
          || (motion == null && sides.cell(other) == sides.cell(slot))) {
        continue;
      }
      Vector[] theirs = sides.ring(other);
      if (theirs.length != ring.length) {
        continue;
      }
      for (int first = 0; first < ring.length; first++) {
        double gap = gap(ring, theirs, first);
        if ((gap < best || (gap == best && found == null))
            && gap <= Tolerance.asPartner(limit.applyAsDouble(other))) {
          best = gap;
          found = new Match(other, first + 1);
        }
      }
    }
    return found;
  }

  /** Returns the candidate whose centre is nearest. */
  int nearest(Vector position) {
    return candidates.get(centres.nearest(position));
  }

  /** Returns the largest distance between the corners of two sides that face each other. */
  static double gap(Vector[] ring, Vector[] theirs, int first) {
    double gap = 0;
    for (int corner = 0; corner < ring.length; corner++) {
      gap =
          Math.max(gap, ring[corner].distance(theirs[Math.floorMod(first - corner, ring.length)]));
    }
    return gap;
  }

  /** Returns where corners land; without a motion they stay. */
  static Vector[] moved(Vector[] ring, @Nullable Motion motion) {
    return motion == null ? ring : Arrays.stream(ring).map(motion::apply).toArray(Vector[]::new);
  }
}
