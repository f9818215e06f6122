package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meshconv.model.Vector;

/**
 * The shift of each periodicity, as the nodes have it. A stated shift often has fewer digits, and
 * would move every node of a sound mesh.
 */
final class Shifts {
  /** Each round at least halves the error of shifts that are related as a hexagon's are. */
  private static final int ROUNDS = 200;

  /** By period; the first is that of the seams without one. */
  private final Vector[] shifts;

  private Shifts(Vector[] shifts) {
    this.shifts = shifts;
  }

  /** Takes the median along each axis, so that stray nodes are moved, and not all the others. */
  static Shifts measure(List<Seam> seams, int periods, double[] xyz) {
    List<List<Vector>> samples = new ArrayList<>();
    for (int period = 0; period <= periods; period++) {
      samples.add(new ArrayList<>());
    }
    for (Seam seam : seams) {
      for (int at = 0; seam.period() != 0 && at < seam.followers().length; at++) {
        int original = seam.original(at);
        if (original >= 0) {
          Vector shift = Vector.at(xyz, seam.followers()[at]).minus(Vector.at(xyz, original));
          samples.get(Math.abs(seam.period())).add(shift.times(Integer.signum(seam.period())));
        }
      }
    }
    Vector[] shifts = new Vector[samples.size()];
    Arrays.setAll(shifts, period -> median(samples.get(period)));
    return new Shifts(shifts);
  }

  /** Returns the median along each axis; the origin if there are no samples. */
  static Vector median(List<Vector> samples) {
    double[] median = new double[3];
    double[] values = new double[samples.size()];
    for (int axis = 0; axis < 3 && values.length > 0; axis++) {
      for (int at = 0; at < values.length; at++) {
        values[at] = samples.get(at).get(axis);
      }
      Arrays.sort(values);
      median[axis] = values[values.length / 2];
    }
    return Vector.at(median, 0);
  }

  /** Returns the shift of a {@link Seam#period}. */
  Vector of(int period) {
    return period < 0 ? shifts[-period].times(-1) : shifts[period];
  }

  /** Returns where a way through several periodicities leads. */
  Vector of(Periods way) {
    Vector sum = Vector.ZERO;
    for (Map.Entry<Integer, Integer> term : way.counts().entrySet()) {
      sum = sum.plus(shifts[term.getKey()].times(term.getValue()));
    }
    return sum;
  }

  /**
   * Returns the nearest shifts with which some ways lead back to their start, by Kaczmarz's
   * projections. Two pairs of boundaries that share an edge must have one shift, for example, and
   * the three shifts of a hexagon must add up.
   */
  Shifts closing(Set<Periods> loops) {
    Shifts closed = new Shifts(shifts.clone());
    for (int round = 0; round < ROUNDS; round++) {
      for (Periods loop : loops) {
        int squares = loop.counts().values().stream().mapToInt(count -> count * count).sum();
        Vector share = closed.of(loop).times(1.0 / squares);
        loop.counts()
            .forEach(
                (period, count) ->
                    closed.shifts[period] = closed.shifts[period].minus(share.times(count)));
      }
    }
    return closed;
  }
}
