package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.meshconv.io.Phrases;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.Links;
import org.meshconv.ops.flat.Selections;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.UnionFind;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/**
 * A flat mesh in the form that single-zone formats and most operations want: cells share their
 * nodes, every boundary is faces, and every periodicity is two patches of faces.
 *
 * <p>Polyhedra cannot be connected, so a mesh with any keeps its nodes and links as they are.
 */
public class JoinedMesh extends FlatMesh {
  /** For a subclass, whose mesh is joined or was made element by element from a joined one. */
  protected JoinedMesh(FlatMesh joined) {
    super(joined);
  }

  /** Joins a mesh. What connecting it has to guess goes into the context's report. */
  public static JoinedMesh join(Mesh mesh, Context context) {
    FlatMesh flat = FlatMesh.of(mesh);
    if (isJoined(mesh) || flat.dimension() == 0 || Polyhedra.occurIn(flat.mesh())) {
      return new JoinedMesh(flat.withFaceElements());
    }
    return of(Connector.keepingGroups(flat, context), context);
  }

  /** Joins a mesh as it has been connected. */
  public static JoinedMesh of(ConnectedMesh connected, Context context) {
    FlatMesh flat = connected.flat();
    List<Group> groups = groupsBySides(flat, connected);
    List<Link> links = periodicPatches(connected.periodicities(), connected.sides()::selection);
    UnionFind merged = merged(flat, connected.cells());
    if (connected.joints().coinciding().size() > 0) {
      context
          .report()
          .add(
              NoteCode.SIDES_JOINED,
              "joined "
                  + Phrases.count(connected.joints().coinciding().size(), "pair")
                  + " of coinciding sides");
    }
    return new JoinedMesh(
        Selections.compacted(
            flat.withLinks(links).withGroups(groups).withFaceElements(), merged::find));
  }

  /** Returns the groups, with the sides that they imply in place of a boundary's nodes or cells. */
  private static List<Group> groupsBySides(FlatMesh flat, ConnectedMesh connected) {
    Sides sides = connected.sides();
    Map<String, Ints> implied = new HashMap<>();
    for (Boundary boundary : connected.boundaries()) {
      implied.put(boundary.name(), boundary.sides());
    }
    List<Group> groups = new ArrayList<>();
    for (Group group : flat.groups()) {
      boolean byFaces =
          !group.isBoundary()
              || group.parts().stream().allMatch(part -> namesSides(flat.mesh(), part));
      Ints slots = implied.getOrDefault(group.name(), Ints.of());
      groups.add(
          byFaces || slots.size() == 0
              ? group
              : group.withParts(partBySides(flat, group, sides, slots)));
    }
    return groups;
  }

  /**
   * Hands each of a boundary's sides to the first list of nodes that spans it, so that a writer can
   * still tell the parts apart. Where there are other parts too, they all become one.
   */
  private static List<Selection> partBySides(FlatMesh flat, Group group, Sides sides, Ints slots) {
    Map<Integer, List<Integer>> partsOfNode = new HashMap<>();
    List<IntList> slotsOfPart = new ArrayList<>();
    for (Selection part : group.parts()) {
      if (!(part instanceof Selection.Nodes listed) || group.parts().size() == 1) {
        return List.of(sides.selection(slots));
      }
      for (int node : listed.nodes().toArray()) {
        partsOfNode.computeIfAbsent(node, unused -> new ArrayList<>(1)).add(slotsOfPart.size());
      }
      slotsOfPart.add(new IntList());
    }
    for (int slot : slots.toArray()) {
      int element = sides.cells().element(sides.cell(slot));
      int[] corners = Elements.sideCorners(flat.zone(), element, sides.sourceSide(slot));
      List<Integer> spanning = new ArrayList<>(partsOfNode.getOrDefault(corners[0], List.of()));
      for (int corner : corners) {
        spanning.retainAll(partsOfNode.getOrDefault(corner, List.of()));
      }
      slotsOfPart.get(spanning.isEmpty() ? 0 : spanning.get(0)).add(slot);
    }
    return slotsOfPart.stream().<Selection>map(own -> sides.selection(own.drain())).toList();
  }

  /** Returns two patches for each periodicity, whose sides a function turns into a selection. */
  public static List<Link> periodicPatches(
      List<Periodicity> periodicities, Function<Ints, Selection> selection) {
    List<Link> links = new ArrayList<>();
    for (Periodicity periodicity : periodicities) {
      String name = "periodic_" + (links.size() / 2 + 1);
      links.add(new Link.Patch(name, selection.apply(periodicity.from()), 0, periodicity.motion()));
      links.add(
          new Link.Patch(
              name + "_back",
              selection.apply(periodicity.to()),
              0,
              periodicity.motion().inverse()));
    }
    return links;
  }

  private static boolean isJoined(Mesh mesh) {
    boolean joined = mesh.zones().size() == 1 && mesh.links().isEmpty() && !Links.isPeriodic(mesh);
    for (Group group : mesh.groups()) {
      for (Selection part : group.parts()) {
        joined &= !group.isBoundary() || namesSides(mesh, part);
      }
    }
    return joined;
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
  static UnionFind merged(FlatMesh flat, Cells cells) {
    Points points = flat.zone().points();
    UnionFind merged = new UnionFind(points.size());
    int[] first = new int[cells.nodeCount()];
    for (int source = 0; source < points.size(); source++) {
      int node = cells.nodeOf(source);
      if (node >= 0) {
        if (first[node] == 0) {
          first[node] = source + 1;
        }
        merged.union(source, first[node] - 1);
      }
    }
    double limit = flat.links().isEmpty() ? 0 : Tolerance.restated(Bounds.of(points).size());
    for (Link link : flat.links()) {
      if (link instanceof Link.Nodes pairs && link.motion() == null) {
        for (int at = 0; at < pairs.here().nodes().size(); at++) {
          int one = pairs.here().nodes().get(at);
          int other = pairs.donor().nodes().get(at);
          if (points.at(one).distance(points.at(other)) <= limit) {
            merged.union(one, other);
          }
        }
      }
    }
    return merged;
  }
}
