package org.meshconv.ops.connect;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Ints;
import org.meshconv.model.Selection;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/** Finds the sides that a selection of a flat mesh stands for. */
final class SideLookup {
  /**
   * The sides that a selection names outright.
   *
   * @param slots those that it lists, or that its faces cover
   * @param behind of the two sides under each inner face, the one that winds against the face
   * @param strays the number of faces that cover no side
   */
  record Named(IntList slots, IntList behind, int strays) {}

  private static final int FACES_PER_CHUNK = 1 << 11;

  private final Sides sides;
  private final Cells cells;
  private final SideBuckets buckets;
  private final Context context;

  /** The buckets of all sides, which only faces between two cells need. */
  private @Nullable SideBuckets allSides;

  private final BitSet marked = new BitSet();
  private int @Nullable [] cellOfElement;

  SideLookup(Sides sides, SideBuckets buckets, Context context) {
    this.context = context;
    this.sides = sides;
    this.buckets = buckets;
    cells = sides.cells();
  }

  /** Returns the sides that a selection names outright: as sides, or by faces that cover them. */
  Named named(Selection part) {
    if (part instanceof Selection.Elements listed) {
      return underFaces(listed.elements());
    }
    IntList slots = part instanceof Selection.Sides listed ? ofCells(listed) : new IntList();
    return new Named(slots, new IntList(), 0);
  }

  private IntList ofCells(Selection.Sides listed) {
    IntList slots = new IntList();
    for (int at = 0; at < listed.elements().size(); at++) {
      int element = listed.elements().get(at);
      if (cells.outline().dimensionOf(element) == cells.dimension()) {
        addSide(cellOf(element), listed.sides().get(at), slots);
      }
    }
    return slots;
  }

  /**
   * Adds a side of a cell's source element, with the collapsed ones that lie on its lowest node.
   */
  private void addSide(int cell, int sourceSide, IntList slots) {
    int first = sides.slot(cell, 0);
    int end = first + cells.tables(cell).sides.length;
    int named = first;
    while (sides.sourceSide(named) != sourceSide) {
      named++;
    }
    int[] corners = sides.corners(named);
    for (int slot = first; slot < end; slot++) {
      if (slot == named
          || (sides.liesOn(slot, corners) && lowest(sides.corners(slot)) == lowest(corners))) {
        slots.add(slot);
      }
    }
  }

  private static int lowest(int[] nodes) {
    return Arrays.stream(nodes).min().orElseThrow();
  }

  private Named underFaces(Ints elements) {
    Named[] parts = new Named[Workers.chunks(elements.size(), FACES_PER_CHUNK)];
    Workers.run(
        context.withoutProgress(),
        "finding boundaries",
        elements.size(),
        FACES_PER_CHUNK,
        (from, to) -> parts[from / FACES_PER_CHUNK] = underFaces(elements, from, to));
    IntList slots = new IntList();
    IntList behind = new IntList();
    int strays = 0;
    for (Named part : parts) {
      slots.addAll(part.slots);
      behind.addAll(part.behind);
      strays += part.strays;
    }
    return new Named(slots, behind, strays);
  }

  private Named underFaces(Ints elements, int from, int to) {
    IntList slots = new IntList();
    IntList behind = new IntList();
    int strays = 0;
    ZoneOutline zone = cells.outline();
    for (int at = from; at < to; at++) {
      int element = elements.get(at);
      if (zone.dimensionOf(element) != cells.dimension() - 1) {
        continue;
      }
      int[] corners = Elements.withoutRepeats(zone.corners(element));
      IntList found = withSourceCorners(corners);
      if (found.isEmpty() && corners.length >= cells.dimension()) {
        strays++;
      }
      for (int hit = 0; hit < found.size(); hit++) {
        int slot = found.get(hit);
        if (found.size() == 2 && !windsLike(slot, corners)) {
          behind.add(slot);
        } else {
          slots.add(slot);
        }
      }
    }
    return new Named(slots, behind, strays);
  }

  /** Returns the sides that a selection only implies: those between its nodes, or of its cells. */
  IntList implied(Selection part, IntPredicate eligible) {
    IntList slots = new IntList();
    if (part instanceof Selection.Nodes listed) {
      return between(listed.nodes(), eligible);
    } else if (part instanceof Selection.Elements listed) {
      for (int at = 0; at < listed.elements().size(); at++) {
        int element = listed.elements().get(at);
        if (cells.outline().dimensionOf(element) == cells.dimension()) {
          int cell = cellOf(element);
          for (int side = 0; side < cells.tables(cell).sides.length; side++) {
            slots.add(sides.slot(cell, side));
          }
        }
      }
    }
    return slots.filter(eligible);
  }

  /**
   * Returns the eligible sides whose corners are all among some of the zone's nodes. A side that
   * shares its nodes with another must not be eligible.
   */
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

  /** Returns the sides with these corners, in the cells' node numbers, unless they share them. */
  IntList unpairedWithCorners(int[] corners) {
    return buckets.withCorners(corners);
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

  private IntList withSourceCorners(int[] sourceCorners) {
    int[] corners = new int[sourceCorners.length];
    for (int corner = 0; corner < corners.length; corner++) {
      corners[corner] = cells.nodeOf(sourceCorners[corner]);
    }
    IntList found = buckets.withCorners(corners);
    return found.isEmpty() ? allSides().withCorners(corners) : found;
  }

  private synchronized SideBuckets allSides() {
    if (allSides == null) {
      allSides = SideBuckets.ofAll(sides, context.withoutProgress());
    }
    return allSides;
  }

  private int cellOf(int element) {
    if (cellOfElement == null) {
      cellOfElement = new int[cells.outline().elementCount()];
      for (int cell = 0; cell < cells.count(); cell++) {
        cellOfElement[cells.element(cell)] = cell;
      }
    }
    return cellOfElement[element];
  }
}
