package org.meshconv.fluent;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.meshconv.model.Ints;

/** Faces with their corners and their two cells, in the order in which they were added. */
final class FaceTable {
  /** The number that stands for no cell. */
  static final int NO_CELL = 0;

  private int[] offsets = new int[1];
  private int[] nodes = new int[0];

  /** The two cells of each face in turn. */
  private int[] cells = new int[0];

  private int count;

  /** Makes room for so many more faces, with about so many corners each. */
  void reserve(int faces, int corners) {
    if (count + faces >= offsets.length) {
      int size = Math.max(Math.addExact(count, faces), count + count / 8 + 1);
      offsets = Arrays.copyOf(offsets, size + 1);
      cells = Arrays.copyOf(cells, Math.multiplyExact(2, size));
    }
    roomForNodes((long) offsets[count] + (long) faces * corners);
  }

  private void roomForNodes(long size) {
    if (size > nodes.length) {
      nodes =
          Arrays.copyOf(nodes, Math.toIntExact(Math.max(size, nodes.length + nodes.length / 8L)));
    }
  }

  /** Adds a face from the first nodes of an array, and returns its place. */
  int add(int[] ring, int corners, int firstCell, int secondCell) {
    int start = offsets[count];
    if (count + 1 >= offsets.length || corners > nodes.length - start) {
      reserve(1, corners);
    }
    for (int corner = 0; corner < corners; corner++) {
      nodes[start + corner] = ring[corner];
    }
    offsets[count + 1] = start + corners;
    cells[2 * count] = firstCell;
    cells[2 * count + 1] = secondCell;
    return count++;
  }

  /**
   * Adds faces from numbers as a text body has them: the corners and the two cells of each. Returns
   * the place behind the last face taken, which is the last whole one that needs no more room.
   *
   * @param nodesEach the number of corners; for 0, each face begins with its own
   */
  int addAll(double[] numbers, int from, int to, int nodesEach, int most) {
    int[] corners = nodes;
    int last = Math.min(count + most, offsets.length - 1);
    int face = count;
    int end = offsets[face];
    int at = from;
    while (face < last && at < to) {
      int size = nodesEach == 0 ? (int) numbers[at] : nodesEach;
      int first = nodesEach == 0 ? at + 1 : at;
      if (size == 0 || size > to - first - 2 || size > corners.length - end) {
        break;
      }
      for (at = first; at < first + size; at++) {
        corners[end++] = (int) numbers[at];
      }
      cells[2 * face] = (int) numbers[at++];
      cells[2 * face + 1] = (int) numbers[at++];
      offsets[++face] = end;
    }
    count = face;
    return at;
  }

  int count() {
    return count;
  }

  int[] ring(int face) {
    return Arrays.copyOfRange(nodes, offsets[face], offsets[face + 1]);
  }

  /** Returns a face's first cell for the side 0, and its second for 1. */
  int cell(int face, int side) {
    return cells[2 * face + side];
  }

  void setCell(int face, int side, int cell) {
    cells[2 * face + side] = cell;
  }

  boolean hasCell(int face) {
    return cell(face, 0) != NO_CELL || cell(face, 1) != NO_CELL;
  }

  boolean hasTwoCells(int face) {
    return cell(face, 0) != NO_CELL && cell(face, 1) != NO_CELL;
  }

  /** Counts the corners' nodes from 0 in place of 1, if all are among so many; returns whether. */
  boolean countNodesFromZero(int nodeCount) {
    int[] all = nodes;
    int end = offsets[count];
    for (int at = 0; at < end; at++) {
      if (all[at] < 1 || all[at] > nodeCount) {
        return false;
      }
    }
    for (int at = 0; at < end; at++) {
      all[at]--;
    }
    return true;
  }

  /** Returns how many faces have a cell. */
  int countWithCells() {
    int found = 0;
    for (int face = 0; face < count; face++) {
      found += hasCell(face) ? 1 : 0;
    }
    return found;
  }

  /** Replaces the number of each corner's node. */
  void renumberNodes(IntUnaryOperator map) {
    for (int at = 0; at < offsets[count]; at++) {
      nodes[at] = map.applyAsInt(nodes[at]);
    }
  }

  Ints offsets() {
    return Ints.adopt(count + 1 == offsets.length ? offsets : Arrays.copyOf(offsets, count + 1));
  }

  Ints nodes() {
    return Ints.adopt(
        offsets[count] == nodes.length ? nodes : Arrays.copyOf(nodes, offsets[count]));
  }
}
