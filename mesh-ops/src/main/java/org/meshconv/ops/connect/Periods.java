package org.meshconv.ops.connect;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A way from a node to one of its periodic images.
 *
 * @param counts how often each periodicity is crossed, negative if backwards; none is 0
 */
record Periods(SortedMap<Integer, Integer> counts) {
  static final Periods NONE = new Periods(Collections.emptySortedMap());

  /** Returns the way across one {@link Seam#period}. */
  static Periods across(int period) {
    if (period == 0) {
      return NONE;
    }
    return new Periods(new TreeMap<>(Map.of(Math.abs(period), Integer.signum(period))));
  }

  Periods plus(Periods other) {
    return plus(other, 1);
  }

  private Periods plus(Periods other, int sign) {
    if (other.counts.isEmpty()) {
      return this;
    }
    SortedMap<Integer, Integer> sum = new TreeMap<>(counts);
    other.counts.forEach((period, count) -> sum.merge(period, sign * count, Integer::sum));
    sum.values().removeIf(count -> count == 0);
    return new Periods(sum);
  }

  Periods minus(Periods other) {
    return plus(other, -1);
  }
}
