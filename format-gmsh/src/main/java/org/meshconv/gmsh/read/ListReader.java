package org.meshconv.gmsh.read;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meshconv.gmsh.msh.ElementCodes;
import org.meshconv.gmsh.msh.ElementLabel;
import org.meshconv.gmsh.msh.Entity;
import org.meshconv.gmsh.msh.MshVersion;
import org.meshconv.gmsh.msh.PhysicalGroup;
import org.meshconv.gmsh.msh.TagIndex;
import org.meshconv.model.NodeOrder;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;

/** Reads the nodes and elements of versions 1 to 3, which are plain lists. */
final class ListReader {
  /** A node or an element takes at least this many numbers. */
  private static final int SHORTEST_ROW = 4;

  private final ParsedSections parsed;
  private final NumberStream numbers;
  private final MshVersion version;
  private final Context context;
  private final Map<Long, ListedElements> byTypeAndEntity = new LinkedHashMap<>();
  private final long[] nodeTags = new long[ElementCodes.MAX_NODES];
  private final int[] places = new int[ElementCodes.MAX_NODES];
  private final IntList furtherTags = new IntList();
  private @Nullable ListedElements last;
  private long highestTag;

  ListReader(ParsedSections parsed, NumberStream numbers, MshVersion version, Context context) {
    this.parsed = parsed;
    this.numbers = numbers;
    this.version = version;
    this.context = context;
  }

  /** Reads the nodes. Some also state their place on an entity, which is not kept. */
  void readNodes(boolean parametric) {
    long[] tags = new long[numbers.checkedCount(readTotal(), SHORTEST_ROW, "nodes")];
    double[] xyz = new double[3 * tags.length];
    double[] parameters = new double[3];
    for (int node = 0; node < tags.length; node++) {
      tags[node] = numbers.integer();
      xyz[3 * node] = numbers.real();
      xyz[3 * node + 1] = numbers.real();
      xyz[3 * node + 2] = numbers.real();
      if (parametric) {
        int dimension = numbers.dimension();
        numbers.tag();
        numbers.reals(parameters, 0, dimension == 3 ? 0 : dimension);
      } else if (version == MshVersion.V3 && numbers.tag() != 0) {
        numbers.reals(parameters, 0, numbers.dimension());
      }
    }
    parsed.setNodes(tags, xyz, context);
  }

  void readElements() {
    TagIndex nodeIndex = parsed.nodeIndex(numbers.file);
    int left = numbers.checkedCount(readTotal(), SHORTEST_ROW, "elements");
    while (left > 0) {
      left -=
          switch (version) {
            case V1 -> readVersion1(nodeIndex);
            case V3 -> readVersion3(nodeIndex);
            default -> readVersion2(nodeIndex, left);
          };
    }
    for (ListedElements listed : byTypeAndEntity.values()) {
      if (parsed.cut.occur()) {
        highestTag = listed.settleCutElements(parsed.cut.replaced, highestTag);
      }
      listed.addTo(parsed);
    }
  }

  /** A section's total is a line of text, even in a binary file. */
  private long readTotal() {
    return numbers instanceof BinaryNumbers ? numbers.file.numberLine() : numbers.integer();
  }

  /** Reads an element: its tag, type, group, entity, the number of its nodes, and those. */
  private int readVersion1(TagIndex nodeIndex) {
    long tag = numbers.integer();
    NodeOrder order = numbers.elementType(numbers.integer());
    int physical = numbers.tag();
    ListedElements listed = listOf(order, numbers.tag());
    long count = numbers.integer();
    if (count != order.type().nodeCount()) {
      throw numbers.fault(
          "element " + tag + " is a " + order.type() + ", but claims " + count + " nodes");
    }
    readNodesOf(tag, listed, nodeIndex);
    listed.add(tag, physical, furtherTags, places);
    return 1;
  }

  /**
   * Reads elements, and returns their number. As text, each states its tag, its type and how many
   * labels it has. In binary, a series of elements shares the last two.
   */
  private int readVersion2(TagIndex nodeIndex, int left) {
    boolean binary = numbers instanceof BinaryNumbers;
    long tag = binary ? 0 : numbers.integer();
    long code = numbers.integer();
    boolean hasPieces = !binary && CutElements.hasPieces(code);
    NodeOrder cutOrder = CutElements.order(code);
    NodeOrder order = hasPieces && cutOrder != null ? cutOrder : numbers.elementType(code);
    long count = binary ? numbers.integer() : 1;
    if (count < 1 || count > left) {
      throw numbers.fault(
          "a block claims " + count + " elements, and the section's total leaves " + left);
    }
    int labels = numbers.checkedCount(numbers.integer(), 1, "tags");
    for (int done = 0; done < count; done++) {
      if (binary) {
        tag = numbers.integer();
      }
      int physical = labels > 0 ? numbers.tag() : PhysicalGroup.NO_TAG;
      ListedElements listed = listOf(order, labels > 1 ? numbers.tag() : 0);
      readFurtherTags(labels - 2);
      if (version == MshVersion.V2_1 && labels > 2) {
        countThePartition();
      }
      if (cutOrder != null) {
        parsed.cut.count(1);
        parsed.cut.takeRelatives(furtherTags);
      }
      highestTag = Math.max(highestTag, tag);
      int pieces = hasPieces ? readPieceCount(tag, order) : 1;
      for (int piece = 0; piece < pieces; piece++) {
        readNodesOf(tag, listed, nodeIndex);
        listed.add(piece == 0 ? tag : ListedElements.UNTAGGED, physical, furtherTags, places);
      }
    }
    return (int) count;
  }

  /** A polygon lists the nodes of its triangles, and a polyhedron those of its tetrahedra. */
  private int readPieceCount(long tag, NodeOrder piece) {
    int nodes = numbers.checkedCount(numbers.integer(), 1, "nodes");
    int width = piece.type().nodeCount();
    if (nodes == 0 || nodes % width != 0) {
      throw numbers.fault(
          "element " + tag + " has " + nodes + " nodes, but each of its pieces needs " + width);
    }
    return nodes / width;
  }

  /** Before 2.2 the third tag is the partition, or 0. Now their number comes first. */
  private void countThePartition() {
    int[] old = furtherTags.toArray();
    furtherTags.clear();
    if (old.length > 1 || old[0] != ElementLabel.NO_PARTITION) {
      furtherTags.add(old[0] == ElementLabel.NO_PARTITION ? 0 : 1);
      furtherTags.addAll(old, 0, old.length);
    }
  }

  /** Reads an element: its tag, type, entity, how many numbers follow, its nodes and partitions. */
  private int readVersion3(TagIndex nodeIndex) {
    long tag = numbers.integer();
    long code = numbers.integer();
    NodeOrder order = numbers.elementType(code);
    ListedElements listed = listOf(order, numbers.tag());
    int count = numbers.checkedCount(numbers.integer(), 1, "numbers");
    if (count < order.type().nodeCount()) {
      throw numbers.fault(
          "element " + tag + " is a " + order.type() + ", but claims " + count + " nodes");
    }
    readNodesOf(tag, listed, nodeIndex);
    readFurtherTags(count - order.type().nodeCount());
    if (CutElements.order(code) != null) {
      parsed.cut.count(1);
      // Its parent stands where other elements have their partitions.
      furtherTags.clear();
    }
    for (int ghost = 2; ghost < furtherTags.size(); ghost++) {
      furtherTags.set(ghost, -furtherTags.get(ghost));
    }
    listed.add(tag, PhysicalGroup.NO_TAG, furtherTags, places);
    return 1;
  }

  private void readFurtherTags(int count) {
    furtherTags.clear();
    for (int done = 0; done < count; done++) {
      furtherTags.add(numbers.tag());
    }
  }

  private ListedElements listOf(NodeOrder order, int entity) {
    if (last == null || last.entity != entity || !last.order.equals(order)) {
      last =
          byTypeAndEntity.computeIfAbsent(
              Entity.key(ElementCodes.code(order.type()), entity),
              unused -> new ListedElements(order, entity, parsed));
    }
    return last;
  }

  private void readNodesOf(long tag, ListedElements listed, TagIndex nodeIndex) {
    int width = listed.modelNodes.length;
    numbers.integers(nodeTags, width, false);
    int unknown = nodeIndex.translate(nodeTags, 0, listed.modelNodes, places, 0);
    if (unknown >= 0) {
      throw numbers.unknownNode(tag, nodeTags[unknown], width - unknown);
    }
  }
}
