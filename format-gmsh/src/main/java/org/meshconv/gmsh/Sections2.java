package org.meshconv.gmsh;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Numbering;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;
import org.meshconv.ops.support.TupleIndex;
import org.meshconv.spi.Context;

/** Reads the mesh sections of version 2.2. */
final class Sections2 {
  private final Draft draft;
  private final NumberStream numbers;
  private final Context context;
  private final Map<Long, Part> parts = new LinkedHashMap<>();

  /** The elements of one type on one entity. */
  private static final class Part {
    final NodeOrder order;
    final int[] permutation;
    final int entity;
    final IntList nodes = new IntList();
    final IntList physicals = new IntList();
    long[] tags = new long[8];
    boolean inSeveralGroups;

    Part(NodeOrder order, int entity) {
      this.order = order;
      this.entity = entity;
      permutation = Draft.permutation(order);
    }

    void add(long tag, int physical, int[] element) {
      int count = physicals.size();
      tags = count == tags.length ? Arrays.copyOf(tags, Sizes.array(2L * count, "elements")) : tags;
      tags[count] = tag;
      inSeveralGroups |= count > 0 && physical != physicals.get(0);
      physicals.add(physical);
      nodes.addAll(element, 0, permutation.length);
    }
  }

  Sections2(Draft draft, NumberStream numbers, Context context) {
    this.draft = draft;
    this.numbers = numbers;
    this.context = context;
  }

  void nodes(long stated, boolean parametric) {
    long[] tags = new long[numbers.checked(stated, 4, "nodes")];
    double[] xyz = new double[3 * tags.length];
    for (int node = 0; node < tags.length; node++) {
      tags[node] = numbers.integer();
      xyz[3 * node] = numbers.real();
      xyz[3 * node + 1] = numbers.real();
      xyz[3 * node + 2] = numbers.real();
      if (parametric) {
        int parameters = numbers.dimension() % 3;
        numbers.tag();
        numbers.reals(new double[2], 0, parameters);
      }
    }
    draft.setNodes(tags, xyz, context);
  }

  void elements(long stated) {
    TagIndex index = draft.nodes(numbers.file);
    boolean binary = numbers instanceof BinaryNumbers;
    long[] row = new long[1100];
    int[] element = new int[row.length];
    Part part = null;
    for (int left = numbers.checked(stated, 4, "elements"); left > 0; ) {
      long tag = binary ? 0 : numbers.integer();
      NodeOrder order = Draft.elementType(numbers);
      long count = binary ? numbers.integer() : 1;
      if (count < 1 || count > left) {
        throw numbers.fault(
            "a block claims " + count + " elements, and the section's total leaves " + left);
      }
      int labels = numbers.checked(numbers.integer(), 1, "tags");
      for (int done = 0; done < count; done++, left--) {
        tag = binary ? numbers.integer() : tag;
        int physical = labels > 0 ? numbers.tag() : 0;
        int entity = labels > 1 ? numbers.tag() : 0;
        for (int partition = 2; partition < labels; partition++) {
          numbers.integer();
        }
        if (part == null || part.entity != entity || !part.order.equals(order)) {
          part =
              parts.computeIfAbsent(
                  Entity.key(ElementCodes.code(order.type()), entity),
                  unused -> new Part(order, entity));
        }
        numbers.integers(row, part.permutation.length, false);
        int unknown = index.translate(row, 0, part.permutation, element, 0);
        if (unknown >= 0) {
          throw numbers.file.fault(
              numbers.position(part.permutation.length - unknown),
              "element " + tag + " has the node " + row[unknown] + ", which is not in $Nodes");
        }
        part.add(tag, physical, element);
      }
    }
    parts.values().forEach(this::finish);
  }

  /** An element stands once for each physical group that it is in, and is still one element. */
  private void finish(Part part) {
    int width = part.permutation.length;
    TupleIndex distinct = new TupleIndex(width);
    IntList kept = part.inSeveralGroups ? new IntList() : part.nodes;
    int[] element = new int[width];
    int count = 0;
    IntList members = new IntList();
    for (int at = 0; at < part.physicals.size(); at++) {
      int place = count;
      if (part.inSeveralGroups) {
        int start = at * width;
        Arrays.setAll(element, node -> part.nodes.get(start + node));
        place = distinct.add(element);
        kept.addAll(element, 0, place == count ? width : 0);
      }
      if (place == count) {
        part.tags[count++] = part.tags[at];
      } else {
        draft.repeatedTags.put(part.tags[at], draft.elementCount + place);
      }
      int physical = part.physicals.get(at);
      if (physical != 0) {
        members =
            at > 0 && physical == part.physicals.get(at - 1)
                ? members
                : draft.members(part.order.type().shape().dimension(), physical);
        members.add(draft.elementCount + place);
      }
    }
    draft.add(
        new ElementBlock(
            "", part.order.type(), kept.drain(), Numbering.adopt(Arrays.copyOf(part.tags, count))),
        part.entity);
  }
}
