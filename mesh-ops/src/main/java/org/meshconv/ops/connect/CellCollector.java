package org.meshconv.ops.connect;

import org.meshconv.model.ElementBlock;
import org.meshconv.model.Ints;
import org.meshconv.model.Points;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/** Copies a zone's cells in a given order, and the nodes that they use in the order of that use. */
final class CellCollector {
  private static final String STAGE = "collecting cells";

  private final UnstructuredZone source;
  private final int[] elements;
  private final Context context;

  private CellCollector(UnstructuredZone source, int[] elements, Context context) {
    this.source = source;
    this.elements = elements;
    this.context = context;
  }

  /** Takes all elements of the zone's highest dimension, and turns the left-handed ones. */
  static Cells collect(UnstructuredZone source, int[] elements, Context context) {
    return new CellCollector(source, elements, context).collect();
  }

  private Cells collect() {
    CellTypes types = CellTypes.of(source, elements);
    int[] nodes = new int[types.start(elements.length)];
    Workers.run(
        context,
        STAGE,
        elements.length,
        Workers.GRAIN,
        (from, to) -> copyNodes(types, nodes, from, to));
    int[] numbers = new int[source.points().size()];
    double[] xyz = new double[3 * FirstAppearance.renumber(types, nodes, numbers, context)];
    Workers.run(
        context,
        STAGE,
        numbers.length,
        Workers.GRAIN,
        (from, to) -> copyPositions(numbers, xyz, from, to));
    Cells cells = new Cells(ZoneOutline.of(source), elements, types, nodes, xyz, numbers);
    cells.examine(/* mayTurn= */ true, context);
    return cells;
  }

  private void copyNodes(CellTypes types, int[] target, int from, int to) {
    int first = 0;
    int end = 0;
    Ints ofBlock = Ints.of();
    for (int cell = from; cell < to; cell++) {
      int element = elements[cell];
      if (element < first || element >= end) {
        int block = source.blockOf(element);
        first = source.start(block);
        end = source.start(block + 1);
        ofBlock = ((ElementBlock) source.blocks().get(block)).nodes();
      }
      int start = types.start(cell);
      int count = types.start(cell + 1) - start;
      // A plain loop, unlike a call that copies, lets the cache misses of many cells overlap.
      for (int node = 0; node < count; node++) {
        target[start + node] = ofBlock.get((element - first) * count + node);
      }
    }
  }

  private void copyPositions(int[] numbers, double[] target, int from, int to) {
    Points points = source.points();
    for (int node = from; node < to; node++) {
      int at = 3 * (numbers[node] - 1);
      if (at >= 0) {
        target[at] = points.get(node, 0);
        target[at + 1] = points.get(node, 1);
        target[at + 2] = points.get(node, 2);
      }
    }
  }
}
