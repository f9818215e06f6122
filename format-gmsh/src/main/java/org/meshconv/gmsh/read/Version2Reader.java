package org.meshconv.gmsh.read;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.meshconv.gmsh.msh.ElementCodes;
import org.meshconv.gmsh.msh.Entity;
import org.meshconv.gmsh.msh.PhysicalGroup;
import org.meshconv.gmsh.msh.TagIndex;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Numbering;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;
import org.meshconv.ops.support.TupleIndex;
import org.meshconv.spi.Context;

/** Reads $Nodes and $Elements of version 2. */
final class Version2Reader {
  /** A node or an element takes at least this many numbers. */
  private static final int SHORTEST_ROW = 4;

  private final ParsedSections parsed;
  private final NumberStream numbers;
  private final Context context;

  /** The elements of one type on one entity, as they are listed: once for each physical group. */
  private static final class ListedElements {
    final NodeOrder order;
    final int[] modelNodes;
    final int entity;
    final IntList nodes = new IntList();
    final IntList physicals = new IntList();
    long[] tags = new long[8];
    boolean inSeveralGroups;

    ListedElements(NodeOrder order, int entity) {
      this.order = order;
      this.entity = entity;
      modelNodes = ElementCodes.modelNodes(order);
    }

    void add(long tag, int physical, int[] element) {
      int count = physicals.size();
      if (count == tags.length) {
        tags = Arrays.copyOf(tags, Sizes.array(2L * count, "elements"));
      }
      tags[count] = tag;
      inSeveralGroups |= count > 0 && physical != physicals.get(0);
      physicals.add(physical);
      nodes.addAll(element, 0, modelNodes.length);
    }
  }

  Version2Reader(ParsedSections parsed, NumberStream numbers, Context context) {
    this.parsed = parsed;
    this.numbers = numbers;
    this.context = context;
  }

  /** Reads the nodes. Parametric ones also state their place on an entity, which is not kept. */
  void readNodes(boolean parametric) {
    long[] tags = new long[numbers.checkedCount(readTotal(), SHORTEST_ROW, "nodes")];
    double[] xyz = new double[3 * tags.length];
    double[] parameters = new double[2];
    for (int node = 0; node < tags.length; node++) {
      tags[node] = numbers.integer();
      xyz[3 * node] = numbers.real();
      xyz[3 * node + 1] = numbers.real();
      xyz[3 * node + 2] = numbers.real();
      if (parametric) {
        int dimension = numbers.dimension();
        numbers.tag();
        numbers.reals(parameters, 0, dimension == 3 ? 0 : dimension);
      }
    }
    parsed.setNodes(tags, xyz, context);
  }

  /**
   * Reads the elements. As text, each states its tag, its type and how many labels it has. In
   * binary, a series of elements shares the last two.
   */
  void readElements() {
    TagIndex nodeIndex = parsed.nodeIndex(numbers.file);
    boolean binary = numbers instanceof BinaryNumbers;
    Map<Long, ListedElements> byTypeAndEntity = new LinkedHashMap<>();
    long[] nodeTags = new long[ElementCodes.MAX_NODES];
    int[] element = new int[ElementCodes.MAX_NODES];
    ListedElements listed = null;
    int left = numbers.checkedCount(readTotal(), SHORTEST_ROW, "elements");
    while (left > 0) {
      long tag = binary ? 0 : numbers.integer();
      NodeOrder order = numbers.elementType();
      long count = binary ? numbers.integer() : 1;
      if (count < 1 || count > left) {
        throw numbers.fault(
            "a block claims " + count + " elements, and the section's total leaves " + left);
      }
      int labels = numbers.checkedCount(numbers.integer(), 1, "tags");
      for (int done = 0; done < count; done++, left--) {
        if (binary) {
          tag = numbers.integer();
        }
        int physical = labels > 0 ? numbers.tag() : PhysicalGroup.NO_TAG;
        int entity = labels > 1 ? numbers.tag() : 0;
        for (int partition = 2; partition < labels; partition++) {
          numbers.integer();
        }
        if (listed == null || listed.entity != entity || !listed.order.equals(order)) {
          listed =
              byTypeAndEntity.computeIfAbsent(
                  Entity.key(ElementCodes.code(order.type()), entity),
                  unused -> new ListedElements(order, entity));
        }
        int width = listed.modelNodes.length;
        numbers.integers(nodeTags, width, false);
        int unknown = nodeIndex.translate(nodeTags, 0, listed.modelNodes, element, 0);
        if (unknown >= 0) {
          throw numbers.unknownNode(tag, nodeTags[unknown], width - unknown);
        }
        listed.add(tag, physical, element);
      }
    }
    byTypeAndEntity.values().forEach(this::addBlock);
  }

  /** A section's total is a line of text, even in a binary file. */
  private long readTotal() {
    return numbers instanceof BinaryNumbers ? numbers.file.numberLine() : numbers.integer();
  }

  /**
   * An element stands once for each physical group that it is in, and is still one element. It is
   * known again by its nodes in their order, and only on the same entity.
   */
  private void addBlock(ListedElements listed) {
    ElementType type = listed.order.type();
    int width = type.nodeCount();
    TupleIndex distinct = new TupleIndex(width);
    IntList kept = listed.inSeveralGroups ? new IntList() : listed.nodes;
    int[] element = new int[width];
    int count = 0;
    IntList members = new IntList();
    for (int at = 0; at < listed.physicals.size(); at++) {
      int place = count;
      if (listed.inSeveralGroups) {
        for (int node = 0; node < width; node++) {
          element[node] = listed.nodes.get(at * width + node);
        }
        place = distinct.add(element);
        if (place == count) {
          kept.addAll(element, 0, width);
        }
      }
      if (place == count) {
        listed.tags[count++] = listed.tags[at];
      } else {
        parsed.repeatedElements.put(listed.tags[at], parsed.elementCount + place);
      }
      int physical = listed.physicals.get(at);
      if (physical != PhysicalGroup.NO_TAG) {
        if (at == 0 || physical != listed.physicals.get(at - 1)) {
          members = parsed.membersOf(type.shape().dimension(), physical);
        }
        members.add(parsed.elementCount + place);
      }
    }
    Numbering tags = Numbering.adopt(Arrays.copyOf(listed.tags, count));
    parsed.addBlock(new ElementBlock("", type, kept.drain(), tags), listed.entity);
  }
}
