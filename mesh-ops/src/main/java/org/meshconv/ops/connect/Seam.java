package org.meshconv.ops.connect;

import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Weights;

/**
 * Says where the nodes of a connected side belong: each at a weighted sum of the nodes of the side
 * behind it, plus a periodic shift. That is the same node of a partner, or a place on the
 * polynomial of a mortar's big side.
 *
 * @param slot the side that follows
 * @param followers its nodes
 * @param leaders the nodes of the side behind it
 * @param weights for each follower, the weights of the leaders
 * @param period the periodicity that takes the leaders to the followers, counted from 1; negative
 *     if it runs the other way, and 0 if there is none
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this package.
record Seam(int slot, int[] followers, int[] leaders, Weights[] weights, int period) {
  /** Returns the leader of which a follower is an image, or -1 for a hanging node. */
  int original(int follower) {
    int sole = weights[follower].soleNode();
    return sole < 0 ? -1 : leaders[sole];
  }

  /** Returns where a follower belongs. */
  Vector place(int follower, double[] xyz, Shifts shifts) {
    return weights[follower].position(xyz, leaders, 0).plus(shifts.of(period));
  }

  /** Returns how far the followers are from their places, at most. */
  double gap(double[] xyz, Shifts shifts) {
    double gap = 0;
    for (int at = 0; at < followers.length; at++) {
      gap = Math.max(gap, place(at, xyz, shifts).distance(Vector.at(xyz, followers[at])));
    }
    return gap;
  }

  /** Returns the most by which rounding errors of the leaders can show in a follower's place. */
  double amplification() {
    double most = 1;
    for (Weights own : weights) {
      most = Math.max(most, own.amplification());
    }
    return most;
  }

  /** Returns how far the ends of the two sides are from the origin, at most. */
  double reach(double[] xyz) {
    double reach = 0;
    for (int[] nodes : new int[][] {followers, leaders}) {
      reach = Math.max(reach, Vector.at(xyz, nodes[0]).length());
      reach = Math.max(reach, Vector.at(xyz, nodes[nodes.length - 1]).length());
    }
    return reach;
  }
}
