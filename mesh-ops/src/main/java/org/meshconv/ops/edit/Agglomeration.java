package org.meshconv.ops.edit;

import java.util.ArrayList;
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

/** Makes curved elements of structured zones, by taking several cells' nodes as one element's. */
public final class Agglomeration {
  private final StructuredZone grid;
  private final int index;
  private final ElementType type;
  private final int step;
  private final Index cubes;

  /** For each element of a cube, the place of each of its nodes within the cube. */
  private final List<List<Index>> pattern = new ArrayList<>();

  private Agglomeration(StructuredZone grid, int index, int order, Filling filling) {
    this.grid = grid;
    this.index = index;
    boolean solid = grid.dimension() == 3;
    type = ElementType.of(solid ? filling.shape() : Grids.type(grid.dimension()).shape(), order);
    step = order * filling.steps();
    cubes =
        Index.of(
            IntStream.range(0, 3)
                .map(axis -> axis < grid.dimension() ? grid.cells().get(axis) / step : 1)
                .toArray());
    int second =
        solid && (filling.shape() == Shape.TETRAHEDRON || filling.shape() == Shape.PRISM) ? 2 : 3;
    for (List<Vector> corners : solid ? filling.corners() : Filling.HEXAHEDRON.corners()) {
      // All these elements are affine, so three edges from corner 0 span them.
      Vector origin = corners.get(0);
      List<Vector> axes =
          List.of(
              corners.get(1).minus(origin),
              corners.get(second).minus(origin),
              corners.get(second + 1).minus(origin));
      pattern.add(
          IntStream.range(0, type.nodeCount())
              .mapToObj(type::position)
              .map(
                  at ->
                      origin
                          .times(order)
                          .plus(axes.get(0).times(at[0]))
                          .plus(axes.get(1).times(at[1]))
                          .plus(axes.get(2).times(at[2])))
              .map(
                  at ->
                      new Index(
                          (int) Math.round(at.x()),
                          (int) Math.round(at.y()),
                          (int) Math.round(at.z())))
              .toList());
    }
  }

  /** Returns hexahedra, or quadrilaterals, of the given order, each from that many cells a side. */
  public static Mesh of(Mesh source, int order, Context context) {
    return order == 1 ? source : of(source, order, zone -> Filling.HEXAHEDRON, context);
  }

  /** Like {@link #of(Mesh, int, Context)}, with each zone's cubes filled by any shape. */
  public static Mesh of(Mesh source, int order, IntFunction<Filling> fillingOf, Context context) {
    Mesh mesh = Coarsening.boxed(source, context.report());
    List<Index> steps =
        IntStream.range(0, mesh.zones().size())
            .map(zone -> order * fillingOf.apply(zone).steps())
            .mapToObj(step -> new Index(step, step, step))
            .toList();
    Coarsening.requireDivisible(mesh, steps);
    List<Agglomeration> makers =
        IntStream.range(0, steps.size())
            .mapToObj(
                zone ->
                    new Agglomeration(
                        (StructuredZone) mesh.zones().get(zone),
                        zone,
                        order,
                        fillingOf.apply(zone)))
            .toList();
    List<Link> links = new ArrayList<>();
    for (Link link : mesh.links()) {
      links.add(
          link instanceof Link.Blocks patch
              ? Grids.nodePairs(mesh, patch)
              : link instanceof Link.Patch patch
                  ? new Link.Patch(
                      link.name(),
                      makers.get(patch.here().zone()).selection(patch.here()),
                      patch.donor(),
                      link.motion())
                  : link);
    }
    List<Group> groups =
        mesh.groups().stream()
            .map(
                group ->
                    group.withParts(
                        group.parts().stream()
                            .map(part -> makers.get(part.zone()).selection(part))
                            .toList()))
            .toList();
    return new Mesh(
        makers.stream().map(Agglomeration::zone).toList(),
        groups,
        links,
        List.of(),
        mesh.attachments());
  }

  private UnstructuredZone zone() {
    Index size = grid.size();
    int[] offsets =
        pattern.stream()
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
          grid.size(), new Selection.Box(index, box.low(), box.high(), 0, false), 0, members);
      return new Selection.Nodes(index, members.drain());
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
    TypeTables layout = TypeTables.of(type);
    int[][] parts = box.dimension() == dimension ? new int[][] {layout.corners} : layout.sides;
    Grids.each(
        low,
        high,
        (i, j, k) -> {
          Index origin = new Index(i * step, j * step, k * step);
          for (int cell = 0; cell < pattern.size(); cell++) {
            for (int side = 0; side < parts.length; side++) {
              if (lieWithin(box, origin, pattern.get(cell), parts[side])) {
                members.add(cubes.offset(i, j, k) * pattern.size() + cell);
                sides.add(side);
              }
            }
          }
        });
    return box.dimension() == dimension
        ? new Selection.Elements(index, members.drain())
        : new Selection.Sides(index, members.drain(), sides.drain());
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
