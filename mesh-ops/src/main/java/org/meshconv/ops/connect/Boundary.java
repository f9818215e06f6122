package org.meshconv.ops.connect;

import org.meshconv.model.Condition;
import org.meshconv.model.Ints;

/**
 * A boundary of a connected mesh. Its number in {@link Sides} is its place in the list, from 1.
 *
 * @param name its name
 * @param condition its condition
 * @param sides its sides, in rising order
 * @param isGenerated whether the source had no group of this name
 */
public record Boundary(String name, Condition condition, Ints sides, boolean isGenerated) {
  /** The name of the open sides that no boundary claims. */
  public static final String UNASSIGNED = "unassigned";

  public boolean isEmpty() {
    return sides.size() == 0;
  }
}
