package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.ElementType;
import org.meshconv.model.Ints;
import org.meshconv.model.Selection;
import org.meshconv.model.TargetLimitException;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.TypeTables;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;

/** Every side of every cell, and what lies behind it. A side's number is its slot. */
public final class Sides {
  static final int OPEN = -1;

  private static final int PAGE_BITS = 6;
  private static final int PAGE_MASK = (1 << PAGE_BITS) - 1;

  private final Cells cells;

  /** The number of slots that each cell has. */
  private final int stride;

  /** The other side, or OPEN, or below that a mortar's number. */
  final int[] partners;

  /** The sides that {@link NonRigidLinks} have paired. */
  final BitSet nonRigid = new BitSet();

  private final byte[] flips;

  /** Each side's boundary, in pages that exist only where a side has one. */
  private final char[] @Nullable [] boundaries;

  private final List<Mortar> mortars = new ArrayList<>();

  private Sides(Cells cells, int stride, int slots) {
    this.cells = cells;
    this.stride = stride;
    partners = new int[slots];
    flips = new byte[slots];
    boundaries = new char[(slots >> PAGE_BITS) + 1][];
  }

  /** Makes room for the cells' sides. {@link SideBuckets#match} gives them their first partners. */
  static Sides of(Cells cells) {
    int most = 1;
    for (TypeTables tables : cells.presentTables()) {
      most = Math.max(most, tables.sides.length);
    }
    return new Sides(cells, most, Sizes.array((long) cells.count() * most, "sides"));
  }

  public Cells cells() {
    return cells;
  }

  /** Returns the number of slots. A cell with fewer sides than others leaves some unused. */
  public int slots() {
    return partners.length;
  }

  /** Returns the slot of a side, given by its place from 0 within its cell. */
  public int slot(int cell, int side) {
    return cell * stride + side;
  }

  /** Returns the cell that a side belongs to. */
  public int cell(int slot) {
    return slot / stride;
  }

  /** Returns the side's place within its cell. */
  public int side(int slot) {
    return slot % stride;
  }

  /** Returns the side that covers this one exactly, or a negative number. */
  public int partner(int slot) {
    return partners[slot];
  }

  /** Returns the place, from 1, of this side's first corner within its partner. */
  public int flip(int slot) {
    return flips[slot];
  }

  /** Returns whether nothing lies behind the side. */
  public boolean isOpen(int slot) {
    return partners[slot] == OPEN;
  }

  /** Returns the mortar that the side belongs to, if any. */
  public @Nullable Mortar mortar(int slot) {
    return partners[slot] < OPEN ? mortars.get(OPEN - 1 - partners[slot]) : null;
  }

  /** Returns the sides that lie behind one: its partner, or the other part of its mortar. */
  public IntList behind(int slot) {
    Mortar mortar = mortar(slot);
    if (mortar == null) {
      return partners[slot] < 0 ? new IntList() : IntList.of(partners[slot]);
    }
    return mortar.big() == slot ? IntList.of(mortar.smalls().toArray()) : IntList.of(mortar.big());
  }

  /** Returns the mortars, without those that were opened again. */
  public List<Mortar> mortars() {
    return mortars.stream().filter(mortar -> partners[mortar.big()] < OPEN).toList();
  }

  /** Returns the side's boundary, counted from 1, or 0. */
  public int boundary(int slot) {
    char[] page = boundaries[slot >> PAGE_BITS];
    return page == null ? 0 : page[slot & PAGE_MASK];
  }

  /** Returns the nodes at the side's corners. */
  public int[] corners(int slot) {
    int cell = cell(slot);
    int[] places = cells.tables(cell).sides[slot - cell * stride];
    int[] corners = new int[places.length];
    for (int corner = 0; corner < corners.length; corner++) {
      corners[corner] = cells.nodes()[cells.start(cell) + places[corner]];
    }
    return corners;
  }

  /** Returns whether a side has as many corners as a list, and each of them is in it. */
  boolean liesOn(int slot, int[] corners) {
    int cell = cell(slot);
    int[] places = cells.tables(cell).sides[slot - cell * stride];
    if (places.length != corners.length) {
      return false;
    }
    for (int place : places) {
      if (Elements.indexOf(corners, cells.nodes()[cells.start(cell) + place]) < 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns the positions of the side's corners. */
  public Vector[] ring(int slot) {
    int[] corners = corners(slot);
    Vector[] ring = new Vector[corners.length];
    for (int corner = 0; corner < ring.length; corner++) {
      ring[corner] = cells.point(corners[corner]);
    }
    return ring;
  }

  /** Returns the mean of the side's corners. */
  public Vector centre(int slot) {
    Vector sum = Vector.ZERO;
    Vector[] ring = ring(slot);
    for (Vector corner : ring) {
      sum = sum.plus(corner);
    }
    return sum.times(1.0 / ring.length);
  }

  /** Returns the outward normal whose length is the area; for an edge, the edge itself. */
  public Vector area(int slot) {
    Vector[] ring = ring(slot);
    int last = ring.length - 1;
    return last < 2
        ? ring[last].minus(ring[0])
        : ring[2].minus(ring[0]).cross(ring[last].minus(ring[1])).times(0.5);
  }

  /** Returns the side's own element type. */
  public ElementType type(int slot) {
    TypeTables tables = cells.tables(cell(slot));
    return tables.type.partType(tables.sides[side(slot)].length);
  }

  /** Returns all nodes of the side, in the order of its type. */
  public int[] nodes(int slot) {
    return nodes(slot, 0, 1);
  }

  /** Returns all nodes of the partner's side, in the order of this side's nodes. */
  public int[] partnerNodes(int slot) {
    return nodes(partners[slot], flips[slot] - 1, -1);
  }

  /** Returns a side's nodes as seen from behind it, starting at one of its corners. */
  int[] nodes(int slot, int firstCorner) {
    return nodes(slot, firstCorner, -1);
  }

  private int[] nodes(int slot, int first, int step) {
    int cell = cell(slot);
    int[] nodes = cells.tables(cell).sideNodes(side(slot), first, step);
    Arrays.setAll(nodes, node -> cells.nodes()[cells.start(cell) + nodes[node]]);
    return nodes;
  }

  /** Returns the side's place within the source's element, which differs if the cell was turned. */
  public int sourceSide(int slot) {
    int cell = cell(slot);
    if (cells.hasSourceAxes(cell)) {
      return side(slot);
    }
    int[][] all = cells.tables(cell).sides;
    int[] own = Arrays.stream(all[side(slot)]).map(node -> cells.sourcePlace(cell, node)).toArray();
    for (int side = 0; side < all.length; side++) {
      if (all[side].length == own.length
          && Arrays.stream(all[side]).allMatch(node -> Elements.indexOf(own, node) >= 0)) {
        return side;
      }
    }
    return side(slot);
  }

  /** Returns some sides as a selection of the flat mesh. */
  public Selection.Sides selection(IntList slots) {
    return selection(Ints.adopt(slots.toArray()));
  }

  /** Returns some sides as a selection of the flat mesh. */
  public Selection.Sides selection(Ints all) {
    return new Selection.Sides(
        0, all.map(slot -> cells.element(cell(slot))), all.map(this::sourceSide));
  }

  /** Returns a side in the source's terms, with its position. */
  public String describe(int slot) {
    return "a side of "
        + cells.outline().describe(cells.element(cell(slot)))
        + " at "
        + centre(slot);
  }

  /** Returns the open sides, in rising order. */
  public IntList open() {
    IntList open = new IntList();
    int[] all = partners;
    for (int slot = 0; slot < all.length; slot++) {
      if (all[slot] == OPEN && side(slot) < cells.tables(cell(slot)).sides.length) {
        open.add(slot);
      }
    }
    return open;
  }

  void setBoundary(int slot, int boundary) {
    if (boundary > Character.MAX_VALUE) {
      throw new TargetLimitException(
          "the mesh has more than " + (int) Character.MAX_VALUE + " boundaries");
    }
    char[] page = boundaries[slot >> PAGE_BITS];
    if (page == null) {
      page = new char[PAGE_MASK + 1];
      boundaries[slot >> PAGE_BITS] = page;
    }
    page[slot & PAGE_MASK] = (char) boundary;
  }

  void pair(int one, int other, int flip) {
    partners[one] = other;
    partners[other] = one;
    flips[one] = (byte) flip;
    flips[other] = (byte) flip;
  }

  /** Opens a side and whatever lies behind it. */
  void separate(int slot) {
    Mortar mortar = mortar(slot);
    if (mortar != null) {
      partners[mortar.big()] = OPEN;
      for (int small : mortar.smalls().toArray()) {
        partners[small] = OPEN;
      }
    } else if (partners[slot] >= 0) {
      int other = partners[slot];
      pair(slot, other, 0);
      partners[slot] = OPEN;
      partners[other] = OPEN;
    }
  }

  void add(Mortar mortar) {
    int code = OPEN - 1 - mortars.size();
    mortars.add(mortar);
    partners[mortar.big()] = code;
    for (int small : mortar.smalls().toArray()) {
      partners[small] = code;
    }
  }
}
