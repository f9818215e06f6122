package org.meshconv.cgns.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.model.Link;
import org.meshconv.model.Motion;
import org.meshconv.model.Selection;
import org.meshconv.model.Vector;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Turns a mesh's links into CGNS's connections, which each zone states for itself. */
final class ConnectionBuilder {
  private ConnectionBuilder() {}

  /** Adds a link's nodes to the zone that it starts from. */
  static void add(
      Link link, List<ZoneBuilder> zones, Map<Integer, List<Link.Patch>> patches, Report report) {
    List<NewNode> nodes = new ArrayList<>();
    if (link instanceof Link.Blocks patch) {
      ZoneBuilder zone = zones.get(patch.zone());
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
      ZoneBuilder zone = zones.get(pairs.here().zone());
      ZoneBuilder donor = zones.get(pairs.donor().zone());
      NewNode node = general(zone, link, donor, "Abutting1to1");
      zone.nodeList(node, "PointList", pairs.here().nodes());
      donor.nodeList(node, "PointListDonor", pairs.donor().nodes());
      nodes.add(node);
    } else if (link instanceof Link.Patch patch) {
      ZoneBuilder zone = zones.get(patch.here().zone());
      ZoneBuilder donor = zones.get(patch.donor());
      List<Selection> facing =
          patches.getOrDefault(patch.donor(), List.of()).stream()
              .filter(other -> faces(patch, other))
              .map(Link.Patch::here)
              .filter(part -> MeshCounts.size(part) > 0)
              .toList();
      if (facing.isEmpty()) {
        report.add(
            NoteCode.CONNECTION_DROPPED,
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

  private static NewNode general(ZoneBuilder zone, Link link, ZoneBuilder donor, String type) {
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
