package org.meshconv.ops.edit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.Cells;
import org.meshconv.ops.connect.Sides;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/** Makes a mesh straight away from its curved boundaries, which are those with a curve index. */
public final class Uncurving {
  private Uncurving() {}

  /**
   * Keeps the curved boundaries, and so many layers of cells, each touching the last at any node.
   */
  public static Mesh of(Mesh source, int layers, Context context) {
    return of(source, layers, true, context);
  }

  /**
   * Keeps the curved boundaries, and so many layers of cells.
   *
   * @param whole whether those cells keep their inner nodes too, or blend them from their faces
   */
  public static Mesh of(Mesh source, int layers, boolean whole, Context context) {
    if (layers < 0 || source.order() == 1) {
      return source;
    }
    MovingMesh moving = MovingMesh.of(UniformMesh.atOwnOrder(source, context), context);
    Sides sides = moving.connected().sides();
    Cells cells = sides.cells();
    IntList front = new IntList();
    moving.curvedSides().values().forEach(front::addAll);
    if (front.isEmpty()) {
      context
          .report()
          .add(
              NoteCode.NO_CURVE_INDEX,
              "no boundary has a curve index, so all elements become straight",
              "--bc NAME=TYPE,1,STATE,0 gives one");
    }
    Arrays.stream(front.toArray())
        .forEach(slot -> keep(moving, moving.connected().sourceNodes(slot)));
    BitSet kept = new BitSet();
    boolean grown = true;
    for (int layer = 0; layer < layers && grown; layer++) {
      IntList touching = new IntList();
      for (int cell = kept.nextClearBit(0);
          cell < cells.count();
          cell = kept.nextClearBit(cell + 1)) {
        if (Arrays.stream(moving.connected().elementNodes(cell)).anyMatch(moving::isPinned)) {
          touching.add(cell);
        }
      }
      for (int cell : touching.toArray()) {
        kept.set(cell);
        if (whole) {
          keep(moving, moving.connected().elementNodes(cell));
        } else {
          IntStream.range(0, cells.tables(cell).sides.length)
              .forEach(
                  side -> keep(moving, moving.connected().sourceNodes(sides.slot(cell, side))));
        }
      }
      grown = !touching.isEmpty();
    }
    moving.straighten();
    return moving.result(context);
  }

  private static void keep(MovingMesh moving, int[] nodes) {
    Arrays.stream(nodes).forEach(node -> moving.pin(node, Vector.at(moving.xyz(), node)));
  }
}
