package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meshconv.io.Phrases;
import org.meshconv.model.Link;
import org.meshconv.model.Motion;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Connects the sides that the source declares to meet, after checking that they do. */
final class DeclaredLinks {
  private final Sides sides;
  private final Cells cells;
  private final SideLookup lookup;
  private final Tolerance tolerance;
  private final Joins joins;
  private final KnownMotions motions;
  private final Report report;
  private final BitSet joined = new BitSet();
  private final BitSet abutting = new BitSet();
  private final BitSet pairedByNodes = new BitSet();
  private final BitSet inPatches = new BitSet();
  private final IntList joinedByPatches = new IntList();
  private final Map<String, IntList> unmet = new LinkedHashMap<>();
  private @Nullable SideFinder finder;
  private @Nullable MortarFinder mortars;

  /** For each node of the link at hand, the node that it meets, or -1 if no cell uses that. */
  private int[] donorOf = new int[0];

  DeclaredLinks(
      Sides sides,
      SideLookup lookup,
      Tolerance tolerance,
      Joins joins,
      List<PendingPeriodicity> periodicities,
      Report report) {
    this.sides = sides;
    this.lookup = lookup;
    this.tolerance = tolerance;
    this.joins = joins;
    motions = new KnownMotions(sides, tolerance, periodicities);
    this.report = report;
    cells = sides.cells();
  }

  /** A motion that moves nothing is none, unless solver codes say otherwise, as around a torus. */
  static @Nullable Motion motionOf(Link link, boolean hasPeriodicCodes) {
    Motion motion = link.motion();
    boolean still = motion != null && motion.isTranslation() && motion.translation().length() == 0;
    return still && !hasPeriodicCodes ? null : motion;
  }

  void connect(Declarations declared) {
    for (Link link : declared.links()) {
      Motion motion = motionOf(link, declared.hasPeriodicCodes());
      if (link instanceof Link.Nodes pairs) {
        connect(pairs, motion, declared.nonRigidLinks().contains(link.name()));
      } else if (link instanceof Link.Patch patch) {
        connect(patch, motion);
      }
    }
  }

  /** Returns whether a declared connection that is not periodic has closed the side. */
  boolean isJoined(int slot) {
    return joined.get(slot);
  }

  /** Returns the sides that links between nodes or blocks have paired. */
  BitSet pairedByNodes() {
    return pairedByNodes;
  }

  /** Returns one of each two sides that patches have joined without a motion. */
  IntList joinedByPatches() {
    return joinedByPatches;
  }

  /** Returns the sides that patches name, whatever has become of them. */
  BitSet inPatches() {
    return inPatches;
  }

  /** Returns whether the source says that something abuts the side. */
  boolean isAbutting(int slot) {
    return abutting.get(slot);
  }

  /** Warns of the declared sides that are still open in the end, and returns their links' names. */
  List<String> reportUnmet() {
    List<String> names = new ArrayList<>();
    IntList open = new IntList();
    unmet.forEach(
        (name, slots) -> {
          IntList left = slots.filter(sides::isOpen);
          if (!left.isEmpty()) {
            names.add(name);
            open.addAll(left);
          }
        });
    if (!open.isEmpty()) {
      report.add(
          NoteCode.CONNECTION_UNMET,
          "the connection of "
              + Phrases.count(open.distinct().size(), "side")
              + " in "
              + Phrases.list(names)
              + ": no side matches them, first "
              + sides.describe(open.get(0))
              + "; they stay open");
    }
    return names;
  }

  private void connect(Link.Nodes link, @Nullable Motion stated, boolean nonRigid) {
    if (donorOf.length == 0) {
      donorOf = new int[cells.nodeCount()];
    }
    for (int at = 0; at < link.here().nodes().size(); at++) {
      int node = cells.nodeOf(link.here().nodes().get(at));
      if (node >= 0) {
        donorOf[node] = cells.nodeOf(link.donor().nodes().get(at));
      }
    }
    IntList slots =
        lookup.between(
            link.here().nodes(), slot -> sides.isOpen(slot) && !tolerance.isCollapsed(slot));
    Motion motion = slots.isEmpty() || nonRigid ? stated : motionOfNodes(link, stated, slots);
    for (int at = 0; at < slots.size(); at++) {
      int slot = slots.get(at);
      int[] images = images(slot);
      IntList others =
          lookup.unpairedWithCorners(images).filter(other -> other != slot && sides.isOpen(other));
      int first = others.isEmpty() ? -1 : Elements.indexOf(sides.corners(others.get(0)), images[0]);
      if (sides.isOpen(slot)
          && first >= 0
          && (nonRigid
              || SideFinder.gap(
                      SideFinder.moved(sides.ring(slot), motion), sides.ring(others.get(0)), first)
                  <= tolerance.declared(slot))) {
        sides.nonRigid.set(slot, nonRigid);
        sides.nonRigid.set(others.get(0), nonRigid);
        pair(slot, others.get(0), first + 1, motion);
        pairedByNodes.set(slot);
        pairedByNodes.set(others.get(0));
      } else if (!others.isEmpty()) {
        unmet(link).add(slot);
      }
    }
  }

  private int[] images(int slot) {
    int[] images = sides.corners(slot);
    Arrays.setAll(images, corner -> donorOf[images[corner]]);
    return images;
  }

  /** Exporters disagree on a motion's direction and unit of angle, and some leave it out. */
  private @Nullable Motion motionOfNodes(Link link, @Nullable Motion stated, IntList slots) {
    for (Motion motion : PairedParts.readings(stated)) {
      if (fits(motion, slots)) {
        return noted(link, stated, motion);
      }
    }
    if (stated == null && fits(null, IntList.of(slots.get(0)))) {
      return null;
    }
    int node = sides.corners(slots.get(0))[0];
    Motion shift =
        donorOf[node] < 0
            ? null
            : Motion.translation(cells.point(donorOf[node]).minus(cells.point(node)));
    return shift != null && fits(shift, slots) ? noted(link, stated, shift) : stated;
  }

  private Motion noted(Link link, @Nullable Motion stated, Motion used) {
    if (!used.equals(stated)) {
      PairedParts.report(List.of(link.name()), PairedParts.disagreement(stated, used), report);
    }
    return used;
  }

  private boolean fits(@Nullable Motion motion, IntList slots) {
    for (int at = 0; at < slots.size(); at++) {
      int[] images = images(slots.get(at));
      Vector[] ring = SideFinder.moved(sides.ring(slots.get(at)), motion);
      double limit = tolerance.declared(slots.get(at));
      for (int corner = 0; corner < ring.length; corner++) {
        if (images[corner] < 0 || ring[corner].distance(cells.point(images[corner])) > limit) {
          return false;
        }
      }
    }
    return true;
  }

  private void connect(Link.Patch link, @Nullable Motion stated) {
    IntList named = lookup.named(link.here()).slots();
    boolean exact = !named.isEmpty();
    if (!exact && stated == null) {
      // Nodes or cells do not say which sides are meant; those that coincide are joined anyway.
      return;
    }
    IntList slots =
        (exact ? named : lookup.implied(link.here(), sides::isOpen))
            .filter(slot -> sides.isOpen(slot) && !tolerance.isCollapsed(slot));
    if (slots.isEmpty()) {
      return;
    }
    Motion motion = motionOfPatch(link, stated, slots);
    for (int at = 0; at < slots.size(); at++) {
      int slot = slots.get(at);
      inPatches.set(slot);
      if (sides.isOpen(slot) && !connectByPosition(slot, motion) && exact) {
        // Without a motion, the stage of hanging nodes may yet connect it.
        abutting.set(slot, motion == null);
        unmet(link).add(slot);
      }
    }
  }

  /** Returns the first reading of a motion by which any of the sides finds a partner. */
  private @Nullable Motion motionOfPatch(Link link, @Nullable Motion stated, IntList slots) {
    SideFinder search = finder();
    for (Motion reading : PairedParts.readings(stated)) {
      for (int at = 0; at < slots.size(); at++) {
        if (search.find(slots.get(at), reading, tolerance::coinciding) != null) {
          return noted(link, stated, reading);
        }
      }
    }
    return stated;
  }

  /** Returns whether the side has found a partner, or is the big side of a periodic mortar. */
  private boolean connectByPosition(int slot, @Nullable Motion motion) {
    SideFinder.Match match = finder().find(slot, motion, tolerance::declared);
    if (match == null) {
      return motion != null && connectPeriodicMortar(slot, motion);
    }
    pair(slot, match.slot(), match.flip(), motion);
    if (motion == null) {
      joinedByPatches.add(slot);
    }
    return true;
  }

  private SideFinder finder() {
    if (finder == null) {
      finder = SideFinder.among(sides, sides.open());
    }
    return finder;
  }

  private boolean connectPeriodicMortar(int slot, Motion motion) {
    if (mortars == null) {
      mortars = MortarFinder.among(sides, sides.open());
    }
    MortarFinder.Match match = joins.findMortar(mortars, slot, motion);
    if (match != null) {
      joins.addMortar(match, /* periodic= */ true);
      motions.add(slot, motion);
    }
    return match != null;
  }

  private IntList unmet(Link link) {
    return unmet.computeIfAbsent(link.name(), name -> new IntList());
  }

  private void pair(int slot, int other, int flip, @Nullable Motion motion) {
    if (motion == null) {
      joins.join(slot, other, flip);
      joined.set(slot);
      joined.set(other);
    } else {
      sides.pair(slot, other, flip);
      motions.add(slot, motion);
    }
  }
}
