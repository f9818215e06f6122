package org.meshconv.ops.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.meshconv.io.Names;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.Tolerance;
import org.meshconv.ops.flat.DerivedMeshBuilder;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.NodeValues;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.LinearMap;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.geometry.TypeTables;
import org.meshconv.ops.support.Heap;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Sweeps a 2D mesh about an axis through the origin. All nodes lie on their circles, so elements of
 * a higher order are round. A full turn closes on itself.
 */
public final class Revolution {
  public static final String START = "RevolveStart_BC";
  public static final String END = "RevolveEnd_BC";

  private static final double FULL_TURN = 360;
  private static final double WIDEST_LAYER = 120;

  /** How far from the axis a node on it may be, as a part of the mesh's size. */
  private static final double ON_AXIS = 1e-9;

  /** A node of the source, after a number of layers that need not be whole. */
  private record Copy(int node, double layer) {}

  private final UniformMesh uniform;
  private final Vector axis;
  private final double degrees;
  private final int layers;
  private final BitSet onAxis = new BitSet();
  private final Map<Copy, Integer> numbers = new LinkedHashMap<>();
  private final Map<ElementType, Map<Integer, SweepPattern>> patterns = new HashMap<>();

  /** The way from the axis to the farthest node, which shows the side that the mesh lies on. */
  private Vector outwards = Vector.ZERO;

  private Revolution(UniformMesh uniform, Vector axis, double degrees, int layers) {
    this.uniform = uniform;
    this.axis = axis;
    this.degrees = degrees;
    this.layers = layers;
  }

  /** Returns the solids. Short of a full turn, both ends are boundaries. */
  public static Mesh of(Mesh source, Vector axis, double degrees, int layers, Context context) {
    if (source.dimension() != 2) {
      throw new BadInputException(
          "only a 2D mesh can be revolved, and this one has " + source.dimension() + " dimensions");
    } else if (!(Math.abs(degrees) > 0 && Math.abs(degrees) <= FULL_TURN)
        || Math.abs(degrees) > WIDEST_LAYER * layers) {
      throw new BadInputException(
          "a revolution needs an angle of up to 360 degrees, in layers of up to 120 each");
    }
    UniformMesh uniform = UniformMesh.atOwnOrder(source, context);
    double nodes = ((double) layers * uniform.order() + 1) * uniform.zone().points().size();
    Heap.require(100.0 * Sizes.array((long) nodes, "nodes"));
    Turning.reportFields(source, context.report());
    return new Revolution(uniform, LinearMap.direction(axis), degrees, layers).sweep(context);
  }

  private Mesh sweep(Context context) {
    UnstructuredZone zone = uniform.zone();
    requirePeriodsAlongAxis();
    findAxisAndSide();
    DerivedMeshBuilder builder = new DerivedMeshBuilder(uniform);
    for (int element = 0; element < zone.elementCount(); element++) {
      context.progress("revolving", (double) element / zone.elementCount());
      sweep(element, builder);
    }
    List<Copy> copies = List.copyOf(numbers.keySet());
    NodeValues nodes = NodeValues.of(uniform);
    nodes.select(copies.stream().mapToInt(Copy::node).toArray());
    for (int node = 0; node < copies.size(); node++) {
      nodes.move(node, position(copies.get(node)));
    }
    FlatMesh swept = builder.build(nodes);
    swept = swept.withZone(swept.zone(), swept.fields(), part -> withCopies(part, copies));
    List<Group> groups = withoutAxis(swept.groups(), context.report());
    if (Math.abs(degrees) < FULL_TURN) {
      Names names = Names.of(groups);
      groups.add(end(names.claim(START), 0, swept.zone(), copies));
      groups.add(end(names.claim(END), layers, swept.zone(), copies));
    }
    return swept.withGroups(groups).mesh();
  }

  private void requirePeriodsAlongAxis() {
    for (Link link : uniform.links()) {
      Motion motion = link.motion();
      if (motion != null
          && !(motion.isTranslation()
              && radial(motion.translation()).length()
                  <= ON_AXIS * motion.translation().length())) {
        throw new BadInputException(
            "the mesh is periodic by "
                + motion
                + ", which no revolution keeps; only a shift along the axis is kept");
      }
    }
  }

  private void findAxisAndSide() {
    Points points = uniform.zone().points();
    double limit = ON_AXIS * Bounds.of(points).size();
    for (int node = 0; node < points.size(); node++) {
      Vector radial = radial(points.at(node));
      onAxis.set(node, radial.length() <= limit);
      outwards = radial.length() > outwards.length() ? radial : outwards;
    }
    Vector across = axis.cross(outwards).unit();
    for (int node = 0; node < points.size(); node++) {
      Vector point = points.at(node);
      if (!onAxis.get(node)
          && (point.dot(outwards) < 0
              || Math.abs(point.dot(across)) > Tolerance.restated(outwards.length()))) {
        throw new BadInputException(
            "only a mesh in a plane through the axis, and on one side of it, can be revolved, but"
                + " the node at "
                + point
                + " does not lie towards "
                + outwards.unit()
                + "; shift the mesh first");
      }
    }
  }

  private Vector radial(Vector position) {
    return position.minus(axis.times(axis.dot(position)));
  }

  private Vector position(Copy copy) {
    return LinearMap.rotation(axis, degrees * copy.layer / layers)
        .apply(uniform.zone().points().at(copy.node));
  }

  private void sweep(int element, DerivedMeshBuilder builder) {
    UnstructuredZone zone = uniform.zone();
    ElementType base = ((ElementBlock) zone.blocks().get(zone.blockOf(element))).type();
    int[] own = Elements.nodes(zone, element);
    int fixed = 0;
    for (int corner = 0; corner < base.shape().cornerCount(); corner++) {
      fixed |= onAxis.get(own[base.cornerNode(corner)]) ? 1 << corner : 0;
    }
    if (Integer.bitCount(fixed) == base.shape().cornerCount() && base.shape().dimension() < 2) {
      return;
    }
    SweepPattern pattern =
        patterns
            .computeIfAbsent(base, unused -> new HashMap<>())
            .computeIfAbsent(fixed, corners -> SweepPattern.of(base, corners));
    if (pattern == null) {
      throw new BadInputException(
          Elements.describe(zone, element)
              + " touches the axis so that it gives no standard shape; a quadrilateral needs a"
              + " whole edge there, or none");
    }
    boolean backwards = isLeftHanded(pattern, own);
    int[] nodes = new int[pattern.type().nodeCount()];
    int[] mirrored = TypeTables.of(pattern.type()).mirrored;
    for (int layer = 0; layer < layers; layer++) {
      for (int node = 0; node < nodes.length; node++) {
        SweepPattern.Place place = pattern.places().get(backwards ? mirrored[node] : node);
        nodes[node] = number(own[place.node()], layer + place.part());
      }
      builder.add(element, pattern.type(), nodes, 0);
    }
  }

  private boolean isLeftHanded(SweepPattern pattern, int[] own) {
    if (pattern.type().shape().dimension() < 3) {
      return false;
    }
    double[] xyz = new double[3 * pattern.type().shape().cornerCount()];
    for (int corner = 0; corner < xyz.length / 3; corner++) {
      SweepPattern.Place place = pattern.places().get(pattern.type().cornerNode(corner));
      position(new Copy(own[place.node()], place.part())).store(xyz, corner);
    }
    return Polyhedra.volume(Points.adopt(xyz), pattern.type().shape().sides()) < 0;
  }

  private int number(int node, double layer) {
    boolean atStart = onAxis.get(node) || (layer == layers && Math.abs(degrees) == FULL_TURN);
    return numbers.computeIfAbsent(new Copy(node, atStart ? 0 : layer), unused -> numbers.size());
  }

  private static Selection withCopies(Selection part, List<Copy> copies) {
    if (!(part instanceof Selection.Nodes listed)) {
      return part;
    }
    BitSet members = new BitSet();
    Arrays.stream(listed.nodes().toArray()).forEach(members::set);
    return new Selection.Nodes(
        0,
        Ints.adopt(
            IntStream.range(0, copies.size())
                .filter(at -> members.get(copies.get(at).node))
                .toArray()));
  }

  /** An edge or a point on the axis sweeps nothing. A group of such alone is gone. */
  private List<Group> withoutAxis(List<Group> swept, Report report) {
    List<Group> groups = new ArrayList<>();
    for (int at = 0; at < swept.size(); at++) {
      Group group = swept.get(at);
      boolean named = swept.stream().anyMatch(other -> other.children().contains(group.name()));
      boolean emptied = !holdsNothing(uniform.groups().get(at)) && holdsNothing(group);
      if (emptied) {
        report.add(
            group.isBoundary() ? NoteCode.BOUNDARY_DROPPED : NoteCode.GROUPS_DROPPED,
            "'" + group.name() + "', which lies on the axis of the revolution");
      }
      if (!emptied || named) {
        groups.add(group);
      }
    }
    return groups;
  }

  private static boolean holdsNothing(Group group) {
    return group.children().isEmpty()
        && group.parts().stream()
            .allMatch(
                part -> part instanceof Selection.Elements listed && listed.elements().size() == 0);
  }

  private Group end(String name, int layer, UnstructuredZone zone, List<Copy> copies) {
    IntList cells = new IntList();
    IntList sides = new IntList();
    for (int cell : Elements.ofDimension(zone, 3).toArray()) {
      int count =
          TypeTables.of(((ElementBlock) zone.blocks().get(zone.blockOf(cell))).type()).sides.length;
      for (int side = 0; side < count; side++) {
        if (Arrays.stream(Elements.sideCorners(zone, cell, side))
            .mapToObj(copies::get)
            .allMatch(copy -> copy.layer == layer || onAxis.get(copy.node))) {
          cells.add(cell);
          sides.add(side);
        }
      }
    }
    return Group.boundary(
        name, Condition.UNSPECIFIED, List.of(new Selection.Sides(0, cells.drain(), sides.drain())));
  }
}
