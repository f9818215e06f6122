package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Link;
import org.meshconv.model.Motion;
import org.meshconv.model.Vector;
import org.meshconv.ops.support.IntList;

/**
 * Pairs whole boundaries periodically. Where the source states no motion, {@link ShiftEstimate}
 * finds a shift; a rotation is never guessed.
 */
final class PeriodicPairs {
  private final Sides sides;
  private final Boundaries boundaries;
  private final Tolerance tolerance;
  private final Joins joins;
  private final List<PendingPeriodicity> periodicities;

  PeriodicPairs(
      Sides sides,
      Boundaries boundaries,
      Tolerance tolerance,
      Joins joins,
      List<PendingPeriodicity> periodicities) {
    this.sides = sides;
    this.boundaries = boundaries;
    this.tolerance = tolerance;
    this.joins = joins;
    this.periodicities = periodicities;
  }

  /** The numbers of the boundaries at the two ends of a periodicity, and its stated motion. */
  private record Request(List<Integer> from, List<Integer> to, @Nullable Motion motion) {}

  /** Pairs the boundaries that links name, then those whose codes say +k and -k. */
  void connect(List<Link> links) {
    List<Request> requests = new ArrayList<>();
    for (Link link : links) {
      if (link instanceof Link.Periodic pair) {
        requests.add(
            new Request(
                List.of(boundaries.numberOf(pair.name())),
                List.of(boundaries.numberOf(pair.donor())),
                pair.motion()));
      }
    }
    Map<Integer, Request> byIndex = new TreeMap<>();
    for (int number = 1; number <= boundaries.list().size(); number++) {
      int index = boundaries.get(number).periodicIndex();
      if (index != 0) {
        Request request =
            byIndex.computeIfAbsent(
                Math.abs(index), unused -> new Request(new ArrayList<>(), new ArrayList<>(), null));
        (index > 0 ? request.from : request.to).add(number);
      }
    }
    requests.addAll(byIndex.values());
    List<@Nullable Motion> motions = new ArrayList<>();
    for (Request request : requests) {
      motions.add(connect(request));
    }
    for (int at = 0; at < requests.size(); at++) {
      requireClosed(requests.get(at), motions.get(at));
    }
  }

  private IntList slots(List<Integer> numbers) {
    IntList slots = new IntList();
    for (int number : numbers) {
      slots.addAll(boundaries.get(number).sides.filter(slot -> sides.boundary(slot) == number));
    }
    return slots;
  }

  /** Pairs the sides that match, and returns the motion that was used or stated. */
  private @Nullable Motion connect(Request request) {
    IntList from = slots(request.from).filter(sides::isOpen);
    IntList to = slots(request.to).filter(sides::isOpen);
    if (from.isEmpty() || to.isEmpty()) {
      return request.motion;
    }
    SideFinder finder = SideFinder.among(sides, to);
    Motion motion =
        request.motion != null ? request.motion : ShiftEstimate.between(sides, from, to, tolerance);
    PendingPeriodicity periodicity = new PendingPeriodicity(motion);
    for (int at = 0; at < from.size(); at++) {
      int slot = from.get(at);
      SideFinder.Match match =
          sides.isOpen(slot) ? finder.find(slot, motion, tolerance::periodic) : null;
      if (match != null) {
        sides.pair(slot, match.slot(), match.flip());
        periodicity.add(sides, slot, false);
      }
    }
    addMortars(from, to, periodicity, false);
    addMortars(to, from, periodicity, true);
    if (!periodicity.from.isEmpty()) {
      periodicities.add(periodicity);
    }
    return motion;
  }

  private void addMortars(
      IntList bigs, IntList smalls, PendingPeriodicity periodicity, boolean backwards) {
    IntList open = bigs.filter(sides::isOpen);
    if (open.isEmpty()) {
      return;
    }
    MortarFinder finder = MortarFinder.among(sides, smalls);
    Motion motion = backwards ? periodicity.motion().inverse() : periodicity.motion();
    for (int at = 0; at < open.size(); at++) {
      MortarFinder.Match match = joins.findMortar(finder, open.get(at), motion);
      if (match != null) {
        joins.addMortar(match, /* periodic= */ true);
        periodicity.add(sides, open.get(at), backwards);
      }
    }
  }

  private void requireClosed(Request request, @Nullable Motion motion) {
    IntList from = slots(request.from);
    IntList to = slots(request.to);
    IntList openFrom = from.filter(sides::isOpen);
    IntList openTo = to.filter(sides::isOpen);
    if (openFrom.isEmpty() && openTo.isEmpty()) {
      return;
    }
    String message =
        "boundaries "
            + names(request.from)
            + " ("
            + Phrases.count(from.size(), "side")
            + ") and "
            + names(request.to)
            + " ("
            + Phrases.count(to.size(), "side")
            + ") are not periodic";
    if (motion == null || from.isEmpty() || to.isEmpty()) {
      throw new BadInputException(message + ": one of the two has no sides left to pair");
    }
    boolean forwards = !openFrom.isEmpty();
    int slot = (forwards ? openFrom : openTo).get(0);
    Motion move = forwards ? motion : motion.inverse();
    int nearest =
        SideFinder.among(sides, forwards ? to : from).nearest(move.apply(sides.centre(slot)));
    double gap = 0;
    for (Vector corner : SideFinder.moved(sides.ring(slot), move)) {
      gap =
          Math.max(
              gap,
              Arrays.stream(sides.ring(nearest)).mapToDouble(corner::distance).min().orElse(0));
    }
    throw new BadInputException(
            message
                + " by "
                + motion
                + ": "
                + Phrases.count(openFrom.size() + openTo.size(), "side")
                + " have no partner. First, "
                + sides.describe(slot)
                + " misses "
                + sides.describe(nearest)
                + " by "
                + Phrases.number(gap)
                + "; mend the mesh, or raise the tolerance")
        .withHint(ConnectOptions.TOLERANCE.name(), "T");
  }

  private String names(List<Integer> numbers) {
    return Phrases.list(numbers.stream().map(number -> boundaries.get(number).name()).toList());
  }
}
