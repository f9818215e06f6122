package org.meshconv.ops.support;

import java.util.Arrays;

/** Sets of numbers that can be merged. The lowest number of a set stands for it. */
public final class UnionFind {
  private final int[] parent;

  public UnionFind(int count) {
    parent = new int[count];
    Arrays.setAll(parent, index -> index);
  }

  /** Returns the lowest number of a member's set. */
  public int find(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  public void union(int one, int other) {
    int a = find(one);
    int b = find(other);
    parent[Math.max(a, b)] = Math.min(a, b);
  }

  /** Returns what {@link #find} does for every number. Callers must not change the array. */
  public int[] lowestOfEach() {
    // A parent is never higher than its child, and so is settled before it.
    for (int member = 0; member < parent.length; member++) {
      parent[member] = parent[parent[member]];
    }
    return parent;
  }
}
