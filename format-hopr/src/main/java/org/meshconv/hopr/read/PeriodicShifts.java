package org.meshconv.hopr.read;

import java.util.ArrayList;
import java.util.List;
import org.meshconv.hopr.common.SideInfo;
import org.meshconv.model.Link;
import org.meshconv.model.Motion;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.Tolerance;

/**
 * Collects the translations between periodic boundaries, which a file states only by pairing sides.
 *
 * <p>Each side gives the shift from its first corner to its partner's. One that is known already,
 * in either direction, adds nothing. Sides that are paired by a rotation each give another shift,
 * so the number of shifts is capped.
 */
final class PeriodicShifts {
  private static final int MOST_SHIFTS = 1000;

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
    if (facing == null || shifts.size() > MOST_SHIFTS) {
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
    if (!isKnown(from, to, by, Tolerance.restated(sideSize))) {
      shifts.add(new Shift(from, to, by));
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

  /** Returns a link for each shift, in the order in which they were found. */
  List<Link> links() {
    List<Link> links = new ArrayList<>();
    for (Shift shift : shifts) {
      links.add(
          new Link.Periodic(
              names.get(shift.from - 1), names.get(shift.to - 1), Motion.translation(shift.by)));
    }
    return links;
  }
}
