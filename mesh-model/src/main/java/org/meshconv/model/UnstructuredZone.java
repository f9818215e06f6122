package org.meshconv.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A zone that lists its elements. They count from 0 through all blocks in turn. */
public final class UnstructuredZone implements Zone {
  /** The length of the longest array that every JVM allows. */
  private static final int MAX_ELEMENTS = Integer.MAX_VALUE - 8;

  private final String name;
  private final Points points;
  private final List<Block> blocks;
  private final int[] starts;
  private final int dimension;
  private final long cellCount;

  /**
   * Makes a zone without its empty blocks, and checks that every node and face exists.
   *
   * @throws BadInputException if one does not
   * @throws TargetLimitException if there are more elements than an int can count
   */
  public UnstructuredZone(String name, Points points, List<? extends Block> blocks) {
    this.name = name;
    this.points = points;
    List<Block> filled = new ArrayList<>(blocks);
    filled.removeIf(block -> block.size() == 0);
    this.blocks = List.copyOf(filled);
    starts = new int[filled.size() + 1];
    int highest = 0;
    for (int block = 0; block < filled.size(); block++) {
      long end = (long) starts[block] + filled.get(block).size();
      if (end > MAX_ELEMENTS) {
        throw new TargetLimitException("zone '" + name + "' has more than 2^31 elements");
      }
      starts[block + 1] = (int) end;
      highest = Math.max(highest, filled.get(block).dimension());
    }
    dimension = highest;
    long cells = 0;
    for (Block block : filled) {
      cells += block.dimension() == highest ? block.size() : 0;
    }
    cellCount = cells;
    for (Block block : filled) {
      Invariants.requireValidBlock(this, block);
    }
  }

  @Override
  public String name() {
    return name;
  }

  /** Returns the nodes' positions. */
  public Points points() {
    return points;
  }

  /** Returns the blocks, none of them empty. */
  public List<Block> blocks() {
    return blocks;
  }

  /** Returns the zone's number of a block's first element. */
  public int start(int block) {
    return starts[block];
  }

  /** Returns the place in {@link #blocks()} of the block that holds an element. */
  public int blockOf(int element) {
    int found = Arrays.binarySearch(starts, element);
    return found >= 0 ? found : -found - 2;
  }

  /** Returns the number that an element had in the source. */
  public long number(int element) {
    int at = blockOf(element);
    return blocks.get(at).numbering().get(element - starts[at]);
  }

  /** Returns an element in the source's own terms, such as {@code element 7 of 'Cells'}. */
  public String describe(int element) {
    String section = blocks.get(blockOf(element)).name();
    return "element " + number(element) + (section.isEmpty() ? "" : " of '" + section + "'");
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public long nodeCount() {
    return points.size();
  }

  @Override
  public long elementCount() {
    return starts[blocks.size()];
  }

  @Override
  public long cellCount() {
    return cellCount;
  }
}
