package org.meshconv.ops.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Ints;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.support.IntList;

/** Questions about the elements of an unstructured zone. */
public final class Elements {
  /** The bits of a source's number that go into a key, so that many sections fit into a long. */
  private static final long NUMBER_MASK = (1L << 44) - 1;

  private Elements() {}

  /** Returns the elements of one dimension. */
  public static Ints ofDimension(UnstructuredZone zone, int dimension) {
    IntList elements = new IntList();
    for (int block = 0; block < zone.blocks().size(); block++) {
      if (zone.blocks().get(block).dimension() == dimension) {
        elements.addRange(zone.start(block), zone.start(block + 1));
      }
    }
    return elements.drain();
  }

  /** Takes a range of a list of elements, all of which are in one block. */
  @FunctionalInterface
  public interface RunVisitor {
    void visit(int block, int from, int to);
  }

  /** Cuts a list of elements wherever the block changes, and so spares a search for each. */
  public static void forEachRun(UnstructuredZone zone, Ints elements, RunVisitor visitor) {
    int to = 0;
    while (to < elements.size()) {
      int from = to;
      int block = zone.blockOf(elements.get(from));
      int first = zone.start(block);
      int end = zone.start(block + 1);
      do {
        to++;
      } while (to < elements.size() && elements.get(to) >= first && elements.get(to) < end);
      visitor.visit(block, from, to);
    }
  }

  public static int dimension(UnstructuredZone zone, int element) {
    return zone.blocks().get(zone.blockOf(element)).dimension();
  }

  /** Returns the mean of an element's corners. */
  public static Vector centre(UnstructuredZone zone, int element) {
    return mean(zone.points(), corners(zone, element));
  }

  /** Returns an element in the source's terms, with its position. */
  public static String describe(UnstructuredZone zone, int element) {
    return zone.describe(element) + " at " + centre(zone, element);
  }

  /** Returns an element's corners; those of a polyhedron in no particular order. */
  public static int[] corners(UnstructuredZone zone, int element) {
    int at = zone.blockOf(element);
    int index = element - zone.start(at);
    if (zone.blocks().get(at) instanceof PolyhedronBlock polyhedra) {
      return Polyhedra.nodes(Polyhedra.rings(zone, polyhedra, index));
    }
    return corners(zone.blocks().get(at), index);
  }

  /** Returns the corners of an element, given by its place in a block that has no polyhedra. */
  public static int[] corners(Block elements, int index) {
    if (elements instanceof PolygonBlock polygons) {
      int[] corners = new int[polygons.offsets().get(index + 1) - polygons.offsets().get(index)];
      polygons.nodes().copyTo(polygons.offsets().get(index), corners, 0, corners.length);
      return corners;
    }
    ElementBlock block = (ElementBlock) elements;
    int[] places = TypeTables.of(block.type()).corners;
    int start = index * block.type().nodeCount();
    int[] corners = new int[places.length];
    for (int corner = 0; corner < corners.length; corner++) {
      corners[corner] = block.nodes().get(start + places[corner]);
    }
    return corners;
  }

  /** Returns all nodes of an element, in the order of its type if it has one. */
  public static int[] nodes(UnstructuredZone zone, int element) {
    int at = zone.blockOf(element);
    if (!(zone.blocks().get(at) instanceof ElementBlock block)) {
      return corners(zone, element);
    }
    int[] nodes = new int[block.type().nodeCount()];
    block.nodes().copyTo((element - zone.start(at)) * nodes.length, nodes, 0, nodes.length);
    return nodes;
  }

  /** Returns the corners of an element's side. */
  public static int[] sideCorners(UnstructuredZone zone, int element, int side) {
    int at = zone.blockOf(element);
    ElementBlock block = (ElementBlock) zone.blocks().get(at);
    int[] corners = TypeTables.of(block.type()).sides[side].clone();
    for (int corner = 0; corner < corners.length; corner++) {
      corners[corner] = block.node(element - zone.start(at), corners[corner]);
    }
    return corners;
  }

  /**
   * Returns a zone with all nodes, and only some elements, which must be given in rising order. The
   * faces that polyhedra need come first.
   */
  public static UnstructuredZone subset(UnstructuredZone zone, Collection<Integer> elements) {
    IntList faceOffsets = IntList.of(0);
    IntList faceNodes = new IntList();
    List<Block> blocks = new ArrayList<>();
    Map<Integer, List<Integer>> byBlock =
        elements.stream()
            .collect(Collectors.groupingBy(zone::blockOf, TreeMap::new, Collectors.toList()));
    byBlock.forEach((index, own) -> blocks.add(subset(zone, index, own, faceOffsets, faceNodes)));
    blocks.add(0, new PolygonBlock("", faceOffsets.drain(), faceNodes.drain(), Numbering.from(1)));
    return new UnstructuredZone(zone.name(), zone.points(), blocks);
  }

  /** Returns some elements of one block. Each polyhedron appends faces of its own to the lists. */
  private static Block subset(
      UnstructuredZone zone,
      int index,
      List<Integer> elements,
      IntList faceOffsets,
      IntList faceNodes) {
    Block block = zone.blocks().get(index);
    IntList offsets = IntList.of(0);
    IntList entries = new IntList();
    for (int element : elements) {
      if (block instanceof PolyhedronBlock polyhedra) {
        for (int[] ring : Polyhedra.rings(zone, polyhedra, element - zone.start(index))) {
          entries.add(faceOffsets.size() - 1);
          faceNodes.addAll(ring, 0, ring.length);
          faceOffsets.add(faceNodes.size());
        }
      } else {
        entries.addAll(IntList.of(nodes(zone, element)));
      }
      offsets.add(entries.size());
    }
    Numbering numbers = Numbering.adopt(elements.stream().mapToLong(zone::number).toArray());
    if (block instanceof ElementBlock fixed) {
      return new ElementBlock(block.name(), fixed.type(), entries.drain(), numbers);
    }
    return block instanceof PolygonBlock
        ? new PolygonBlock(block.name(), offsets.drain(), entries.drain(), numbers)
        : new PolyhedronBlock(block.name(), offsets.drain(), entries.drain(), numbers);
  }

  /** Returns a ring of corners without those that repeat the one before. */
  public static int[] withoutRepeats(int[] ring) {
    int count = 0;
    int[] kept = new int[ring.length];
    for (int at = 0; at < ring.length; at++) {
      if (ring[at] != ring[(at + 1) % ring.length]) {
        kept[count++] = ring[at];
      }
    }
    if (count == ring.length) {
      return ring;
    }
    return count == 0 ? new int[] {ring[0]} : Arrays.copyOf(kept, count);
  }

  /** Returns the first place of a value, or -1. */
  public static int indexOf(int[] values, int value) {
    for (int at = 0; at < values.length; at++) {
      if (values[at] == value) {
        return at;
      }
    }
    return -1;
  }

  /** Returns the mean position of some nodes. */
  public static Vector mean(Points points, int[] nodes) {
    Vector sum = Vector.ZERO;
    for (int node : nodes) {
      sum = sum.plus(points.at(node));
    }
    return sum.times(1.0 / nodes.length);
  }

  /**
   * Returns keys that sort a zone's elements as the source had them. A reader splits a mixed
   * section into one block per type, so blocks of one name are interleaved again by their numbers.
   */
  public static long[] sourceOrderKeys(List<? extends Block> blocks, int count) {
    long[] keys = new long[count];
    long base = 0;
    long highest = 0;
    int at = 0;
    for (int index = 0; index < blocks.size(); index++) {
      Block block = blocks.get(index);
      if (index > 0 && !block.name().equals(blocks.get(index - 1).name())) {
        base = highest + 1;
      }
      for (int element = 0; element < block.size(); element++) {
        keys[at] = base + (block.numbering().get(element) & NUMBER_MASK);
        highest = Math.max(highest, keys[at++]);
      }
    }
    return keys;
  }

  /** Returns the positions of an element's corners. */
  public static Vector[] cornerPositions(UnstructuredZone zone, int element) {
    return Arrays.stream(corners(zone, element)).mapToObj(zone.points()::at).toArray(Vector[]::new);
  }
}
