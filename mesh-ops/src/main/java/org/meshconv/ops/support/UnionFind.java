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
}
