package org.meshconv.cgns.read;

import org.meshconv.cgns.sids.PointSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.io.Phrases;
import org.meshconv.model.Index;
import org.meshconv.model.Link;
import org.meshconv.model.Motion;
import org.meshconv.model.Selection;
import org.meshconv.model.Vector;
import org.meshconv.ops.structured.Grids;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Reads a base's GridConnectivity1to1_t and GridConnectivity_t nodes as links. */
final class ConnectionReader {
  private final String baseName;
  private final List<ZoneSource> zones;
  private final Map<String, Integer> places = new HashMap<>();
  private final UnreadNodes leftovers;
  private final Report report;
  private final List<Link> links = new ArrayList<>();
  private final Map<String, List<String>> dropped = new TreeMap<>();

  ConnectionReader(String baseName, List<ZoneSource> zones, UnreadNodes leftovers, Report report) {
    this.baseName = baseName;
    this.zones = zones;
    this.leftovers = leftovers;
    this.report = report;
    for (int place = 0; place < zones.size(); place++) {
      places.put(zones.get(place).node().name(), place);
    }
  }

  List<Link> read() {
    for (ZoneSource zone : zones) {
      // Further ZoneGridConnectivity_t nodes belong to later time steps.
      List<TreeNode> holders = zone.node().children("ZoneGridConnectivity_t");
      for (TreeNode holder : holders) {
        if (!holder.equals(holders.get(0)) && zone.node().child("ZoneIterativeData_t") != null) {
          leftovers.add(holder);
          continue;
        }
        leftovers.besides(holder, "GridConnectivity1to1_t", "GridConnectivity_t");
        for (TreeNode connection : holder.children()) {
          if (connection.label().equals("GridConnectivity1to1_t")
              || connection.label().equals("GridConnectivity_t")) {
            read(zone, connection);
          }
        }
      }
    }
    dropped.forEach(
        (reason, names) ->
            report.add(
                NoteCode.CONNECTION_DROPPED,
                Phrases.count(names.size(), "connection")
                    + " "
                    + reason
                    + ": "
                    + Phrases.list(names)));
    return links;
  }

  private void read(ZoneSource zone, TreeNode connection) {
    String donorName = connection.text().replaceFirst("^/", "");
    Integer donor =
        places.get(
            donorName.startsWith(baseName + "/")
                ? donorName.substring(baseName.length() + 1)
                : donorName);
    PointSet here = PointSet.of(connection, false);
    PointSet there = PointSet.of(connection, true);
    String type = connection.textOf("GridConnectivityType_t");
    boolean oneToOne = connection.label().equals("GridConnectivity1to1_t");
    if (here == null) {
      throw connection.fault("the connection has no PointRange or PointList");
    } else if (!oneToOne && !type.startsWith("Abutting")) {
      drop("of the overset kind", connection);
    } else if (donor == null) {
      drop("to a zone that the base does not have", connection);
    } else if (oneToOne
        && there != null
        && here.isRange()
        && there.isRange()
        && zone instanceof StructuredSource grid
        && zones.get(donor) instanceof StructuredSource other) {
      blocks(connection, grid, grid.indices(here), other, other.indices(there));
    } else if ((oneToOne || type.equals("Abutting1to1"))
        && here.atVertices()
        && there != null
        && !there.node().name().startsWith("Cell")
        && !(zone.patch(connection, here, new Report()) instanceof Selection.Elements)) {
      Selection.Nodes mine = zone.nodes(here);
      Selection.Nodes theirs = zones.get(donor).nodes(there);
      if (mine.nodes().size() == theirs.nodes().size()) {
        links.add(new Link.Nodes(connection.name(), mine, theirs, motion(connection)));
      } else {
        drop("whose two lists differ in length", connection);
      }
    } else {
      links.add(
          new Link.Patch(
              connection.name(), zone.patch(connection, here, report), donor, motion(connection)));
    }
  }

  /** The transform decides which donor corner comes first: many files sort the donor's range. */
  private void blocks(
      TreeNode connection,
      StructuredSource grid,
      List<Index> range,
      StructuredSource donor,
      List<Index> donorRange) {
    int[] transform = transform(connection, grid.indexDimension());
    Index low = Grids.min(donorRange.get(0), donorRange.get(1));
    Index high = Grids.max(donorRange.get(0), donorRange.get(1));
    int[] donorBegin = new int[3];
    int axes = 0;
    for (int axis = 0; axis < 3; axis++) {
      int along = Math.abs(transform[axis]) - 1;
      int steps = range.get(1).get(axis) - range.get(0).get(axis);
      if (along >= 0 && along < 3 && Math.abs(steps) == high.get(along) - low.get(along)) {
        axes |= 1 << along;
        donorBegin[along] = ((steps < 0) != (transform[axis] < 0) ? high : low).get(along);
      }
    }
    if (axes == 7) {
      links.add(
          new Link.Blocks(
              connection.name(),
              grid.index(),
              range.get(0),
              range.get(1),
              donor.index(),
              Index.of(donorBegin),
              Index.of(transform),
              motion(connection)));
    } else {
      drop("whose ranges do not fit their Transform", connection);
    }
  }

  /** The standard lets the entry across the interface be 0. */
  private static int[] transform(TreeNode connection, int indexDimension) {
    int[] transform = {1, 2, 3};
    TreeNode stated = connection.named("Transform");
    if (stated != null) {
      stated.data().read(0, transform, 0, indexDimension);
    }
    int missing = 6 - Math.abs(transform[0]) - Math.abs(transform[1]) - Math.abs(transform[2]);
    Arrays.setAll(transform, axis -> transform[axis] == 0 ? missing : transform[axis]);
    return transform;
  }

  private @Nullable Motion motion(TreeNode connection) {
    TreeNode property = connection.child("GridConnectivityProperty_t");
    if (property != null) {
      leftovers.besides(property, "Periodic_t");
    }
    TreeNode periodic = property == null ? null : property.child("Periodic_t");
    if (periodic == null) {
      return null;
    }
    TreeNode angle = periodic.named("RotationAngle");
    Vector angles = vector(angle).times(angle == null ? 1 : CoordinateReader.radiansPerUnit(angle));
    if (angle != null && angle.data().count() < 3) {
      angles = new Vector(0, 0, angles.x() + angles.y()); // In a plane there is only one axis.
    }
    return new Motion(
        vector(periodic.named("RotationCenter")), angles, vector(periodic.named("Translation")));
  }

  private static Vector vector(@Nullable TreeNode array) {
    if (array == null) {
      return Vector.ZERO;
    }
    Vector vector =
        Vector.at(Arrays.copyOf(array.reals((int) Math.min(3, array.data().count())), 3), 0);
    if (!Double.isFinite(vector.length())) {
      throw array.fault("it holds " + vector);
    }
    return vector;
  }

  private void drop(String reason, TreeNode connection) {
    dropped.computeIfAbsent(reason, unused -> new ArrayList<>()).add(connection.name());
  }
}
