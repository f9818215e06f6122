package org.meshconv.ops;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meshconv.model.Group;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.UnionFind;
import org.meshconv.ops.support.Words;
import org.meshconv.ops.topology.Boundary;
import org.meshconv.ops.topology.Cells;
import org.meshconv.ops.topology.Periodicity;
import org.meshconv.ops.topology.Sides;
import org.meshconv.ops.topology.Topology;
import org.meshconv.spi.Context;
import org.meshconv.spi.Report;

/**
 * Brings a mesh into the plain form that single-zone formats and most operations want: one
 * unstructured zone whose cells share their nodes, every boundary as faces, and every periodicity
 * as two patches of faces.
 */
public final class Joined {
  private Joined() {}

  /** Returns the plain form of a mesh. One with polyhedra is only put into one zone. */
  public static Mesh of(Mesh mesh, Context context) {
    Mesh flat = Flatten.of(mesh);
    if (isPlain(mesh) || flat.dimension() == 0 || Polyhedra.occurIn(flat)) {
      return FaceElements.of(flat);
    }
    Topology topology = Topology.quietly(flat, context);
    Sides sides = topology.sides();
    Map<String, IntList> implied = new HashMap<>();
    for (Boundary boundary : topology.boundaries()) {
      implied.put(boundary.name(), boundary.sides());
    }
    List<Group> groups = new ArrayList<>();
    for (Group group : flat.groups()) {
      boolean byFaces =
          !group.isBoundary() || group.parts().stream().allMatch(part -> namesSides(flat, part));
      IntList slots = implied.getOrDefault(group.name(), new IntList());
      groups.add(
          byFaces || slots.isEmpty() ? group : group.withParts(List.of(sides.selection(slots))));
    }
    List<Link> links = new ArrayList<>();
    for (Periodicity periodicity : topology.periodicities()) {
      String name = "periodic_" + (links.size() / 2 + 1);
      links.add(new Link.Patch(name, sides.selection(periodicity.from()), 0, periodicity.motion()));
      links.add(
          new Link.Patch(
              name + "_back",
              sides.selection(periodicity.to()),
              0,
              periodicity.motion().inverse()));
    }
    UnionFind merged = merged(flat, topology.cells());
    if (!topology.coinciding().isEmpty()) {
      context
          .report()
          .add(
              Report.Kind.NOTE,
              "joined "
                  + Words.count(topology.coinciding().size(), "pair")
                  + " of coinciding sides");
    }
    return Selections.compacted(
        FaceElements.of(flat.withLinks(links).withGroups(groups)), merged::find);
  }

  /** Returns whether anything in the mesh makes it periodic. */
  public static boolean isPeriodic(Mesh mesh) {
    for (Link link : mesh.links()) {
      if (link.motion() != null || link instanceof Link.Periodic) {
        return true;
      }
    }
    for (Group group : mesh.groups()) {
      if (group.condition() != null
          && group.condition().code() != null
          && group.condition().code().type() == 1) {
        return true;
      }
    }
    return false;
  }

  private static boolean isPlain(Mesh mesh) {
    boolean plain = mesh.zones().size() == 1 && mesh.links().isEmpty() && !isPeriodic(mesh);
    for (Group group : mesh.groups()) {
      for (Selection part : group.parts()) {
        plain &= !group.isBoundary() || namesSides(mesh, part);
      }
    }
    return plain;
  }

  /** In a mesh of surfaces or wires, a boundary's cells are themselves what it names. */
  private static boolean namesSides(Mesh mesh, Selection part) {
    if (part instanceof Selection.Box box) {
      return box.dimension() > 0 && box.dimension() < 3;
    } else if (part instanceof Selection.Elements listed
        && listed.elements().size() > 0
        && mesh.dimension() == 3) {
      return mesh.zones().get(part.zone()) instanceof UnstructuredZone zone
          && Elements.dimension(zone, listed.elements().get(0)) < 3;
    }
    return !(part instanceof Selection.Nodes);
  }

  /**
   * Merges what the cells share, and linked nodes at one place, such as a wire's end on a solid.
   */
  private static UnionFind merged(Mesh flat, Cells cells) {
    Points points = Flatten.zone(flat).points();
    UnionFind merged = new UnionFind(points.size());
    int[] first = new int[cells.nodeCount()];
    for (int source = 0; source < points.size(); source++) {
      int node = cells.nodeOf(source);
      if (node >= 0) {
        first[node] = first[node] == 0 ? source + 1 : first[node];
        merged.union(source, first[node] - 1);
      }
    }
    double limit = flat.links().isEmpty() ? 0 : 1e-6 * Bounds.of(points).size();
    for (Link link : flat.links()) {
      for (int at = 0;
          link instanceof Link.Nodes pairs
              && link.motion() == null
              && at < pairs.here().nodes().size();
          at++) {
        int one = pairs.here().nodes().get(at);
        int other = pairs.donor().nodes().get(at);
        if (points.at(one).distance(points.at(other)) <= limit) {
          merged.union(one, other);
        }
      }
    }
    return merged;
  }
}
