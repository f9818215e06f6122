package org.meshconv.starcd;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Numbering;
import org.meshconv.model.Shape;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.support.IntList;

/** Elements that each have a label: cells with their table number, or faces with their region. */
final class CellTable {
  /** A cell's line has its number, eight vertices, its table number and its kind. */
  static final int FIELDS = 11;

  private static final int BRICK = 8;

  private static final class OfShape {
    final IntList nodes = new IntList();
    final IntList numbers = new IntList();
    final IntList labels = new IntList();
  }

  private final Map<Shape, OfShape> byShape = new EnumMap<>(Shape.class);

  /** Adds a solid. Repeated vertices give its shape; any other collapse stays a hexahedron. */
  void addSolid(int number, int[] vertices, int label) {
    boolean triangular = vertices[2] == vertices[3];
    boolean pointed = Arrays.stream(vertices, 4, BRICK).distinct().count() == 1;
    int[] corners = vertices;
    if (pointed) {
      corners = picked(vertices, triangular ? new int[] {0, 1, 2, 4} : new int[] {0, 1, 2, 3, 4});
    } else if (triangular && vertices[6] == vertices[7]) {
      corners = picked(vertices, new int[] {0, 1, 2, 4, 5, 6});
    }
    add(Shape.of(3, corners.length), number, corners, label);
  }

  private static int[] picked(int[] vertices, int[] places) {
    return Arrays.stream(places).map(place -> vertices[place]).toArray();
  }

  /** Adds a face from four vertices, of which a triangle repeats one. */
  void addFace(Records line, int[] vertices, int label) {
    int[] corners = Elements.withoutRepeats(vertices);
    if (corners.length < 3) {
      throw line.fault("a face needs three different vertices");
    }
    add(Shape.of(2, corners.length), line.whole(0), corners, label);
  }

  private void add(Shape shape, int number, int[] corners, int label) {
    ElementType type = ElementType.of(shape, 1);
    int[] nodes = new int[corners.length];
    for (int corner = 0; corner < corners.length; corner++) {
      nodes[type.cornerNode(corner)] = corners[corner];
    }
    OfShape own = byShape.computeIfAbsent(shape, unused -> new OfShape());
    own.nodes.addAll(nodes, 0, nodes.length);
    own.numbers.add(number);
    own.labels.add(label);
  }

  int size() {
    return byShape.values().stream().mapToInt(own -> own.numbers.size()).sum();
  }

  /** Appends a block for each shape, and returns the places of the new elements by their labels. */
  SortedMap<Integer, IntList> appendTo(List<Block> blocks) {
    SortedMap<Integer, IntList> members = new TreeMap<>();
    int next = blocks.stream().mapToInt(Block::size).sum();
    for (Map.Entry<Shape, OfShape> entry : byShape.entrySet()) {
      OfShape own = entry.getValue();
      long[] numbers = Arrays.stream(own.numbers.toArray()).asLongStream().toArray();
      blocks.add(
          new ElementBlock(
              "", ElementType.of(entry.getKey(), 1), own.nodes.drain(), Numbering.adopt(numbers)));
      for (int label : own.labels.toArray()) {
        members.computeIfAbsent(label, unused -> new IntList()).add(next++);
      }
    }
    return members;
  }
}
