package org.meshconv.cgns.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.model.Motion;
import org.meshconv.model.Selection;
import org.meshconv.model.Vector;
import org.meshconv.ops.Census;
import org.meshconv.ops.Joined;
import org.meshconv.ops.Polyhedra;
import org.meshconv.ops.StandardCells;
import org.meshconv.ops.ZoneLinks;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Words;
import org.meshconv.ops.topology.Periodicity;
import org.meshconv.ops.topology.Topology;
import org.meshconv.spi.Context;
import org.meshconv.spi.Report;

/** Turns a mesh's links into CGNS's connections, which each zone states for itself. */
public final class Connectivity {
  private Connectivity() {}

  /** Returns the mesh with all periodicity, and if wanted all touching sides, as links of zones. */
  public static Mesh stated(Mesh mesh, boolean connect, Context context) {
    boolean implicit =
        mesh.links().stream()
                .anyMatch(link -> link instanceof Link.Patch || link instanceof Link.Periodic)
            || Joined.isPeriodic(mesh.withLinks(List.of()));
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
              Report.Kind.NOTE,
              "the zones now have "
                  + Words.count(links.size(), "connection")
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
      throw new MeshException("--connect-blocks cannot connect zones of polyhedra");
    }
    List<Link> links = new ArrayList<>(mesh.links());
    Mesh pairs = mesh.withLinks(links.stream().filter(Link.Periodic.class::isInstance).toList());
    links.removeIf(Link.Periodic.class::isInstance);
    if (!Joined.isPeriodic(pairs)
        || (pairs.links().isEmpty() && links.stream().anyMatch(link -> link.motion() != null))) {
      return links;
    }
    Context cutting = context.with(context.options().with(StandardCells.SPLIT, true), new Report());
    Topology topology = Topology.quietly(StandardCells.of(pairs, cutting), cutting);
    for (Periodicity periodicity : topology.periodicities()) {
      List<List<Selection>> ends = new ArrayList<>();
      for (IntList slots : List.of(periodicity.from(), periodicity.to())) {
        IntList numbers =
            IntList.of(Arrays.stream(slots.toArray()).map(topology.sides()::boundary).toArray());
        ends.add(
            Arrays.stream(numbers.distinct().toArray())
                .mapToObj(number -> mesh.group(topology.boundaries().get(number - 1).name()))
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

  /** Adds a link's nodes to the zone that it starts from. */
  static void add(
      Link link, List<ZoneTree> zones, Map<Integer, List<Link.Patch>> patches, Report report) {
    List<NewNode> nodes = new ArrayList<>();
    if (link instanceof Link.Blocks patch) {
      ZoneTree zone = zones.get(patch.zone());
      NewNode node =
          zone.connection(link.name(), "GridConnectivity1to1_t", zones.get(patch.donor()));
      int dimension = zone.indexDimension();
      node.add("Transform", "\"int[IndexDimension]\"")
          .ints(
              Arrays.copyOf(
                  new int[] {patch.transform().i(), patch.transform().j(), patch.transform().k()},
                  dimension));
      zone.range(node, "PointRange", patch.begin(), patch.end());
      zone.range(node, "PointRangeDonor", patch.donorBegin(), patch.image(patch.end()));
      nodes.add(node);
    } else if (link instanceof Link.Nodes pairs && pairs.here().nodes().size() > 0) {
      ZoneTree zone = zones.get(pairs.here().zone());
      ZoneTree donor = zones.get(pairs.donor().zone());
      NewNode node = general(zone, link, donor, "Abutting1to1");
      zone.nodeList(node, "PointList", pairs.here().nodes());
      donor.nodeList(node, "PointListDonor", pairs.donor().nodes());
      nodes.add(node);
    } else if (link instanceof Link.Patch patch) {
      ZoneTree zone = zones.get(patch.here().zone());
      ZoneTree donor = zones.get(patch.donor());
      List<Selection> facing =
          patches.getOrDefault(patch.donor(), List.of()).stream()
              .filter(other -> faces(patch, other))
              .map(Link.Patch::here)
              .filter(part -> Census.size(part) > 0)
              .toList();
      if (facing.isEmpty()) {
        report.add(
            Report.Kind.DROPPED,
            "connection '" + link.name() + "': its donor zone does not say where it abuts");
        return;
      }
      zone.pointSets(
          List.of(patch.here()),
          dimension -> {
            NewNode node = general(zone, link, donor, "Abutting");
            donor.donorList(node, facing);
            nodes.add(node);
            return node;
          });
    }
    Motion motion = link.motion();
    for (int at = 0; motion != null && at < nodes.size(); at++) {
      NewNode periodic =
          nodes
              .get(at)
              .add("GridConnectivityProperty", "GridConnectivityProperty_t")
              .add("Periodic", "Periodic_t");
      int dimension = zones.get(0).physicalDimension();
      Vector angles = dimension < 3 ? new Vector(0, motion.angles().z(), 0) : motion.angles();
      vector(periodic, "RotationCenter", motion.centre(), dimension);
      vector(periodic, "RotationAngle", angles, dimension);
      vector(periodic, "Translation", motion.translation(), dimension);
    }
  }

  /** Returns whether one patch is the other's counterpart. */
  private static boolean faces(Link.Patch patch, Link.Patch other) {
    Motion there = patch.motion();
    Motion back = other.motion();
    Vector probe = new Vector(1, 2, 3);
    boolean undone =
        (there == null || back == null)
            ? there == null && back == null
            : back.apply(there.apply(probe)).distance(probe)
                <= 1e-4 * there.apply(probe).distance(probe);
    return undone && other.donor() == patch.here().zone() && !other.equals(patch);
  }

  private static NewNode general(ZoneTree zone, Link link, ZoneTree donor, String type) {
    NewNode node = zone.connection(link.name(), "GridConnectivity_t", donor);
    node.add("GridConnectivityType", "GridConnectivityType_t").text(type);
    return node;
  }

  /** The CGNS library accepts these only in single precision. */
  private static void vector(NewNode parent, String name, Vector value, int dimension) {
    parent
        .add(name, "DataArray_t")
        .floats(Arrays.copyOf(new double[] {value.x(), value.y(), value.z()}, dimension));
  }
}
