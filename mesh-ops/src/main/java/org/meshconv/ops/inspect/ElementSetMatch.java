package org.meshconv.ops.inspect;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.meshconv.model.Ints;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.PointIndex;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/**
 * Compares some elements of one zone, A, with some of another, B.
 *
 * <p>Each of A's is paired with the one of B's whose centre is nearest, and then none of B's may be
 * left over. So different elements around one centre can be paired wrongly.
 */
final class ElementSetMatch {
  /** Centres this close, relative to their distance from the origin, are at one place. */
  private static final double ROUNDING = 1e-12;

  /** Says how an element of A differs from one of B, if it does. */
  @FunctionalInterface
  interface Criterion {
    Optional<String> difference(int element, int counterpart);
  }

  private final UnstructuredZone one;
  private final UnstructuredZone other;
  private final Context context;

  ElementSetMatch(UnstructuredZone one, UnstructuredZone other, Context context) {
    this.one = one;
    this.other = other;
    this.context = context;
  }

  /** Returns the first way in which the two sets differ, if they do. */
  Optional<String> difference(Ints elements, Ints theirs, Criterion criterion) {
    boolean equallyMany = elements.size() == theirs.size();
    String counts = "A has " + elements.size() + ", and B " + theirs.size();
    if (elements.size() == 0 || theirs.size() == 0) {
      return equallyMany ? Optional.empty() : Optional.of(counts);
    }
    String prefix = equallyMany ? "" : counts + "; ";
    double[] centres = centres(theirs);
    PointIndex index = PointIndex.of(centres);
    int[] partners = partners(elements, theirs, index, criterion);
    int[] unmatched = IntStream.range(0, partners.length).filter(at -> partners[at] < 0).toArray();
    if (unmatched.length > 0) {
      int element = elements.get(unmatched[0]);
      int nearest = theirs.get(~partners[unmatched[0]]);
      return Optional.of(
          prefix
              + unmatched.length
              + " of A's are not in B. First "
              + Elements.describe(one, element)
              + ", nearest to B's "
              + other.describe(nearest)
              + ": "
              + criterion.difference(element, nearest).orElseThrow());
    }
    BitSet met = new BitSet();
    Arrays.stream(partners).forEach(met::set);
    // Both sides of a thin wall stand at one place, so only one of them is anybody's nearest.
    IntList near = new IntList();
    for (int at = met.nextClearBit(0); at < theirs.size(); at = met.nextClearBit(at + 1)) {
      index.within(Vector.at(centres, at), ROUNDING * Vector.at(centres, at).length(), near);
      if (!equallyMany || near.filter(met::get).isEmpty()) {
        return Optional.of(
            prefix + "B's " + Elements.describe(other, theirs.get(at)) + " is not in A");
      }
    }
    return equallyMany ? Optional.empty() : Optional.of(prefix + "A has one twice");
  }

  private double[] centres(Ints theirs) {
    double[] centres = new double[Sizes.array(3L * theirs.size(), "centres")];
    Workers.run(
        context,
        "comparing",
        theirs.size(),
        Workers.GRAIN,
        (from, to) -> {
          for (int at = from; at < to; at++) {
            Elements.centre(other, theirs.get(at)).store(centres, at);
          }
        });
    return centres;
  }

  /** Returns for each element the place of B's nearest, or its complement if the two differ. */
  private int[] partners(Ints elements, Ints theirs, PointIndex index, Criterion criterion) {
    int[] partners = new int[elements.size()];
    Workers.run(
        context,
        "comparing",
        partners.length,
        Workers.GRAIN,
        (from, to) -> {
          for (int at = from; at < to; at++) {
            int nearest = index.nearest(Elements.centre(one, elements.get(at)));
            boolean same = criterion.difference(elements.get(at), theirs.get(nearest)).isEmpty();
            partners[at] = same ? nearest : ~nearest;
          }
        });
    return partners;
  }
}
