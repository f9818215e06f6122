package org.meshconv.ops.connect;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Motion;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.PointIndex;
import org.meshconv.ops.support.IntList;

/** Finds, by position, the open side that another one lands on. */
final class SideFinder {
  private final Sides sides;
  private final IntList candidates;
  private final PointIndex centres;
  private final IntList near = new IntList();
  private int flip;

  SideFinder(Sides sides, IntList candidates) {
    this.sides = sides;
    this.candidates = candidates;
    double[] xyz = new double[3 * candidates.size()];
    for (int at = 0; at < candidates.size(); at++) {
      sides.centre(candidates.get(at)).store(xyz, at);
    }
    centres = PointIndex.of(xyz);
  }

  /** Returns the open candidate whose corners fit best and within the limit of both, or -1. */
  int find(int slot, @Nullable Motion motion, IntToDoubleFunction limit) {
    Vector[] ring = moved(sides.ring(slot), motion);
    Vector centre = motion == null ? sides.centre(slot) : motion.apply(sides.centre(slot));
    double best = limit.applyAsDouble(slot);
    int found = -1;
    centres.within(centre, best + 1e-15 * centre.length(), near);
    for (int at = 0; at < near.size(); at++) {
      int other = candidates.get(near.get(at));
      if (other == slot
          || !sides.isOpen(other)
          || (motion == null && sides.cell(other) == sides.cell(slot))) {
        continue;
      }
      Vector[] theirs = sides.ring(other);
      for (int first = 0; first < ring.length && theirs.length == ring.length; first++) {
        double gap = gap(ring, theirs, first);
        if ((gap < best || (gap == best && found < 0)) && gap <= 10 * limit.applyAsDouble(other)) {
          best = gap;
          found = other;
          flip = first + 1;
        }
      }
    }
    return found;
  }

  /** Returns the flip between the last side and the one found for it. */
  int flip() {
    return flip;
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

  static Vector[] moved(Vector[] ring, @Nullable Motion motion) {
    return motion == null ? ring : Arrays.stream(ring).map(motion::apply).toArray(Vector[]::new);
  }
}
