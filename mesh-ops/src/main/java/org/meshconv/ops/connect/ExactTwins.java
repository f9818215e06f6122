package org.meshconv.ops.connect;

import org.meshconv.ops.support.HashSlots;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/**
 * Finds the sides whose corners stand at the very same positions as another's, as on most faces
 * between blocks. No side can fit better, and a hash table finds them without a search.
 */
final class ExactTwins {
  /**
   * Takes two sides that face each other, and the place of the first's first corner in the other.
   */
  @FunctionalInterface
  interface Visitor {
    void visit(int slot, int other, int flip);
  }

  private ExactTwins() {}

  /** Visits each side with the first of the earlier ones that it faces, unless that has a twin. */
  static void find(Sides sides, IntList slots, Context context, Visitor visitor) {
    long[] hashes = new long[slots.size()];
    Workers.run(
        context,
        "connecting",
        hashes.length,
        Workers.GRAIN,
        (from, to) -> {
          for (int at = from; at < to; at++) {
            hashes[at] = hash(sides, slots.get(at));
          }
        });
    HashSlots known = new HashSlots(hashes.length);
    for (int at = 0; at < hashes.length; at++) {
      int slot = slots.get(at);
      int first = known.findOrAdd(slot, hashes[at], other -> true);
      if (first != slot && sides.isOpen(first) && sides.cell(first) != sides.cell(slot)) {
        int flip = flip(sides.cells(), sides.corners(first), sides.corners(slot));
        if (flip > 0) {
          visitor.visit(first, slot, flip);
        }
      }
    }
  }

  /** The order of the corners does not count. Adding zero makes a negative zero a positive one. */
  private static long hash(Sides sides, int slot) {
    double[] xyz = sides.cells().xyz();
    long sum = 0;
    for (int node : sides.corners(slot)) {
      long hash = 0;
      for (int axis = 0; axis < 3; axis++) {
        hash = HashSlots.mix(hash + Double.doubleToRawLongBits(xyz[3 * node + axis] + 0.0));
      }
      sum += hash;
    }
    return sum;
  }

  /**
   * Returns the flip by which two rings run through the same positions against each other, or 0.
   */
  private static int flip(Cells cells, int[] ring, int[] theirs) {
    for (int first = 0; ring.length == theirs.length && first < ring.length; first++) {
      int corner = 0;
      while (corner < ring.length
          && cells.coincide(
              ring[corner], theirs[first - corner + (corner > first ? ring.length : 0)])) {
        corner++;
      }
      if (corner == ring.length) {
        return first + 1;
      }
    }
    return 0;
  }
}
