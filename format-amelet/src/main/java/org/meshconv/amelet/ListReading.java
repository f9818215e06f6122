package org.meshconv.amelet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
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
import org.meshconv.model.Zone;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Jacobians;
import org.meshconv.ops.support.IntList;

/** An unstructured mesh. */
final class ListReading extends MeshReading {
  private final @Nullable Kind[] kinds = Kind.byCode();
  private final int spaceDimension;
  private final int nodeCount;
  private final List<Block> blocks = new ArrayList<>();
  private final List<Vector> addedPoints = new ArrayList<>();
  private final IntList addedEdges = new IntList();
  private final double[] xyz;
  private final byte[] codes;
  private final int[] connectivity;
  private final int[] starts;

  /** The model's number of each element, or -1 for a canonical one. */
  private final int[] places;

  private int elementCount;
  private int dimension;
  private long unmirrored;

  ListReading(Hdf5Node node, Item parent, String name, int index) {
    super(node, parent, name, index);
    StoredArray nodes = node.data("nodes");
    long[] shape = nodes.shape().length == 2 ? nodes.shape() : new long[] {nodes.count(), 1};
    if (nodes.shape().length > 2 || shape[1] < 1 || shape[1] > 3 || shape[0] > Points.MAX_COUNT) {
      throw nodes.fault(
          "its shape "
              + Arrays.toString(nodes.shape())
              + " is not one to three coordinates for each node");
    }
    spaceDimension = (int) shape[1];
    nodeCount = (int) shape[0];
    double[] stored = finite(nodes);
    item.add("nodes").like(Objects.requireNonNull(node.child("nodes"))).coordinates(stored, shape);
    xyz = spaceDimension == 3 ? stored : new double[3 * nodeCount];
    for (int at = 0; at < stored.length && spaceDimension < 3; at++) {
      xyz[at / spaceDimension * 3 + at % spaceDimension] = stored[at];
    }
    Hdf5Node types = node.child("elementTypes");
    int[] stated = types == null ? new int[0] : types.data().ints();
    connectivity =
        stated.length == 0 && node.child("elementNodes") == null
            ? new int[0]
            : node.data("elementNodes").ints();
    codes = new byte[stated.length];
    starts = new int[stated.length + 1];
    places = new int[stated.length];
    check(stated);
    if (types != null && stated.length > 0) {
      item.add("elementTypes").like(types).codes(codes);
      item.add("elementNodes")
          .like(Objects.requireNonNull(node.child("elementNodes")))
          .ints(connectivity);
    }
  }

  private void check(int[] stated) {
    long needed = 0;
    for (int element = 0; element < stated.length; element++) {
      if (stated[element] < 0
          || stated[element] >= kinds.length
          || kinds[stated[element]] == null) {
        throw new BadInputException(
            node.path()
                + "/elementTypes: element "
                + element
                + " has the unknown code "
                + stated[element]);
      }
      codes[element] = (byte) stated[element];
      needed += kind(element).nodeCount;
      starts[element + 1] = (int) needed;
    }
    if (needed != connectivity.length) {
      long excess = connectivity.length - needed;
      throw new BadInputException(
          node.path()
              + "/elementNodes: it has "
              + connectivity.length
              + " entries, but the "
              + Phrases.count(stated.length, "element")
              + " of elementTypes need "
              + needed
              + ": "
              + (Math.abs(excess) == 1 ? "one" : Math.abs(excess))
              + " too "
              + (excess > 0 ? "many" : "few"));
    }
    for (int at = 0; at < connectivity.length; at++) {
      if (connectivity[at] < 0 || connectivity[at] >= nodeCount) {
        int element = Arrays.binarySearch(starts, at);
        throw new BadInputException(
            node.path()
                + "/elementNodes: element "
                + (element >= 0 ? element : -element - 2)
                + " has the node "
                + connectivity[at]
                + ", which is outside 0 to "
                + (nodeCount - 1));
      }
    }
  }

  private Kind kind(int element) {
    return Objects.requireNonNull(kinds[codes[element]]);
  }

  /** Returns how many prisms were right-handed in CGNS's node order, not in the mirrored one. */
  long unmirrored() {
    return unmirrored;
  }

  @Override
  Zone read() {
    Map<Kind, IntList> byKind = new EnumMap<>(Kind.class);
    IntList current = new IntList();
    for (int element = 0; element < codes.length; element++) {
      current =
          element > 0 && codes[element] == codes[element - 1]
              ? current
              : byKind.computeIfAbsent(kind(element), unused -> new IntList());
      current.add(element);
    }
    Arrays.fill(places, -1);
    byKind.forEach(
        (kind, elements) -> {
          if (kind.isCanonical()) {
            special.add(Phrases.count(elements.size(), "canonical " + kind) + " of " + node.path());
          } else {
            addBlock(kind, elements);
          }
        });
    readGroups(List.of("nodes", "elementTypes", "elementNodes"));
    folder("selectorOnMesh").forEach(this::selector);
    blocks.add(
        new ElementBlock(
            "selected edges",
            ElementType.of(Shape.LINE, 1),
            addedEdges.drain(),
            Numbering.from(codes.length)));
    double[] all =
        addedPoints.isEmpty() ? xyz : Arrays.copyOf(xyz, xyz.length + 3 * addedPoints.size());
    for (int point = 0; point < addedPoints.size(); point++) {
      addedPoints.get(point).store(all, nodeCount + point);
    }
    return new UnstructuredZone(name, Points.adopt(all), blocks);
  }

  private void addBlock(Kind kind, IntList elements) {
    ElementType type = kind.order().type();
    int[] order = kind.nodesIn(type);
    int[] mirrored = type.mirrored();
    Jacobians meter = kind == Kind.PENTA6 ? new Jacobians(type, 1) : null;
    int[] nodes = new int[elements.size() * order.length];
    long[] numbers = new long[elements.size()];
    for (int at = 0; at < numbers.length; at++) {
      int element = elements.get(at);
      numbers[at] = element;
      places[element] = elementCount++;
      for (int local = 0; local < order.length; local++) {
        nodes[at * order.length + order[local]] = connectivity[starts[element] + local];
      }
      if (meter != null) {
        meter.measure(xyz, nodes, at * order.length);
        unmirrored += meter.isLeftHanded() ? 1 : 0;
        for (int local = 0; local < order.length && meter.isLeftHanded(); local++) {
          nodes[at * order.length + mirrored[order[local]]] = connectivity[starts[element] + local];
        }
      }
    }
    dimension = Math.max(dimension, type.shape().dimension());
    blocks.add(new ElementBlock("", type, Ints.adopt(nodes), Numbering.adopt(numbers)));
  }

  @Override
  List<Selection> members(Hdf5Node group, int entity, int[] values) {
    StoredArray array = group.data();
    IntList members = new IntList(values.length);
    for (int value : values) {
      int place =
          entity == 0
              ? within(array, value, nodeCount, "node")
              : places[within(array, value, codes.length, "element")];
      if (place >= 0) {
        members.add(place);
      }
    }
    return List.of(
        entity == 0
            ? new Selection.Nodes(index, members.drain())
            : new Selection.Elements(index, members.drain()));
  }

  private void selector(Hdf5Node selector) {
    switch (selector.text("type")) {
      case "pointInElement" -> points(selector);
      case "edge" -> parts(selector, false);
      case "face" -> parts(selector, true);
      default -> unknown.add(selector.path());
    }
  }

  private void points(Hdf5Node selector) {
    StoredArray table = selector.data();
    int[] elements = table.member("index").ints();
    List<double[]> weights = weights(table);
    copy("selectorOnMesh", selector).table(List.of("index"), List.of(elements), weights);
    int first = nodeCount + addedPoints.size();
    for (int row = 0; row < elements.length; row++) {
      int element = within(table, elements[row], codes.length, "element");
      Vector origin = Vector.at(xyz, connectivity[starts[element]]);
      Vector position = origin;
      int[] axes = kind(element).axes();
      for (int axis = 0; axis < axes.length; axis++) {
        // The value -1 marks an axis as unused.
        double weight = weights.get(axis)[row] == -1 ? 0 : weights.get(axis)[row];
        position =
            position.plus(
                Vector.at(xyz, connectivity[starts[element] + axes[axis]])
                    .minus(origin)
                    .times(weight));
      }
      if (kind(element).isCanonical()) {
        special.add("the points of " + selector.path() + " in canonical elements");
      } else {
        addedPoints.add(position);
      }
    }
    drafts.add(
        new Draft(
            selector.name(),
            0,
            List.of(new Selection.Nodes(index, Ints.range(first, nodeCount + addedPoints.size()))),
            List.of()));
  }

  private void parts(Hdf5Node selector, boolean faces) {
    StoredArray table = selector.data();
    int[] values = table.ints();
    if (values.length > 0 && rows(table)[1] != 2) {
      throw table.fault(
          "it has " + rows(table)[1] + " columns, where an element and a number belong");
    }
    copy("selectorOnMesh", selector).ints(values, values.length / 2, 2);
    IntList whole = new IntList();
    IntList owners = new IntList();
    IntList sides = new IntList();
    Map<Kind, List<int[]>> tables = new EnumMap<>(Kind.class);
    UnstructuredZone zone = faces ? new UnstructuredZone(name, Points.adopt(xyz), blocks) : null;
    for (int at = 0; at < values.length; at += 2) {
      int element = within(table, values[at], codes.length, "element");
      List<int[]> parts = tables.computeIfAbsent(kind(element), kind -> kind.parts(faces));
      if (kind(element).isCanonical()) {
        continue;
      } else if (values[at + 1] < 1 || values[at + 1] > parts.size()) {
        throw table.fault(
            "element "
                + element
                + " is a "
                + kind(element)
                + ", and has no "
                + selector.text("type")
                + " "
                + values[at + 1]);
      }
      int[] nodes =
          Arrays.stream(parts.get(values[at + 1] - 1))
              .map(local -> connectivity[starts[element] + local])
              .toArray();
      if (parts.size() == 1) {
        whole.add(places[element]);
      } else if (zone == null) {
        whole.add(elementCount + addedEdges.size() / 2);
        addedEdges.addAll(nodes, 0, 2);
      } else {
        owners.add(places[element]);
        sides.add(
            IntStream.range(0, parts.size())
                .filter(
                    side ->
                        Arrays.stream(Elements.sideCorners(zone, places[element], side))
                            .allMatch(corner -> Elements.indexOf(nodes, corner) >= 0))
                .findFirst()
                .orElseThrow());
      }
    }
    drafts.add(
        new Draft(
            selector.name(),
            faces ? 2 : 1,
            List.of(
                new Selection.Elements(index, whole.drain()),
                new Selection.Sides(index, owners.drain(), sides.drain())),
            List.of()));
  }

  @Override
  int columns(boolean ofNodes) {
    return 1;
  }

  @Override
  int locate(StoredArray link, int entity, int[] values, int at) {
    int place =
        within(
            link,
            values[at],
            entity == 0 ? nodeCount : codes.length,
            entity == 0 ? "node" : "element");
    return entity == 0 ? place : -1;
  }

  /** Surfaces and wires in space bound nothing, so their groups are regions. */
  @Override
  int boundaryDimension() {
    return dimension == spaceDimension ? dimension - 1 : -1;
  }
}
