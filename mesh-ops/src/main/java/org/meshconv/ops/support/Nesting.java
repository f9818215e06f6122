package org.meshconv.ops.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.meshconv.model.Ints;

/** Orders sets that compete for their members, so that none swallows one that lies inside it. */
public final class Nesting {
  private Nesting() {}

  /**
   * Returns the places of the sets in their own order, but for this: a set comes before every
   * larger one that has all its members.
   */
  public static int[] innerFirst(List<IntList> sets) {
    BitSet shared = sets.size() < 2 ? new BitSet() : sharedMembers(sets);
    if (shared.isEmpty()) {
      return Ints.range(0, sets.size()).toArray();
    }
    List<int[]> sorted = new ArrayList<>();
    List<Integer> mayBeInside = new ArrayList<>();
    for (IntList set : sets) {
      int[] members = set.distinct().toArray();
      if (members.length > 0 && Arrays.stream(members).allMatch(shared::get)) {
        mayBeInside.add(sorted.size());
      }
      sorted.add(members);
    }
    Set<Integer> order = new LinkedHashSet<>();
    for (int set = 0; set < sets.size(); set++) {
      addAfterItsInnerSets(set, sorted, mayBeInside, order);
    }
    return order.stream().mapToInt(Integer::intValue).toArray();
  }

  private static BitSet sharedMembers(List<IntList> sets) {
    BitSet seen = new BitSet();
    BitSet shared = new BitSet();
    for (IntList set : sets) {
      for (int at = 0; at < set.size(); at++) {
        if (seen.get(set.get(at))) {
          shared.set(set.get(at));
        }
        seen.set(set.get(at));
      }
    }
    return shared;
  }

  private static void addAfterItsInnerSets(
      int set, List<int[]> sorted, List<Integer> mayBeInside, Set<Integer> order) {
    for (int other : mayBeInside) {
      if (!order.contains(other) && liesInside(sorted.get(other), sorted.get(set))) {
        addAfterItsInnerSets(other, sorted, mayBeInside, order);
      }
    }
    order.add(set);
  }

  private static boolean liesInside(int[] inner, int[] outer) {
    if (inner.length >= outer.length) {
      return false;
    }
    for (int member : inner) {
      if (Arrays.binarySearch(outer, member) < 0) {
        return false;
      }
    }
    return true;
  }
}
