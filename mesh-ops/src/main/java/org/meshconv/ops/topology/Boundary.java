package org.meshconv.ops.topology;

import org.meshconv.model.Condition;
import org.meshconv.ops.support.IntList;

/** A boundary of a connected mesh. Its number in {@link Sides} is its place in the list, from 1. */
public final class Boundary {
  /** The name of the open sides that no boundary claims. */
  public static final String UNASSIGNED = "unassigned";

  private final String name;
  private final boolean generated;
  Condition condition;
  IntList sides = new IntList();

  Boundary(String name, Condition condition, boolean generated) {
    this.name = name;
    this.condition = condition;
    this.generated = generated;
  }

  public String name() {
    return name;
  }

  public Condition condition() {
    return condition;
  }

  /** Returns its sides. Callers must not change the list. */
  public IntList sides() {
    return sides;
  }

  /** Returns whether the source had no group of this name. */
  public boolean isGenerated() {
    return generated;
  }

  /** Returns whether it only labels sides that stay connected. */
  boolean isInner() {
    return condition.kind() == Condition.Kind.INNER;
  }
}
