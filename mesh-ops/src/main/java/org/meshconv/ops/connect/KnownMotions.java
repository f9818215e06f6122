package org.meshconv.ops.connect;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.meshconv.model.Motion;
import org.meshconv.model.Vector;
import org.meshconv.ops.support.IntList;

/** Files periodic pairs under their motions, without trying each of very many shifts. */
final class KnownMotions {
  /** What the length of a shift may differ from the way that it moves a node, as a part of both. */
  private static final double ROUNDING = 1e-14;

  private final Sides sides;
  private final Tolerance tolerance;
  private final List<PendingPeriodicity> periodicities;

  // Places in that list: the shifts' by their length, and the rotations'.
  private final NavigableMap<Double, IntList> shifts = new TreeMap<>();
  private final IntList rotations = new IntList();

  /** Takes an empty list, and adds to it. */
  KnownMotions(Sides sides, Tolerance tolerance, List<PendingPeriodicity> periodicities) {
    this.sides = sides;
    this.tolerance = tolerance;
    this.periodicities = periodicities;
  }

  /**
   * Files a pair under the first motion that is already known, in either direction, or a new one.
   */
  void add(int slot, Motion motion) {
    Vector[] ring = sides.ring(slot);
    double way = motion.apply(ring[0]).distance(ring[0]);
    // Motions that are filed as one are made one in a solver's mesh, so they must be close.
    double limit =
        Math.max(
            tolerance.periodic(slot), Math.min(Tolerance.restated(way), tolerance.declared(slot)));
    for (int place : candidates(way, limit + ROUNDING * (way + ring[0].length())).toArray()) {
      PendingPeriodicity known = periodicities.get(place);
      boolean forwards = true;
      boolean backwards = true;
      for (Vector corner : ring) {
        forwards &= known.motion().apply(corner).distance(motion.apply(corner)) <= limit;
        backwards &= known.motion().apply(motion.apply(corner)).distance(corner) <= limit;
      }
      if (forwards || backwards) {
        known.add(sides, slot, !forwards);
        return;
      }
    }
    IntList alike =
        motion.isTranslation()
            ? shifts.computeIfAbsent(motion.translation().length(), unused -> new IntList(1))
            : rotations;
    alike.add(periodicities.size());
    PendingPeriodicity periodicity = new PendingPeriodicity(motion);
    periodicity.add(sides, slot, false);
    periodicities.add(periodicity);
  }

  /** Returns all rotations, and the shifts of about a length. */
  private IntList candidates(double length, double slack) {
    IntList places = new IntList();
    places.addAll(rotations);
    shifts.subMap(length - slack, true, length + slack, true).values().forEach(places::addAll);
    return places.distinct();
  }
}
