package org.meshconv.ops.inspect;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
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
 * <p>Each of A's is paired with the one of B's that follows the last partner if that is its like,
 * and otherwise with the one whose centre is nearest. Then none of B's may be left over. So
 * different elements around one centre can be paired wrongly.
 */
final class ElementSetMatch {
  /** Centres this close, relative to their distance from the origin, are at one place. */
  private static final double ROUNDING = 1e-12;

  /** Says how an element of A differs from one of B, if it does. The words are made on demand. */
  @FunctionalInterface
  interface Criterion {
    Optional<Supplier<String>> difference(int element, int counterpart);

    default boolean holds(int element, int counterpart) {
      return difference(element, counterpart).isEmpty();
    }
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
    Candidates candidates = new Candidates(theirs);
    int[] partners = partners(elements, candidates, criterion);
    int[] unmatched = IntStream.range(0, partners.length).filter(at -> partners[at] < 0).toArray();
    if (unmatched.length > 0) {
      int first = withLowestElement(unmatched, elements);
      int element = elements.get(first);
      int nearest = theirs.get(~partners[first]);
      return Optional.of(
          prefix
              + unmatched.length
              + " of A's are not in B. First "
              + Elements.describe(one, element)
              + ", nearest to B's "
              + other.describe(nearest)
              + ": "
              + criterion.difference(element, nearest).orElseThrow().get());
    }
    boolean[] met = new boolean[theirs.size()];
    for (int partner : partners) {
      met[partner] = true;
    }
    // Both sides of a thin wall stand at one place, so only one of them is anybody's nearest.
    int[] leftOver =
        IntStream.range(0, met.length)
            .filter(
                at ->
                    !met[at]
                        && (!equallyMany
                            || candidates.atPlaceOf(at).filter(near -> met[near]).isEmpty()))
            .toArray();
    if (leftOver.length > 0) {
      int element = theirs.get(withLowestElement(leftOver, theirs));
      return Optional.of(prefix + "B's " + Elements.describe(other, element) + " is not in A");
    }
    return equallyMany ? Optional.empty() : Optional.of(prefix + "A has one twice");
  }

  private static int withLowestElement(int[] places, Ints elements) {
    int lowest = places[0];
    for (int place : places) {
      if (elements.get(place) < elements.get(lowest)) {
        lowest = place;
      }
    }
    return lowest;
  }

  /** B's elements, with a tree of their centres that is made when it is first needed. */
  private final class Candidates {
    final Ints elements;
    private volatile @Nullable PointIndex index;

    Candidates(Ints elements) {
      this.elements = elements;
    }

    /** Returns the places of those whose centre is that of one of them. */
    IntList atPlaceOf(int place) {
      Vector centre = Elements.centre(other, elements.get(place));
      IntList near = new IntList();
      index().within(centre, ROUNDING * centre.length(), near);
      return near;
    }

    PointIndex index() {
      PointIndex known = index;
      return known == null ? makeIndex() : known;
    }

    private synchronized PointIndex makeIndex() {
      PointIndex known = index;
      if (known == null) {
        known = PointIndex.of(centres(elements));
        index = known;
      }
      return known;
    }
  }

  private double[] centres(Ints theirs) {
    double[] centres = new double[Sizes.array(3L * theirs.size(), "centres")];
    Workers.run(
        context.withoutProgress(),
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

  /** Returns for each element the place of its partner, or its complement if the two differ. */
  private int[] partners(Ints elements, Candidates candidates, Criterion criterion) {
    int[] partners = new int[elements.size()];
    Ints theirs = candidates.elements;
    Workers.run(
        context,
        "comparing",
        partners.length,
        Workers.GRAIN,
        (from, to) -> {
          int next = from;
          for (int at = from; at < to; at++) {
            int element = elements.get(at);
            if (next < theirs.size() && criterion.holds(element, theirs.get(next))) {
              partners[at] = next++;
              continue;
            }
            int nearest = candidates.index().nearest(Elements.centre(one, element));
            partners[at] = criterion.holds(element, theirs.get(nearest)) ? nearest : ~nearest;
            next = nearest + 1;
          }
        });
    return partners;
  }
}
