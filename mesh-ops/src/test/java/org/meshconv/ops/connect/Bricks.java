package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Block;
import org.meshconv.model.Condition;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.ops.structured.Grids;
import org.meshconv.ops.support.IntList;
import org.meshconv.testing.Meshes;

/**
 * Builds a mesh of boxes of hexahedra, one zone each, with boundaries and links on their faces. A
 * face is the brick's place and a name from {@link Meshes#SIDES}, such as "0xmax".
 */
public final class Bricks {
  /** How a link says what meets. */
  public enum By {
    BLOCKS,
    NODES,
    PATCH
  }

  private final List<Brick> bricks = new ArrayList<>();
  private final List<Group> groups = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private UnaryOperator<Vector> bend = UnaryOperator.identity();
  private @Nullable Random turning;
  private int order = 1;

  /** Gives the structured bricks that follow any of the 48 arrangements of their indices. */
  public Bricks turningAxes(@Nullable Random random) {
    turning = random;
    return this;
  }

  /** Maps the nodes of the bricks that follow. */
  public Bricks bent(UnaryOperator<Vector> map) {
    bend = map;
    return this;
  }

  /** Sets the order of the unstructured bricks that follow. */
  public Bricks ofOrder(int degree) {
    order = degree;
    return this;
  }

  /** Adds a brick between two corners, with so many cells along x, y and z. */
  public Bricks add(boolean structured, Vector low, Vector high, int... cells) {
    bricks.add(new Brick(structured, low, high, cells));
    return this;
  }

  /** Adds a brick of unit cubes that starts at a place on the x axis. */
  public Bricks cubes(boolean structured, double x, int... cells) {
    return add(
        structured, new Vector(x, 0, 0), new Vector(x + cells[0], cells[1], cells[2]), cells);
  }

  /** Adds a boundary of which only the name is known. */
  public Bricks boundary(String name, String... faces) {
    return boundary(name, Condition.UNSPECIFIED, faces);
  }

  /** Adds a boundary. */
  public Bricks boundary(String name, Condition condition, String... faces) {
    return group(Group.boundary(name, condition, Stream.of(faces).map(this::faces).toList()));
  }

  /** Adds a group. */
  public Bricks group(Group group) {
    groups.add(group);
    return this;
  }

  /** Adds a link. */
  public Bricks link(Link link) {
    links.add(link);
    return this;
  }

  /** Links a face to the opposite face of a brick, in this direction only. */
  public Bricks link(By by, String here, String there, @Nullable Motion motion) {
    return link(
        switch (by) {
          case BLOCKS -> blocks(here, there, motion);
          case NODES -> new Link.Nodes(here, nodes(here), nodes(there), motion);
          case PATCH -> new Link.Patch(here, faces(here), zone(there), motion);
        });
  }

  /** Returns a face as a box, or as face elements. */
  public Selection faces(String face) {
    Brick brick = bricks.get(zone(face));
    if (brick.structured) {
      Index one = brick.index(brick.corner(face, false));
      Index other = brick.index(brick.corner(face, true));
      return new Selection.Box(zone(face), Grids.min(one, other), Grids.max(one, other), 2, false);
    }
    UnstructuredZone zone = (UnstructuredZone) brick.zone("");
    int block = 1 + Meshes.SIDES.indexOf(face.substring(1));
    return new Selection.Elements(zone(face), Ints.range(zone.start(block), zone.start(block + 1)));
  }

  /** Returns a face's nodes, in an order that the opposite face shares. */
  public Selection.Nodes nodes(String face) {
    Brick brick = bricks.get(zone(face));
    Stream<int[]> places = between(brick.corner(face, false), brick.corner(face, true));
    return new Selection.Nodes(zone(face), Ints.adopt(places.mapToInt(brick::node).toArray()));
  }

  /** Returns the mesh. */
  public Mesh build() {
    List<Zone> zones = new ArrayList<>();
    bricks.forEach(brick -> zones.add(brick.zone("brick" + zones.size())));
    return new Mesh(zones, groups, links, List.of(), List.of());
  }

  /** Returns the condition of a solver's type and periodic index. */
  public static Condition code(int type, int periodic) {
    return Condition.of(new Condition.Code(type, 0, 0, periodic));
  }

  /** Returns a translation. */
  public static Motion shift(double x, double y, double z) {
    return Motion.translation(new Vector(x, y, z));
  }

  private Link blocks(String here, String there, @Nullable Motion motion) {
    Brick brick = bricks.get(zone(here));
    Brick donor = bricks.get(zone(there));
    int[] transform = new int[3];
    for (int index = 0; index < 3; index++) {
      int along = donor.axes.indexOf(brick.axes.get(index));
      transform[index] = (brick.reversed[index] == donor.reversed[along] ? 1 : -1) * (along + 1);
    }
    return new Link.Blocks(
        here,
        zone(here),
        brick.index(brick.corner(here, false)),
        brick.index(brick.corner(here, true)),
        zone(there),
        donor.index(donor.corner(there, false)),
        Index.of(transform),
        motion);
  }

  private static int zone(String face) {
    return face.charAt(0) - '0';
  }

  /** Returns the places from one to another, both included, with x running fastest. */
  private static Stream<int[]> between(int[] low, int[] high) {
    List<int[]> places = new ArrayList<>();
    for (int z = low[2]; z <= high[2]; z++) {
      for (int y = low[1]; y <= high[1]; y++) {
        for (int x = low[0]; x <= high[0]; x++) {
          places.add(new int[] {x, y, z});
        }
      }
    }
    return places.stream();
  }

  /** A lattice whose places count along x, y and z, whatever the zone's own indices are. */
  private final class Brick {
    final boolean structured;
    final int[] cells;
    final int degree;
    final int[] last;
    final List<Integer> axes = new ArrayList<>(List.of(0, 1, 2));
    final boolean[] reversed = new boolean[3];
    final UnaryOperator<Vector> map = bend;
    final Vector low;
    final Vector high;

    Brick(boolean structured, Vector low, Vector high, int[] cells) {
      this.structured = structured;
      this.low = low;
      this.high = high;
      this.cells = cells;
      degree = structured ? 1 : order;
      last = IntStream.of(cells).map(count -> count * degree).toArray();
      if (structured && turning != null) {
        Collections.shuffle(axes, turning);
        for (int index = 0; index < 3; index++) {
          reversed[index] = turning.nextBoolean();
        }
      }
    }

    int[] corner(String face, boolean highest) {
      int[] place = highest ? last.clone() : new int[3];
      int axis = face.charAt(1) - 'x';
      place[axis] = face.endsWith("max") ? last[axis] : 0;
      return place;
    }

    Index index(int[] place) {
      int[] index = new int[3];
      for (int at = 0; at < 3; at++) {
        int axis = axes.get(at);
        index[at] = reversed[at] ? last[axis] - place[axis] : place[axis];
      }
      return Index.of(index);
    }

    Index size() {
      return Index.of(axes.stream().mapToInt(axis -> last[axis] + 1).toArray());
    }

    int node(int[] place) {
      Index index = index(place);
      return size().offset(index.i(), index.j(), index.k());
    }

    Zone zone(String name) {
      double[] xyz = new double[3 * (int) size().product()];
      between(new int[3], last).forEach(place -> position(place).store(xyz, node(place)));
      if (structured) {
        return new CurvilinearZone(name, size(), Points.adopt(xyz));
      }
      ElementType solid = ElementType.of(Shape.HEXAHEDRON, degree);
      List<Block> blocks = new ArrayList<>();
      blocks.add(
          block(solid, solid, IntStream.range(0, solid.nodeCount()).toArray(), cell -> true));
      for (int side = 0; side < 6; side++) {
        String face = Meshes.SIDES.get(side);
        int axis = face.charAt(0) - 'x';
        int layer = face.endsWith("max") ? cells[axis] - 1 : 0;
        int[] nodes = solid.partNodes(Shape.HEXAHEDRON.sides()[side]);
        blocks.add(block(solid.partType(4), solid, nodes, cell -> cell[axis] == layer));
      }
      return new UnstructuredZone(name, Points.adopt(xyz), blocks);
    }

    private Vector position(int[] place) {
      double[] at = new double[3];
      Arrays.setAll(
          at, axis -> low.get(axis) + (high.get(axis) - low.get(axis)) * place[axis] / last[axis]);
      return map.apply(Vector.at(at, 0));
    }

    private Block block(ElementType type, ElementType solid, int[] own, Predicate<int[]> wanted) {
      IntList nodes = new IntList();
      int[] lastCell = IntStream.of(cells).map(count -> count - 1).toArray();
      for (int[] cell : between(new int[3], lastCell).filter(wanted).toList()) {
        for (int node : own) {
          int[] place = new int[3];
          Arrays.setAll(place, axis -> solid.position(node)[axis] + degree * cell[axis]);
          nodes.add(node(place));
        }
      }
      return new ElementBlock("", type, nodes.drain(), Numbering.from(1));
    }
  }
}
