package org.meshconv.gmsh.read;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.meshconv.gmsh.msh.ElementCodes;
import org.meshconv.gmsh.msh.ElementLabel;
import org.meshconv.gmsh.msh.Entity;
import org.meshconv.gmsh.msh.LabelTable;
import org.meshconv.gmsh.msh.PhysicalGroup;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Ints;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Numbering;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;
import org.meshconv.ops.support.TupleIndex;

/** The elements of one type on one entity, as a plain list has them: once for each group. */
final class ListedElements {
  /** Stands for the tag of a polygon's further pieces, until the file's highest tag is known. */
  static final long UNTAGGED = Long.MIN_VALUE;

  final NodeOrder order;
  final int[] modelNodes;
  final int entity;

  private final LabelTable table;

  /** The groups that version 3 states for the whole entity. */
  private final Ints entityPhysicals;

  private IntList nodes = new IntList();
  private IntList labels = new IntList();
  private long[] tags = new long[8];
  private int lastPhysical;
  private boolean inSeveralGroups;

  ListedElements(NodeOrder order, int entity, ParsedSections parsed) {
    this.order = order;
    this.entity = entity;
    modelNodes = ElementCodes.modelNodes(order);
    table = parsed.labels;
    Entity stated = parsed.entities.get(Entity.key(order.type().shape().dimension(), entity));
    entityPhysicals = stated == null ? Ints.of() : stated.physicals();
  }

  void add(long tag, int physical, IntList furtherTags, int[] element) {
    int count = labels.size();
    if (count == tags.length) {
      tags = Arrays.copyOf(tags, Sizes.array(2L * count, "elements"));
    }
    tags[count] = tag;
    nodes.addAll(element, 0, modelNodes.length);
    if (count > 0
        && physical == lastPhysical
        && hasFurtherTags(labels.get(count - 1), furtherTags)) {
      labels.add(labels.get(count - 1));
      return;
    }
    inSeveralGroups |= count > 0 && physical != lastPhysical;
    lastPhysical = physical;
    Ints physicals = physical == PhysicalGroup.NO_TAG ? entityPhysicals : Ints.of(physical);
    int dimension = order.type().shape().dimension();
    labels.add(
        table.numberOf(
            new ElementLabel(
                dimension,
                entity,
                ElementLabel.NO_PART,
                physicals,
                Ints.adopt(furtherTags.toArray()))));
  }

  private boolean hasFurtherTags(int label, IntList furtherTags) {
    Ints known = table.get(label).furtherTags();
    boolean same = known.size() == furtherTags.size();
    for (int at = 0; same && at < known.size(); at++) {
      same = known.get(at) == furtherTags.get(at);
    }
    return same;
  }

  /** Removes the elements that were cut, gives each piece a tag, and returns the last one given. */
  long settleCutElements(Set<Long> replaced, long highestTag) {
    int width = modelNodes.length;
    int[] allNodes = nodes.toArray();
    IntList allLabels = labels;
    nodes = new IntList();
    labels = new IntList();
    long given = highestTag;
    for (int at = 0; at < allLabels.size(); at++) {
      if (!replaced.contains(tags[at])) {
        tags[labels.size()] = tags[at] == UNTAGGED ? ++given : tags[at];
        nodes.addAll(allNodes, at * width, width);
        labels.add(allLabels.get(at));
      }
    }
    return given;
  }

  /** Adds the elements as one block. */
  void addTo(ParsedSections parsed) {
    if (inSeveralGroups) {
      addEachOnce(parsed);
    } else {
      parsed.addBlock(block(nodes, labels.size()), entity, labels.toArray());
    }
  }

  /**
   * An element stands once for each physical group that it is in, and is still one element. It is
   * known again by its nodes in their order.
   */
  private void addEachOnce(ParsedSections parsed) {
    int width = modelNodes.length;
    TupleIndex distinct = new TupleIndex(width);
    IntList keptNodes = new IntList();
    IntList keptLabels = new IntList();
    Map<Long, Integer> joinedLabels = new HashMap<>();
    int[] element = new int[width];
    for (int at = 0; at < labels.size(); at++) {
      for (int node = 0; node < width; node++) {
        element[node] = nodes.get(at * width + node);
      }
      int place = distinct.add(element);
      int label = labels.get(at);
      if (place == keptLabels.size()) {
        keptNodes.addAll(element, 0, width);
        keptLabels.add(label);
        tags[place] = tags[at];
      } else {
        parsed.repeatedElements.put(tags[at], parsed.elementCount() + place);
        int known = keptLabels.get(place);
        keptLabels.set(
            place,
            joinedLabels.computeIfAbsent(
                (long) known << Integer.SIZE | label, unused -> joined(known, label)));
      }
    }
    parsed.addBlock(block(keptNodes, keptLabels.size()), entity, keptLabels.toArray());
  }

  /** Returns the first label with the groups of both. */
  private int joined(int first, int second) {
    int[] physicals =
        IntStream.of(first, second)
            .flatMap(label -> Arrays.stream(table.get(label).physicals().toArray()))
            .distinct()
            .toArray();
    return table.numberOf(table.get(first).withPhysicals(Ints.adopt(physicals)));
  }

  private ElementBlock block(IntList ownNodes, int count) {
    return new ElementBlock(
        "", order.type(), ownNodes.drain(), Numbering.adopt(Arrays.copyOf(tags, count)));
  }
}
