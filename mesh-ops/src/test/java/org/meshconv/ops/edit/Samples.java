package org.meshconv.ops.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.meshconv.model.Condition;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

/** Small meshes for the tests of the algorithms, and ways to look at results. */
public final class Samples {
  /** The outward faces of the cube whose nodes are numbered i + 2j + 4k, from z = 0 to z = 1. */
  public static final int[][] CUBE_FACES = {
    {0, 2, 3, 1}, {0, 1, 5, 4}, {1, 3, 7, 5}, {3, 2, 6, 7}, {2, 0, 4, 6}, {4, 5, 7, 6}
  };

  private Samples() {}

  public static Context context() {
    return Context.of(Options.NONE);
  }

  public static List<NoteCode> codes(Context context) {
    return context.report().notes().stream().map(context.report()::codeOf).toList();
  }

  public static Vector at(double x, double y, double z) {
    return new Vector(x, y, z);
  }

  public static UnstructuredZone zoneOf(Mesh mesh) {
    return (UnstructuredZone) mesh.zones().get(0);
  }

  public static List<Vector> positions(Mesh mesh) {
    Points points = zoneOf(mesh).points();
    return IntStream.range(0, points.size()).mapToObj(points::at).toList();
  }

  public static double[] coordinates(List<Vector> positions) {
    return positions.stream()
        .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y(), at.z()))
        .toArray();
  }

  /** Returns a position to nine decimals, so that equal ones can be compared exactly. */
  public static Vector rounded(Vector at) {
    return new Vector(
        Math.round(at.x() * 1e9) / 1e9,
        Math.round(at.y() * 1e9) / 1e9,
        Math.round(at.z() * 1e9) / 1e9);
  }

  /** Returns a mesh of one unstructured zone with its nodes elsewhere. */
  public static Mesh moved(Mesh mesh, UnaryOperator<Vector> map) {
    return FlatMesh.of(mesh)
        .movedTo(coordinates(positions(mesh).stream().map(map).toList()))
        .mesh();
  }

  /** Returns the position of each node of a type in the unit cube. */
  public static List<Vector> lattice(ElementType type) {
    return IntStream.range(0, type.nodeCount())
        .mapToObj(type::position)
        .map(steps -> new Vector(steps[0], steps[1], steps[2]).times(1.0 / type.order()))
        .toList();
  }

  /** Returns a mesh with an element for each map of the unit cube. Nodes at one place are one. */
  public static Mesh elements(ElementType type, List<UnaryOperator<Vector>> maps) {
    Map<Vector, Integer> known = new LinkedHashMap<>();
    int[] nodes =
        maps.stream()
            .flatMap(map -> lattice(type).stream().map(map))
            .mapToInt(at -> known.computeIfAbsent(rounded(at), unused -> known.size()))
            .toArray();
    Points points = Points.of(coordinates(List.copyOf(known.keySet())));
    return Meshes.of(
        new UnstructuredZone(
            "Zone",
            points,
            List.of(new ElementBlock("", type, Ints.of(nodes), Numbering.from(1)))));
  }

  public static Mesh element(Shape shape, int order, UnaryOperator<Vector> map) {
    return elements(ElementType.of(shape, order), List.of(map));
  }

  /** Returns the map of the unit cube onto a box. */
  public static UnaryOperator<Vector> brick(Vector low, Vector size) {
    return at -> low.plus(new Vector(at.x() * size.x(), at.y() * size.y(), at.z() * size.z()));
  }

  /** Returns unit hexahedra in a row along x. */
  public static Mesh row(int count, int order) {
    return elements(
        ElementType.of(Shape.HEXAHEDRON, order),
        IntStream.range(0, count).mapToObj(cell -> brick(at(cell, 0, 0), at(1, 1, 1))).toList());
  }

  /** Returns a mesh with one more boundary, which is one side of one element. */
  public static Mesh withSide(Mesh mesh, String name, Condition condition, int element, int side) {
    return withGroup(
        mesh,
        Group.boundary(
            name, condition, List.of(new Selection.Sides(0, Ints.of(element), Ints.of(side)))));
  }

  public static Mesh withGroup(Mesh mesh, Group group) {
    return mesh.withGroups(Stream.concat(mesh.groups().stream(), Stream.of(group)).toList());
  }

  public static Mesh withGroup(Mesh mesh, String name, Selection part) {
    return withGroup(mesh, Group.of(name, Group.UNNUMBERED, List.of(part)));
  }

  /** Returns polygons, and after them polyhedra that list them with signs. */
  public static Mesh polyhedra(List<Vector> nodes, int[][] faces, int[]... cells) {
    return Meshes.of(
        new UnstructuredZone(
            "Zone",
            Points.of(coordinates(nodes)),
            List.of(
                new PolygonBlock("Faces", offsets(faces), joined(faces), Numbering.from(1)),
                new PolyhedronBlock("Cells", offsets(cells), joined(cells), Numbering.from(101)))));
  }

  public static List<Vector> cubeCorners() {
    return lattice(ElementType.of(Shape.HEXAHEDRON, 1));
  }

  /**
   * Returns the unit cube with its top in two triangles, faces 5 and 6, so that it is no
   * hexahedron.
   */
  public static Mesh splitCube(int[]... cells) {
    int[][] faces = Arrays.copyOf(CUBE_FACES, 7);
    faces[5] = new int[] {4, 5, 7};
    faces[6] = new int[] {4, 7, 6};
    return polyhedra(
        cubeCorners(), faces, cells.length == 0 ? new int[][] {{0, 1, 2, 3, 4, 5, 6}} : cells);
  }

  /**
   * Returns a prism of height 1 on a convex pentagon of area 5. Its bottom is face 0, its top 1.
   */
  public static Mesh pentagonalPrism() {
    List<Vector> nodes = new ArrayList<>();
    for (int z = 0; z < 2; z++) {
      nodes.addAll(List.of(at(0, 0, z), at(2, 0, z), at(2, 2, z), at(1, 3, z), at(0, 2, z)));
    }
    int[][] faces = {
      {0, 4, 3, 2, 1},
      {5, 6, 7, 8, 9},
      {0, 1, 6, 5},
      {1, 2, 7, 6},
      {2, 3, 8, 7},
      {3, 4, 9, 8},
      {4, 0, 5, 9}
    };
    return polyhedra(nodes, faces, new int[] {0, 1, 2, 3, 4, 5, 6});
  }

  private static Ints offsets(int[][] rows) {
    int[] offsets = new int[rows.length + 1];
    for (int row = 0; row < rows.length; row++) {
      offsets[row + 1] = offsets[row] + rows[row].length;
    }
    return Ints.of(offsets);
  }

  private static Ints joined(int[][] rows) {
    return Ints.of(Arrays.stream(rows).flatMapToInt(Arrays::stream).toArray());
  }

  /** Returns the rounded centre of each member of a group. */
  public static List<Vector> centres(Mesh mesh, String group) {
    return mesh.group(group).orElseThrow().parts().stream()
        .flatMap(part -> centres(mesh, part).stream())
        .toList();
  }

  /**
   * Returns the rounded centre of each node, element or side of an unstructured zone's selection.
   */
  public static List<Vector> centres(Mesh mesh, Selection part) {
    UnstructuredZone zone = (UnstructuredZone) mesh.zones().get(part.zone());
    Stream<int[]> corners;
    if (part instanceof Selection.Nodes listed) {
      corners = Arrays.stream(listed.nodes().toArray()).mapToObj(node -> new int[] {node});
    } else if (part instanceof Selection.Sides listed) {
      corners =
          IntStream.range(0, listed.sides().size())
              .mapToObj(
                  at ->
                      Elements.sideCorners(
                          zone, listed.elements().get(at), listed.sides().get(at)));
    } else {
      corners =
          Arrays.stream(((Selection.Elements) part).elements().toArray())
              .mapToObj(element -> Elements.corners(zone, element));
    }
    return corners.map(nodes -> rounded(Elements.mean(zone.points(), nodes))).toList();
  }

  /** Returns how many sides of the cells no other cell has, going by their corner nodes alone. */
  public static long openSides(Mesh mesh) {
    UnstructuredZone zone = zoneOf(mesh);
    Map<List<Integer>, Integer> uses = new HashMap<>();
    for (int cell : Elements.ofDimension(zone, zone.dimension()).toArray()) {
      Shape shape = ((ElementBlock) zone.blocks().get(zone.blockOf(cell))).type().shape();
      for (int side = 0; side < shape.sides().length; side++) {
        uses.merge(
            Arrays.stream(Elements.sideCorners(zone, cell, side)).sorted().boxed().toList(),
            1,
            Integer::sum);
      }
    }
    return uses.values().stream().filter(count -> count == 1).count();
  }
}
