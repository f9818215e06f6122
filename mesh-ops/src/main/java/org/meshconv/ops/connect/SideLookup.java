package org.meshconv.ops.connect;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Ints;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.support.IntList;

/** Finds the sides that a selection of a flat mesh stands for. */
final class SideLookup {
  private final Sides sides;
  private final Cells cells;
  private final SideBuckets buckets;
  private final IntList found = new IntList();
  private final BitSet marked = new BitSet();
  private int @Nullable [] cellOfElement;
  private long strays;

  SideLookup(Sides sides, SideBuckets buckets) {
    this.sides = sides;
    this.buckets = buckets;
    cells = sides.cells();
  }

  /** Returns how many faces have covered no side since the last call. */
  long takeStrays() {
    long count = strays;
    strays = 0;
    return count;
  }

  /**
   * Returns the sides that a selection names outright: as sides, or by faces that cover them. Of
   * the two sides under an inner face, the one that winds against the face goes into {@code
   * behind}.
   */
  IntList named(Selection part, IntList behind) {
    IntList slots = new IntList();
    UnstructuredZone zone = cells.zone();
    if (part instanceof Selection.Sides listed) {
      for (int at = 0; at < listed.elements().size(); at++) {
        int element = listed.elements().get(at);
        if (Elements.dimension(zone, element) == cells.dimension()) {
          find(Elements.sideCorners(zone, element, listed.sides().get(at)));
          slots.addAll(found.filter(slot -> cells.element(sides.cell(slot)) == element));
        }
      }
    } else if (part instanceof Selection.Elements listed) {
      for (int at = 0; at < listed.elements().size(); at++) {
        int element = listed.elements().get(at);
        if (Elements.dimension(zone, element) == cells.dimension() - 1) {
          int[] corners = Elements.withoutRepeats(Elements.corners(zone, element));
          find(corners);
          strays += found.isEmpty() && corners.length >= cells.dimension() ? 1 : 0;
          for (int hit = 0; hit < found.size(); hit++) {
            (found.size() == 2 && !windsLike(found.get(hit), corners) ? behind : slots)
                .add(found.get(hit));
          }
        }
      }
    }
    return slots;
  }

  /** Returns the sides that a selection only implies: those between its nodes, or of its cells. */
  IntList implied(Selection part, IntPredicate eligible) {
    IntList slots = new IntList();
    if (part instanceof Selection.Nodes listed) {
      return between(listed.nodes(), eligible);
    } else if (part instanceof Selection.Elements listed) {
      for (int at = 0; at < listed.elements().size(); at++) {
        int element = listed.elements().get(at);
        if (Elements.dimension(cells.zone(), element) == cells.dimension()) {
          int cell = cellOf(element);
          for (int side = 0; side < cells.layout(cell).sides.length; side++) {
            slots.add(sides.slot(cell, side));
          }
        }
      }
    }
    return slots.filter(eligible);
  }

  /** Returns the eligible sides whose corners are all among some of the zone's nodes. */
  IntList between(Ints sourceNodes, IntPredicate eligible) {
    IntList nodes = new IntList();
    for (int at = 0; at < sourceNodes.size(); at++) {
      int node = cells.nodeOf(sourceNodes.get(at));
      if (node >= 0 && !marked.get(node)) {
        marked.set(node);
        nodes.add(node);
      }
    }
    // BitSet.clear would search for the highest word at every call without this guard bit.
    marked.set(cells.nodeCount());
    IntList slots = new IntList();
    for (int at = 0; at < nodes.size(); at++) {
      buckets.startingAt(
          nodes.get(at),
          slot -> {
            if (eligible.test(slot) && allMarked(sides.corners(slot))) {
              slots.add(slot);
            }
          });
    }
    for (int at = 0; at < nodes.size(); at++) {
      marked.clear(nodes.get(at));
    }
    return slots;
  }

  /** Returns the sides with these corners. The list is reused by the next call. */
  IntList withCorners(int[] corners) {
    buckets.find(corners, found);
    return found;
  }

  private boolean windsLike(int slot, int[] sourceCorners) {
    int[] own = sides.corners(slot);
    int first = Elements.indexOf(own, cells.nodeOf(sourceCorners[0]));
    return own.length < 3
        ? first == 0
        : own[(first + 1) % own.length] == cells.nodeOf(sourceCorners[1]);
  }

  private boolean allMarked(int[] corners) {
    for (int corner : corners) {
      if (!marked.get(corner)) {
        return false;
      }
    }
    return true;
  }

  private void find(int[] sourceCorners) {
    int[] corners = new int[sourceCorners.length];
    for (int corner = 0; corner < corners.length; corner++) {
      corners[corner] = cells.nodeOf(sourceCorners[corner]);
    }
    buckets.find(corners, found);
  }

  private int cellOf(int element) {
    if (cellOfElement == null) {
      cellOfElement = new int[(int) cells.zone().elementCount()];
      for (int cell = 0; cell < cells.count(); cell++) {
        cellOfElement[cells.element(cell)] = cell;
      }
    }
    return cellOfElement[element];
  }
}
