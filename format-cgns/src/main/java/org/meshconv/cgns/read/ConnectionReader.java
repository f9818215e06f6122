package org.meshconv.cgns.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.NodePaths;
import org.meshconv.cgns.sids.PointSet;
import org.meshconv.cgns.source.LinkOrigin;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.io.Phrases;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Motion;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.PairedParts;
import org.meshconv.ops.edit.Placement;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.structured.Grids;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Reads a base's GridConnectivity1to1_t and GridConnectivity_t nodes as links. */
final class ConnectionReader {
  /** The bits of all three axes. */
  private static final int ALL_AXES = 0b111;

  private final String basePath;

  private final Map<String, ZoneSource> zonesByPath;
  private final Ledger ledger;
  private final Report report;
  private final List<Link> links = new ArrayList<>();

  /** The names of the connections that are dropped, by the reason. */
  private final Map<String, List<String>> dropped = new TreeMap<>();

  /** The names of those whose motion is not the stated one, by the words for that. */
  private final Map<String, List<String>> guesses = new LinkedHashMap<>();

  private ConnectionReader(
      String basePath, Map<String, ZoneSource> zonesByPath, Ledger ledger, Report report) {
    this.basePath = basePath;
    this.zonesByPath = zonesByPath;
    this.ledger = ledger;
    this.report = report;
  }

  static List<Link> read(String basePath, List<ZoneSource> zones, Ledger ledger, Report report) {
    Map<String, ZoneSource> zonesByPath = new HashMap<>();
    for (ZoneSource zone : zones) {
      zonesByPath.put(zone.node().path(), zone);
    }
    ConnectionReader reader = new ConnectionReader(basePath, zonesByPath, ledger, report);
    for (ZoneSource zone : zones) {
      reader.readZone(zone);
    }
    reader.reportDropped();
    reader.guesses.forEach((words, names) -> PairedParts.report(names, words, report));
    return reader.links;
  }

  private void readZone(ZoneSource zone) {
    List<TreeNode> holders = zone.node().children("ZoneGridConnectivity_t");
    for (TreeNode holder : holders) {
      // Further ZoneGridConnectivity_t nodes belong to later time steps.
      if (!holder.equals(holders.get(0)) && zone.node().child("ZoneIterativeData_t") != null) {
        continue;
      }
      ledger.use(holder);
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
            ledger.leftovers.add(
                NoteCode.CONNECTION_DROPPED,
                Phrases.count(names.size(), "connection")
                    + " "
                    + reason
                    + ": "
                    + Phrases.list(names)));
  }

  /**
   * Two ranges of structured zones make an interface of blocks, and two lists of vertices make
   * pairs of nodes. Anything else that abuts is a patch, whose partners are later found by
   * position.
   */
  private void readConnection(ZoneSource zone, TreeNode connection) {
    ZoneSource donor =
        NodePaths.resolve(connection.text(), basePath, zonesByPath::containsKey)
            .map(zonesByPath::get)
            .orElse(null);
    PointSet here = PointSet.of(connection);
    PointSet there = PointSet.ofDonor(connection);
    String type = connection.textOf("GridConnectivityType_t");
    boolean ofBlocks = connection.label().equals("GridConnectivity1to1_t");
    boolean paired =
        (ofBlocks || type.equals("Abutting1to1"))
            && there != null
            && !there.node().name().startsWith("Cell");
    if (!ofBlocks && !type.startsWith("Abutting")) {
      drop("of the overset kind", connection);
    } else if (donor == null) {
      drop("to a zone that the base does not have", connection);
    } else if (here == null) {
      throw connection.fault("the connection has no PointRange or PointList");
    } else if (ofBlocks
        && there != null
        && here.isRange()
        && there.isRange()
        && zone instanceof StructuredSource grid
        && donor instanceof StructuredSource other) {
      readBlocks(connection, grid, grid.indices(here), other, other.indices(there));
    } else if (paired && there != null && pairsNodes(connection, zone, here, donor, there)) {
      Selection.Nodes mine = zone.nodes(here);
      Selection.Nodes theirs = donor.nodes(there);
      if (mine.nodes().size() == theirs.nodes().size()) {
        PairedParts pairs = PairedParts.of(positions(zone, mine), positions(donor, theirs));
        add(
            connection,
            new Link.Nodes(connection.name(), mine, theirs, motion(zone, connection, pairs)));
      } else {
        drop("whose two lists differ in length", connection);
      }
    } else {
      Selection patch = zone.patch(connection, here, report);
      PairedParts pairs = paired && there != null ? facePairs(zone, patch, donor, there) : null;
      add(
          connection,
          new Link.Patch(connection.name(), patch, donor.index(), motion(zone, connection, pairs)));
    }
  }

  /**
   * Lists at vertices may mean faces. But the few nodes of a point or a curve look just like such a
   * list, so they stay nodes if they meet where the connection says that they do.
   */
  private boolean pairsNodes(
      TreeNode connection, ZoneSource zone, PointSet here, ZoneSource donor, PointSet there) {
    if (!here.atVertices()) {
      return false;
    }
    if (!(zone instanceof UnstructuredSource own) || !own.meansFaces(here)) {
      return true;
    }
    if (!own.hasNodes(here)
        || !(donor instanceof UnstructuredSource other)
        || !other.hasNodes(there)) {
      return false;
    }
    List<Vector[]> mine = positions(zone, zone.nodes(here));
    List<Vector[]> theirs = positions(donor, donor.nodes(there));
    Motion stated = PeriodicNodes.stated(connection, ledger.zones.get(zone.index()).axes());
    return mine.size() == theirs.size() && PairedParts.of(mine, theirs).confirms(stated);
  }

  private void add(TreeNode connection, Link link) {
    links.add(link);
    ledger.links.add(new LinkOrigin(connection.path(), link));
    ledger.use(
        connection,
        "IndexRange_t",
        "IndexArray_t",
        "GridLocation_t",
        "GridConnectivityType_t",
        "\"int[IndexDimension]\"");
  }

  /** Returns the faces of two lists in pairs, or null if the lists are no such pairs. */
  private @Nullable PairedParts facePairs(
      ZoneSource zone, Selection patch, ZoneSource donor, PointSet there) {
    if (!(zone instanceof UnstructuredSource own)
        || !(donor instanceof UnstructuredSource other)
        || !(patch instanceof Selection.Elements faces)) {
      return null;
    }
    List<Vector[]> mine = corners(own.zone(), faces.elements());
    List<Vector[]> theirs = new ArrayList<>();
    // Positions find the partners all the same, so a faulty donor list is no obstacle.
    ledger.tolerate(
        there.node(), () -> theirs.addAll(corners(other.zone(), other.elements(there).elements())));
    boolean allPaired = mine.size() == faces.elements().size() && mine.size() == theirs.size();
    return allPaired ? PairedParts.of(mine, theirs) : null;
  }

  /** Returns the corners of those of some elements that are faces. */
  private static List<Vector[]> corners(UnstructuredZone zone, Ints elements) {
    List<Vector[]> faces = new ArrayList<>();
    for (int element : elements.toArray()) {
      if (Elements.dimension(zone, element) == zone.dimension() - 1) {
        faces.add(Elements.cornerPositions(zone, element));
      }
    }
    return faces;
  }

  /** Returns the nodes' positions; none for a zone that was read without its coordinates. */
  private static List<Vector[]> positions(ZoneSource source, Selection.Nodes nodes) {
    List<Vector[]> positions = new ArrayList<>();
    for (int at = 0; at < nodes.nodes().size(); at++) {
      int node = nodes.nodes().get(at);
      if (source.zone() instanceof CurvilinearZone grid) {
        positions.add(new Vector[] {grid.points().at(node)});
      } else if (source.zone() instanceof UnstructuredZone zone) {
        positions.add(new Vector[] {zone.points().at(node)});
      }
    }
    return positions;
  }

  /**
   * Returns the corners of an interface and its middle, which tell a motion as well as all nodes.
   */
  private static PairedParts blockPairs(
      Link.Blocks link, StructuredSource grid, StructuredSource donor) {
    IntList here = new IntList();
    IntList there = new IntList();
    Index from = link.begin();
    Index to = link.end();
    Grids.each(
        new Index(0, 0, 0),
        Grids.min(
            new Index(2, 2, 2),
            new Index(
                Math.abs(to.i() - from.i()),
                Math.abs(to.j() - from.j()),
                Math.abs(to.k() - from.k()))),
        (i, j, k) -> {
          Index node =
              new Index(
                  sample(from.i(), to.i(), i),
                  sample(from.j(), to.j(), j),
                  sample(from.k(), to.k(), k));
          Index image = link.image(node);
          here.add(grid.zone().size().offset(node.i(), node.j(), node.k()));
          there.add(donor.zone().size().offset(image.i(), image.j(), image.k()));
        });
    return PairedParts.of(
        positions(grid, new Selection.Nodes(0, here.drain())),
        positions(donor, new Selection.Nodes(0, there.drain())));
  }

  private static int sample(int from, int to, int which) {
    return switch (which) {
      case 0 -> from;
      case 1 -> to;
      default -> from + (to - from) / 2;
    };
  }

  private @Nullable Motion motion(
      ZoneSource zone, TreeNode connection, @Nullable PairedParts pairs) {
    return PeriodicNodes.motion(
        connection, ledger.zones.get(zone.index()).axes(), pairs, ledger, guesses);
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
      Link.Blocks link =
          new Link.Blocks(
              connection.name(),
              grid.index(),
              range.get(0),
              range.get(1),
              donor.index(),
              Index.of(donorBegin),
              Index.of(transform),
              null);
      Motion motion = motion(grid, connection, blockPairs(link, grid, donor));
      add(connection, motion == null ? link : Placement.withMotion(link, motion));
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

  private void drop(String reason, TreeNode connection) {
    dropped.computeIfAbsent(reason, unused -> new ArrayList<>()).add(connection.name());
    ledger.explain(connection);
  }
}
