package org.meshconv.amelet.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.meshconv.amelet.common.AmeletElementType;
import org.meshconv.amelet.common.Chapter;
import org.meshconv.amelet.common.Datasets;
import org.meshconv.amelet.common.PointColumns;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Ints;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.support.IntList;

/**
 * Turns the selectors of an unstructured mesh into groups. A point in an element becomes a new
 * node, an edge of a surface or solid a new line element, and a face of a solid one of its sides.
 * Parts of canonical elements are left out.
 */
final class SelectorReader {

  /** An edge or face selector's element, and its part from 1. */
  private static final int PART_COLUMNS = 2;

  private final StoredMesh mesh;
  private final StoredElements elements;
  private final Ints modelElements;
  private final UnstructuredZone zone;
  private final List<Vector> addedPoints = new ArrayList<>();
  private final IntList addedLineNodes = new IntList();
  private final List<String> unmodelled = new ArrayList<>();

  /** Receives one row of an edge or face selector. */
  private interface PartVisitor {
    /**
     * Takes a part by its element in the model, and its nodes.
     *
     * @param partCount how many such parts the element has; the only one is the element itself
     */
    void visit(int modelElement, int[] nodes, int partCount);
  }

  /** Takes the zone that the elements have become, and the model's number of each of them. */
  SelectorReader(
      StoredMesh mesh, StoredElements elements, Ints modelElements, UnstructuredZone zone) {
    this.mesh = mesh;
    this.elements = elements;
    this.modelElements = modelElements;
    this.zone = zone;
  }

  LocalGroup readPoints(Hdf5Node selector) {
    StoredArray array = selector.data();
    PointColumns table = mesh.points(selector, PointColumns.ELEMENT_INDEX);
    int first = zone.points().size() + addedPoints.size();
    for (int row = 0; row < table.rows(); row++) {
      int element = Tables.index(array, table.index(row, 0), elements.count(), "element");
      if (elements.type(element).isCanonical()) {
        unmodelled.add("the points of " + selector.path() + " in canonical elements");
      } else {
        addedPoints.add(position(element, table, row));
      }
    }
    Ints nodes = Ints.range(first, zone.points().size() + addedPoints.size());
    return LocalGroup.of(
        Chapter.SELECTORS,
        selector.name(),
        0,
        List.of(new Selection.Nodes(mesh.zoneIndex(), nodes)));
  }

  /** The local axes are straight, so a curved or warped element's shape does not count. */
  private Vector position(int element, PointColumns table, int row) {
    Vector origin = zone.points().at(elements.node(element, 0));
    Vector position = origin;
    int[] axisEnds = elements.type(element).axes();
    for (int axis = 0; axis < axisEnds.length; axis++) {
      double local = table.local(row, axis);
      Vector along = zone.points().at(elements.node(element, axisEnds[axis])).minus(origin);
      position = position.plus(along.times(local == PointColumns.UNUSED_AXIS ? 0 : local));
    }
    return position;
  }

  LocalGroup readEdges(Hdf5Node selector) {
    IntList lines = new IntList();
    visitParts(
        selector,
        AmeletElementType::edges,
        (element, nodes, edgeCount) -> {
          if (edgeCount == 1) {
            lines.add(element);
          } else {
            lines.add((int) zone.elementCount() + addedLineNodes.size() / 2);
            addedLineNodes.addAll(nodes, 0, 2);
          }
        });
    return partGroup(selector, 1, lines, new IntList(), new IntList());
  }

  LocalGroup readFaces(Hdf5Node selector) {
    IntList surfaces = new IntList();
    IntList owners = new IntList();
    IntList sides = new IntList();
    visitParts(
        selector,
        AmeletElementType::faces,
        (element, corners, faceCount) -> {
          if (faceCount == 1) {
            surfaces.add(element);
          } else {
            owners.add(element);
            sides.add(sideWithCorners(element, faceCount, corners));
          }
        });
    return partGroup(selector, 2, surfaces, owners, sides);
  }

  private LocalGroup partGroup(
      Hdf5Node selector, int dimension, IntList whole, IntList owners, IntList sides) {
    return LocalGroup.of(
        Chapter.SELECTORS,
        selector.name(),
        dimension,
        List.of(
            new Selection.Elements(mesh.zoneIndex(), whole.drain()),
            new Selection.Sides(mesh.zoneIndex(), owners.drain(), sides.drain())));
  }

  /** Amelet numbers faces otherwise than the model, and a prism may have been mirrored. */
  private int sideWithCorners(int modelElement, int sideCount, int[] corners) {
    return IntStream.range(0, sideCount)
        .filter(
            side ->
                Arrays.stream(Elements.sideCorners(zone, modelElement, side))
                    .allMatch(corner -> Elements.indexOf(corners, corner) >= 0))
        .findFirst()
        .orElseThrow();
  }

  private void visitParts(
      Hdf5Node selector, Function<AmeletElementType, List<int[]>> partsOf, PartVisitor visitor) {
    StoredArray table = selector.data();
    int[] values = readAndCopyParts(selector);
    Map<AmeletElementType, List<int[]>> partsByType = new EnumMap<>(AmeletElementType.class);
    for (int at = 0; at < values.length; at += PART_COLUMNS) {
      int element = Tables.index(table, values[at], elements.count(), "element");
      int number = values[at + 1];
      AmeletElementType type = elements.type(element);
      if (type.isCanonical()) {
        continue;
      }
      List<int[]> parts = partsByType.computeIfAbsent(type, partsOf);
      if (number < 1 || number > parts.size()) {
        throw table.fault(
            "element "
                + element
                + " is a "
                + type
                + ", and has no "
                + selector.text("type")
                + " "
                + number);
      }
      int[] nodes = parts.get(number - 1).clone();
      for (int node = 0; node < nodes.length; node++) {
        nodes[node] = elements.node(element, nodes[node]);
      }
      visitor.visit(modelElements.get(element), nodes, parts.size());
    }
  }

  private int[] readAndCopyParts(Hdf5Node selector) {
    StoredArray table = selector.data();
    int[] values = table.ints();
    if (values.length > 0 && Tables.columns(table) != PART_COLUMNS) {
      throw table.fault(
          "it has " + Tables.columns(table) + " columns, where an element and a number belong");
    }
    NewObject folder = mesh.copy().groupIfAbsent(Chapter.SELECTORS);
    int rows = values.length / PART_COLUMNS;
    Datasets.addInts(folder, selector.name(), values, rows, PART_COLUMNS);
    return values;
  }

  /** Returns phrases for what all selectors so far have left out. */
  List<String> unmodelled() {
    return unmodelled;
  }

  /** Returns the zone with the nodes and lines that all selectors so far have added. */
  UnstructuredZone extendedZone() {
    if (addedPoints.isEmpty() && addedLineNodes.isEmpty()) {
      return zone;
    }
    List<Block> blocks = new ArrayList<>(zone.blocks());
    blocks.add(
        new ElementBlock(
            "selected edges",
            ElementType.of(Shape.LINE, 1),
            Ints.adopt(addedLineNodes.toArray()),
            Numbering.from(elements.count())));
    return new UnstructuredZone(zone.name(), extendedPoints(), blocks);
  }

  private Points extendedPoints() {
    if (addedPoints.isEmpty()) {
      return zone.points();
    }
    int first = zone.points().size();
    double[] xyz = Arrays.copyOf(zone.points().toArray(), 3 * (first + addedPoints.size()));
    for (int point = 0; point < addedPoints.size(); point++) {
      addedPoints.get(point).store(xyz, first + point);
    }
    return Points.adopt(xyz);
  }
}
