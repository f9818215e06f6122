package org.meshconv.ops.connect;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.meshconv.io.Phrases;
import org.meshconv.model.Motion;
import org.meshconv.model.Vector;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.UnionFind;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Connects open sides, and remembers which nodes thereby become one. */
final class Joins {
  private final Sides sides;
  private final Cells cells;
  private final Tolerance tolerance;
  private @Nullable UnionFind merged;
  private boolean movedNodes;
  private double widestGap;
  private int widestGapSide = -1;
  private double worstOffset;
  private int worstOffsetSide = -1;

  Joins(Sides sides, Tolerance tolerance) {
    this.sides = sides;
    this.tolerance = tolerance;
    cells = sides.cells();
  }

  /** Returns whether any node has become one with a node elsewhere. */
  boolean hasMovedNodes() {
    return movedNodes;
  }

  /** Returns the sets of nodes that have become one, unless there are none. */
  @Nullable UnionFind merged() {
    return merged;
  }

  /** Pairs two sides at the same place, and merges their corners. */
  void join(int one, int other, int flip) {
    sides.pair(one, other, flip);
    int[] mine = sides.corners(one);
    int[] theirs = sides.corners(other);
    for (int corner = 0; corner < mine.length; corner++) {
      merge(mine[corner], theirs[Math.floorMod(flip - 1 - corner, mine.length)], one);
    }
  }

  /** Returns the mortar of a big side, if there is one, without adding it yet. */
  MortarFinder.@Nullable Match findMortar(MortarFinder finder, int big, @Nullable Motion motion) {
    return sides.isOpen(big) && cells.dimension() == 3
        ? finder.find(big, motion, tolerance.coinciding(big))
        : null;
  }

  /** Adds a mortar. Unless it is periodic, its corners are merged. */
  void addMortar(MortarFinder.Match match, boolean periodic) {
    Mortar mortar = match.mortar();
    sides.add(mortar);
    double limit = tolerance.coinciding(mortar.big());
    if (match.offset() > limit && match.offset() > worstOffset) {
      worstOffset = match.offset();
      worstOffsetSide = mortar.big();
    }
    IntList nodes = periodic ? new IntList() : IntList.of(sides.corners(mortar.big()));
    for (int small : mortar.smalls().toArray()) {
      nodes.addAll(IntList.of(sides.corners(small)));
    }
    for (int one = 0; one < nodes.size(); one++) {
      for (int other = 0; other < one; other++) {
        if (cells.point(nodes.get(one)).distance(cells.point(nodes.get(other))) <= limit) {
          merge(nodes.get(one), nodes.get(other), mortar.big());
        }
      }
    }
  }

  /**
   * Merges the other nodes of curved sides that are paired, and returns one of each two that
   * differ. Exporters often repeat such nodes, and so does every pair of joined zones.
   */
  IntList joinCurved(IntFunction<@Nullable Motion> motionOf) {
    IntList apart = new IntList();
    for (int slot = 0; slot < sides.slots(); slot++) {
      int other = sides.partner(slot);
      if (other < slot
          || sides.nonRigid.get(slot)
          || cells.tables(sides.cell(slot)).type.order() == 1
          || !sides.type(slot).equals(sides.type(other))) {
        continue;
      }
      int[] mine = sides.nodes(slot);
      int[] theirs = sides.partnerNodes(slot);
      if (Arrays.equals(mine, theirs)) {
        continue;
      }
      Motion motion = motionOf.apply(slot);
      double gap = 0;
      for (int node = 0; node < mine.length; node++) {
        Vector position = cells.point(mine[node]);
        gap =
            Math.max(
                gap,
                (motion == null ? position : motion.apply(position))
                    .distance(cells.point(theirs[node])));
      }
      double cornerGap =
          SideFinder.gap(
              SideFinder.moved(sides.ring(slot), motion), sides.ring(other), sides.flip(slot) - 1);
      if (gap > tolerance.curved(slot, cornerGap)) {
        apart.add(slot);
      } else if (motion == null) {
        for (int node = 0; node < mine.length; node++) {
          merge(mine[node], theirs[node], slot);
        }
      }
    }
    return apart;
  }

  /** Reports the furthest that a node moves. */
  void reportMoves(Report report) {
    if (widestGapSide >= 0) {
      report.add(
          NoteCode.NODES_MOVED,
          "joining sides moved nodes by up to "
              + Phrases.number(widestGap)
              + ", on "
              + sides.describe(widestGapSide));
    }
  }

  /** Reports the furthest that a hanging node is off the middle of its edge. */
  void reportOffCentre(Report report) {
    if (worstOffsetSide >= 0) {
      report.add(
          NoteCode.HANGING_NODES_OFF_CENTRE,
          "hanging nodes stand up to "
              + Phrases.number(worstOffset)
              + " off the middle of their big side's edge, on "
              + sides.describe(worstOffsetSide)
              + "; a solver needs them there, and a conversion to HOPR moves them");
    }
  }

  private void merge(int one, int other, int slot) {
    if (one == other) {
      return;
    }
    if (merged == null) {
      merged = new UnionFind(cells.nodeCount());
    }
    merged.union(one, other);
    if (cells.coincide(one, other)) {
      return;
    }
    double gap = cells.point(one).distance(cells.point(other));
    movedNodes |= gap > 0;
    if (gap > widestGap && tolerance.isRealMove(gap, cells.point(one), slot)) {
      widestGap = gap;
      widestGapSide = slot;
    }
  }
}
