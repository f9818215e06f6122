package org.meshconv.ops.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Numbering;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.TypeTables;
import org.meshconv.ops.structured.Grids;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;
import org.meshconv.spi.Context;

/**
 * Makes curved elements of structured zones, by taking several cells' nodes as one element's.
 *
 * <p>A zone is divided into cubes of so many cells a side, and a {@link CubeFilling} says which
 * elements make up a cube. The grid's nodes are taken to be equally spaced within an element, so a
 * strongly stretched grid gives distorted or folded elements.
 */
public final class Agglomeration {
  private final StructuredZone grid;
  private final int zoneIndex;
  private final ElementType type;

  /** The cells along each edge of a cube. */
  private final int step;

  /** The number of cubes along each index. */
  private final Index cubes;

  /** For each element of a cube, the place of each of its nodes within the cube. */
  private final List<List<Index>> places;

  private Agglomeration(
      StructuredZone grid,
      int zoneIndex,
      ElementType type,
      int step,
      Index cubes,
      List<List<Index>> places) {
    this.grid = grid;
    this.zoneIndex = zoneIndex;
    this.type = type;
    this.step = step;
    this.cubes = cubes;
    this.places = places;
  }

  private static Agglomeration ofZone(Mesh mesh, int zone, int order, CubeFilling filling) {
    StructuredZone grid = (StructuredZone) mesh.zones().get(zone);
    boolean solid = grid.dimension() == 3;
    ElementType type =
        ElementType.of(solid ? filling.shape() : Grids.type(grid.dimension()).shape(), order);
    int step = order * filling.steps();
    int[] cubes = new int[3];
    Arrays.setAll(cubes, axis -> axis < grid.dimension() ? grid.cells().get(axis) / step : 1);
    List<List<Index>> places =
        (solid ? filling : CubeFilling.HEXAHEDRON)
            .corners().stream().map(corners -> nodePlaces(type, corners)).toList();
    return new Agglomeration(grid, zone, type, step, Index.of(cubes), places);
  }

  /** All elements of a filling are affine, so the three edges from corner 0 span their nodes. */
  private static List<Index> nodePlaces(ElementType type, List<Vector> corners) {
    int baseCorners = type.shape() == Shape.TETRAHEDRON || type.shape() == Shape.PRISM ? 3 : 4;
    Vector origin = corners.get(0);
    Vector alongI = corners.get(1).minus(origin);
    Vector alongJ = corners.get(baseCorners - 1).minus(origin);
    Vector alongK = corners.get(baseCorners).minus(origin);
    List<Index> places = new ArrayList<>();
    for (int node = 0; node < type.nodeCount(); node++) {
      int[] steps = type.position(node);
      Vector at =
          origin
              .times(type.order())
              .plus(alongI.times(steps[0]))
              .plus(alongJ.times(steps[1]))
              .plus(alongK.times(steps[2]));
      places.add(
          new Index((int) Math.round(at.x()), (int) Math.round(at.y()), (int) Math.round(at.z())));
    }
    return places;
  }

  /** Returns hexahedra, or quadrilaterals, of the given order, each from that many cells a side. */
  public static Mesh of(Mesh source, int order, Context context) {
    return order == 1 ? source : of(source, order, zone -> CubeFilling.HEXAHEDRON, context);
  }

  /** Like {@link #of(Mesh, int, Context)}, with each zone's cubes filled by any shape. */
  public static Mesh of(
      Mesh source, int order, IntFunction<CubeFilling> fillingOf, Context context) {
    Mesh mesh = GridBoxes.boxed(source, context.report());
    List<Index> steps =
        IntStream.range(0, mesh.zones().size())
            .map(zone -> order * fillingOf.apply(zone).steps())
            .mapToObj(step -> new Index(step, step, step))
            .toList();
    GridBoxes.requireDivisible(mesh, steps);
    List<Agglomeration> zones =
        IntStream.range(0, steps.size())
            .mapToObj(zone -> ofZone(mesh, zone, order, fillingOf.apply(zone)))
            .toList();
    List<Link> links = new ArrayList<>();
    for (Link link : mesh.links()) {
      if (link instanceof Link.Blocks patch) {
        links.add(Grids.nodePairs(mesh, patch));
      } else if (link instanceof Link.Patch patch) {
        Selection here = zones.get(patch.here().zone()).selection(patch.here());
        links.add(new Link.Patch(link.name(), here, patch.donor(), link.motion()));
      } else {
        links.add(link);
      }
    }
    List<Group> groups =
        mesh.groups().stream()
            .map(
                group ->
                    group.withParts(
                        group.parts().stream()
                            .map(part -> zones.get(part.zone()).selection(part))
                            .toList()))
            .toList();
    return new Mesh(
        zones.stream().map(Agglomeration::zone).toList(),
        groups,
        links,
        List.of(),
        mesh.attachments());
  }

  private UnstructuredZone zone() {
    Index size = grid.size();
    int[] offsets =
        places.stream()
            .flatMap(List::stream)
            .mapToInt(at -> size.offset(at.i(), at.j(), at.k()))
            .toArray();
    IntList nodes = new IntList(Sizes.array(cubes.product() * offsets.length, "element nodes"));
    Grids.each(
        new Index(0, 0, 0),
        Grids.last(cubes),
        (i, j, k) -> {
          int origin = size.offset(i * step, j * step, k * step);
          for (int offset : offsets) {
            nodes.add(origin + offset);
          }
        });
    return new UnstructuredZone(
        grid.name(),
        Grids.points(grid),
        List.of(new ElementBlock("", type, nodes.drain(), Numbering.from(1))));
  }

  /** Turns a box into the cells within it, or the sides on it; anything lower into its nodes. */
  private Selection selection(Selection part) {
    Selection.Box box = (Selection.Box) part;
    int dimension = grid.dimension();
    IntList members = new IntList();
    if (box.dimension() < dimension - 1 || box.dimension() == 0) {
      Grids.addElements(
          grid.size(), new Selection.Box(zoneIndex, box.low(), box.high(), 0, false), 0, members);
      return new Selection.Nodes(zoneIndex, members.drain());
    }
    IntList sides = new IntList();
    Index low =
        Index.of(
            IntStream.range(0, 3)
                .map(axis -> Math.max(0, box.low().get(axis) / step - 1))
                .toArray());
    Index high =
        Grids.min(
            Grids.last(cubes),
            Index.of(IntStream.range(0, 3).map(axis -> box.high().get(axis) / step).toArray()));
    TypeTables tables = TypeTables.of(type);
    int[][] parts = box.dimension() == dimension ? new int[][] {tables.corners} : tables.sides;
    Grids.each(
        low,
        high,
        (i, j, k) -> {
          Index origin = new Index(i * step, j * step, k * step);
          for (int cell = 0; cell < places.size(); cell++) {
            for (int side = 0; side < parts.length; side++) {
              if (lieWithin(box, origin, places.get(cell), parts[side])) {
                members.add(cubes.offset(i, j, k) * places.size() + cell);
                sides.add(side);
              }
            }
          }
        });
    return box.dimension() == dimension
        ? new Selection.Elements(zoneIndex, members.drain())
        : new Selection.Sides(zoneIndex, members.drain(), sides.drain());
  }

  private static boolean lieWithin(
      Selection.Box box, Index origin, List<Index> places, int[] nodes) {
    for (int node : nodes) {
      for (int axis = 0; axis < 3; axis++) {
        int at = origin.get(axis) + places.get(node).get(axis);
        if (at < box.low().get(axis) || at > box.high().get(axis)) {
          return false;
        }
      }
    }
    return true;
  }
}
