package org.meshconv.gmsh.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.meshconv.gmsh.msh.Entity;
import org.meshconv.gmsh.msh.LabelTable;
import org.meshconv.gmsh.msh.NodeBlock;
import org.meshconv.gmsh.msh.Partitions;
import org.meshconv.gmsh.msh.PeriodicEntry;
import org.meshconv.gmsh.msh.TagIndex;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Ints;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;

/** What the sections of a file have said so far. Maps are keyed by {@link Entity#key}. */
final class ParsedSections {
  final Map<Long, String> physicalNames = new TreeMap<>();

  /** By tag, the names that state no dimension. */
  final Map<Integer, String> namesOfAnyDimension = new TreeMap<>();

  final Map<Long, Entity> entities = new TreeMap<>();
  final List<NodeBlock> nodeBlocks = new ArrayList<>();
  final List<ElementBlock> blocks = new ArrayList<>();

  /** The tag of each block's entity, as that was before any partitioning. */
  final IntList blockEntities = new IntList();

  final CutElements cut = new CutElements();
  final LabelTable labels = new LabelTable();
  final IntList labelOfElements = new IntList(0);
  final List<PeriodicEntry> periodic = new ArrayList<>();

  /** By tag, the element behind each repetition that version 2 makes for a further group. */
  final Map<Long, Integer> repeatedElements = new HashMap<>();

  // These four are the parts of Partitions.
  int partitionCount;
  Ints ghostEntities = Ints.of();
  final List<Partitions.AsideBlock> asideBlocks = new ArrayList<>();
  final List<Ints> asideGhosts = new ArrayList<>();

  @Nullable Points points;
  Numbering nodeTags = Numbering.from(1);
  boolean hasElements;

  private @Nullable TagIndex nodeIndex;
  private @Nullable TagIndex elementIndex;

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

  /** Adds a block, with the number of each element's label. */
  void addBlock(ElementBlock block, int entity, int[] ownLabels) {
    if (block.size() > 0) {
      blocks.add(block);
      blockEntities.add(entity);
      labelOfElements.addAll(ownLabels, 0, ownLabels.length);
    }
  }

  int elementCount() {
    return labelOfElements.size();
  }

  boolean isGhostEntity(int tag) {
    for (int at = 0; at < ghostEntities.size(); at += 2) {
      if (ghostEntities.get(at) == tag) {
        return true;
      }
    }
    return false;
  }

  /** Prepares {@link #elementOf}, for a section that must come after the elements. */
  void indexElements(MshInput file, Context context) {
    if (!hasElements) {
      throw file.lineFault("there is no $Elements section before it");
    }
    if (elementIndex == null) {
      long[] tags = new long[elementCount()];
      int at = 0;
      for (Block block : blocks) {
        for (int element = 0; element < block.size(); element++) {
          tags[at++] = block.numbering().get(element);
        }
      }
      elementIndex = TagIndex.of(tags, context);
    }
    if (elementIndex.repeated() >= 0) {
      throw file.lineFault(
          "its values cannot be placed, because the element tag "
              + elementIndex.repeated()
              + " stands twice");
    }
  }

  /** Returns the element that has a tag, or -1. */
  int elementOf(long tag) {
    int element = Objects.requireNonNull(elementIndex).find(tag);
    return repeatedElements.isEmpty() ? element : repeatedElements.getOrDefault(tag, element);
  }
}
