package org.meshconv.ops.connect;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meshconv.model.Ints;
import org.meshconv.model.Motion;

/**
 * All periodic sides that one motion maps onto each other. They are slots, or for polyhedra the
 * elements of faces.
 *
 * @param motion what takes the first sides to the second
 * @param from the sides that the motion moves
 * @param to the sides on which they land
 */
public record Periodicity(Motion motion, Ints from, Ints to) {
  /** Returns, for each periodic side, the motion that takes it to its partner. */
  static Map<Integer, Motion> motionsBySide(List<Periodicity> periodicities) {
    Map<Integer, Motion> motions = new HashMap<>();
    for (Periodicity periodicity : periodicities) {
      Motion back = periodicity.motion.inverse();
      for (int slot : periodicity.from.toArray()) {
        motions.put(slot, periodicity.motion);
      }
      for (int slot : periodicity.to.toArray()) {
        motions.put(slot, back);
      }
    }
    return motions;
  }
}
