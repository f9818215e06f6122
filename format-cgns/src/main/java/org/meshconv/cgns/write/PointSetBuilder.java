package org.meshconv.cgns.write;

import java.util.List;
import java.util.function.IntFunction;
import org.meshconv.cgns.sids.ExtraData;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Selection;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.structured.Grids;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;

/** Builds the PointList and PointRange nodes that stand for selections of one zone. */
final class PointSetBuilder {
  /** Tells {@link Grids#cover} that boxes may grow along every axis. */
  private static final int NO_FIXED_AXIS = -1;

  private final Zone zone;
  private final int[] elementNumbers;

  /** Takes the CGNS number of each element, which only an unstructured zone has. */
  PointSetBuilder(Zone zone, int[] elementNumbers) {
    this.zone = zone;
    this.elementNumbers = elementNumbers;
  }

  int indexDimension() {
    return ZoneArrays.indexDimension(zone);
  }

  /**
   * Adds a set for each box, and one for all listed nodes or elements of each dimension.
   *
   * @param newOwner adds the node that is to hold a set, given the set's dimension; 0 means nodes
   */
  void addAll(List<Selection> parts, IntFunction<NewNode> newOwner) {
    List<IntList> byDimension = List.of(new IntList(), new IntList(), new IntList(), new IntList());
    for (Selection part : parts) {
      if (part instanceof Selection.Nodes listed) {
        byDimension.get(0).addAll(IntList.of(listed.nodes()));
      } else if (zone instanceof UnstructuredZone unstructured) {
        for (int element : ((Selection.Elements) part).elements().toArray()) {
          int dimension = Elements.dimension(unstructured, element);
          byDimension
              .get(dimension)
              .add(
                  dimension == 0
                      ? Elements.corners(unstructured, element)[0]
                      : elementNumbers[element]);
        }
      } else {
        for (Selection.Box box : boxes((StructuredZone) zone, part)) {
          addBox(newOwner.apply(box.dimension()), box);
        }
      }
    }
    for (int dimension = 0; dimension < byDimension.size(); dimension++) {
      int[] sorted = byDimension.get(dimension).distinct().toArray();
      if (sorted.length == 0) {
        continue;
      }
      if (dimension == 0) {
        addNodeList(newOwner.apply(0), "PointList", Ints.adopt(sorted));
      } else {
        addElements(newOwner.apply(dimension), dimension, sorted);
      }
    }
  }

  private static List<Selection.Box> boxes(StructuredZone grid, Selection part) {
    if (part instanceof Selection.Box box) {
      return List.of(box);
    }
    if (part instanceof Selection.Sides sides) {
      return Grids.boxes(part.zone(), grid, sides.elements(), sides.sides());
    }
    IntList cells = IntList.of(((Selection.Elements) part).elements());
    return Grids.cover(part.zone(), grid, cells, NO_FIXED_AXIS);
  }

  private void addElements(NewNode owner, int dimension, int[] sortedNumbers) {
    owner.add("GridLocation", "GridLocation_t").text(location(dimension));
    int first = sortedNumbers[0];
    int last = sortedNumbers[sortedNumbers.length - 1];
    if (last - first == sortedNumbers.length - 1) {
      owner.add("PointRange", "IndexRange_t").ints(new int[] {first, last}, 1, 2);
    } else {
      owner.add("PointList", "IndexArray_t").ints(sortedNumbers, 1, sortedNumbers.length);
    }
  }

  private String location(int dimension) {
    if (dimension == zone.dimension()) {
      return "CellCenter";
    }
    return dimension == 2 ? "FaceCenter" : "EdgeCenter";
  }

  private void addBox(NewNode owner, Selection.Box box) {
    if (box.dimension() == zone.dimension()) {
      owner.add("GridLocation", "GridLocation_t").text("CellCenter");
      addRange(owner, "PointRange", box.low(), Grids.last(box.high()));
    } else {
      addRange(owner, "PointRange", box.low(), box.high());
    }
    addDirection(owner, box);
  }

  /** Says what a reader would not take from the range alone, such as a face that points inward. */
  private void addDirection(NewNode owner, Selection.Box box) {
    NewNode old = owner.named(ExtraData.NODE);
    if (old != null) {
      old.remove();
    }
    Selection.Box usual =
        Grids.outward(box.zone(), (StructuredZone) zone, box.low(), box.high(), box.dimension());
    boolean fillsItsRange = box.dimension() == Grids.extent(box.low(), box.high());
    if (box.dimension() > 0 && (box.reversed() != usual.reversed() || !fillsItsRange)) {
      owner
          .add(ExtraData.NODE, "UserDefinedData_t")
          .add(ExtraData.DIRECTION, "DataArray_t")
          .ints(new int[] {box.dimension(), box.reversed() ? -1 : 1});
    }
  }

  /** Adds a range between two corners, which count from 0. */
  void addRange(NewNode owner, String name, Index begin, Index end) {
    int dimension = indexDimension();
    int[] values = new int[2 * dimension];
    for (int axis = 0; axis < dimension; axis++) {
      values[axis] = begin.get(axis) + 1;
      values[dimension + axis] = end.get(axis) + 1;
    }
    owner.add(name, "IndexRange_t").ints(values, dimension, 2);
  }

  /** Adds a list of nodes in their given order. */
  void addNodeList(NewNode owner, String name, Ints nodes) {
    int dimension = indexDimension();
    int[] values = new int[Sizes.array((long) dimension * nodes.size(), "indices")];
    for (int at = 0; at < nodes.size(); at++) {
      if (zone instanceof StructuredZone grid) {
        Index node = Grids.place(grid.size(), nodes.get(at));
        for (int axis = 0; axis < dimension; axis++) {
          values[at * dimension + axis] = node.get(axis) + 1;
        }
      } else {
        values[at] = nodes.get(at) + 1;
      }
    }
    owner.add(name, "IndexArray_t").ints(values, dimension, nodes.size());
  }

  /** Adds a list of elements in their given order. */
  void addElementList(NewNode owner, String name, Ints elements) {
    owner
        .add(name, "IndexArray_t")
        .ints(elements.map(at -> elementNumbers[at]).toArray(), 1, elements.size());
  }

  /** Says that a node's lists name faces, or in a plane edges. */
  void locateAtSides(NewNode owner) {
    owner.add("GridLocation", "GridLocation_t").text(location(zone.dimension() - 1));
  }
}
