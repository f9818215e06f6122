package org.meshconv.hopr;

import java.util.Arrays;
import java.util.BitSet;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Points;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.Tolerance;
import org.meshconv.ops.geometry.TypeTables;
import org.meshconv.ops.support.Sizes;
import org.meshconv.ops.support.TupleIndex;
import org.meshconv.ops.support.UnionFind;
import org.meshconv.spi.Context;

/** Reads the nodes, which the file repeats for every element, as one position each. */
final class StoredNodes {
  private static final int SLICE = 1 << 13;

  private final StoredMesh stored;
  private final int[] elements;
  private final int[] nodes;
  private double[] xyz;
  private int count;
  private long doubled;

  StoredNodes(StoredMesh stored, int[] elements, StoredSides sides, Context context) {
    this.stored = stored;
    this.elements = elements;
    int rows = elements[elements.length - 1];
    nodes =
        stored.nodeIds == null ? idsFromSides(sides, rows) : stored.nodeIds.slice(0, rows).ints();
    // Sparse identifiers are squeezed, so that a damaged one cannot ask for memory.
    TupleIndex sparse =
        Arrays.stream(nodes).allMatch(id -> id > 0 && id <= rows) ? null : new TupleIndex(1);
    for (int row = 0; row < rows; row++) {
      if (nodes[row] < 1) {
        throw new BadInputException(
            "/GlobalNodeIDs: row "
                + (row + 1)
                + " holds "
                + nodes[row]
                + ", and identifiers start at 1");
      }
      nodes[row] = sparse == null ? nodes[row] - 1 : sparse.add(new int[] {nodes[row]});
      count = Math.max(count, nodes[row] + 1);
    }
    xyz = new double[Sizes.array(3L * count, "coordinates")];
    BitSet placed = new BitSet(count);
    int step = Math.max(1, SLICE / (elements[5] - elements[4]));
    double[] slice = new double[0];
    for (int from = 0; from < stored.count; from += step) {
      context.progress("reading nodes", (double) from / stored.count);
      int to = Math.min(stored.count, from + step);
      int first = start(from);
      slice = 3 * (start(to) - first) > slice.length ? new double[3 * (start(to) - first)] : slice;
      stored.coordinates.read(3L * first, slice, 0, 1, 3 * (start(to) - first));
      for (int element = from; element < to; element++) {
        place(slice, first, start(element), start(element + 1), placed);
      }
    }
  }

  /** Returns the first row of an element; the element count gives the number of rows. */
  int start(int element) {
    return element == stored.count ? nodes.length : elements[ElementRows.COLUMNS * element + 4];
  }

  /** Returns the node of each row. */
  int[] nodes() {
    return nodes;
  }

  /**
   * Returns the rows whose identifier already stood elsewhere, and which got a node of their own.
   */
  long doubled() {
    return doubled;
  }

  Points points() {
    return Points.adopt(xyz.length == 3 * count ? xyz : Arrays.copyOf(xyz, 3 * count));
  }

  private void place(double[] slice, int first, int from, int to, BitSet placed) {
    for (int row = from; row < to; row++) {
      int at = 3 * (row - first);
      int known = 3 * nodes[row];
      if (!placed.get(nodes[row])) {
        placed.set(nodes[row]);
      } else if ((slice[at] == xyz[known]
              && slice[at + 1] == xyz[known + 1]
              && slice[at + 2] == xyz[known + 2])
          || isRounding(slice, row - first, nodes[row], from - first, to - 1 - first)) {
        continue;
      } else {
        xyz =
            3 * count == xyz.length
                ? Arrays.copyOf(xyz, Sizes.array(xyz.length + 3L * (count / 2 + 1), "coordinates"))
                : xyz;
        nodes[row] = count++;
        doubled++;
      }
      if (!Double.isFinite(slice[at] + slice[at + 1] + slice[at + 2])) {
        throw stored.coordinates.fault("row " + (row + 1) + " is " + Vector.at(slice, row - first));
      }
      System.arraycopy(slice, at, xyz, 3 * nodes[row], 3);
    }
  }

  private boolean isRounding(double[] slice, int row, int node, int firstRow, int lastRow) {
    Vector position = Vector.at(slice, row);
    double cellSize = Vector.at(slice, firstRow).distance(Vector.at(slice, lastRow));
    return position.distance(Vector.at(xyz, node)) <= Tolerance.copiesOfNode(position, cellSize);
  }

  /**
   * Early PyHOPE writes no identifiers. Neighbours that are not periodic share their side's nodes.
   */
  private int[] idsFromSides(StoredSides sides, int rows) {
    UnionFind same = new UnionFind(rows);
    for (int element = 0; element < stored.count; element++) {
      for (int side = 0; side < sides.count(element); side++) {
        int row = sides.row(element, side);
        int[] other =
            sides.virtualRows(row) > 0 || sides.get(row, StoredSides.BOUNDARY) > 0
                ? null
                : sides.facing(row);
        int[] mine = other == null ? new int[0] : sideRows(element, side, 0, 1);
        int[] theirs = other == null ? mine : sideRows(other[0], other[1], other[2], -1);
        for (int node = 0; node < mine.length && mine.length == theirs.length; node++) {
          same.union(mine[node], theirs[node]);
        }
      }
    }
    int[] ids = new int[rows];
    int next = 0;
    for (int row = 0; row < rows; row++) {
      ids[row] = same.find(row) == row ? ++next : ids[same.find(row)];
    }
    return ids;
  }

  /** Returns the rows of a side's nodes, starting at one of its corners and in either direction. */
  int[] sideRows(int element, int side, int first, int step) {
    int[] rows =
        TypeTables.of(stored.type(elements[ElementRows.COLUMNS * element]))
            .sideNodes(side, first, step);
    Arrays.setAll(rows, node -> elements[ElementRows.COLUMNS * element + 4] + rows[node]);
    return rows;
  }
}
