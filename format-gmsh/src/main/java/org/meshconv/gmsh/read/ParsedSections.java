package org.meshconv.gmsh.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.meshconv.gmsh.msh.Entity;
import org.meshconv.gmsh.msh.NodeBlock;
import org.meshconv.gmsh.msh.PeriodicEntry;
import org.meshconv.gmsh.msh.TagIndex;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Ints;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;
import org.meshconv.spi.Context;

/** What the sections of a file have said so far. Maps are keyed by {@link Entity#key}. */
final class ParsedSections {
  final Map<Long, String> physicalNames = new TreeMap<>();

  /** The elements of each physical group. */
  final Map<Long, IntList> physicalMembers = new TreeMap<>();

  final Map<Long, Entity> entities = new TreeMap<>();

  /** For each partitioned entity, the key of the entity that it is a part of. */
  final Map<Long, Long> partitionParents = new HashMap<>();

  /** The physical groups of the partitioned entities. */
  final Map<Long, Ints> partitionPhysicals = new HashMap<>();

  final List<NodeBlock> nodeBlocks = new ArrayList<>();
  final List<Block> blocks = new ArrayList<>();

  /** The entity's tag for each block. */
  final IntList blockEntities = new IntList();

  final List<PeriodicEntry> periodic = new ArrayList<>();

  /** By tag, the element behind each repetition that version 2 makes for a further group. */
  final Map<Long, Integer> repeatedElements = new HashMap<>();

  @Nullable Points points;
  Numbering nodeTags = Numbering.from(1);
  boolean hasElements;
  int elementCount;

  /** How many elements were left out because they only mark where two partitions meet. */
  long interfaceElements;

  private @Nullable TagIndex nodeIndex;

  /** Takes over the nodes, if their tags differ and their coordinates are finite. */
  void setNodes(long[] tags, double[] xyz, Context context) {
    nodeIndex = TagIndex.of(tags, context);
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

  /** Returns the nodes' index, for a section that must come after them. */
  TagIndex nodeIndex(MshInput file) {
    if (nodeIndex == null) {
      throw file.lineFault("there is no $Nodes section before it");
    }
    return nodeIndex;
  }

  /** Adds a block, and returns the number of its first element. */
  int addBlock(ElementBlock block, int entity) {
    int first = elementCount;
    if (block.size() > 0) {
      blocks.add(block);
      blockEntities.add(entity);
      elementCount = Sizes.array((long) elementCount + block.size(), "elements");
    }
    return first;
  }

  /**
   * Returns the members of a physical group, which this makes if it is new. A negative tag only
   * reverses them for Gmsh's mesher.
   */
  IntList membersOf(int dimension, int tag) {
    return physicalMembers.computeIfAbsent(
        Entity.key(dimension, Math.abs(tag)), unused -> new IntList());
  }

  /** Returns the key of the entity that a partitioned one belongs to, and any other as it is. */
  long wholeEntity(long key) {
    return partitionParents.getOrDefault(key, key);
  }
}
