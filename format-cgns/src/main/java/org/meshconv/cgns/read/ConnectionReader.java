package org.meshconv.cgns.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.PointSet;
import org.meshconv.cgns.sids.Units;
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
  /** The bits of all three axes. */
  private static final int ALL_AXES = 0b111;

  private final String baseName;

  private final Map<String, ZoneSource> zonesByName;
  private final UnreadNodes unread;
  private final Report report;
  private final List<Link> links = new ArrayList<>();

  /** The names of the connections that are dropped, by the reason. */
  private final Map<String, List<String>> dropped = new TreeMap<>();

  private ConnectionReader(
      String baseName, Map<String, ZoneSource> zonesByName, UnreadNodes unread, Report report) {
    this.baseName = baseName;
    this.zonesByName = zonesByName;
    this.unread = unread;
    this.report = report;
  }

  static List<Link> read(
      String baseName, List<ZoneSource> zones, UnreadNodes unread, Report report) {
    Map<String, ZoneSource> zonesByName = new HashMap<>();
    for (ZoneSource zone : zones) {
      zonesByName.put(zone.node().name(), zone);
    }
    ConnectionReader reader = new ConnectionReader(baseName, zonesByName, unread, report);
    for (ZoneSource zone : zones) {
      reader.readZone(zone);
    }
    reader.reportDropped();
    return reader.links;
  }

  private void readZone(ZoneSource zone) {
    List<TreeNode> holders = zone.node().children("ZoneGridConnectivity_t");
    for (TreeNode holder : holders) {
      // Further ZoneGridConnectivity_t nodes belong to later time steps.
      if (!holder.equals(holders.get(0)) && zone.node().child("ZoneIterativeData_t") != null) {
        unread.add(holder);
        continue;
      }
      unread.addChildrenExcept(holder, "GridConnectivity1to1_t", "GridConnectivity_t");
      for (TreeNode connection : holder.children()) {
        if (connection.label().equals("GridConnectivity1to1_t")
            || connection.label().equals("GridConnectivity_t")) {
          readConnection(zone, connection);
        }
      }
    }
  }

  private void reportDropped() {
    dropped.forEach(
        (reason, names) ->
            report.add(
                NoteCode.CONNECTION_DROPPED,
                Phrases.count(names.size(), "connection")
                    + " "
                    + reason
                    + ": "
                    + Phrases.list(names)));
  }

  /** Returns the zone that a connection names, with or without this base before it. */
  private @Nullable ZoneSource donorOf(TreeNode connection) {
    String name = connection.text().replaceFirst("^/", "");
    return zonesByName.get(
        name.startsWith(baseName + "/") ? name.substring(baseName.length() + 1) : name);
  }

  /**
   * Two ranges of structured zones make an interface of blocks, and two lists of vertices make
   * pairs of nodes. Anything else that abuts is a patch, whose partners are later found by
   * position.
   */
  private void readConnection(ZoneSource zone, TreeNode connection) {
    ZoneSource donor = donorOf(connection);
    PointSet here = PointSet.of(connection);
    PointSet there = PointSet.ofDonor(connection);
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
        && donor instanceof StructuredSource other) {
      readBlocks(connection, grid, grid.indices(here), other, other.indices(there));
    } else if ((oneToOne || type.equals("Abutting1to1"))
        && here.atVertices()
        && there != null
        && !there.node().name().startsWith("Cell")
        && !(zone.patch(connection, here, new Report()) instanceof Selection.Elements)) {
      Selection.Nodes mine = zone.nodes(here);
      Selection.Nodes theirs = donor.nodes(there);
      if (mine.nodes().size() == theirs.nodes().size()) {
        links.add(new Link.Nodes(connection.name(), mine, theirs, motion(connection)));
      } else {
        drop("whose two lists differ in length", connection);
      }
    } else {
      links.add(
          new Link.Patch(
              connection.name(),
              zone.patch(connection, here, report),
              donor.index(),
              motion(connection)));
    }
  }

  /** The transform decides which donor corner comes first: many files sort the donor's range. */
  private void readBlocks(
      TreeNode connection,
      StructuredSource grid,
      List<Index> range,
      StructuredSource donor,
      List<Index> donorRange) {
    int[] transform = transform(connection, grid.indexDimension());
    Index low = Grids.min(donorRange.get(0), donorRange.get(1));
    Index high = Grids.max(donorRange.get(0), donorRange.get(1));
    int[] donorBegin = new int[3];
    int fittingAxes = 0;
    for (int axis = 0; axis < 3; axis++) {
      int along = Math.abs(transform[axis]) - 1;
      int steps = range.get(1).get(axis) - range.get(0).get(axis);
      if (along >= 0 && along < 3 && Math.abs(steps) == high.get(along) - low.get(along)) {
        fittingAxes |= 1 << along;
        donorBegin[along] = ((steps < 0) != (transform[axis] < 0) ? high : low).get(along);
      }
    }
    if (fittingAxes == ALL_AXES) {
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
    int unusedAxis =
        1 + 2 + 3 - Math.abs(transform[0]) - Math.abs(transform[1]) - Math.abs(transform[2]);
    for (int axis = 0; axis < transform.length; axis++) {
      if (transform[axis] == 0) {
        transform[axis] = unusedAxis;
      }
    }
    return transform;
  }

  private @Nullable Motion motion(TreeNode connection) {
    TreeNode property = connection.child("GridConnectivityProperty_t");
    if (property == null) {
      return null;
    }
    unread.addChildrenExcept(property, "Periodic_t");
    TreeNode periodic = property.child("Periodic_t");
    if (periodic == null) {
      return null;
    }
    TreeNode angle = periodic.named("RotationAngle");
    Vector angles = vector(angle).times(angle == null ? 1 : Units.radiansPerAngleUnit(angle));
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
