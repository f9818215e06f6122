package org.meshconv.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The rules that model objects enforce when they are built. */
final class Checks {
  private Checks() {}

  static void offsets(Ints offsets, Ints values, Numbering numbering) {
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

  static void gridSize(String name, Index size) {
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

  static void block(UnstructuredZone zone, Block block) {
    String place = "zone '" + zone.name() + "'";
    if (block instanceof ElementBlock fixed) {
      within(fixed.nodes(), zone.nodeCount(), place, "node");
    } else if (block instanceof PolygonBlock polygons) {
      within(polygons.nodes(), zone.nodeCount(), place, "node");
    } else if (block instanceof PolyhedronBlock polyhedra) {
      for (int at = 0; at < polyhedra.faces().size(); at++) {
        int face = Math.max(polyhedra.faces().get(at), ~polyhedra.faces().get(at));
        if (face >= zone.elementCount() || zone.blocks().get(zone.blockOf(face)).dimension() != 2) {
          throw new BadInputException(
              place + ": a polyhedron refers to element index " + face + ", which is no face");
        }
      }
    }
  }

  static void mesh(Mesh mesh) {
    for (Group group : mesh.groups()) {
      for (Selection part : group.parts()) {
        selection(mesh, part, "group '" + group.name() + "'");
      }
    }
    Set<String> sound = new HashSet<>();
    for (Group group : mesh.groups()) {
      nesting(mesh, group, new ArrayList<>(), sound);
    }
    for (Link link : mesh.links()) {
      link(mesh, link, "link '" + link.name() + "'");
    }
    for (Field field : mesh.fields()) {
      Zone zone = zone(mesh, field.zone(), "field '" + field.name() + "'");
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

  private static void nesting(Mesh mesh, Group group, List<String> path, Set<String> sound) {
    if (group.children().isEmpty() || sound.contains(group.name())) {
      return;
    }
    boolean cycle = path.contains(group.name());
    path.add(group.name());
    require(!cycle, "groups contain each other in a cycle: " + String.join(" > ", path));
    require(path.size() <= 100, "group '" + path.get(0) + "' nests more than 100 levels deep");
    for (String child : group.children()) {
      nesting(mesh, group(mesh, child, "group '" + group.name() + "'"), path, sound);
    }
    path.remove(path.size() - 1);
    sound.add(group.name());
  }

  private static void link(Mesh mesh, Link link, String place) {
    if (link instanceof Link.Blocks blocks) {
      int axes = 0;
      for (int axis = 0; axis < 3; axis++) {
        int along = Math.abs(blocks.transform().get(axis));
        axes |= along >= 1 && along <= 3 ? 1 << along : 1;
      }
      require(axes == 0b1110, place + ": the transform does not name each index once");
      node(zone(mesh, blocks.zone(), place), blocks.begin(), place);
      node(zone(mesh, blocks.zone(), place), blocks.end(), place);
      node(zone(mesh, blocks.donor(), place), blocks.donorBegin(), place);
      node(zone(mesh, blocks.donor(), place), blocks.image(blocks.end()), place);
    } else if (link instanceof Link.Nodes nodes) {
      selection(mesh, nodes.here(), place);
      selection(mesh, nodes.donor(), place);
      require(
          nodes.here().nodes().size() == nodes.donor().nodes().size(),
          place + ": the two node lists differ in length");
    } else if (link instanceof Link.Patch patch) {
      selection(mesh, patch.here(), place);
      zone(mesh, patch.donor(), place);
    } else if (link instanceof Link.Periodic pair) {
      require(
          group(mesh, pair.name(), place).isBoundary()
              && group(mesh, pair.donor(), place).isBoundary(),
          place + ": only boundaries can be periodic");
    }
  }

  private static void selection(Mesh mesh, Selection part, String place) {
    Zone zone = zone(mesh, part.zone(), place);
    if (part instanceof Selection.Nodes nodes) {
      within(nodes.nodes(), zone.nodeCount(), place, "node");
    } else if (part instanceof Selection.Elements elements) {
      within(elements.elements(), zone.elementCount(), place, "element");
    } else if (part instanceof Selection.Sides sides) {
      sides(zone, sides, place);
    } else if (part instanceof Selection.Box box) {
      node(zone, box.low(), place);
      node(zone, box.high(), place);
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

  private static void sides(Zone zone, Selection.Sides sides, String place) {
    within(sides.elements(), zone.elementCount(), place, "element");
    require(
        sides.elements().size() == sides.sides().size(), place + ": each side needs one element");
    if (!(zone instanceof UnstructuredZone unstructured)) {
      within(sides.sides(), 2L * zone.dimension(), place, "side");
      return;
    }
    int[] counts = new int[unstructured.blocks().size()];
    for (int at = 0; at < sides.sides().size(); at++) {
      int block = unstructured.blockOf(sides.elements().get(at));
      if (counts[block] == 0 && unstructured.blocks().get(block) instanceof ElementBlock fixed) {
        counts[block] = fixed.type().shape().sides().length;
      }
      if (sides.sides().get(at) < 0 || sides.sides().get(at) >= counts[block]) {
        throw new BadInputException(
            place
                + ": "
                + unstructured.describe(sides.elements().get(at))
                + " has no side index "
                + sides.sides().get(at));
      }
    }
  }

  private static void node(Zone zone, Index node, String place) {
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

  private static Zone zone(Mesh mesh, int zone, String place) {
    require(zone >= 0 && zone < mesh.zones().size(), place + ": there is no zone " + zone);
    return mesh.zones().get(zone);
  }

  private static Group group(Mesh mesh, String name, String place) {
    return mesh.group(name)
        .orElseThrow(() -> new BadInputException(place + ": there is no group '" + name + "'"));
  }

  private static void within(Ints values, long limit, String place, String what) {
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
