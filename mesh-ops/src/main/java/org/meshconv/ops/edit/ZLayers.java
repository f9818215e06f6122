package org.meshconv.ops.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.Cells;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.connect.Connector;
import org.meshconv.ops.connect.Sides;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;
import org.meshconv.spi.Report;

/**
 * Operations on meshes that are extruded along z, as the solvers' 2D and averaging modes need them.
 */
public final class ZLayers {
  /** The least cosine of the angle between z and the axis of a cell that is taken to follow it. */
  private static final double LEAST_RISE = 0.5;

  /**
   * By what part of the mesh's height a periodic shift may miss it, and still be the one along z.
   */
  private static final double SHIFT_TOLERANCE = 0.1;

  /**
   * By what part of the mesh's height a side may miss its lowest or highest z, and still be an end.
   */
  private static final double END_TOLERANCE = 1e-4;

  private ZLayers() {}

  /** Renumbers each hexahedron's and prism's nodes so that its third local axis points along +z. */
  public static Mesh oriented(Mesh source, Context context) {
    return withAxesAlongZ(UniformMesh.atOwnOrder(source, context)).mesh();
  }

  private static FlatMesh withAxesAlongZ(UniformMesh uniform) {
    UnstructuredZone zone = uniform.zone();
    List<Block> blocks = new ArrayList<>();
    for (int index = 0; index < zone.blocks().size(); index++) {
      ElementBlock block = (ElementBlock) zone.blocks().get(index);
      blocks.add(block.dimension() == 3 ? oriented(zone, block, zone.start(index)) : block);
    }
    if (zone.dimension() < 3) {
      throw new BadInputException("a " + zone.dimension() + "D mesh has no layers along z");
    }
    return uniform.withZone(
        new UnstructuredZone(zone.name(), zone.points(), blocks), uniform.fields(), part -> part);
  }

  private static Block oriented(UnstructuredZone zone, ElementBlock block, int start) {
    ElementType type = block.type();
    int order = type.order();
    if (type.shape() != Shape.HEXAHEDRON && type.shape() != Shape.PRISM) {
      throw new BadInputException(
          Elements.describe(zone, start)
              + " is a "
              + type.shape()
              + ", and only hexahedra and prisms make layers along z");
    }
    // Only a prism's third axis can stand upright. Each axis has two turns: with it, and against
    // it.
    int firstAxis = type.shape() == Shape.PRISM ? 2 : 0;
    int[][] turns = new int[6][];
    for (int axis = firstAxis; axis < 3; axis++) {
      turns[2 * axis] = turn(type, axis, false);
      turns[2 * axis + 1] = turn(type, axis, true);
    }
    int[] ends = {type.nodeAt(order, 0, 0), type.nodeAt(0, order, 0), type.nodeAt(0, 0, order)};
    int[] nodes = new int[block.nodes().size()];
    for (int element = 0; element < block.size(); element++) {
      int best = 0;
      double most = 0;
      for (int axis = firstAxis; axis < 3; axis++) {
        double rise =
            zone.points()
                .at(block.node(element, ends[axis]))
                .minus(zone.points().at(block.node(element, 0)))
                .unit()
                .z();
        if (Math.abs(rise) > most) {
          most = Math.abs(rise);
          best = 2 * axis + (rise < 0 ? 1 : 0);
        }
      }
      if (most < LEAST_RISE) {
        throw new BadInputException(
            Elements.describe(zone, start + element) + " has no axis along z");
      }
      for (int node = 0; node < type.nodeCount(); node++) {
        nodes[element * type.nodeCount() + node] = block.node(element, turns[best][node]);
      }
    }
    return new ElementBlock(block.name(), type, Ints.adopt(nodes), block.numbering());
  }

  /**
   * Returns the old node for each new one, in a rotation that makes one axis, or its reverse, the
   * third.
   */
  private static int[] turn(ElementType type, int axis, boolean reversed) {
    int[] nodes = new int[type.nodeCount()];
    for (int node = 0; node < nodes.length; node++) {
      int[] at = type.position(node);
      int[] old = new int[3];
      old[(axis + 1) % 3] = at[reversed ? 1 : 0];
      old[(axis + 2) % 3] = at[reversed ? 0 : 1];
      old[axis] = reversed ? type.order() - at[2] : at[2];
      nodes[node] = type.nodeAt(old[0], old[1], old[2]);
    }
    return nodes;
  }

  /**
   * Stands every column of cells exactly upright on its base, in equal layers from {@code start}.
   */
  public static Mesh corrected(
      Mesh source, double start, double length, int layers, Context context) {
    if (!(length > 0) || !Double.isFinite(start + length) || layers < 1) {
      throw new BadInputException("the z correction needs a length above 0 and at least one layer");
    }
    FlatMesh upright = withAxesAlongZ(UniformMesh.atOwnOrder(source, context));
    UnstructuredZone zone = upright.zone();
    Bounds bounds = Bounds.of(zone.points());
    double height = bounds.high().z() - bounds.low().z();
    // Noise may keep the ends from matching, which is what is to be mended, so they are left open.
    FlatMesh open = upright.withLinks(List.of()).withGroups(List.of());
    ConnectedMesh connected =
        Connector.keepingGroups(open, context.with(context.options(), new Report()));
    Sides sides = connected.sides();
    double[] xyz = zone.points().toArray();
    for (int base = 0; base < sides.cells().count(); base++) {
      if (sides.partner(slot(sides, base, ColumnEnd.LOWER)) < 0) {
        int count = straighten(connected, base, xyz, start, length / layers);
        if (count != layers) {
          throw new BadInputException(
              "the column above "
                  + sides.cells().describe(base)
                  + " has "
                  + Phrases.count(count, "cell")
                  + ", not "
                  + layers);
        }
      }
    }
    List<Link> links = new ArrayList<>();
    for (Link link : upright.links()) {
      Motion motion = Objects.requireNonNull(link.motion());
      boolean alongZ =
          motion.isTranslation()
              && Math.abs(Math.abs(motion.translation().z()) - height) < SHIFT_TOLERANCE * height;
      links.add(
          alongZ
              ? Placement.withMotion(
                  link,
                  Motion.translation(
                      new Vector(0, 0, Math.signum(motion.translation().z()) * length)))
              : link);
    }
    return upright.movedTo(xyz).withLinks(links).mesh();
  }

  /** Moves the nodes of the column on one cell, and returns how many cells it has. */
  private static int straighten(
      ConnectedMesh connected, int base, double[] xyz, double start, double thickness) {
    Sides sides = connected.sides();
    Cells cells = sides.cells();
    int count = 0;
    for (int cell = base; cell >= 0 && count <= cells.count(); count++) {
      int[] nodes = connected.elementNodes(cell);
      int order = cells.tables(cell).type.order();
      int width = nodes.length / (order + 1);
      for (int node = 0; node < nodes.length; node++) {
        int level = node / width;
        new Vector(
                xyz[3 * nodes[node % width]],
                xyz[3 * nodes[node % width] + 1],
                start + thickness * (count + (double) level / order))
            .store(xyz, nodes[node]);
      }
      int above = sides.partner(slot(sides, cell, ColumnEnd.UPPER));
      cell = above < 0 ? -1 : sides.cell(above);
    }
    return count;
  }

  private static int slot(Sides sides, int cell, ColumnEnd end) {
    return sides.slot(cell, end.sideOf(sides.cells().tables(cell).type.shape()));
  }

  /** Makes the open sides at the lowest and the highest z a periodic pair. */
  public static Mesh periodic(Mesh source, Context context) {
    UniformMesh uniform = UniformMesh.atOwnOrder(source, context);
    Sides sides = Connector.keepingGroups(uniform, context).sides();
    Bounds bounds = Bounds.of(uniform.zone().points());
    double length = bounds.high().z() - bounds.low().z();
    List<Link> links = new ArrayList<>(uniform.links());
    for (int sign : new int[] {1, -1}) {
      double level = (sign > 0 ? bounds.low() : bounds.high()).z();
      IntList slots =
          sides
              .open()
              .filter(
                  slot ->
                      Arrays.stream(sides.ring(slot))
                          .allMatch(
                              corner -> Math.abs(corner.z() - level) <= END_TOLERANCE * length));
      links.add(
          new Link.Patch(
              "z_periodic" + (sign > 0 ? "" : "_back"),
              sides.selection(slots),
              0,
              Motion.translation(new Vector(0, 0, sign * length))));
    }
    FlatMesh result = uniform.withLinks(links).withFaceElements();
    ConnectedMesh check =
        Connector.keepingGroups(result, context.with(context.options(), new Report()));
    if (uniform.dimension() < 3 || !check.joints().unmetLinks().isEmpty()) {
      throw new BadInputException(
          "the sides at z = "
              + Phrases.number(bounds.low().z())
              + " and z = "
              + Phrases.number(bounds.high().z())
              + " do not match; the z correction makes them");
    }
    return result.mesh();
  }
}
