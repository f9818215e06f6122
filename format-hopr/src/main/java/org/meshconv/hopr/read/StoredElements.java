package org.meshconv.hopr.read;

import org.meshconv.hdf5.StoredArray;
import org.meshconv.hopr.common.ElemInfo;
import org.meshconv.model.BadInputException;
import org.meshconv.model.ElementType;
import org.meshconv.model.Ints;
import org.meshconv.model.MeshException;
import org.meshconv.model.Shape;
import org.meshconv.ops.geometry.TypeTables;

/**
 * Consecutive rows of ElemInfo, whose types are known and whose ranges follow each other within
 * SideInfo and NodeCoords. Elements count from the first row that was read.
 */
public final class StoredElements {
  private final int[] rows;
  private final int ngeo;

  private StoredElements(int[] rows, int ngeo) {
    this.rows = rows;
    this.ngeo = ngeo;
  }

  /**
   * Reads the rows from {@code from} up to, but without, {@code to}.
   *
   * @throws BadInputException if a row is faulty
   */
  public static StoredElements read(MainArrays arrays, int from, int to) {
    StoredArray slice =
        arrays
            .elemInfo()
            .slice((long) from * ElemInfo.COLUMNS, (long) (to - from) * ElemInfo.COLUMNS);
    StoredElements elements = new StoredElements(slice.ints(), arrays.ngeo());
    elements.check(arrays, from);
    return elements;
  }

  private void check(MainArrays arrays, int firstInFile) {
    long sideRows = arrays.sideInfo().shape()[0];
    long nodeRows = arrays.nodeCoords().shape()[0];
    int[] nodeCountByCorners = new int[Shape.HEXAHEDRON.cornerCount() + 1];
    int count = count();
    // Where the rows before a slice end is not known, so its own start is believed.
    int nextSide = firstInFile == 0 ? 0 : Math.max(0, sideStart(0));
    int nextNode = firstInFile == 0 ? 0 : Math.max(0, nodeStart(0));
    for (int element = 0; element < count; element++) {
      int type = typeCode(element);
      if (!ElemInfo.isKnown(type)) {
        throw fault(arrays, firstInFile + element, "its type " + type + " is unknown");
      }
      if (sideStart(element) != nextSide
          || nodeStart(element) != nextNode
          || sideEnd(element) < nextSide
          || sideEnd(element) > sideRows
          || nodeEnd(element) > nodeRows) {
        throw fault(arrays, firstInFile + element, describeBrokenRanges(element));
      }
      long stated = (long) nodeEnd(element) - nextNode;
      int corners = ElemInfo.cornerCount(type);
      if (nodeCountByCorners[corners] == 0) {
        nodeCountByCorners[corners] = type(element).nodeCount();
      }
      int needed = nodeCountByCorners[corners];
      if (stated != needed) {
        throw fault(
            arrays,
            firstInFile + element,
            "it has " + stated + " nodes, where Ngeo " + ngeo + " needs " + needed);
      }
      nextSide = sideEnd(element);
      nextNode = nodeEnd(element);
    }
  }

  private String describeBrokenRanges(int element) {
    return "its rows "
        + sideStart(element)
        + " to "
        + sideEnd(element)
        + " of SideInfo or "
        + nodeStart(element)
        + " to "
        + nodeEnd(element)
        + " of NodeCoords do not follow the element before, or do not exist";
  }

  private static MeshException fault(MainArrays arrays, int elementInFile, String cause) {
    return arrays.elemInfo().fault("element " + (elementInFile + 1) + ": " + cause);
  }

  public int count() {
    return rows.length / ElemInfo.COLUMNS;
  }

  /** Returns the rows as the file has them. */
  public Ints values() {
    return Ints.adopt(rows);
  }

  int typeCode(int element) {
    return rows[ElemInfo.COLUMNS * element + ElemInfo.TYPE];
  }

  ElementType type(int element) {
    return ElementType.of(ElemInfo.shape(typeCode(element)), ngeo);
  }

  int sideCount(int element) {
    return ElemInfo.sideCount(typeCode(element));
  }

  int zone(int element) {
    return rows[ElemInfo.COLUMNS * element + ElemInfo.ZONE];
  }

  public int sideStart(int element) {
    return rows[ElemInfo.COLUMNS * element + ElemInfo.SIDE_START];
  }

  public int sideEnd(int element) {
    return rows[ElemInfo.COLUMNS * element + ElemInfo.SIDE_END];
  }

  public int nodeStart(int element) {
    return rows[ElemInfo.COLUMNS * element + ElemInfo.NODE_START];
  }

  public int nodeEnd(int element) {
    return rows[ElemInfo.COLUMNS * element + ElemInfo.NODE_END];
  }

  /** Returns the rows of NodeCoords that make a side, seen from its first corner. */
  int[] nodeRows(int element, int side) {
    return nodeRows(element, side, 0, 1);
  }

  /** Returns the rows of NodeCoords that make a facing side, in the order of the side it faces. */
  int[] nodeRows(StoredSides.Facing facing) {
    return nodeRows(facing.element(), facing.side(), facing.corner(), -1);
  }

  private int[] nodeRows(int element, int side, int firstCorner, int direction) {
    int[] nodes = TypeTables.of(type(element)).sideNodes(side, firstCorner, direction);
    for (int at = 0; at < nodes.length; at++) {
      nodes[at] += nodeStart(element);
    }
    return nodes;
  }
}
