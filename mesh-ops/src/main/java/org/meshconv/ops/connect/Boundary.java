package org.meshconv.ops.connect;

import org.jspecify.annotations.Nullable;
import org.meshconv.model.Condition;
import org.meshconv.model.Ints;

/**
 * A boundary of a connected mesh. Its number in {@link Sides} is its place in the list, from 1.
 *
 * @param name its name
 * @param condition its condition
 * @param sides its sides, in rising order
 * @param origin the source's group that claimed the sides, or null if none did
 */
public record Boundary(String name, Condition condition, Ints sides, @Nullable String origin) {
  /** The name of the open sides that no boundary claims. */
  public static final String UNASSIGNED = "unassigned";

  /** Returns whether the source had no group of this name. */
  public boolean isGenerated() {
    return !name.equals(origin);
  }

  public boolean isEmpty() {
    return sides.size() == 0;
  }
}
