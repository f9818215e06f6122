package org.meshconv.hopr.read;

import org.meshconv.hdf5.StoredArray;
import org.meshconv.hopr.common.SideInfo;
import org.meshconv.model.BadInputException;
import org.meshconv.ops.support.TupleIndex;
import org.meshconv.ops.support.UnionFind;

/** Finds out which rows of NodeCoords claim to be the same node. */
final class NodeIds {
  private NodeIds() {}

  /** Returns each row's node, counted from 0 and below the number of rows. */
  static int[] read(MainArrays arrays, StoredElements elements, StoredSides sides) {
    int rows = elements.nodeEnd(elements.count() - 1);
    StoredArray stated = arrays.globalNodeIds();
    return stated == null
        ? fromSides(elements, sides, rows)
        : fromIds(stated.slice(0, rows).ints());
  }

  /** Renumbers in place. Sparse identifiers are squeezed, so that none can ask for memory. */
  private static int[] fromIds(int[] ids) {
    boolean sparse = false;
    for (int row = 0; row < ids.length; row++) {
      if (ids[row] < 1) {
        throw new BadInputException(
            "/GlobalNodeIDs: row "
                + (row + 1)
                + " holds "
                + ids[row]
                + ", and identifiers start at 1");
      }
      sparse |= ids[row] > ids.length;
      ids[row]--;
    }
    if (sparse) {
      TupleIndex dense = new TupleIndex(1);
      int[] key = new int[1];
      for (int row = 0; row < ids.length; row++) {
        key[0] = ids[row];
        ids[row] = dense.add(key);
      }
    }
    return ids;
  }

  /**
   * Joins the rows of neighbouring sides, node by node. Sides with a boundary stay apart, since
   * they may be periodic, and so do mortars and cells that share only an edge or a corner.
   */
  private static int[] fromSides(StoredElements elements, StoredSides sides, int rows) {
    UnionFind same = new UnionFind(rows);
    for (int element = 0; element < elements.count(); element++) {
      for (int side = 0; side < elements.sideCount(element); side++) {
        int row = sides.row(element, side);
        if (sides.isBig(row) || sides.get(row, SideInfo.BOUNDARY) > 0) {
          continue;
        }
        StoredSides.Facing facing = sides.facing(row);
        if (facing != null) {
          join(elements.nodeRows(element, side), elements.nodeRows(facing), same);
        }
      }
    }
    int[] nodes = new int[rows];
    int count = 0;
    for (int row = 0; row < rows; row++) {
      int first = same.find(row);
      nodes[row] = first == row ? count++ : nodes[first];
    }
    return nodes;
  }

  private static void join(int[] rows, int[] facingRows, UnionFind same) {
    if (rows.length == facingRows.length) {
      for (int at = 0; at < rows.length; at++) {
        same.union(rows[at], facingRows[at]);
      }
    }
  }
}
