package org.meshconv.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What holds for every model object once it is built: each index and name refers to something that
 * exists. A violation is a {@link BadInputException}. Geometry is not looked at.
 */
final class Invariants {
  /** Bounds the recursion of everything that walks through nested groups. */
  private static final int MAX_NESTING = 100;

  private Invariants() {}

  static void requireOffsetsCover(Ints offsets, Ints values, Numbering numbering) {
    require(
        offsets.size() > 0
            && offsets.get(0) == 0
            && offsets.get(offsets.size() - 1) == values.size(),
        "the offsets do not run from 0 to " + values.size());
    for (int element = 0; element + 1 < offsets.size(); element++) {
      if (offsets.get(element + 1) <= offsets.get(element)) {
        throw new BadInputException("element " + numbering.get(element) + " has no entries");
      }
    }
  }

  static void requireCells(String name, Index size) {
    require(
        size.i() > 1 && size.j() > 0 && size.k() > 0 && (size.j() > 1 || size.k() == 1),
        "zone '"
            + name
            + "' of "
            + size.i()
            + " x "
            + size.j()
            + " x "
            + size.k()
            + " nodes has no cells");
  }

  static void requireValidBlock(UnstructuredZone zone, Block block) {
    String place = "zone '" + zone.name() + "'";
    if (block instanceof ElementBlock fixed) {
      requireBelow(fixed.nodes(), zone.nodeCount(), place, "node");
    } else if (block instanceof PolygonBlock polygons) {
      requireBelow(polygons.nodes(), zone.nodeCount(), place, "node");
    } else if (block instanceof PolyhedronBlock polyhedra) {
      Ints faces = polyhedra.faces();
      // The elements of the block that held the last face.
      int from = 0;
      int to = 0;
      for (int at = 0; at < faces.size(); at++) {
        int face = Math.max(faces.get(at), ~faces.get(at));
        if (face >= from && face < to) {
          continue;
        }
        if (face >= zone.elementCount() || zone.blocks().get(zone.blockOf(face)).dimension() != 2) {
          throw new BadInputException(
              place + ": a polyhedron refers to element index " + face + ", which is no face");
        }
        from = zone.start(zone.blockOf(face));
        to = zone.start(zone.blockOf(face) + 1);
      }
    }
  }

  static void requireValidReferences(Mesh mesh) {
    for (Group group : mesh.groups()) {
      for (Selection part : group.parts()) {
        requireValidSelection(mesh, part, "group '" + group.name() + "'");
      }
    }
    Set<String> checked = new HashSet<>();
    for (Group group : mesh.groups()) {
      requireFiniteNesting(mesh, group, new ArrayList<>(), checked);
    }
    for (Link link : mesh.links()) {
      requireValidLink(mesh, link, "link '" + link.name() + "'");
    }
    for (Field field : mesh.fields()) {
      Zone zone = existingZone(mesh, field.zone(), "field '" + field.name() + "'");
      long count = field.location() == Field.Location.NODE ? zone.nodeCount() : zone.elementCount();
      require(
          field.components() > 0 && field.values().size() == count * field.components(),
          "field '"
              + field.name()
              + "' has "
              + field.values().size()
              + " values for "
              + count
              + " places");
    }
  }

  private static void requireFiniteNesting(
      Mesh mesh, Group group, List<String> path, Set<String> checked) {
    if (group.children().isEmpty() || checked.contains(group.name())) {
      return;
    }
    boolean cycle = path.contains(group.name());
    path.add(group.name());
    require(!cycle, "groups contain each other in a cycle: " + String.join(" > ", path));
    require(
        path.size() <= MAX_NESTING,
        "group '" + path.get(0) + "' nests more than " + MAX_NESTING + " levels deep");
    for (String child : group.children()) {
      requireFiniteNesting(
          mesh, existingGroup(mesh, child, "group '" + group.name() + "'"), path, checked);
    }
    path.remove(path.size() - 1);
    checked.add(group.name());
  }

  private static void requireValidLink(Mesh mesh, Link link, String place) {
    if (link instanceof Link.Blocks blocks) {
      require(
          namesEachAxisOnce(blocks.transform()),
          place + ": the transform does not name each index once");
      requireGridNode(existingZone(mesh, blocks.zone(), place), blocks.begin(), place);
      requireGridNode(existingZone(mesh, blocks.zone(), place), blocks.end(), place);
      requireGridNode(existingZone(mesh, blocks.donor(), place), blocks.donorBegin(), place);
      requireGridNode(existingZone(mesh, blocks.donor(), place), blocks.image(blocks.end()), place);
    } else if (link instanceof Link.Nodes nodes) {
      requireValidSelection(mesh, nodes.here(), place);
      requireValidSelection(mesh, nodes.donor(), place);
      require(
          nodes.here().nodes().size() == nodes.donor().nodes().size(),
          place + ": the two node lists differ in length");
    } else if (link instanceof Link.Patch patch) {
      requireValidSelection(mesh, patch.here(), place);
      existingZone(mesh, patch.donor(), place);
    } else if (link instanceof Link.Periodic pair) {
      require(
          existingGroup(mesh, pair.name(), place).isBoundary()
              && existingGroup(mesh, pair.donor(), place).isBoundary(),
          place + ": only boundaries can be periodic");
    }
  }

  private static boolean namesEachAxisOnce(Index transform) {
    int[] axes = {Math.abs(transform.i()), Math.abs(transform.j()), Math.abs(transform.k())};
    Arrays.sort(axes);
    return axes[0] == 1 && axes[1] == 2 && axes[2] == 3;
  }

  private static void requireValidSelection(Mesh mesh, Selection part, String place) {
    Zone zone = existingZone(mesh, part.zone(), place);
    if (part instanceof Selection.Nodes nodes) {
      requireBelow(nodes.nodes(), zone.nodeCount(), place, "node");
    } else if (part instanceof Selection.Elements elements) {
      requireBelow(elements.elements(), zone.elementCount(), place, "element");
    } else if (part instanceof Selection.Sides sides) {
      requireValidSides(zone, sides, place);
    } else if (part instanceof Selection.Box box) {
      requireGridNode(zone, box.low(), place);
      requireGridNode(zone, box.high(), place);
      int extended = 0;
      for (int axis = 0; axis < 3; axis++) {
        require(
            box.low().get(axis) <= box.high().get(axis), place + ": a box ends before it begins");
        extended += box.low().get(axis) < box.high().get(axis) ? 1 : 0;
      }
      require(
          box.dimension() >= 0 && box.dimension() <= extended,
          place
              + ": a box of "
              + extended
              + " dimensions holds nothing of dimension "
              + box.dimension());
    }
  }

  private static void requireValidSides(Zone zone, Selection.Sides sides, String place) {
    requireBelow(sides.elements(), zone.elementCount(), place, "element");
    require(
        sides.elements().size() == sides.sides().size(), place + ": each side needs one element");
    if (!(zone instanceof UnstructuredZone unstructured)) {
      requireBelow(sides.sides(), 2L * zone.dimension(), place, "side");
      return;
    }
    int lastBlock = -1;
    int sideCount = 0;
    for (int at = 0; at < sides.sides().size(); at++) {
      int block = unstructured.blockOf(sides.elements().get(at));
      if (block != lastBlock) {
        lastBlock = block;
        sideCount =
            unstructured.blocks().get(block) instanceof ElementBlock fixed
                ? fixed.type().shape().sides().length
                : 0;
      }
      if (sides.sides().get(at) < 0 || sides.sides().get(at) >= sideCount) {
        throw new BadInputException(
            place
                + ": "
                + unstructured.describe(sides.elements().get(at))
                + " has no side index "
                + sides.sides().get(at));
      }
    }
  }

  private static void requireGridNode(Zone zone, Index node, String place) {
    if (!(zone instanceof StructuredZone grid)) {
      throw new BadInputException(place + ": zone '" + zone.name() + "' is not structured");
    }
    for (int axis = 0; axis < 3; axis++) {
      if (node.get(axis) < 0 || node.get(axis) >= grid.size().get(axis)) {
        throw new BadInputException(
            place
                + ": reaches node "
                + (node.get(axis) + 1L)
                + " along "
                + "ijk".charAt(axis)
                + ", where zone '"
                + zone.name()
                + "' has 1 to "
                + grid.size().get(axis));
      }
    }
  }

  private static Zone existingZone(Mesh mesh, int zone, String place) {
    require(zone >= 0 && zone < mesh.zones().size(), place + ": there is no zone " + zone);
    return mesh.zones().get(zone);
  }

  private static Group existingGroup(Mesh mesh, String name, String place) {
    return mesh.group(name)
        .orElseThrow(() -> new BadInputException(place + ": there is no group '" + name + "'"));
  }

  private static void requireBelow(Ints values, long limit, String place, String what) {
    int at = values.firstOutside(limit);
    if (at >= 0) {
      throw new BadInputException(
          place + ": " + what + " index " + values.get(at) + " is outside 0 to " + (limit - 1));
    }
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new BadInputException(message);
    }
  }
}
