package org.meshconv.ops.connect;

import org.meshconv.model.Ints;
import org.meshconv.model.Motion;
import org.meshconv.ops.support.IntList;

/** The sides of one periodic motion while the cells are being connected. */
final class PendingPeriodicity {
  private final Motion motion;
  final IntList from = new IntList();
  final IntList to = new IntList();

  PendingPeriodicity(Motion motion) {
    this.motion = motion;
  }

  Motion motion() {
    return motion;
  }

  /** Records a pair or a mortar, whose first or big side is moved unless {@code backwards}. */
  void add(Sides sides, int slot, boolean backwards) {
    (backwards ? to : from).add(slot);
    (backwards ? from : to).addAll(sides.behind(slot));
  }

  Periodicity finished() {
    return new Periodicity(motion, Ints.adopt(from.toArray()), Ints.adopt(to.toArray()));
  }
}
