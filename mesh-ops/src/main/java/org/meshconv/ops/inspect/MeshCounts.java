package org.meshconv.ops.inspect;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.meshconv.io.Phrases;
import org.meshconv.model.Block;
import org.meshconv.model.Condition;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.structured.Grids;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;
import org.meshconv.spi.Summary;

/** Counts what a mesh holds, without connecting or expanding it. */
public final class MeshCounts {
  private MeshCounts() {}

  /** Returns the number of elements of each type of one dimension. */
  public static Map<String, Long> elements(Mesh mesh, int dimension) {
    Map<String, Long> counts = new LinkedHashMap<>();
    for (Zone zone : mesh.zones()) {
      if (zone instanceof UnstructuredZone listed) {
        for (Block block : listed.blocks()) {
          if (block.dimension() == dimension) {
            counts.merge(name(block), (long) block.size(), Long::sum);
          }
        }
      } else if (zone.dimension() == dimension) {
        counts.merge(Grids.type(dimension).shape().toString(), zone.cellCount(), Long::sum);
      }
    }
    return counts;
  }

  /** Returns the shape's name, with the node count if the elements are curved. */
  public static String name(Block block) {
    if (block instanceof ElementBlock fixed) {
      return fixed.type().order() == 1 ? fixed.type().shape().toString() : fixed.type().toString();
    }
    return block instanceof PolygonBlock ? "polygon" : "polyhedron";
  }

  /** Returns the number of nodes, elements or sides in a selection. */
  public static long size(Selection part) {
    if (part instanceof Selection.Nodes nodes) {
      return nodes.nodes().size();
    } else if (part instanceof Selection.Elements elements) {
      return elements.elements().size();
    }
    return part instanceof Selection.Sides sides
        ? sides.elements().size()
        : Grids.count((Selection.Box) part);
  }

  /** Returns whether a selection holds nodes. */
  public static boolean isNodes(Selection part) {
    return part instanceof Selection.Nodes
        || (part instanceof Selection.Box box && box.dimension() == 0);
  }

  /** Sums up a mesh that is written as it is. The function gives a boundary's type in the file. */
  public static Summary summary(Mesh mesh, Function<Group, String> typeOf) {
    List<Summary.Boundary> boundaries = new ArrayList<>();
    for (Group group : mesh.groups()) {
      if (group.isBoundary()) {
        long sides = 0;
        long nodes = 0;
        for (Selection part : mesh.members(group)) {
          if (isNodes(part)) {
            nodes += size(part);
          } else {
            sides += size(part);
          }
        }
        boundaries.add(
            new Summary.Boundary(
                group.name(),
                sides,
                ((nodes > 0 ? "and those between " + Phrases.count(nodes, "node") + "  " : "")
                        + typeOf.apply(group))
                    .strip()));
      }
    }
    return new Summary(elements(mesh, mesh.dimension()), mesh.order(), boundaries);
  }

  /** Reports the boundary conditions that a format loses. */
  public static void reportConditions(Mesh mesh, String format, Report report) {
    List<String> typed = new ArrayList<>();
    for (Group group : mesh.groups()) {
      Condition condition = group.condition();
      if (condition != null
          && (condition.code() != null || condition.kind() != Condition.Kind.UNSPECIFIED)) {
        typed.add(group.name());
      }
    }
    if (!typed.isEmpty()) {
      report.add(
          NoteCode.BOUNDARY_TYPES_DROPPED,
          "the types of the boundaries "
              + Phrases.list(typed)
              + ": "
              + format
              + " holds only their names");
    }
  }

  /** Reports the nested groups that a format gets as plain lists of their members. */
  public static void reportNesting(Mesh mesh, Report report) {
    List<String> nested =
        mesh.groups().stream()
            .filter(group -> !group.children().isEmpty())
            .map(Group::name)
            .toList();
    if (!nested.isEmpty()) {
      report.add(
          NoteCode.GROUP_NESTING_DROPPED,
          "the nesting of the groups " + Phrases.list(nested) + ": each now lists all its members");
    }
  }
}
