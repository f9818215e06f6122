package org.meshconv.plugin;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Numbering;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.Shape;
import org.meshconv.ops.support.IntList;

/** Collects straight elements of one dimension, and sorts them into a block for each shape. */
final class RingBlocks {
  /** The most corners of any shape. Polygons with more than four have a list of their own. */
  private static final int MOST_CORNERS = 8;

  private static final int POLYGONS = 0;

  private final int dimension;
  private final String name;

  /** By the number of corners, the elements' nodes and the order in which they came. */
  private final IntList[] nodes = new IntList[MOST_CORNERS + 1];

  private final IntList[] tickets = new IntList[MOST_CORNERS + 1];
  private final IntList polygonOffsets = IntList.of(0);

  /** For each number of corners, the corner at each place of the shape's straight type. */
  private final int[][] cornerAt = new int[MOST_CORNERS + 1][];

  private int count;

  RingBlocks(int dimension, String name) {
    this.dimension = dimension;
    this.name = name;
    Arrays.setAll(nodes, unused -> new IntList());
    Arrays.setAll(tickets, unused -> new IntList());
    for (Shape shape : Shape.values()) {
      if (shape.dimension() == dimension) {
        int[] corners = new int[shape.cornerCount()];
        for (int corner = 0; corner < corners.length; corner++) {
          corners[ElementType.of(shape, 1).cornerNode(corner)] = corner;
        }
        cornerAt[corners.length] = corners;
      }
    }
  }

  /** Adds an element by its corners, and returns how many came before it. */
  int add(int[] corners) {
    int kind = dimension == 2 && corners.length > 4 ? POLYGONS : corners.length;
    if (kind == POLYGONS) {
      nodes[kind].addAll(corners, 0, corners.length);
      polygonOffsets.add(nodes[kind].size());
    } else {
      for (int corner : cornerAt[kind]) {
        nodes[kind].add(corners[corner]);
      }
    }
    tickets[kind].add(count);
    return count++;
  }

  /**
   * Adds the blocks to a list, and returns the element that each ticket has become.
   *
   * @param numberOf the source's number for each ticket
   */
  int[] finish(List<Block> blocks, IntToLongFunction numberOf) {
    int next = blocks.stream().mapToInt(Block::size).sum();
    int[] elements = new int[count];
    for (int kind = MOST_CORNERS; kind >= 0; kind--) {
      long[] numbers = new long[tickets[kind].size()];
      for (int at = 0; at < numbers.length; at++) {
        numbers[at] = numberOf.applyAsLong(tickets[kind].get(at));
        elements[tickets[kind].get(at)] = next++;
      }
      if (numbers.length > 0 && kind == POLYGONS) {
        blocks.add(
            new PolygonBlock(
                name, polygonOffsets.drain(), nodes[kind].drain(), Numbering.adopt(numbers)));
      } else if (numbers.length > 0) {
        blocks.add(
            new ElementBlock(
                name,
                ElementType.of(Shape.of(dimension, kind), 1),
                nodes[kind].drain(),
                Numbering.adopt(numbers)));
      }
    }
    return elements;
  }
}
