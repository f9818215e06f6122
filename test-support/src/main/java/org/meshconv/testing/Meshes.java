package org.meshconv.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Block;
import org.meshconv.model.Condition;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Index;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Points;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;

/** Meshes whose positions and counts the tests know without asking the product. */
public final class Meshes {
  /** The boundaries of a box, in the order of a hexahedron's sides. */
  public static final List<String> SIDES = List.of("zmin", "ymin", "xmax", "ymax", "xmin", "zmax");

  private static final int[][] CORNERS = Shape.HEXAHEDRON.corners();

  private Meshes() {}

  /** Returns size x size x size unit hexahedra with a node field "sum" that is x + 2y + 3z. */
  public static Mesh box(int size) {
    return hybrid(size, null);
  }

  /**
   * Returns a box whose nodes are shuffled, and whose columns along z are at random hexahedra,
   * prisms, or pyramids around a centre, of which some are cut into tetrahedra.
   */
  public static Mesh hybrid(int size, @Nullable Random random) {
    return hybrid(size, random, true);
  }

  /** Returns such a box, with or without prisms. */
  public static Mesh hybrid(int size, @Nullable Random random, boolean prisms) {
    int row = size + 1;
    List<Vector> nodes = new ArrayList<>();
    IntStream.range(0, row * row * row).forEach(node -> nodes.add(latticePoint(node, row, row)));
    List<int[]> cells = new ArrayList<>();
    List<int[]> faces = new ArrayList<>();
    for (int column = 0; column < size * size; column++) {
      int kind = random == null ? 0 : random.nextInt(4);
      for (int k = 0; k < size; k++) {
        int origin = column % size + row * (column / size + row * k);
        int[] cube =
            Arrays.stream(CORNERS)
                .mapToInt(at -> origin + at[0] + row * (at[1] + row * at[2]))
                .toArray();
        fill(kind == 1 && !prisms ? 0 : kind, cube, nodes, cells);
      }
    }
    for (int[] cell : cells) {
      Arrays.stream(Shape.of(3, cell.length).sides()).forEach(side -> faces.add(pick(cell, side)));
    }
    List<Vector> shuffled = new ArrayList<>(nodes);
    Collections.shuffle(shuffled, random == null ? new Random(0) : random);
    int[] places = nodes.stream().mapToInt(shuffled::indexOf).toArray();
    MeshBuilder mesh =
        new MeshBuilder(
            shuffled.stream()
                .flatMapToDouble(at -> DoubleStream.of(at.x(), at.y(), at.z()))
                .toArray());
    for (Shape shape : List.of(Shape.TETRAHEDRON, Shape.PYRAMID, Shape.PRISM, Shape.HEXAHEDRON)) {
      int[] corners = joined(cells.stream(), shape, places);
      if (corners.length > 0) {
        mesh.cells(shape, corners).inGroup("fluid");
      }
    }
    for (String name : SIDES) {
      int plane = name.endsWith("min") ? 0 : size;
      for (Shape shape : List.of(Shape.TRIANGLE, Shape.QUADRILATERAL)) {
        int[] corners =
            joined(
                faces.stream()
                    .filter(
                        face ->
                            Arrays.stream(face)
                                .allMatch(
                                    node -> nodes.get(node).get(name.charAt(0) - 'x') == plane)),
                shape,
                places);
        if (corners.length > 0) {
          mesh.boundary(name, new Condition(Condition.Kind.WALL, "", null), shape, corners);
        }
      }
    }
    return mesh.nodeField("sum", 1, shuffled.stream().mapToDouble(Meshes::sum).toArray()).build();
  }

  /** Returns what the field "sum" is at a position. */
  public static double sum(Vector at) {
    return at.x() + 2 * at.y() + 3 * at.z();
  }

  private static Vector latticePoint(int node, int width, int depth) {
    int layer = node / width / depth;
    return new Vector(node % width, node / width % depth, layer);
  }

  private static void fill(int kind, int[] cube, List<Vector> nodes, List<int[]> cells) {
    if (kind == 0) {
      cells.add(cube);
    } else if (kind == 1) {
      cells.add(pick(cube, 0, 1, 2, 4, 5, 6));
      cells.add(pick(cube, 0, 2, 3, 4, 6, 7));
    } else {
      int[] all = Arrays.copyOf(cube, 9);
      all[8] = nodes.size();
      nodes.add(nodes.get(cube[0]).plus(new Vector(0.5, 0.5, 0.5)));
      for (int side = 0; side < 6; side++) {
        int[] out = Shape.HEXAHEDRON.sides()[side];
        if (kind == 3 && side % 5 == 0) {
          cells.add(pick(all, out[0], out[2], out[1], 8));
          cells.add(pick(all, out[0], out[3], out[2], 8));
        } else {
          cells.add(pick(all, out[0], out[3], out[2], out[1], 8));
        }
      }
    }
  }

  private static int[] pick(int[] values, int... places) {
    return Arrays.stream(places).map(place -> values[place]).toArray();
  }

  private static int[] joined(Stream<int[]> elements, Shape shape, int[] places) {
    return elements
        .filter(nodes -> nodes.length == shape.cornerCount())
        .flatMapToInt(Arrays::stream)
        .map(node -> places[node])
        .toArray();
  }

  /** Returns a structured zone whose node i, j, k stands where the function puts that vector. */
  public static CurvilinearZone grid(String name, Index size, UnaryOperator<Vector> place) {
    double[] xyz = new double[3 * (int) size.product()];
    for (int node = 0; node < xyz.length / 3; node++) {
      place.apply(latticePoint(node, size.i(), size.j())).store(xyz, node);
    }
    return new CurvilinearZone(name, size, Points.adopt(xyz));
  }

  /** Returns a mesh of zones and nothing else. */
  public static Mesh of(Zone... zones) {
    return new Mesh(List.of(zones), List.of(), List.of(), List.of(), List.of());
  }

  /** Returns each cell's nodes, in the model's order, of a mesh with unstructured zones. */
  public static List<Cell> cells(Mesh mesh) {
    List<Cell> cells = new ArrayList<>();
    for (Zone any : mesh.zones()) {
      UnstructuredZone zone = (UnstructuredZone) any;
      for (Block block : zone.blocks()) {
        for (int at = 0; block.dimension() == mesh.dimension() && at < block.size(); at++) {
          ElementBlock elements = (ElementBlock) block;
          int element = at;
          cells.add(
              new Cell(
                  elements.type(),
                  IntStream.range(0, elements.type().nodeCount())
                      .mapToObj(node -> zone.points().at(elements.node(element, node)))
                      .toList()));
        }
      }
    }
    return cells;
  }

  /** Returns the signed volume of cells with flat sides. */
  public static double volume(Mesh mesh) {
    return cells(mesh).stream().mapToDouble(Cell::volume).sum();
  }

  /** An element with the positions of its nodes. */
  public record Cell(ElementType type, List<Vector> nodes) {
    /** Returns the position of a corner. */
    public Vector corner(int corner) {
      return nodes.get(type.cornerNode(corner));
    }

    /** Returns the mean of the corners. */
    public Vector centre() {
      return IntStream.range(0, type.shape().cornerCount())
          .mapToObj(this::corner)
          .reduce(Vector.ZERO, Vector::plus)
          .times(1.0 / type.shape().cornerCount());
    }

    /** Returns the signed volume between the corners. */
    public double volume() {
      double sum = 0;
      for (int[] side : type.shape().sides()) {
        for (int at = 2; at < side.length; at++) {
          sum += corner(side[0]).dot(corner(side[at - 1]).cross(corner(side[at]))) / 6;
        }
      }
      return sum;
    }
  }
}
