package org.meshconv.ops.connect;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.meshconv.model.Vector;

/**
 * Sets of nodes that are images of one another: at one place, or periodic shifts apart. A node at
 * the corner of a box that is periodic along all axes has seven images. A set moves as a whole.
 */
final class Images {
  /** The node that stands for each node's set. */
  private final int[] first;

  /** The members of a set form a ring. */
  private final int[] next;

  private final Periods[] fromFirst;
  private final Set<Periods> loops = new LinkedHashSet<>();

  private Images(int[] first, int[] next, Periods[] fromFirst) {
    this.first = first;
    this.next = next;
    this.fromFirst = fromFirst;
  }

  /** Ties each follower that is no hanging node to its leader. */
  static Images of(List<Seam> seams, int nodeCount) {
    int[] own = IntStream.range(0, nodeCount).toArray();
    Periods[] ways = new Periods[nodeCount];
    Arrays.fill(ways, Periods.NONE);
    Images images = new Images(own, own.clone(), ways);
    for (Seam seam : seams) {
      Periods across = Periods.across(seam.period());
      for (int at = 0; at < seam.followers().length; at++) {
        if (seam.original(at) >= 0) {
          images.tie(seam.original(at), seam.followers()[at], across);
        }
      }
    }
    return images;
  }

  private void tie(int leader, int follower, Periods across) {
    Periods change = fromFirst[leader].plus(across).minus(fromFirst[follower]);
    if (first[leader] == first[follower]) {
      if (!change.counts().isEmpty()) {
        loops.add(change);
      }
      return;
    }
    int member = follower;
    do {
      first[member] = first[leader];
      fromFirst[member] = fromFirst[member].plus(change);
      member = next[member];
    } while (member != follower);
    int afterLeader = next[leader];
    next[leader] = next[follower];
    next[follower] = afterLeader;
  }

  /** Returns the node that stands for a node's set: one that follows no other, if there is one. */
  int first(int node) {
    return first[node];
  }

  /** Returns the ways that lead from a node back to itself. */
  Set<Periods> loops() {
    return loops;
  }

  /** Puts a node at a position, and its images where they then belong. */
  void place(int node, Vector position, double[] xyz, Shifts shifts) {
    position.store(xyz, node);
    for (int member = next[node]; member != node; member = next[member]) {
      position.plus(shifts.of(fromFirst[member].minus(fromFirst[node]))).store(xyz, member);
    }
  }
}
