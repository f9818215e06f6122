package org.meshconv.cgns.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.BoundaryTypes;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.io.Names;
import org.meshconv.model.Condition;
import org.meshconv.model.Field;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.ops.structured.Grids;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Plans one Zone_t. */
final class ZoneBuilder {
  private static final int SLICE = 1 << 15;

  private final Zone zone;
  private final String name;
  private final NewNode node;
  private final int physicalDimension;
  private final List<Runnable> jobs;
  private final Names names = new Names(TreeBuilder.NAME_BYTES);
  private final Names connectionNames = new Names(TreeBuilder.NAME_BYTES);
  private @Nullable NewNode connections;

  /** The CGNS number of each element of an unstructured zone. */
  private int[] numbers = new int[0];

  ZoneBuilder(Zone zone, String name, NewNode base, int physicalDimension, List<Runnable> jobs) {
    this.zone = zone;
    this.name = name;
    this.physicalDimension = physicalDimension;
    this.jobs = jobs;
    List.of(
            "ZoneType",
            "GridCoordinates",
            "ZoneBC",
            "ZoneGridConnectivity",
            "FamilyName",
            "NodeSolution",
            "CellSolution")
        .forEach(names::claim);
    long[] sizes =
        LongStream.concat(Arrays.stream(shape(true)), Arrays.stream(shape(false))).toArray();
    node =
        base.add(name, "Zone_t")
            .longs(Arrays.copyOf(sizes, 3 * indexDimension()), indexDimension(), 3);
    node.add("ZoneType", "ZoneType_t")
        .text(zone instanceof StructuredZone ? "Structured" : "Unstructured");
    NewNode grid = node.add("GridCoordinates", "GridCoordinates_t");
    Points points =
        zone instanceof StructuredZone structured
            ? Grids.points(structured)
            : ((UnstructuredZone) zone).points();
    for (int index = 0; index < physicalDimension; index++) {
      int axis = index;
      reals(
          grid.add("Coordinate" + "XYZ".charAt(axis), "DataArray_t"),
          true,
          place -> points.get(place, axis));
    }
  }

  int indexDimension() {
    return zone instanceof StructuredZone ? zone.dimension() : 1;
  }

  int physicalDimension() {
    return physicalDimension;
  }

  void addElements(List<TreeBuilder.Member> members, boolean withOffsets) {
    if (zone instanceof UnstructuredZone listed) {
      numbers = new SectionBuilder(listed, members).addTo(node, names, withOffsets, jobs);
    }
  }

  void addGroups(List<TreeBuilder.Member> members) {
    Names patchNames = new Names(TreeBuilder.NAME_BYTES);
    boolean any =
        members.stream()
            .anyMatch(
                member ->
                    member.condition() != null
                        && member.parts().stream().anyMatch(part -> MeshCounts.size(part) > 0));
    NewNode boundaries = any ? node.add("ZoneBC", "ZoneBC_t") : node;
    boolean hasFamily = false;
    for (TreeBuilder.Member member : members) {
      Condition condition = member.condition();
      if (condition == null && !hasFamily && isWholeZone(member.parts())) {
        node.add("FamilyName", "FamilyName_t").text(member.family());
        hasFamily = true;
        continue;
      }
      pointSets(
          member.parts(),
          dimension -> {
            NewNode patch =
                condition != null
                    ? boundaries
                        .add(patchNames.claim(member.family()), "BC_t")
                        .text(BoundaryTypes.type(condition))
                    : node.add(names.claim(member.family()), "ZoneSubRegion_t")
                        .ints(new int[] {dimension == 0 ? zone.dimension() : dimension});
            patch.add("FamilyName", "FamilyName_t").text(member.family());
            return patch;
          });
    }
  }

  private boolean isWholeZone(List<Selection> parts) {
    BitSet cells = new BitSet();
    for (Selection part : parts) {
      if (part instanceof Selection.Box box) {
        return parts.size() == 1
            && box.dimension() == zone.dimension()
            && Grids.count(box) == zone.cellCount();
      } else if (!(part instanceof Selection.Elements)) {
        return false;
      }
      for (int element : ((Selection.Elements) part).elements().toArray()) {
        if (zone instanceof UnstructuredZone listed
            && Elements.dimension(listed, element) < zone.dimension()) {
          return false;
        }
        cells.set(element);
      }
    }
    return cells.cardinality() == zone.cellCount();
  }

  /** Writes selections as point sets, each below a node that the owner makes for its dimension. */
  void pointSets(List<Selection> parts, IntFunction<NewNode> owner) {
    List<IntList> byDimension = List.of(new IntList(), new IntList(), new IntList(), new IntList());
    for (Selection part : parts) {
      if (part instanceof Selection.Nodes listed) {
        byDimension.get(0).addAll(IntList.of(listed.nodes().toArray()));
      } else if (part instanceof Selection.Box box) {
        box(box, owner);
      } else if (part instanceof Selection.Sides sides) {
        Grids.boxes(0, (StructuredZone) zone, sides.elements(), sides.sides())
            .forEach(box -> box(box, owner));
      } else if (zone instanceof UnstructuredZone listed) {
        for (int element : ((Selection.Elements) part).elements().toArray()) {
          int dimension = Elements.dimension(listed, element);
          byDimension
              .get(dimension)
              .add(dimension == 0 ? Elements.corners(listed, element)[0] : numbers[element]);
        }
      } else {
        Grids.cover(
                0,
                (StructuredZone) zone,
                IntList.of(((Selection.Elements) part).elements().toArray()),
                -1)
            .forEach(box -> box(box, owner));
      }
    }
    for (int dimension = 0; dimension <= 3; dimension++) {
      int[] values = byDimension.get(dimension).distinct().toArray();
      if (values.length > 0 && dimension == 0) {
        nodeList(owner.apply(0), "PointList", Ints.adopt(values));
      } else if (values.length > 0) {
        NewNode patch = owner.apply(dimension);
        patch
            .add("GridLocation", "GridLocation_t")
            .text(
                dimension == zone.dimension()
                    ? "CellCenter"
                    : dimension == 2 ? "FaceCenter" : "EdgeCenter");
        if (values[values.length - 1] - values[0] == values.length - 1) {
          patch
              .add("PointRange", "IndexRange_t")
              .ints(new int[] {values[0], values[values.length - 1]}, 1, 2);
        } else {
          patch.add("PointList", "IndexArray_t").ints(values, 1, values.length);
        }
      }
    }
  }

  private void box(Selection.Box box, IntFunction<NewNode> owner) {
    NewNode patch = owner.apply(box.dimension());
    boolean cells = box.dimension() == zone.dimension();
    if (cells) {
      patch.add("GridLocation", "GridLocation_t").text("CellCenter");
    }
    range(patch, "PointRange", box.low(), cells ? Grids.last(box.high()) : box.high());
  }

  void range(NewNode owner, String rangeName, Index begin, Index end) {
    int dimension = indexDimension();
    int[] values = new int[2 * dimension];
    Arrays.setAll(values, at -> (at < dimension ? begin : end).get(at % dimension) + 1);
    owner.add(rangeName, "IndexRange_t").ints(values, dimension, 2);
  }

  void nodeList(NewNode owner, String listName, Ints nodes) {
    int dimension = indexDimension();
    int[] values = new int[Sizes.array((long) dimension * nodes.size(), "indices")];
    Arrays.setAll(
        values,
        at ->
            1
                + (zone instanceof StructuredZone grid
                    ? Grids.place(grid.size(), nodes.get(at / dimension)).get(at % dimension)
                    : nodes.get(at)));
    owner.add(listName, "IndexArray_t").ints(values, dimension, nodes.size());
  }

  /** Lists this zone's side of an interface: by elements if it has them, else by nodes. */
  void donorList(NewNode owner, List<Selection> parts) {
    IntList elements = new IntList();
    IntList nodes = new IntList();
    for (Selection part : parts) {
      if (part instanceof Selection.Nodes listed) {
        nodes.addAll(IntList.of(listed.nodes().toArray()));
      } else if (zone instanceof StructuredZone grid) {
        List<Selection.Box> boxes =
            part instanceof Selection.Box box
                ? List.of(box)
                : part instanceof Selection.Sides sides
                    ? Grids.boxes(0, grid, sides.elements(), sides.sides())
                    : Grids.cover(
                        0, grid, IntList.of(((Selection.Elements) part).elements().toArray()), -1);
        boxes.forEach(box -> Grids.addElements(grid.size(), box, 0, nodes));
      } else {
        elements.addAll(
            IntList.of(
                ((Selection.Elements) part).elements().map(element -> numbers[element]).toArray()));
      }
    }
    if (elements.isEmpty()) {
      nodeList(owner, "PointListDonor", nodes.distinct().drain());
    } else {
      owner.add("PointListDonor", "IndexArray_t").ints(elements.toArray(), 1, elements.size());
    }
  }

  NewNode connection(String wish, String label, ZoneBuilder donor) {
    connections =
        connections == null
            ? node.add("ZoneGridConnectivity", "ZoneGridConnectivity_t")
            : connections;
    return connections.add(connectionNames.claim(TreeBuilder.clean(wish)), label).text(donor.name);
  }

  void addFields(List<Field> fields, Report report) {
    for (Field.Location location : Field.Location.values()) {
      boolean atNodes = location == Field.Location.NODE;
      List<String> wishes = new ArrayList<>();
      List<IntToDoubleFunction> columns = new ArrayList<>();
      int[] cells =
          atNodes || fields.isEmpty() || !(zone instanceof UnstructuredZone listed)
              ? null
              : cellsByNumber(listed);
      for (Field field : fields) {
        int width = field.location() == location ? field.components() : 0;
        for (int index = 0; index < width; index++) {
          int part = index;
          wishes.add(
              field.name()
                  + (width == 1
                      ? ""
                      : width == 3 ? "XYZ".substring(part, part + 1) : "_" + (part + 1)));
          columns.add(
              place -> field.values().get((cells == null ? place : cells[place]) * width + part));
        }
        if (width > 0 && cells != null && hasValuesOffCells(field, (UnstructuredZone) zone)) {
          report.add(
              NoteCode.FIELD_VALUES_DROPPED,
              "the values of field '" + field.name() + "' on elements that are no cells");
        }
      }
      if (!columns.isEmpty()) {
        NewNode solution = node.add(atNodes ? "NodeSolution" : "CellSolution", "FlowSolution_t");
        solution.add("GridLocation", "GridLocation_t").text(atNodes ? "Vertex" : "CellCenter");
        Names arrayNames = new Names(TreeBuilder.NAME_BYTES);
        arrayNames.claim("GridLocation");
        List<String> claimed = arrayNames.claimAll(wishes, TreeBuilder::clean, "field", report);
        for (int column = 0; column < columns.size(); column++) {
          reals(solution.add(claimed.get(column), "DataArray_t"), atNodes, columns.get(column));
        }
      }
    }
  }

  private static boolean hasValuesOffCells(Field field, UnstructuredZone listed) {
    return IntStream.range(0, (int) listed.elementCount())
        .anyMatch(
            element ->
                !Double.isNaN(field.values().get(element * field.components()))
                    && Elements.dimension(listed, element) < listed.dimension());
  }

  /** The cells' numbers are consecutive, wherever they start. */
  private int[] cellsByNumber(UnstructuredZone listed) {
    int[] cells = Elements.ofDimension(listed, listed.dimension()).toArray();
    int first = Arrays.stream(cells).map(cell -> numbers[cell]).min().orElse(0);
    int[] sorted = new int[cells.length];
    Arrays.stream(cells).forEach(cell -> sorted[numbers[cell] - first] = cell);
    return sorted;
  }

  private long[] shape(boolean atNodes) {
    long[] shape = new long[indexDimension()];
    Arrays.setAll(
        shape,
        axis ->
            zone instanceof StructuredZone grid
                ? (atNodes ? grid.size() : grid.cells()).get(axis)
                : atNodes ? zone.nodeCount() : zone.cellCount());
    return shape;
  }

  private void reals(NewNode array, boolean atNodes, IntToDoubleFunction values) {
    ReservedArray region = array.reserve("R8", shape(atNodes));
    int count = (int) (atNodes ? zone.nodeCount() : zone.cellCount());
    jobs.add(
        () -> {
          double[] slice = new double[Math.min(count, SLICE)];
          for (int from = 0; from < count; from += slice.length) {
            int size = Math.min(slice.length, count - from);
            for (int at = 0; at < size; at++) {
              slice[at] = values.applyAsDouble(from + at);
            }
            region.write(from, slice, size);
          }
        });
  }
}
