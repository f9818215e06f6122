package org.meshconv.gmsh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Ints;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;
import org.meshconv.spi.Context;

/** What the sections of a file have said so far. */
final class Draft {
  final Map<Long, String> names = new TreeMap<>();
  final Map<Long, Entity> entities = new TreeMap<>();

  /** For each partitioned entity, the key of the entity that it is a part of. */
  final Map<Long, Long> parents = new HashMap<>();

  /** The physical groups of the partitioned entities. */
  final Map<Long, Ints> partPhysicals = new HashMap<>();

  final IntList nodeRuns = new IntList();
  final List<Block> blocks = new ArrayList<>();
  final IntList blockEntities = new IntList();

  /** The elements of each physical group, by key. */
  final Map<Long, IntList> members = new TreeMap<>();

  final List<PeriodicLink> periodic = new ArrayList<>();

  /** Version 2.2 repeats an element under a new tag for each further group. */
  final Map<Long, Integer> repeatedTags = new HashMap<>();

  @Nullable Points points;
  Numbering nodeTags = Numbering.from(1);
  boolean hasElements;
  int elementCount;
  long interfaceElements;
  private @Nullable TagIndex nodeIndex;

  void setNodes(long[] tags, double[] xyz, Context context) {
    nodeIndex = new TagIndex(tags, context);
    if (nodeIndex.repeated() >= 0) {
      throw new BadInputException("$Nodes: the tag " + nodeIndex.repeated() + " stands twice");
    }
    for (int at = 0; at < xyz.length; at++) {
      if (!Double.isFinite(xyz[at])) {
        throw new BadInputException(
            "$Nodes: coordinate "
                + "xyz".charAt(at % 3)
                + " of node "
                + tags[at / 3]
                + " is "
                + xyz[at]);
      }
    }
    points = Points.adopt(xyz);
    nodeTags = Numbering.adopt(tags);
  }

  TagIndex nodes(MshFile file) {
    if (nodeIndex == null) {
      throw file.lineFault("there is no $Nodes section before it");
    }
    return nodeIndex;
  }

  /** Adds a block, and returns the number of its first element. */
  int add(ElementBlock block, int entity) {
    int first = elementCount;
    if (block.size() > 0) {
      blocks.add(block);
      blockEntities.add(entity);
      elementCount = Sizes.array((long) elementCount + block.size(), "elements");
    }
    return first;
  }

  /**
   * Returns the members of a physical group. A negative tag only reverses them for Gmsh's mesher.
   */
  IntList members(int dimension, int tag) {
    return members.computeIfAbsent(Entity.key(dimension, Math.abs(tag)), unused -> new IntList());
  }

  /** Returns the entity that a partitioned one belongs to, and any other as it is. */
  long whole(int dimension, int tag) {
    return parents.getOrDefault(Entity.key(dimension, tag), Entity.key(dimension, tag));
  }

  /** Returns the model's place for each of a type's nodes. */
  static int[] permutation(NodeOrder order) {
    int[] nodes = new int[order.type().nodeCount()];
    Arrays.setAll(nodes, order::modelNode);
    return nodes;
  }

  static NodeOrder elementType(NumberStream numbers) {
    long code = numbers.integer();
    NodeOrder order = ElementCodes.order(code);
    if (order == null) {
      throw numbers.fault(
          "the element type " + code + " is unknown, or not one that meshconv reads");
    }
    return order;
  }
}
