package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Block;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.ops.structured.Grids;

/** A change of a mesh's description or place, which must not change how its cells connect. */
enum Disguise {
  NONE(false, false, false, 1, 0),
  RENUMBERED(true, false, false, 1, 0),
  TURNED(false, true, false, 1, 0),
  ROTATED(false, false, true, 1, 0),
  SHRUNK(false, false, false, 1e-6, 0),
  ENLARGED(false, false, false, 1e6, 0),
  MOVED(false, false, false, 1, 1e7),
  ALL_AND_SHRUNK(true, true, true, 1e-6, 0),
  ALL_AND_MOVED(true, true, true, 1, 1e7);

  /** For each shape, turns of its corners from which all others follow. */
  private static final Map<Shape, int[][]> TURNS =
      Map.of(
          Shape.TRIANGLE, new int[][] {{1, 2, 0}},
          Shape.QUADRILATERAL, new int[][] {{1, 2, 3, 0}},
          Shape.TETRAHEDRON, new int[][] {{1, 2, 0, 3}, {1, 0, 3, 2}},
          Shape.PYRAMID, new int[][] {{1, 2, 3, 0, 4}},
          Shape.PRISM, new int[][] {{1, 2, 0, 4, 5, 3}, {3, 5, 4, 0, 2, 1}},
          Shape.HEXAHEDRON, new int[][] {{1, 2, 3, 0, 5, 6, 7, 4}, {3, 2, 6, 7, 0, 1, 5, 4}});

  private final boolean renumbers;
  private final boolean turns;
  private final boolean rotates;
  private final double scale;
  private final double distance;

  Disguise(boolean renumbers, boolean turns, boolean rotates, double scale, double distance) {
    this.renumbers = renumbers;
    this.turns = turns;
    this.rotates = rotates;
    this.scale = scale;
    this.distance = distance;
  }

  /** A rotation about the origin, then a scaling, then a shift. */
  record Placement(Motion rotation, double scale, Vector shift) {
    Vector apply(Vector at) {
      return rotation.apply(at).times(scale).plus(shift);
    }

    Vector undo(Vector at) {
      return rotation.inverse().apply(at.minus(shift).times(1 / scale));
    }

    /** Returns the motion that does to the placed mesh what this one does to the original. */
    @Nullable Motion carry(@Nullable Motion motion) {
      if (motion == null) {
        return null;
      }
      Vector translation = rotation.apply(motion.translation()).times(scale);
      if (motion.isTranslation()) {
        return Motion.translation(translation);
      }
      Motion turn = new Motion(Vector.ZERO, motion.angles(), Vector.ZERO);
      UnaryOperator<Vector> image = at -> rotation.apply(turn.apply(rotation.inverse().apply(at)));
      Motion placed =
          Motion.of(
              image.apply(new Vector(1, 0, 0)),
              image.apply(new Vector(0, 1, 0)),
              image.apply(new Vector(0, 0, 1)),
              Vector.ZERO);
      return new Motion(apply(motion.centre()), placed.angles(), translation);
    }
  }

  /** Returns an empty builder, whose structured bricks get turned indices if this turns axes. */
  Bricks bricks(Random random) {
    return new Bricks().turningAxes(turns ? random : null);
  }

  Placement placement(Random random) {
    Vector angles = new Vector(random.nextDouble(), random.nextDouble(), random.nextDouble());
    return new Placement(
        new Motion(Vector.ZERO, angles.times(rotates ? 2 * Math.PI : 0), Vector.ZERO),
        scale,
        new Vector(distance, -distance, distance));
  }

  /** Returns the mesh in this disguise. Its groups and links must name no sides of elements. */
  Mesh apply(Mesh mesh, Placement placement, Random random) {
    List<Zone> zones = new ArrayList<>();
    List<int[]> nodes = new ArrayList<>();
    List<int[]> elements = new ArrayList<>();
    for (Zone zone : mesh.zones()) {
      int[] newNodes = IntStream.range(0, (int) zone.nodeCount()).toArray();
      int[] newElements = IntStream.range(0, (int) zone.elementCount()).toArray();
      nodes.add(newNodes);
      elements.add(newElements);
      if (zone instanceof UnstructuredZone listed) {
        shuffle(newNodes, 0, newNodes.length, random);
        Points points = placed(listed.points(), placement, newNodes);
        zones.add(
            new UnstructuredZone(
                zone.name(), points, blocks(listed, newNodes, newElements, random)));
      } else {
        StructuredZone grid = (StructuredZone) zone;
        Points points = placed(Grids.points(grid), placement, newNodes);
        zones.add(new CurvilinearZone(zone.name(), grid.size(), points));
      }
    }
    UnaryOperator<Selection> map =
        part -> {
          int zone = part.zone();
          if (part instanceof Selection.Nodes listed) {
            return new Selection.Nodes(zone, listed.nodes().map(at -> nodes.get(zone)[at]));
          }
          return part instanceof Selection.Elements listed
              ? new Selection.Elements(zone, listed.elements().map(at -> elements.get(zone)[at]))
              : part;
        };
    List<Group> groups =
        mesh.groups().stream()
            .map(group -> group.withParts(group.parts().stream().map(map).toList()))
            .toList();
    List<Link> links =
        mesh.links().stream().map(link -> link(link, map, placement.carry(link.motion()))).toList();
    return new Mesh(zones, groups, links, List.of(), List.of());
  }

  private static Points placed(Points points, Placement placement, int[] newNodes) {
    double[] xyz = new double[3 * points.size()];
    for (int node = 0; node < newNodes.length; node++) {
      placement.apply(points.at(node)).store(xyz, newNodes[node]);
    }
    return Points.adopt(xyz);
  }

  private List<Block> blocks(
      UnstructuredZone zone, int[] newNodes, int[] newElements, Random random) {
    List<Block> blocks = new ArrayList<>();
    for (int index = 0; index < zone.blocks().size(); index++) {
      ElementBlock block = (ElementBlock) zone.blocks().get(index);
      int start = zone.start(index);
      int width = block.type().nodeCount();
      shuffle(newElements, start, start + block.size(), random);
      int[] nodes = new int[block.nodes().size()];
      for (int element = 0; element < block.size(); element++) {
        int[] sources = turned(block.type(), random);
        for (int node = 0; node < width; node++) {
          nodes[(newElements[start + element] - start) * width + node] =
              newNodes[block.node(element, sources[node])];
        }
      }
      blocks.add(new ElementBlock("", block.type(), Ints.adopt(nodes), block.numbering()));
    }
    return blocks;
  }

  /** Returns the old node for each node of a turned element: a straight one, or a curved box. */
  private int[] turned(ElementType type, Random random) {
    int[][] generators = Objects.requireNonNull(TURNS.get(type.shape()));
    int[] corners = IntStream.range(0, type.shape().cornerCount()).toArray();
    for (int step = turns ? random.nextInt(12) : 0; step > 0; step--) {
      int[] before = corners;
      corners =
          IntStream.of(generators[random.nextInt(generators.length)])
              .map(at -> before[at])
              .toArray();
    }
    int[] sources = new int[type.nodeCount()];
    if (type.order() == 1) {
      for (int corner = 0; corner < corners.length; corner++) {
        sources[type.cornerNode(corner)] = type.cornerNode(corners[corner]);
      }
      return sources;
    }
    int[][] unit = type.shape().corners();
    int[] towards = {1, 3, 4};
    for (int node = 0; node < sources.length; node++) {
      int[] place = IntStream.of(unit[corners[0]]).map(at -> at * type.order()).toArray();
      for (int own = 0; own < type.shape().dimension(); own++) {
        for (int axis = 0; axis < 3; axis++) {
          place[axis] +=
              type.position(node)[own]
                  * (unit[corners[towards[own]]][axis] - unit[corners[0]][axis]);
        }
      }
      sources[node] = type.nodeAt(place[0], place[1], place[2]);
    }
    return sources;
  }

  private void shuffle(int[] values, int from, int to, Random random) {
    if (!renumbers) {
      return;
    }
    for (int at = from + 1; at < to; at++) {
      int other = from + random.nextInt(at - from + 1);
      int value = values[at];
      values[at] = values[other];
      values[other] = value;
    }
  }

  private static Link link(Link link, UnaryOperator<Selection> map, @Nullable Motion motion) {
    if (link instanceof Link.Nodes pairs) {
      Selection.Nodes here = (Selection.Nodes) map.apply(pairs.here());
      return new Link.Nodes(link.name(), here, (Selection.Nodes) map.apply(pairs.donor()), motion);
    } else if (link instanceof Link.Patch patch) {
      return new Link.Patch(link.name(), map.apply(patch.here()), patch.donor(), motion);
    } else if (link instanceof Link.Blocks blocks) {
      return new Link.Blocks(
          link.name(),
          blocks.zone(),
          blocks.begin(),
          blocks.end(),
          blocks.donor(),
          blocks.donorBegin(),
          blocks.transform(),
          motion);
    }
    return new Link.Periodic(link.name(), ((Link.Periodic) link).donor(), motion);
  }
}
