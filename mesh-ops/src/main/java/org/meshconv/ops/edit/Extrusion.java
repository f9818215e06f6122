package org.meshconv.ops.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.meshconv.io.Names;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.flat.DerivedMeshBuilder;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.NodeValues;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.geometry.TypeTables;
import org.meshconv.ops.support.Heap;
import org.meshconv.ops.support.Sizes;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/** Sweeps a mesh in a plane of constant z along +z, or one of constant x or y along that axis. */
public final class Extrusion {
  public static final String LOWER = "LowerZ_BC";
  public static final String UPPER = "UpperZ_BC";

  /** How far the source may reach along z, as a part of its size. */
  private static final double FLATNESS = 1e-6;

  private Extrusion() {}

  /**
   * Returns prisms and hexahedra whose third local axis is that one, with a boundary on either end.
   */
  public static Mesh of(Mesh source, double length, int layers, Context context) {
    if (source.dimension() != 2) {
      throw new BadInputException(
          "only a 2D mesh can be extruded, and this one has " + source.dimension() + " dimensions");
    } else if (!(length > 0 && Double.isFinite(length)) || layers < 1) {
      throw new BadInputException("an extrusion needs a length above 0 and at least one layer");
    }
    UniformMesh uniform = UniformMesh.atOwnOrder(source, context);
    Bounds bounds = Bounds.of(uniform.zone().points());
    int axis = normalAxis(bounds);
    if (axis != 2) {
      context
          .report()
          .add(
              NoteCode.EXTRUDED_OFF_Z,
              "the mesh is swept along "
                  + "xy".charAt(axis)
                  + ", so "
                  + LOWER
                  + " and "
                  + UPPER
                  + " are not the sides that the options for z mean",
              "--periodic " + LOWER + ":" + UPPER + " pairs them");
    }
    double[] way = new double[3];
    way[axis] = length;
    double start = bounds.low().get(axis);
    return swept(
        uniform,
        Vector.at(way, 0),
        layers,
        point -> {
          double[] flat = {point.x(), point.y(), point.z()};
          flat[axis] = start;
          return Vector.at(flat, 0);
        });
  }

  /** Sweeps a surface along any vector that crosses all its elements. */
  public static Mesh along(Mesh source, Vector way, int layers, Context context) {
    UniformMesh uniform = UniformMesh.atOwnOrder(source, context);
    UnstructuredZone zone = uniform.zone();
    for (int element : Elements.ofDimension(zone, 2).toArray()) {
      Vector normal = Polyhedra.area(zone.points(), Elements.corners(zone, element)).unit();
      if (Math.abs(normal.dot(way.unit())) <= FLATNESS) {
        throw new BadInputException(
            "the extrusion along " + way + " does not cross " + Elements.describe(zone, element));
      }
    }
    return swept(uniform, way, layers, point -> point);
  }

  private static Mesh swept(
      UniformMesh uniform, Vector way, int layers, UnaryOperator<Vector> start) {
    UnstructuredZone zone = uniform.zone();
    int order = uniform.order();
    int count = zone.points().size();
    int levels = Sizes.array(3L * count * ((long) layers * order + 1), "coordinates") / 3 / count;
    Heap.require(3.0 * Double.BYTES * count * levels);
    Sizes.array(
        zone.elementCount() * layers * (order + 1) * (order + 1) * (order + 1), "element nodes");
    NodeValues nodes = NodeValues.of(uniform);
    nodes.select(Ints.range(0, count * levels).map(node -> node % count).toArray());

    for (int node = 0; node < count * levels; node++) {
      int level = node / count;
      Vector step =
          new Vector(
              way.x() * level / (levels - 1),
              way.y() * level / (levels - 1),
              way.z() * level / (levels - 1));
      nodes.move(node, start.apply(nodes.point(node)).plus(step));
    }
    DerivedMeshBuilder result = new DerivedMeshBuilder(uniform);
    for (int element = 0; element < zone.elementCount(); element++) {
      sweep(zone, element, way, order, layers, result);
    }
    FlatMesh swept = result.build(nodes);
    return withEnds(
        swept.withZone(
            swept.zone(),
            swept.fields(),
            part ->
                part instanceof Selection.Nodes listed
                    ? new Selection.Nodes(
                        0,
                        Ints.range(0, listed.nodes().size() * levels)
                            .map(at -> listed.nodes().get(at / levels) + at % levels * count))
                    : part),
        layers);
  }

  private static int normalAxis(Bounds bounds) {
    for (int axis = 2; axis >= 0; axis--) {
      if (bounds.high().get(axis) - bounds.low().get(axis) <= FLATNESS * bounds.size()) {
        return axis;
      }
    }
    throw new BadInputException(
        "only a mesh in a plane of constant z, y or x can be extruded, and this one spans "
            + bounds);
  }

  private static void sweep(
      UnstructuredZone zone,
      int element,
      Vector way,
      int order,
      int layers,
      DerivedMeshBuilder result) {
    ElementType base = typeOf(zone, element);
    int[] own = Elements.nodes(zone, element);
    if (base.shape().dimension() == 2
        && Polyhedra.area(zone.points(), Elements.corners(zone, element)).dot(way) < 0) {
      int[] clockwise = own.clone();
      int[] mirrored = TypeTables.of(base).mirrored;
      Arrays.setAll(own, node -> clockwise[mirrored[node]]);
    }
    // Nodes are listed with k slowest, so the swept element is its base, level by level.
    ElementType type =
        ElementType.of(
            Shape.of(base.shape().dimension() + 1, 2 * base.shape().cornerCount()), order);
    int[] nodes = new int[type.nodeCount()];
    for (int layer = 0; layer < layers; layer++) {
      for (int node = 0; node < nodes.length; node++) {
        nodes[node] =
            own[node % own.length] + (layer * order + node / own.length) * zone.points().size();
      }
      result.add(element, type, nodes, 0);
    }
  }

  private static ElementType typeOf(UnstructuredZone zone, int element) {
    return ((ElementBlock) zone.blocks().get(zone.blockOf(element))).type();
  }

  /** The cells come first, and each column of them in one piece. */
  private static Mesh withEnds(FlatMesh mesh, int layers) {
    UnstructuredZone zone = mesh.zone();
    List<Group> groups = new ArrayList<>(mesh.groups());
    Names names = Names.of(groups);
    for (ColumnEnd end : ColumnEnd.values()) {
      boolean upper = end == ColumnEnd.UPPER;
      Ints cells =
          Ints.range(0, (int) zone.cellCount() / layers)
              .map(column -> column * layers + (upper ? layers - 1 : 0));
      Ints sides = cells.map(cell -> end.sideOf(typeOf(zone, cell).shape()));
      groups.add(
          Group.boundary(
              names.claim(upper ? UPPER : LOWER),
              Condition.UNSPECIFIED,
              List.of(new Selection.Sides(0, cells, sides))));
    }
    return mesh.withGroups(groups).mesh();
  }
}
