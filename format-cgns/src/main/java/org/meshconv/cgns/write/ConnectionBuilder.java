package org.meshconv.cgns.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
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
  /** A position that lies on no likely axis of rotation, and so shows what a motion does. */
  private static final Vector PROBE = new Vector(1, 2, 3);

  /**
   * How far, as a part of its way there, the probe may miss its start on the way back. Motions are
   * often stated in single precision.
   */
  private static final double RETURN_TOLERANCE = 1e-4;

  private final List<ZoneBuilder> zones;
  private final Map<Integer, List<Link.Patch>> patchesByZone;
  private final int physicalDimension;
  private final Report report;

  private ConnectionBuilder(
      List<ZoneBuilder> zones,
      Map<Integer, List<Link.Patch>> patchesByZone,
      int physicalDimension,
      Report report) {
    this.zones = zones;
    this.patchesByZone = patchesByZone;
    this.physicalDimension = physicalDimension;
    this.report = report;
  }

  /** Adds each link to the zone that it starts from. */
  static void addAll(
      List<Link> links, List<ZoneBuilder> zones, int physicalDimension, Report report) {
    Map<Integer, List<Link.Patch>> patchesByZone = new HashMap<>();
    for (Link link : links) {
      if (link instanceof Link.Patch patch) {
        patchesByZone.computeIfAbsent(patch.here().zone(), unused -> new ArrayList<>()).add(patch);
      }
    }
    ConnectionBuilder builder =
        new ConnectionBuilder(zones, patchesByZone, physicalDimension, report);
    for (Link link : links) {
      builder.add(link);
    }
  }

  private void add(Link link) {
    if (link instanceof Link.Blocks blocks) {
      addMotion(addBlocks(blocks), link.motion());
    } else if (link instanceof Link.Nodes pairs && pairs.here().nodes().size() > 0) {
      addMotion(addNodePairs(pairs), link.motion());
    } else if (link instanceof Link.Patch patch) {
      addPatch(patch).forEach(connection -> addMotion(connection, link.motion()));
    }
  }

  private NewNode addBlocks(Link.Blocks link) {
    ZoneBuilder zone = zones.get(link.zone());
    PointSetBuilder sets = zone.pointSets();
    NewNode connection =
        zone.addConnection(link.name(), "GridConnectivity1to1_t", zones.get(link.donor()));
    int[] transform = {link.transform().i(), link.transform().j(), link.transform().k()};
    connection
        .add("Transform", "\"int[IndexDimension]\"")
        .ints(Arrays.copyOf(transform, sets.indexDimension()));
    sets.addRange(connection, "PointRange", link.begin(), link.end());
    sets.addRange(connection, "PointRangeDonor", link.donorBegin(), link.image(link.end()));
    return connection;
  }

  private NewNode addNodePairs(Link.Nodes link) {
    ZoneBuilder zone = zones.get(link.here().zone());
    ZoneBuilder donor = zones.get(link.donor().zone());
    NewNode connection = addGeneral(zone, link, donor, "Abutting1to1");
    zone.pointSets().addNodeList(connection, "PointList", link.here().nodes());
    donor.pointSets().addNodeList(connection, "PointListDonor", link.donor().nodes());
    return connection;
  }

  /** Adds a connection for each of the patch's point sets, with its counterparts as donor list. */
  private List<NewNode> addPatch(Link.Patch link) {
    List<Selection> counterparts = new ArrayList<>();
    for (Link.Patch other : patchesByZone.getOrDefault(link.donor(), List.of())) {
      if (leadsBack(link, other) && MeshCounts.size(other.here()) > 0) {
        counterparts.add(other.here());
      }
    }
    if (counterparts.isEmpty()) {
      report.add(
          NoteCode.CONNECTION_DROPPED,
          "connection '" + link.name() + "': its donor zone does not say where it abuts");
      return List.of();
    }
    ZoneBuilder zone = zones.get(link.here().zone());
    ZoneBuilder donor = zones.get(link.donor());
    List<NewNode> connections = new ArrayList<>();
    zone.pointSets()
        .addAll(
            List.of(link.here()),
            dimension -> {
              NewNode connection = addGeneral(zone, link, donor, "Abutting");
              donor.pointSets().addDonorList(connection, counterparts);
              connections.add(connection);
              return connection;
            });
    return connections;
  }

  /**
   * Returns whether a patch of the donor names this patch's zone and undoes its motion. Positions
   * are not compared, so separate interfaces between the same two zones are not told apart.
   */
  private static boolean leadsBack(Link.Patch patch, Link.Patch other) {
    return undoes(patch.motion(), other.motion())
        && other.donor() == patch.here().zone()
        && !other.equals(patch);
  }

  private static boolean undoes(@Nullable Motion there, @Nullable Motion back) {
    if (there == null || back == null) {
      return there == null && back == null;
    }
    Vector image = there.apply(PROBE);
    return back.apply(image).distance(PROBE) <= RETURN_TOLERANCE * image.distance(PROBE);
  }

  private static NewNode addGeneral(ZoneBuilder zone, Link link, ZoneBuilder donor, String type) {
    NewNode connection = zone.addConnection(link.name(), "GridConnectivity_t", donor);
    connection.add("GridConnectivityType", "GridConnectivityType_t").text(type);
    return connection;
  }

  private void addMotion(NewNode connection, @Nullable Motion motion) {
    if (motion == null) {
      return;
    }
    NewNode periodic =
        connection
            .add("GridConnectivityProperty", "GridConnectivityProperty_t")
            .add("Periodic", "Periodic_t");
    // In a plane the arrays have two values, and the only angle is stored as the second.
    Vector angles = physicalDimension < 3 ? new Vector(0, motion.angles().z(), 0) : motion.angles();
    addVector(periodic, "RotationCenter", motion.centre());
    addVector(periodic, "RotationAngle", angles);
    addVector(periodic, "Translation", motion.translation());
  }

  /** The CGNS library accepts these only in single precision. */
  private void addVector(NewNode parent, String name, Vector value) {
    parent
        .add(name, "DataArray_t")
        .floats(Arrays.copyOf(new double[] {value.x(), value.y(), value.z()}, physicalDimension));
  }
}
