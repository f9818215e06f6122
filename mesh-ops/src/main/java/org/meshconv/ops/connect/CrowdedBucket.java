package org.meshconv.ops.connect;

import java.util.HashMap;
import java.util.Map;
import org.meshconv.model.Ints;
import org.meshconv.ops.support.IntList;

/** Finds sides by their corners where very many have one lowest node, as at the hub of a fan. */
final class CrowdedBucket {
  private final Sides sides;

  /** The sides by their different corners, in rising order. */
  private final Map<Ints, IntList> byCorners = new HashMap<>();

  private CrowdedBucket(Sides sides) {
    this.sides = sides;
  }

  /** Takes the sides in a range of an array. */
  static CrowdedBucket of(Sides sides, int[] slots, int from, int to) {
    CrowdedBucket bucket = new CrowdedBucket(sides);
    for (int at = from; at < to; at++) {
      Ints corners = IntList.of(sides.corners(slots[at])).distinct().drain();
      bucket.byCorners.computeIfAbsent(corners, unused -> new IntList(2)).add(slots[at]);
    }
    return bucket;
  }

  /** Returns the sides that lie on some corners. A collapsed one has only a part of them. */
  IntList lyingOn(int[] corners) {
    IntList all = IntList.of(corners).distinct();
    IntList found = new IntList(2);
    // Each bit stands for a corner, and the lowest corner is in every part.
    for (int bits = 1; corners.length <= 4 && bits < 1 << all.size(); bits += 2) {
      IntList part = new IntList(all.size());
      for (int corner = 0; corner < all.size(); corner++) {
        if ((bits >> corner & 1) == 1) {
          part.add(all.get(corner));
        }
      }
      IntList slots = byCorners.get(part.drain());
      if (slots != null) {
        found.addAll(slots.filter(slot -> sides.liesOn(slot, corners)));
      }
    }
    return found.distinct();
  }
}
