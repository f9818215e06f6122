package org.meshconv.ops.flat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Numbering;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;

/**
 * Builds a flat mesh whose elements each descend from one element of another. Groups, links and
 * fields follow the elements. Old nodes keep their numbers.
 */
public final class DerivedMeshBuilder {
  private final FlatMesh source;
  private final UnstructuredZone zone;
  private final List<PendingBlock> parts = new ArrayList<>();
  private final Map<String, List<PendingBlock>> partsByName = new HashMap<>();
  private @Nullable PendingBlock last;

  /** The children of one type from the blocks of one name. */
  private static final class PendingBlock {
    final String name;
    final ElementType type;
    final IntList nodes = new IntList();
    final IntList parents = new IntList();

    /** The number of elements that are announced, until there is room for them. */
    long expected;

    PendingBlock(String name, ElementType type) {
      this.name = name;
      this.type = type;
    }
  }

  public DerivedMeshBuilder(FlatMesh flat) {
    source = flat;
    zone = flat.zone();
  }

  /** Announces children, so that the room for all of them is made at once. */
  public void expect(int parent, ElementType type, int count) {
    partOf(parent, type).expected += count;
  }

  /** Adds an element whose nodes, in its type's order, start at {@code from}. */
  public void add(int parent, ElementType type, int[] nodes, int from) {
    PendingBlock part = withRoom(partOf(parent, type));
    part.nodes.addAll(nodes, from, type.nodeCount());
    part.parents.add(parent);
  }

  /** Adds the elements whose nodes fill an array. */
  public void addAll(int parent, ElementType type, int[] nodes) {
    PendingBlock part = withRoom(partOf(parent, type));
    part.nodes.addAll(nodes, 0, nodes.length);
    for (int left = nodes.length / type.nodeCount(); left > 0; left--) {
      part.parents.add(parent);
    }
  }

  private static PendingBlock withRoom(PendingBlock part) {
    if (part.expected > 0) {
      part.nodes.reserve(Sizes.array(part.expected * part.type.nodeCount(), "element nodes"));
      part.parents.reserve((int) part.expected);
      part.expected = 0;
    }
    return part;
  }

  private PendingBlock partOf(int parent, ElementType type) {
    String name = zone.blocks().get(zone.blockOf(parent)).name();
    if (last == null || !last.type.equals(type) || !last.name.equals(name)) {
      last = part(name, type);
    }
    return last;
  }

  private PendingBlock part(String name, ElementType type) {
    List<PendingBlock> named = partsByName.computeIfAbsent(name, unused -> new ArrayList<>());
    for (PendingBlock part : named) {
      if (part.type.equals(type)) {
        return part;
      }
    }
    PendingBlock part = new PendingBlock(name, type);
    named.add(part);
    parts.add(part);
    return part;
  }

  /** Adds a straight element from its corners. */
  public void addStraight(int parent, int dimension, int... corners) {
    ElementType type = ElementType.of(Shape.of(dimension, corners.length), 1);
    int[] nodes = new int[corners.length];
    for (int corner = 0; corner < corners.length; corner++) {
      nodes[type.cornerNode(corner)] = corners[corner];
    }
    add(parent, type, nodes, 0);
  }

  /** Adds an element of a fixed type as it is. */
  public void keep(int element) {
    add(
        element,
        ((ElementBlock) zone.blocks().get(zone.blockOf(element))).type(),
        Elements.nodes(zone, element),
        0);
  }

  /**
   * Returns the mesh. Selections of sides go to the first child, so that must have the same sides.
   */
  public FlatMesh build(NodeValues nodes) {
    List<PendingBlock> sorted = new ArrayList<>(parts);
    sorted.sort(Comparator.comparingInt(part -> -part.type.shape().dimension()));
    List<Block> blocks = new ArrayList<>();
    long total = sorted.stream().mapToLong(part -> part.parents.size()).sum();
    IntList parents = new IntList(Sizes.array(total, "elements"));
    for (PendingBlock part : sorted) {
      long[] numbers = numbers(part.parents);
      blocks.add(
          new ElementBlock(part.name, part.type, part.nodes.drain(), Numbering.adopt(numbers)));
      parents.addAll(part.parents);
    }
    return ElementAncestry.of(source, parents.drain())
        .apply(new UnstructuredZone(zone.name(), nodes.points(), blocks), nodes.fields());
  }

  private long[] numbers(IntList parents) {
    long[] numbers = new long[parents.size()];
    for (int at = 0; at < numbers.length; at++) {
      boolean isSibling = at > 0 && parents.get(at) == parents.get(at - 1);
      numbers[at] = isSibling ? numbers[at - 1] : zone.number(parents.get(at));
    }
    return numbers;
  }
}
