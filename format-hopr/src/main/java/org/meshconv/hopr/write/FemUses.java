package org.meshconv.hopr.write;

import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;
import org.meshconv.ops.support.TupleIndex;
import org.meshconv.ops.support.Workers;

/**
 * The uses of either all edges or all vertices by the cells. Each use has a row in EdgeInfo or
 * VertexInfo, and lists every other use of the same part in EdgeConnectInfo or VertexConnectInfo.
 *
 * <p>A part's first use is its master. A counting sort by part brings its uses together. The lists
 * grow with the square of their number, so the axis of a polar mesh can exceed the format's limit.
 */
final class FemUses {
  /** A use's identifier, and its start and end among the connections. */
  private static final int INFO_COLUMNS = 3;

  /**
   * A connection's element, negative unless it is the master, and its local edge or vertex,
   * negative if it runs against the master. Both count from 1.
   */
  private static final int CONNECTION_COLUMNS = 2;

  /** Each cell's first use, and the number of uses. */
  private final int[] starts;

  /** For each use: the part's identifier from 1, negative if it runs against the master. */
  private final int[] ids;

  private final int[] cellOfUse;
  private final int uniqueCount;

  private FemUses(int[] starts, int[] ids, int[] cellOfUse, int uniqueCount) {
    this.starts = starts;
    this.ids = ids;
    this.cellOfUse = cellOfUse;
    this.uniqueCount = uniqueCount;
  }

  /**
   * Numbers the parts in the order in which they first appear.
   *
   * @param partCount gives the number of a cell's parts
   * @param keyOf gives, for a cell and one of its parts, twice a number that equal parts share,
   *     plus 0 or 1 for the direction
   */
  static FemUses number(int cellCount, IntUnaryOperator partCount, IntBinaryOperator keyOf) {
    int[] starts = new int[cellCount + 1];
    for (int cell = 0; cell < cellCount; cell++) {
      starts[cell + 1] = Sizes.array((long) starts[cell] + partCount.applyAsInt(cell), "edges");
    }
    int[] ids = new int[starts[cellCount]];
    int[] cellOfUse = new int[ids.length];
    TupleIndex known = new TupleIndex(1);
    IntList masterKeys = new IntList();
    int[] undirected = new int[1];
    for (int cell = 0; cell < cellCount; cell++) {
      for (int use = starts[cell]; use < starts[cell + 1]; use++) {
        int key = keyOf.applyAsInt(cell, use - starts[cell]);
        undirected[0] = key / 2;
        int part = known.add(undirected);
        if (part == masterKeys.size()) {
          masterKeys.add(key);
        }
        ids[use] = key == masterKeys.get(part) ? part + 1 : -(part + 1);
        cellOfUse[use] = cell;
      }
    }
    return new FemUses(starts, ids, cellOfUse, masterKeys.size());
  }

  /** Returns a cell's first use; the cell count gives the number of uses. */
  int start(int cell) {
    return starts[cell];
  }

  int uniqueCount() {
    return uniqueCount;
  }

  /** Adds the two datasets of "Edge" or "Vertex", and returns the job that fills them. */
  Runnable reserve(NewObject root, String part) {
    // Where the uses of each identifier start, once they are sorted by it.
    int[] sortedStarts = new int[uniqueCount + 2];
    for (int id : ids) {
      sortedStarts[Math.abs(id) + 1]++;
    }
    long connectionCount = 0;
    for (int id = 1; id <= uniqueCount; id++) {
      long uses = sortedStarts[id + 1];
      connectionCount += uses * (uses - 1);
      sortedStarts[id + 1] += sortedStarts[id];
    }
    root.attribute("nFEM" + part + "Connections", Sizes.array(connectionCount, "FEM connections"));
    ReservedArray info = root.reserve(part + "Info", ValueType.INT32, ids.length, INFO_COLUMNS);
    ReservedArray connections =
        root.reserve(part + "ConnectInfo", ValueType.INT32, connectionCount, CONNECTION_COLUMNS);
    return () -> fill(sortedStarts, info, connections);
  }

  private void fill(int[] sortedStarts, ReservedArray info, ReservedArray connections) {
    int[] sortedUses = new int[ids.length];
    int[] next = sortedStarts.clone();
    for (int use = 0; use < ids.length; use++) {
      sortedUses[next[Math.abs(ids[use])]++] = use;
    }
    int listed = 0;
    for (int from = 0; from < ids.length; from += Workers.GRAIN) {
      int to = Math.min(ids.length, from + Workers.GRAIN);
      long firstListed = listed;
      IntList infoRows = new IntList();
      IntList connectionRows = new IntList();
      for (int use = from; use < to; use++) {
        int id = Math.abs(ids[use]);
        infoRows.add(ids[use]);
        infoRows.add(listed);
        for (int at = sortedStarts[id]; at < sortedStarts[id + 1]; at++) {
          int other = sortedUses[at];
          if (other != use) {
            int cell = cellOfUse[other];
            connectionRows.add(at == sortedStarts[id] ? cell + 1 : -(cell + 1));
            connectionRows.add((other - starts[cell] + 1) * Integer.signum(ids[other]));
            listed++;
          }
        }
        infoRows.add(listed);
      }
      info.write((long) INFO_COLUMNS * from, infoRows.toArray(), infoRows.size());
      connections.write(
          CONNECTION_COLUMNS * firstListed, connectionRows.toArray(), connectionRows.size());
    }
  }
}
