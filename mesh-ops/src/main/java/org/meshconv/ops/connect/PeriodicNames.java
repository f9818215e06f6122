package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.meshconv.io.Phrases;
import org.meshconv.model.Condition;
import org.meshconv.ops.flat.Links;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Gives each half of each periodicity its boundaries, with a solver's periodic type and index. One
 * that lies wholly on that half keeps its name; from any other, and from unnamed sides, a new
 * boundary is split off.
 */
final class PeriodicNames {
  /** How the names of periodic sides begin that the source leaves unnamed. */
  static final String PREFIX = "periodic_";

  /** Indices are tracked up to this, which no free one reaches; the source may state any. */
  private static final int HIGHEST_TRACKED_INDEX = 1 << 20;

  private final Sides sides;
  private final Boundaries boundaries;
  private final Report report;

  PeriodicNames(Sides sides, Boundaries boundaries, Report report) {
    this.sides = sides;
    this.boundaries = boundaries;
    this.report = report;
  }

  /**
   * Names all periodic sides.
   *
   * @param keepRotations if false, a periodicity by rotation is opened and taken from the list
   */
  void assign(List<PendingPeriodicity> periodicities, boolean keepRotations) {
    boundaries.tidy();
    BitSet used = new BitSet();
    for (PendingBoundary boundary : boundaries.list()) {
      markUsed(used, boundary.periodicIndex());
    }
    for (PendingPeriodicity periodicity : periodicities) {
      int index = statedIndex(periodicity.from);
      if (index == 0) {
        index = -statedIndex(periodicity.to);
      }
      if (index == 0) {
        index = used.nextClearBit(1);
      }
      markUsed(used, index);
      boolean kept = keepRotations || periodicity.motion().isTranslation();
      List<String> names = nameHalf(periodicity.from, index, kept);
      names.addAll(nameHalf(periodicity.to, -index, kept));
      if (!kept) {
        drop(periodicity, names);
      }
    }
    periodicities.removeIf(periodicity -> sides.isOpen(periodicity.from.get(0)));
  }

  private static void markUsed(BitSet used, int index) {
    used.set((int) Math.min(Math.abs((long) index), HIGHEST_TRACKED_INDEX));
  }

  private int statedIndex(IntList half) {
    int number = sides.boundary(half.get(0));
    return number == 0 ? 0 : boundaries.get(number).periodicIndex();
  }

  /** Returns the names of the boundaries that the sides have afterwards. */
  private List<String> nameHalf(IntList half, int index, boolean kept) {
    Map<Integer, IntList> byOwner = new TreeMap<>();
    for (int slot : half.toArray()) {
      byOwner.computeIfAbsent(sides.boundary(slot), unused -> new IntList()).add(slot);
    }
    List<String> names = new ArrayList<>();
    for (Map.Entry<Integer, IntList> entry : byOwner.entrySet()) {
      int owner = entry.getKey();
      IntList slots = entry.getValue();
      PendingBoundary boundary =
          keepsName(owner, slots) ? boundaries.get(owner) : splitOff(owner, slots, index);
      if (kept && boundary.periodicIndex() == 0) {
        makePeriodic(boundary, index);
      }
      names.add(boundary.name());
    }
    return names;
  }

  private boolean keepsName(int owner, IntList slots) {
    return owner != 0
        && (boundaries.get(owner).periodicIndex() != 0
            || slots.size() >= boundaries.get(owner).sides.size());
  }

  private PendingBoundary splitOff(int owner, IntList slots, int index) {
    String suffix = PREFIX + Math.abs(index) + (index > 0 ? "_plus" : "_minus");
    String origin = owner == 0 ? null : boundaries.get(owner).name();
    int number = boundaries.generate(origin == null ? suffix : origin + "_" + suffix, origin);
    for (int slot : slots.toArray()) {
      boundaries.assign(slot, number);
    }
    if (owner != 0) {
      report.add(
          NoteCode.PERIODIC_SIDES_RENAMED,
          Phrases.count(slots.size(), "periodic side")
              + " of '"
              + boundaries.get(owner).name()
              + "' are now '"
              + boundaries.get(number).name()
              + "'");
    }
    return boundaries.get(number);
  }

  private void makePeriodic(PendingBoundary boundary, int index) {
    Condition.Code stated = boundary.condition.code();
    if (boundaries.isDeliberate(boundary)) {
      report.add(
          NoteCode.PERIODIC_TYPE_SET,
          "boundary '"
              + boundary.name()
              + "' is periodic, so its type is "
              + Links.PERIODIC_TYPE
              + " instead of "
              + (stated == null
                  ? BoundaryRule.word(boundary.condition.kind())
                  : Integer.toString(stated.type())));
    }
    int curve = stated == null ? 0 : stated.curve();
    int state = stated == null ? 0 : stated.state();
    boundary.condition = Condition.of(new Condition.Code(Links.PERIODIC_TYPE, curve, state, index));
  }

  private void drop(PendingPeriodicity periodicity, List<String> names) {
    for (int slot : periodicity.from.toArray()) {
      sides.separate(slot);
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
