package org.meshconv.ops.topology;

import org.meshconv.model.Motion;
import org.meshconv.ops.support.IntList;

/** All periodic sides that one motion maps onto each other. */
public final class Periodicity {
  private final Motion motion;
  final IntList from = new IntList();
  final IntList to = new IntList();
  int index;

  Periodicity(Motion motion) {
    this.motion = motion;
  }

  /** Returns what takes the first sides to the second. */
  public Motion motion() {
    return motion;
  }

  /** Returns the sides that the motion moves. */
  public IntList from() {
    return from;
  }

  /** Returns the sides on which they land. */
  public IntList to() {
    return to;
  }

  /** Records a pair or a mortar, whose first or big side is moved unless {@code backwards}. */
  void add(Sides sides, int slot, boolean backwards) {

    (backwards ? to : from).add(slot);
    (backwards ? from : to).addAll(sides.behind(slot));
  }
}
