package org.meshconv.ops.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.meshconv.io.Phrases;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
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
    List<Link> links =
        new ArrayList<>(
            !connect && !implicit
                ? mesh.links()
                : Polyhedra.occurIn(mesh)
                    ? ofPolyhedra(mesh, connect, context)
                    : ZoneLinks.explicit(mesh, connect, context));
    if (connect) {
      context
          .report()
          .add(
              NoteCode.CONNECTIONS_MADE,
              "the zones now have "
                  + Phrases.count(links.size(), "connection")
                  + ", where the source had "
                  + mesh.links().size());
    }
    Set<List<Object>> directions = new HashSet<>();
    for (Link link : links) {
      if (link instanceof Link.Nodes pairs) {
        directions.add(direction(pairs.here(), pairs.donor()));
      }
    }
    for (Link link : List.copyOf(links)) {
      if (link instanceof Link.Nodes pairs
          && !directions.contains(direction(pairs.donor(), pairs.here()))) {
        links.add(
            new Link.Nodes(
                link.name() + "_back",
                /* here= */ pairs.donor(),
                /* donor= */ pairs.here(),
                pairs.motion() == null ? null : pairs.motion().inverse()));
      }
    }

    return mesh.withLinks(links);
  }

  private static List<Object> direction(Selection.Nodes from, Selection.Nodes to) {
    return List.of(
        from.zone(),
        to.zone(),
        from.nodes().size(),
        Arrays.stream(from.nodes().toArray()).asLongStream().sum());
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
      List<List<Selection>> ends = new ArrayList<>();
      for (Ints slots : List.of(periodicity.from(), periodicity.to())) {
        IntList numbers =
            IntList.of(Arrays.stream(slots.toArray()).map(connected.sides()::boundary).toArray());
        ends.add(
            Arrays.stream(numbers.distinct().toArray())
                .mapToObj(number -> mesh.group(connected.boundaries().get(number - 1).name()))
                .flatMap(Optional::stream)
                .flatMap(group -> mesh.members(group).stream())
                .toList());
      }
      for (int end = 0; end < 2 && !ends.get(1 - end).isEmpty(); end++) {
        for (Selection part : ends.get(end)) {
          links.add(
              new Link.Patch(
                  "periodic_" + (links.size() + 1),
                  part,
                  ends.get(1 - end).get(0).zone(),
                  end == 0 ? periodicity.motion() : periodicity.motion().inverse()));
        }
      }
    }
    return links;
  }
}
