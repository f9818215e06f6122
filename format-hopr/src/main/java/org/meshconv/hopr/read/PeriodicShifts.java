package org.meshconv.hopr.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.meshconv.hopr.common.SideInfo;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Motion;
import org.meshconv.model.Selection;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.Tolerance;
import org.meshconv.ops.support.IntList;

/**
 * Collects the translations between periodic boundaries, which a file states only by pairing sides.
 *
 * <p>Each side gives the shift from its first corner to its partner's. One that is known already,
 * in either direction, adds nothing. Sides that are paired by a rotation each give another shift,
 * so the number of shifts is capped.
 */
final class PeriodicShifts {
  private static final int MOST_SHIFTS = 1000;

  /** A side that misses its partner by this part of its size is no inexact copy of it. */
  private static final double NO_TRANSLATE = 0.05;

  /** By two boundaries: each node of the first, and then the node of the second that it meets. */
  private final Map<List<Integer>, IntList> nodePairs = new HashMap<>();

  private final Set<List<Integer>> nonRigid = new HashSet<>();
  private final StoredMesh stored;
  private final List<String> names;
  private final List<Shift> shifts = new ArrayList<>();

  /** A translation between two boundaries, which count from 1 as in SideInfo. */
  private record Shift(int from, int to, Vector by) {}

  /** Starts with no shift. The names are those of the rows of BCNames, made unique. */
  PeriodicShifts(StoredMesh stored, List<String> names) {
    this.stored = stored;
    this.names = names;
  }

  /** Notes the shift from a periodic side, which has this row of SideInfo, to its partner. */
  void add(int element, int side, int row) {
    StoredSides sides = stored.sides();
    StoredSides.Facing facing = sides.facing(row);
    if (facing == null) {
      return;
    }
    int from = sides.get(row, SideInfo.BOUNDARY);
    int to = sides.get(sides.row(facing.element(), facing.side()), SideInfo.BOUNDARY);
    if (to == 0) {
      return;
    }
    StoredNodes nodes = stored.nodes();
    int[] own = stored.elements().nodeRows(element, side);
    Vector start = nodes.positionOfRow(own[0]);
    Vector by = nodes.positionOfRow(stored.elements().nodeRows(facing)[0]).minus(start);
    double sideSize = start.distance(nodes.positionOfRow(own[own.length - 1]));
    if (shifts.size() <= MOST_SHIFTS && !isKnown(from, to, by, Tolerance.restated(sideSize))) {
      shifts.add(new Shift(from, to, by));
    }
    if (!sides.isBig(row)) {
      addNodePairs(List.of(from, to), own, stored.elements().nodeRows(facing), by, sideSize);
    }
  }

  private void addNodePairs(
      List<Integer> ends, int[] own, int[] facingRows, Vector by, double sideSize) {
    StoredNodes nodes = stored.nodes();
    IntList pairs = nodePairs.computeIfAbsent(ends, unused -> new IntList());
    for (int at = 0; at < Math.min(own.length, facingRows.length); at++) {
      pairs.add(nodes.nodeOfRow().get(own[at]));
      pairs.add(nodes.nodeOfRow().get(facingRows[at]));
      if (nodes.positionOfRow(own[at]).plus(by).distance(nodes.positionOfRow(facingRows[at]))
          > NO_TRANSLATE * sideSize) {
        nonRigid.add(ends);
      }
    }
  }

  private boolean isKnown(int from, int to, Vector by, double limit) {
    for (Shift known : shifts) {
      if ((known.from == from && known.to == to && known.by.distance(by) <= limit)
          || (known.from == to && known.to == from && known.by.plus(by).length() <= limit)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns a link for each shift, in the order in which they were found.
   *
   * @param anyPairs whether boundaries that are no translates get one link of their nodes instead
   */
  List<Link> links(boolean anyPairs) {
    List<Link> links = new ArrayList<>();
    Set<Set<Integer>> byNodes = new HashSet<>();
    for (Shift shift : shifts) {
      List<Integer> ends = List.of(shift.from, shift.to);
      String name = names.get(shift.from - 1);
      Motion motion = Motion.translation(shift.by);
      if (!anyPairs || shift.from == shift.to || !nonRigid.contains(ends)) {
        links.add(new Link.Periodic(name, names.get(shift.to - 1), motion));
      } else if (byNodes.add(Set.copyOf(ends))) {
        IntList pairs = Objects.requireNonNull(nodePairs.get(ends));
        Ints count = Ints.range(0, pairs.size() / 2);
        links.add(
            new Link.Nodes(
                name,
                new Selection.Nodes(0, count.map(at -> pairs.get(2 * at))),
                new Selection.Nodes(0, count.map(at -> pairs.get(2 * at + 1))),
                motion));
      }
    }
    return links;
  }
}
