package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.Link;
import org.meshconv.model.Motion;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Pairs whole boundaries periodically, and gives every periodic side a boundary of type 1. */
final class PeriodicPairs {
  private final Sides sides;
  private final Boundaries boundaries;
  private final Tolerance tolerance;
  private final Joins joins;
  private final List<PendingPeriodicity> periodicities;
  private final Report report;

  PeriodicPairs(
      Sides sides,
      Boundaries boundaries,
      Tolerance tolerance,
      Joins joins,
      List<PendingPeriodicity> periodicities,
      Report report) {
    this.sides = sides;
    this.boundaries = boundaries;
    this.tolerance = tolerance;
    this.joins = joins;
    this.periodicities = periodicities;
    this.report = report;
  }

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
      int index = statedIndex(number);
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

  private int statedIndex(int number) {
    Condition.Code code = boundaries.get(number).condition.code();
    return code != null && code.type() == 1 ? code.periodic() : 0;
  }

  private IntList slots(List<Integer> numbers) {
    IntList slots = new IntList();
    for (int number : numbers) {
      slots.addAll(boundaries.get(number).sides.filter(slot -> sides.boundary(slot) == number));
    }
    return slots;
  }

  private @Nullable Motion connect(Request request) {
    IntList from = slots(request.from).filter(sides::isOpen);
    IntList to = slots(request.to).filter(sides::isOpen);
    if (from.isEmpty() || to.isEmpty()) {
      return request.motion;
    }
    SideFinder finder = new SideFinder(sides, to);
    Motion motion = request.motion != null ? request.motion : shift(from, to, finder);
    PendingPeriodicity periodicity = new PendingPeriodicity(motion);
    for (int at = 0; at < from.size(); at++) {
      int other = sides.isOpen(from.get(at)) ? finder.find(from.get(at), motion, this::limit) : -1;
      if (other >= 0) {
        sides.pair(from.get(at), other, finder.flip());
        periodicity.add(sides, from.get(at), false);
      }
    }
    mortars(from, to, periodicity, false);
    mortars(to, from, periodicity, true);
    if (!periodicity.from.isEmpty()) {
      periodicities.add(periodicity);
    }
    return motion;
  }

  /** Either end may be the one far from the origin, where single precision rounds most. */
  private double limit(int slot) {
    return Math.min(2 * tolerance.coinciding(slot), tolerance.declared(slot));
  }

  private void mortars(
      IntList bigs, IntList smalls, PendingPeriodicity periodicity, boolean backwards) {
    IntList open = bigs.filter(sides::isOpen);
    if (open.isEmpty()) {
      return;
    }
    MortarFinder finder = new MortarFinder(sides, smalls);
    Motion motion = backwards ? periodicity.motion().inverse() : periodicity.motion();
    for (int at = 0; at < open.size(); at++) {
      Mortar mortar = joins.find(finder, open.get(at), motion);
      if (mortar != null) {
        joins.add(mortar, finder, true);
        periodicity.add(sides, open.get(at), backwards);
      }
    }
  }

  /**
   * Tries several estimates, so that a few stray nodes are named as the mismatch, not all sides.
   */
  private Motion shift(IntList from, IntList to, SideFinder finder) {
    List<Vector> starts = landmarks(from);
    List<Vector> ends = landmarks(to);
    Motion best = Motion.translation(Vector.ZERO);
    int most = -1;
    for (int estimate = 0; estimate < starts.size(); estimate++) {
      Motion motion = Motion.translation(ends.get(estimate).minus(starts.get(estimate)));
      int matches = 0;
      for (int at = 0; at < from.size(); at += 1 + from.size() / 200) {
        matches += finder.find(from.get(at), motion, this::limit) >= 0 ? 1 : 0;
      }
      if (matches > most) {
        most = matches;
        best = motion;
      }
    }
    return best;
  }

  private List<Vector> landmarks(IntList slots) {
    Bounds bounds = new Bounds();
    double[][] centres = new double[3][slots.size()];
    for (int at = 0; at < slots.size(); at++) {
      Arrays.stream(sides.ring(slots.get(at))).forEach(bounds::add);
      Vector centre = sides.centre(slots.get(at));
      for (int axis = 0; axis < 3; axis++) {
        centres[axis][at] = centre.get(axis);
      }
    }
    Arrays.stream(centres).forEach(Arrays::sort);
    int middle = slots.size() / 2;
    return List.of(
        bounds.low(),
        bounds.high(),
        new Vector(centres[0][middle], centres[1][middle], centres[2][middle]));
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
        new SideFinder(sides, forwards ? to : from).nearest(move.apply(sides.centre(slot)));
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

  /**
   * Gives each half of each periodicity its boundaries. One that lies wholly on that half keeps its
   * name; from any other, and from unnamed sides, a new boundary is split off.
   */
  void name(boolean keepRotations) {
    boundaries.tidy();
    BitSet used = new BitSet();
    for (int number = 1; number <= boundaries.list().size(); number++) {
      used.set(Math.min(Math.abs(statedIndex(number)), 1 << 20));
    }
    for (PendingPeriodicity periodicity : periodicities) {
      int stated = statedIndex(periodicity.from);
      stated = stated != 0 ? stated : -statedIndex(periodicity.to);
      int index = stated != 0 ? stated : used.nextClearBit(1);
      used.set(Math.min(Math.abs(index), 1 << 20));
      boolean connected = keepRotations || periodicity.motion().isTranslation();
      List<String> names = new ArrayList<>(name(periodicity.from, index, connected));
      names.addAll(name(periodicity.to, -index, connected));
      if (!connected) {
        for (int at = 0; at < periodicity.from.size(); at++) {
          sides.separate(periodicity.from.get(at));
        }
        report.add(
            NoteCode.PERIODICITY_DROPPED,
            "the periodicity of "
                + Phrases.list(names)
                + " by "
                + periodicity.motion()
                + ": the target holds only shifts, so these are plain boundaries");
      }
    }

    periodicities.removeIf(periodicity -> sides.isOpen(periodicity.from.get(0)));
  }

  private int statedIndex(IntList slots) {
    return sides.boundary(slots.get(0)) == 0 ? 0 : statedIndex(sides.boundary(slots.get(0)));
  }

  private List<String> name(IntList slots, int index, boolean connected) {
    Map<Integer, IntList> byBoundary = new TreeMap<>();
    for (int at = 0; at < slots.size(); at++) {
      byBoundary
          .computeIfAbsent(sides.boundary(slots.get(at)), unused -> new IntList())
          .add(slots.get(at));
    }
    List<String> names = new ArrayList<>();
    byBoundary.forEach(
        (owner, own) -> {
          int number = owner;
          if (number == 0
              || (statedIndex(number) == 0 && own.size() < boundaries.get(number).sides.size())) {
            String suffix = "periodic_" + Math.abs(index) + (index > 0 ? "_plus" : "_minus");
            number =
                boundaries.generate(
                    owner == 0 ? suffix : boundaries.get(owner).name() + "_" + suffix,
                    Condition.UNSPECIFIED);
            for (int at = 0; at < own.size(); at++) {
              boundaries.assign(own.get(at), number);
            }
            if (owner != 0) {
              report.add(
                  NoteCode.PERIODIC_SIDES_RENAMED,
                  Phrases.count(own.size(), "periodic side")
                      + " of '"
                      + boundaries.get(owner).name()
                      + "' are now '"
                      + boundaries.get(number).name()
                      + "'");
            }
          }
          PendingBoundary boundary = boundaries.get(number);
          Condition.Code code = boundary.condition.code();
          if (connected && statedIndex(number) == 0) {
            if (code != null) {
              report.add(
                  NoteCode.PERIODIC_TYPE_SET,
                  "boundary '"
                      + boundary.name()
                      + "' is periodic, so its type is 1 instead of "
                      + code.type());
            }
            boundary.condition =
                Condition.of(
                    new Condition.Code(
                        1,
                        code == null ? 0 : code.curve(),
                        code == null ? 0 : code.state(),
                        index));
          }
          names.add(boundary.name());
        });
    return names;
  }
}
