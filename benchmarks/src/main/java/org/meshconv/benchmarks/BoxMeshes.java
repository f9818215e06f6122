package org.meshconv.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.meshconv.model.CartesianZone;
import org.meshconv.model.Condition;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.Doubles;
import org.meshconv.model.Index;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Points;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;

/** Unit cubes whose nodes and cells are shuffled, so that no job gains from a tidy numbering. */
final class BoxMeshes {
  private static final List<String> SIDES = List.of("zmin", "ymin", "xmax", "ymax", "xmin", "zmax");
  private static final int[][] TETRAHEDRA = {
    {0, 1, 2, 6}, {0, 2, 3, 6}, {0, 3, 7, 6}, {0, 7, 4, 6}, {0, 4, 5, 6}, {0, 5, 1, 6}
  };
  private static final int[][] HEXAHEDRON = {{0, 1, 2, 3, 4, 5, 6, 7}};

  private static final int BLOCK_CELLS = 6;
  private static final Index BLOCK_NODES =
      new Index(BLOCK_CELLS + 1, BLOCK_CELLS + 1, BLOCK_CELLS + 1);

  /** How the blocks are stacked: so many along x and y, and then layer on layer. */
  private static final Index STACK = new Index(25, 20, Integer.MAX_VALUE);

  private final int size;
  private final Random random;
  private final int[][] corners = Shape.HEXAHEDRON.corners();

  /** The shuffled number of each lattice point. */
  private final int[] numbers;

  private BoxMeshes(int size, Random random, int[] numbers) {
    this.size = size;
    this.random = random;
    this.numbers = numbers;
  }

  /** Returns so many cubes along each edge, each a hexahedron or six tetrahedra. */
  static Mesh shuffled(int size, Shape shape) {
    Random random = new Random(1);
    int[] numbers = permutation((size + 1) * (size + 1) * (size + 1), random);
    return new BoxMeshes(size, random, numbers).build(shape);
  }

  /** Returns structured blocks of 6 x 6 x 6 cells that declare no connections. */
  static Mesh blocks(int count) {
    List<Zone> zones = new ArrayList<>();
    for (int block = 0; block < count; block++) {
      double[] xyz = new double[3 * (int) BLOCK_NODES.product()];
      Vector origin = latticePoint(block, STACK).times(BLOCK_CELLS);
      for (int node = 0; node < xyz.length / 3; node++) {
        origin.plus(latticePoint(node, BLOCK_NODES)).store(xyz, node);
      }
      zones.add(new CurvilinearZone("block" + block, BLOCK_NODES, Points.adopt(xyz)));
    }
    return new Mesh(zones, List.of(), List.of(), List.of(), List.of());
  }

  /** Returns one row of so many cubes. */
  static Mesh row(int count) {
    Doubles along = Doubles.adopt(IntStream.rangeClosed(0, count).asDoubleStream().toArray());
    Zone zone = new CartesianZone("row", along, Doubles.of(0, 1), Doubles.of(0, 1));
    return new Mesh(List.of(zone), List.of(), List.of(), List.of(), List.of());
  }

  private static Vector latticePoint(int number, Index box) {
    int row = number / box.i();
    int layer = row / box.j();
    return new Vector(number % box.i(), row % box.j(), layer);
  }

  private Mesh build(Shape shape) {
    double[] xyz = new double[3 * numbers.length];
    int row = size + 1;
    for (int node = 0; node < numbers.length; node++) {
      Index at = new Index(node % row, node / row % row, node / row / row);
      new Vector((double) at.i() / size, (double) at.j() / size, (double) at.k() / size)
          .store(xyz, numbers[node]);
    }
    int[][] parts = shape == Shape.HEXAHEDRON ? HEXAHEDRON : TETRAHEDRA;
    int[] places = permutation(size * size * size * parts.length, random);
    int width = shape.cornerCount();
    int[] cells = new int[places.length * width];
    for (int cell = 0; cell < places.length; cell++) {
      for (int corner = 0; corner < width; corner++) {
        cells[places[cell] * width + corner] =
            node(cell / parts.length, parts[cell % parts.length][corner]);
      }
    }
    MeshBuilder mesh = new MeshBuilder(xyz).cells(shape, cells).inGroup("fluid");
    for (int side = 0; side < 6; side++) {
      mesh.boundary(
          SIDES.get(side),
          new Condition(Condition.Kind.WALL, "", null),
          shape == Shape.HEXAHEDRON ? Shape.QUADRILATERAL : Shape.TRIANGLE,
          faces(side, shape, parts));
    }
    return mesh.build();
  }

  private int[] faces(int side, Shape shape, int[][] parts) {
    int axis = "xyz".indexOf(SIDES.get(side).charAt(0));
    int end = SIDES.get(side).endsWith("max") ? 1 : 0;
    int[] onSide =
        Arrays.stream(parts)
            .flatMap(
                part ->
                    Arrays.stream(shape.sides())
                        .map(face -> Arrays.stream(face).map(corner -> part[corner]).toArray()))
            .filter(face -> Arrays.stream(face).allMatch(corner -> corners[corner][axis] == end))
            .flatMapToInt(Arrays::stream)
            .toArray();
    int stride = new Index(1, size, size * size).get(axis);
    return IntStream.range(0, size * size * size)
        .filter(cube -> cube / stride % size == end * (size - 1))
        .flatMap(cube -> Arrays.stream(onSide).map(corner -> node(cube, corner)))
        .toArray();
  }

  private int node(int cube, int corner) {
    int[] at = corners[corner];
    return numbers[
        cube % size
            + at[0]
            + (size + 1)
                * (cube / size % size + at[1] + (size + 1) * (cube / size / size + at[2]))];
  }

  private static int[] permutation(int count, Random random) {
    int[] values = new int[count];
    for (int at = 0; at < count; at++) {
      int other = random.nextInt(at + 1);
      values[at] = values[other];
      values[other] = at;
    }
    return values;
  }
}
