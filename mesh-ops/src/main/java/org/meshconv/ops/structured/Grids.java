package org.meshconv.ops.structured;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.ElementType;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.StructuredZone;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.TypeTables;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;

/** Spells out what a structured zone leaves implicit. */
public final class Grids {
  /** The side of a line, a quadrilateral and a hexahedron at the low and high end of each index. */
  private static final int[][] SIDES = {{0, 1}, {3, 1, 0, 2}, {4, 2, 1, 3, 0, 5}};

  private Grids() {}

  /** Returns a cell's side at the low or the high end of an index. */
  public static int side(int dimension, int axis, boolean high) {
    return SIDES[dimension - 1][2 * axis + (high ? 1 : 0)];
  }

  /**
   * Returns the index, from 1, along which a cell's side faces outwards; negative if against it.
   */
  public static int outward(int dimension, int side) {
    int end = Elements.indexOf(SIDES[dimension - 1], side);
    return (end / 2 + 1) * (end % 2 == 0 ? -1 : 1);
  }

  /** Returns the place with a running number in a box of this size. */
  public static Index place(Index size, int offset) {
    return new Index(offset % size.i(), offset / size.i() % size.j(), offset / size.i() / size.j());
  }

  /** Covers some cells' sides with few boxes, whose faces point outwards. */
  public static List<Selection.Box> boxes(int zone, StructuredZone grid, Ints cells, Ints sides) {
    List<Selection.Box> boxes = new ArrayList<>();
    int dimension = grid.dimension();
    for (int side = 0; side < 2 * dimension; side++) {
      IntList own = new IntList();
      for (int at = 0; at < cells.size(); at++) {
        if (sides.get(at) == side) {
          own.add(cells.get(at));
        }
      }
      int out = outward(dimension, side);
      int axis = Math.abs(out) - 1;
      for (Selection.Box layer : cover(zone, grid, own, axis)) {
        int plane = (out > 0 ? layer.high() : layer.low()).get(axis);
        boxes.add(
            new Selection.Box(
                zone,
                with(layer.low(), axis, plane),
                with(layer.high(), axis, plane),
                dimension - 1,
                (out < 0) != (dimension == 2 && axis == 1)));
      }
    }
    return boxes;
  }

  /** Covers with boxes the zone's outer faces whose corners are all among some nodes. */
  public static List<Selection.Box> between(int zone, StructuredZone grid, Ints nodes) {
    BitSet listed = new BitSet();
    Arrays.stream(nodes.toArray()).forEach(listed::set);
    int dimension = grid.dimension();
    TypeTables tables = TypeTables.of(type(dimension));
    IntList cells = new IntList();
    IntList sides = new IntList();
    for (int index = 0; index < 2 * dimension; index++) {
      int side = index;
      int axis = Math.abs(outward(dimension, side)) - 1;
      int layer = outward(dimension, side) > 0 ? grid.cells().get(axis) - 1 : 0;
      each(
          with(new Index(0, 0, 0), axis, layer),
          with(last(grid.cells()), axis, layer),
          (i, j, k) -> {
            if (Arrays.stream(tables.sides[side])
                .allMatch(
                    node ->
                        listed.get(
                            grid.size()
                                .offset(i + (node & 1), j + (node >> 1 & 1), k + (node >> 2))))) {
              cells.add(grid.cells().offset(i, j, k));
              sides.add(side);
            }
          });
    }
    return boxes(zone, grid, cells.drain(), sides.drain());
  }

  /**
   * Covers some cells with boxes, each grown from the lowest cell left as far as it goes along i,
   * then j, then k. That is greedy: the boxes are few, but not always the fewest.
   *
   * @param flatAxis the axis along which a box stays one cell thick, or -1
   */
  public static List<Selection.Box> cover(
      int zone, StructuredZone grid, IntList cells, int flatAxis) {
    Index size = grid.cells();
    int[] sorted = cells.distinct().toArray();
    BitSet taken = new BitSet();
    List<Selection.Box> boxes = new ArrayList<>();
    for (int first = 0; first < sorted.length; first = taken.nextClearBit(first)) {
      Index low = place(size, sorted[first]);
      Index high = low;
      Index end = low;
      taken.set(first);
      for (int axis = 0; axis < grid.dimension(); axis++) {
        int limit = axis == flatAxis ? low.get(axis) + 1 : size.get(axis);
        while (high.get(axis) + 1 < limit) {
          int next = high.get(axis) + 1;
          IntList layer = new IntList();
          each(
              with(low, axis, next),
              with(high, axis, next),
              (i, j, k) -> layer.add(Arrays.binarySearch(sorted, size.offset(i, j, k))));
          if (!layer.filter(at -> at < 0 || taken.get(at)).isEmpty()) {
            break;
          }
          Arrays.stream(layer.toArray()).forEach(taken::set);
          high = with(high, axis, next);
        }
        end = with(end, axis, high.get(axis) + 1);
      }
      boxes.add(new Selection.Box(zone, low, end, grid.dimension(), false));
    }
    return boxes;
  }

  /** Receives places in a box. */
  @FunctionalInterface
  public interface Visitor {
    void at(int i, int j, int k);
  }

  /** Visits every place from low to high, both included, with i running fastest. */
  public static void each(Index low, Index high, Visitor visitor) {
    for (int k = low.k(); k <= high.k(); k++) {
      for (int j = low.j(); j <= high.j(); j++) {
        for (int i = low.i(); i <= high.i(); i++) {
          visitor.at(i, j, k);
        }
      }
    }
  }

  public static Index min(Index a, Index b) {
    return new Index(Math.min(a.i(), b.i()), Math.min(a.j(), b.j()), Math.min(a.k(), b.k()));
  }

  public static Index max(Index a, Index b) {
    return new Index(Math.max(a.i(), b.i()), Math.max(a.j(), b.j()), Math.max(a.k(), b.k()));
  }

  /** Returns the index with one entry replaced. */
  public static Index with(Index index, int axis, int value) {
    return new Index(
        axis == 0 ? value : index.i(),
        axis == 1 ? value : index.j(),
        axis == 2 ? value : index.k());
  }

  /** Returns the highest place in a box of this size. */
  public static Index last(Index size) {
    return new Index(size.i() - 1, size.j() - 1, size.k() - 1);
  }

  /** Returns the number of axes along which a box has extent. */
  public static int extent(Index low, Index high) {
    return (low.i() != high.i() ? 1 : 0)
        + (low.j() != high.j() ? 1 : 0)
        + (low.k() != high.k() ? 1 : 0);
  }

  /** Returns the box of all cells of a zone. */
  public static Selection.Box whole(int zone, StructuredZone grid) {
    return new Selection.Box(zone, new Index(0, 0, 0), last(grid.size()), grid.dimension(), false);
  }

  /** Returns the straight type of a grid's edges, faces or solids. */
  public static ElementType type(int dimension) {
    return ElementType.of(Shape.of(dimension, 1 << dimension), 1);
  }

  /** Returns the number of nodes, edges, faces or solids in a box. */
  public static long count(Selection.Box box) {
    long total = 0;
    for (int axes = 0; axes < 8; axes++) {
      long count = Integer.bitCount(axes) == box.dimension() ? 1 : 0;
      for (int axis = 0; axis < 3; axis++) {
        count *= box.high().get(axis) - box.low().get(axis) + 1L - (axes >> axis & 1);
      }
      total += count;
    }
    return total;
  }

  public static Points points(StructuredZone grid) {
    if (grid instanceof CurvilinearZone curvilinear) {
      return curvilinear.points();
    }
    Index size = grid.size();
    double[] xyz =
        new double[Sizes.array(3 * grid.nodeCount(), "coordinates of zone '" + grid.name() + "'")];
    each(
        new Index(0, 0, 0),
        last(size),
        (i, j, k) -> grid.point(i, j, k).store(xyz, size.offset(i, j, k)));
    return Points.adopt(xyz);
  }

  /** Lists the pairs of nodes of a 1-to-1 interface. */
  public static Link.Nodes nodePairs(Mesh mesh, Link.Blocks patch) {
    Index size = ((StructuredZone) mesh.zones().get(patch.zone())).size();
    Index donorSize = ((StructuredZone) mesh.zones().get(patch.donor())).size();
    IntList here = new IntList();
    IntList there = new IntList();
    each(
        min(patch.begin(), patch.end()),
        max(patch.begin(), patch.end()),
        (i, j, k) -> {
          Index image = patch.image(new Index(i, j, k));
          here.add(size.offset(i, j, k));
          there.add(donorSize.offset(image.i(), image.j(), image.k()));
        });
    return new Link.Nodes(
        patch.name(),
        new Selection.Nodes(patch.zone(), here.drain()),
        new Selection.Nodes(patch.donor(), there.drain()),
        patch.motion());
  }

  /** Returns the numbers of the cells in a box. */
  public static Ints cells(StructuredZone grid, Selection.Box box) {
    Index cells = grid.cells();
    IntList list = new IntList(Sizes.array(count(box), "cells"));
    each(box.low(), max(box.low(), last(box.high())), (i, j, k) -> list.add(cells.offset(i, j, k)));
    return list.drain();
  }

  /**
   * Appends the nodes of each element in a box, raised by {@code firstNode}. An edge points, and a
   * face winds, along its axis unless the box is reversed.
   */
  public static void addElements(Index size, Selection.Box box, int firstNode, IntList nodes) {
    int[] strides = {1, size.i(), size.i() * size.j()};
    int[] mirrored = type(box.dimension()).mirrored();
    // Each set bit is an axis along which the elements extend.
    for (int axes = 0; axes < 8; axes++) {
      if (Integer.bitCount(axes) != box.dimension()) {
        continue;
      }
      int[] steps = new int[mirrored.length];
      int local = 0;
      Index high = box.high();
      for (int axis = 0; axis < 3; axis++) {
        if ((axes >> axis & 1) == 1) {
          for (int node = 0; node < steps.length; node++) {
            // i then k winds around -j, so that pair is mirrored once more.
            steps[node] +=
                ((box.reversed() != (axes == 0b101) ? mirrored[node] : node) >> local & 1)
                    * strides[axis];
          }
          local++;
          high = with(high, axis, high.get(axis) - 1);
        }
      }
      each(
          box.low(),
          high,
          (i, j, k) -> {
            int origin = firstNode + size.offset(i, j, k);
            for (int step : steps) {
              nodes.add(origin + step);
            }
          });
    }
  }

  /**
   * Returns a box in which faces at the low end of an index are reversed, to point out of the zone.
   */
  public static Selection.Box outward(
      int index, StructuredZone zone, Index low, Index high, int dimension) {
    boolean reversed = false;
    for (int axis = 0; axis < zone.dimension(); axis++) {
      if (dimension == zone.dimension() - 1 && low.get(axis) == high.get(axis)) {
        // In a plane, an edge along i has the outside on its right at the low end of j.
        reversed = (low.get(axis) == 0) != (zone.dimension() == 2 && axis == 1);
      }
    }
    return new Selection.Box(index, low, high, dimension, reversed);
  }
}
