package org.meshconv.cgns.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.Axes;
import org.meshconv.cgns.sids.Units;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Motion;
import org.meshconv.model.Selection;
import org.meshconv.model.Vector;
import org.meshconv.ops.fit.Forms;

/** Turns a mesh's links into CGNS's connections, which each zone states for itself. */
public final class ConnectionBuilder {
  private final List<ZoneBuilder> zones;
  private final Forms.Base base;
  private final Axes axes;

  /** Takes a builder for each zone of a base, whose vectors have these axes. */
  public ConnectionBuilder(List<ZoneBuilder> zones, Forms.Base base, Axes axes) {
    this.zones = zones;
    this.base = base;
    this.axes = axes;
  }

  /** Adds the link at a place to the zone that it starts from, and returns its nodes. */
  public List<NewNode> add(int place) {
    Link link = base.linked().links().get(place);
    Ints partners = base.partners().get(place);
    List<NewNode> connections = List.of();
    if (link instanceof Link.Blocks blocks) {
      connections = List.of(addBlocks(blocks));
    } else if (link instanceof Link.Nodes pairs && pairs.here().nodes().size() > 0) {
      connections = List.of(addNodePairs(pairs));
    } else if (link instanceof Link.Patch patch) {
      connections = partners == null ? addPatch(patch) : List.of(addFacePairs(patch, partners));
    }
    connections.forEach(connection -> addMotion(connection, link.motion()));
    return connections;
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

  private NewNode addFacePairs(Link.Patch link, Ints partners) {
    ZoneBuilder zone = zones.get(link.here().zone());
    ZoneBuilder donor = zones.get(link.donor());
    NewNode connection = addGeneral(zone, link, donor, "Abutting1to1");
    zone.pointSets().locateAtSides(connection);
    zone.pointSets()
        .addElementList(connection, "PointList", ((Selection.Elements) link.here()).elements());
    donor.pointSets().addElementList(connection, "PointListDonor", partners);
    return connection;
  }

  /** Adds a connection for each of the patch's point sets. A donor list would claim pairs. */
  private List<NewNode> addPatch(Link.Patch link) {
    ZoneBuilder zone = zones.get(link.here().zone());
    List<NewNode> connections = new ArrayList<>();
    zone.addPointSets(
        List.of(link.here()),
        dimension -> {
          NewNode connection = addGeneral(zone, link, zones.get(link.donor()), "Abutting");
          connections.add(connection);
          return connection;
        });
    return connections;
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
    Vector angles = motion.angles().times(1 / Units.radiansPerAngleUnit(periodic));
    // The CGNS library accepts these only in single precision.
    periodic.add("RotationCenter", "DataArray_t").floats(axes.values(motion.centre()));
    periodic.add("RotationAngle", "DataArray_t").floats(axes.angleValues(angles));
    periodic.add("Translation", "DataArray_t").floats(axes.values(motion.translation()));
  }
}
