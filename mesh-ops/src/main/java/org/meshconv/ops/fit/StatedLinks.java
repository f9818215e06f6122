package org.meshconv.ops.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshconv.io.Phrases;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Selection;
import org.meshconv.model.TargetLimitException;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.connect.Connector;
import org.meshconv.ops.connect.Periodicity;
import org.meshconv.ops.connect.ZoneLinks;
import org.meshconv.ops.flat.Links;
import org.meshconv.ops.flat.StandardCells;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Turns all that joins a mesh's zones into links that each zone states for itself. */
final class StatedLinks {
  private StatedLinks() {}

  /** Returns the mesh with all periodicity, and if wanted all touching sides, as links of zones. */
  static Mesh of(Mesh mesh, boolean connect, Context context) {
    boolean implicit =
        mesh.links().stream()
                .anyMatch(link -> link instanceof Link.Patch || link instanceof Link.Periodic)
            || Links.hasPeriodicCodes(mesh);
    List<Link> links = new ArrayList<>();
    if (!connect && !implicit) {
      links.addAll(mesh.links());
    } else if (Polyhedra.occurIn(mesh)) {
      links.addAll(ofPolyhedra(mesh, connect, context));
    } else {
      links.addAll(ZoneLinks.explicit(mesh, connect, context));
    }
    reportConnections(connect, links, mesh, context);
    addWaysBack(links, 0);
    return mesh.withLinks(links);
  }

  /** Does the same, but leaves some of the mesh's links exactly as they are. */
  static Mesh after(List<Link> kept, Mesh mesh, boolean connect, Context context) {
    List<Link> all = new ArrayList<>(mesh.links());
    if (connect
        || all.stream().anyMatch(Link.Periodic.class::isInstance)
        || Links.hasPeriodicCodes(mesh)) {
      if (Polyhedra.occurIn(mesh)) {
        all = ofPolyhedra(mesh, connect, context);
      } else {
        all.removeIf(Link.Periodic.class::isInstance);
        all.addAll(ZoneLinks.missing(mesh, connect, context));
      }
    }
    Set<Link> stays = Collections.newSetFromMap(new IdentityHashMap<>());
    stays.addAll(kept);
    List<Link> links = new ArrayList<>(kept);
    all.stream().filter(link -> !stays.contains(link)).forEach(links::add);
    reportConnections(connect, links, mesh, context);
    addWaysBack(links, kept.size());
    return mesh.withLinks(links);
  }

  private static void reportConnections(
      boolean connect, List<Link> links, Mesh source, Context context) {
    if (connect) {
      context
          .report()
          .add(
              NoteCode.CONNECTIONS_MADE,
              "the zones now have "
                  + Phrases.count(links.size(), "connection")
                  + ", where the source had "
                  + source.links().size());
    }
  }

  /** Adds the reverse of each link between nodes, from a place on, that has only one direction. */
  private static void addWaysBack(List<Link> links, int first) {
    Set<Direction> directions = new HashSet<>();
    for (Link link : links) {
      if (link instanceof Link.Nodes pairs) {
        directions.add(Direction.of(pairs.here(), pairs.donor()));
      }
    }
    for (Link link : List.copyOf(links.subList(first, links.size()))) {
      if (link instanceof Link.Nodes pairs
          && !directions.contains(Direction.of(pairs.donor(), pairs.here()))) {
        links.add(
            new Link.Nodes(
                link.name() + "_back",
                /* here= */ pairs.donor(),
                /* donor= */ pairs.here(),
                pairs.motion() == null ? null : pairs.motion().inverse()));
      }
    }
  }

  /** Tells links between nodes apart, whatever the order in which they list their nodes. */
  private record Direction(int zone, int donor, int nodeCount, long nodeSum) {
    static Direction of(Selection.Nodes from, Selection.Nodes to) {
      long sum = Arrays.stream(from.nodes().toArray()).asLongStream().sum();
      return new Direction(from.zone(), to.zone(), from.nodes().size(), sum);
    }

    // Written out, because the generated methods are slow to start.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Direction that
          && zone == that.zone
          && donor == that.donor
          && nodeCount == that.nodeCount
          && nodeSum == that.nodeSum;
    }

    @Override
    public int hashCode() {
      return (zone * 31 + donor) * 31 + Long.hashCode(nodeSum);
    }
  }

  /**
   * The cut cells only serve to find and check the motion; the boundaries' own faces are written.
   */
  private static List<Link> ofPolyhedra(Mesh mesh, boolean connect, Context context) {
    if (connect) {
      throw new TargetLimitException("zones of polyhedra cannot be connected")
          .withHint("connect-blocks", "");
    }
    List<Link> links = new ArrayList<>(mesh.links());
    Mesh pairs = mesh.withLinks(links.stream().filter(Link.Periodic.class::isInstance).toList());
    links.removeIf(Link.Periodic.class::isInstance);
    if (!Links.isPeriodic(pairs)
        || (pairs.links().isEmpty() && links.stream().anyMatch(link -> link.motion() != null))) {
      return links;
    }
    Context cutting = context.with(context.options().with(StandardCells.SPLIT, true), new Report());
    ConnectedMesh connected = Connector.keepingGroups(StandardCells.of(pairs, cutting), cutting);
    for (Periodicity periodicity : connected.periodicities()) {
      List<Selection> from = boundaryParts(mesh, connected, periodicity.from());
      List<Selection> to = boundaryParts(mesh, connected, periodicity.to());
      if (!from.isEmpty() && !to.isEmpty()) {
        addPatches(from, to.get(0).zone(), periodicity.motion(), links);
        addPatches(to, from.get(0).zone(), periodicity.motion().inverse(), links);
      }
    }
    return links;
  }

  /** Returns the members of those of the mesh's boundaries that some sides lie on. */
  private static List<Selection> boundaryParts(Mesh mesh, ConnectedMesh connected, Ints slots) {
    IntList numbers = IntList.of(slots.map(connected.sides()::boundary));
    return Arrays.stream(numbers.distinct().toArray())
        .mapToObj(number -> mesh.group(connected.boundaries().get(number - 1).name()))
        .flatMap(Optional::stream)
        .flatMap(group -> mesh.members(group).stream())
        .toList();
  }

  private static void addPatches(
      List<Selection> parts, int donor, Motion motion, List<Link> links) {
    for (Selection part : parts) {
      links.add(new Link.Patch("periodic_" + (links.size() + 1), part, donor, motion));
    }
  }
}
