package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.meshconv.model.Block;
import org.meshconv.model.Condition;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.support.IntList;
import org.meshconv.testing.Meshes;

/** Builds a unit cube of hexahedra that are refined at random, each with nodes of its own. */
final class Octree {
  /** The finest cells are so many along an axis. */
  private static final int FINEST = 8;

  /** A cube, in units of the finest cells. */
  private record Cube(Index low, int size) {
    /** Returns whether it touches another one, even across the faces of the unit cube. */
    boolean touches(Cube other) {
      for (int axis = 0; axis < 3; axis++) {
        int ahead = Math.floorMod(other.low.get(axis) - low.get(axis), FINEST);
        if (ahead > size && FINEST - ahead > other.size) {
          return false;
        }
      }
      return true;
    }
  }

  private final List<Cube> cubes = new ArrayList<>();

  /** Cuts a few cubes, so that neighbours differ by one level at most. */
  Octree(Random random) {
    cubes.add(new Cube(new Index(0, 0, 0), FINEST));
    cut(cubes.get(0));
    for (int step = 0; step < 1 + random.nextInt(4); step++) {
      Cube cube = cubes.get(random.nextInt(cubes.size()));
      if (cube.size > 1) {
        cut(cube);
      }
    }
    Collections.shuffle(cubes, random);
  }

  private void cut(Cube cube) {
    for (Cube other : List.copyOf(cubes)) {
      if (other.size > cube.size && cube.touches(other)) {
        cut(other);
      }
    }
    cubes.remove(cube);
    int half = cube.size / 2;
    for (int[] at : Shape.HEXAHEDRON.corners()) {
      Index low = cube.low;
      cubes.add(
          new Cube(
              new Index(low.i() + at[0] * half, low.j() + at[1] * half, low.k() + at[2] * half),
              half));
    }
  }

  /** Returns the mesh, periodic along the first so many axes, with its nodes mapped. */
  Mesh mesh(int order, int periodicAxes, UnaryOperator<Vector> map) {
    ElementType type = ElementType.of(Shape.HEXAHEDRON, order);
    double[] xyz = new double[3 * type.nodeCount() * cubes.size()];
    for (int node = 0; node < xyz.length / 3; node++) {
      Cube cube = cubes.get(node / type.nodeCount());
      int[] place = type.position(node % type.nodeCount());
      double[] at = new double[3];
      Arrays.setAll(
          at, axis -> (cube.low.get(axis) + (double) cube.size * place[axis] / order) / FINEST);
      map.apply(Vector.at(at, 0)).store(xyz, node);
    }
    Block block = new ElementBlock("", type, Ints.range(0, xyz.length / 3), Numbering.from(1));
    List<Group> groups = new ArrayList<>();
    for (String name : Meshes.SIDES) {
      int axis = name.charAt(0) - 'x';
      boolean low = name.endsWith("min");
      Ints cells =
          IntList.of(Ints.range(0, cubes.size()))
              .filter(
                  cell ->
                      cubes.get(cell).low.get(axis) == (low ? 0 : FINEST - cubes.get(cell).size))
              .drain();
      Condition condition =
          axis < periodicAxes ? Bricks.code(1, (low ? 1 : -1) * (axis + 1)) : Bricks.code(2, 0);
      groups.add(
          Group.boundary(
              name,
              condition,
              List.of(
                  new Selection.Sides(0, cells, cells.map(cell -> Meshes.SIDES.indexOf(name))))));
    }
    return Meshes.of(new UnstructuredZone("octree", Points.adopt(xyz), List.of(block)))
        .withGroups(groups);
  }
}
