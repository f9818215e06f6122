package org.meshconv.ops.connect;

import org.jspecify.annotations.Nullable;
import org.meshconv.model.Condition;
import org.meshconv.model.Ints;
import org.meshconv.ops.flat.Links;
import org.meshconv.ops.support.IntList;

/** A boundary while the cells are being connected: it still gains and loses sides. */
final class PendingBoundary {
  private final String name;
  private final @Nullable String origin;
  Condition condition;
  IntList sides = new IntList();

  PendingBoundary(String name, Condition condition, @Nullable String origin) {
    this.name = name;
    this.condition = condition;
    this.origin = origin;
  }

  String name() {
    return name;
  }

  /** Returns whether it only labels sides that stay connected. */
  boolean isInner() {
    return condition.kind() == Condition.Kind.INNER;
  }

  /** Returns the periodic index that a solver's code gives it, or 0. */
  int periodicIndex() {
    Condition.Code code = condition.code();
    return code != null && code.type() == Links.PERIODIC_TYPE ? code.periodic() : 0;
  }

  Boundary finished() {
    return new Boundary(name, condition, Ints.adopt(sides.toArray()), origin);
  }
}
