package org.meshconv.cgns.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.meshconv.cgns.repair.CellsFromParents;
import org.meshconv.cgns.repair.ZeroBasedLists;
import org.meshconv.cgns.sids.Axes;
import org.meshconv.cgns.sids.BaseInfo;
import org.meshconv.cgns.sids.PointSet;
import org.meshconv.cgns.sids.Section;
import org.meshconv.cgns.source.ZoneOrigin;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.io.Phrases;
import org.meshconv.model.Attachment;
import org.meshconv.model.CartesianZone;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.Doubles;
import org.meshconv.model.Field;
import org.meshconv.model.Index;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.edit.SharedNames;
import org.meshconv.ops.flat.MadeUpGroups;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/** Reads the zones of a CGNSBase_t, and then what connects and names their parts. */
public final class BaseReader {
  private final TreeNode base;
  private final int cellDimension;
  private final int physicalDimension;
  private final Context context;
  private final Ledger ledger;
  private final Families families;
  private final Set<TreeNode> interpolated = new HashSet<>();
  private final CellsFromParents cellsFromParents = new CellsFromParents();

  private BaseReader(
      TreeNode base, int cellDimension, int physicalDimension, Ledger ledger, Context context) {
    this.base = base;
    this.cellDimension = cellDimension;
    this.physicalDimension = physicalDimension;
    this.ledger = ledger;
    this.context = context;
    families = new Families(base, ledger);
  }

  /** Reads all zones, and marks what it uses. */
  static Mesh read(TreeNode base, Ledger ledger, Context context) {
    return of(base, ledger, context).readZones(name -> true, /* withCoordinates= */ true);
  }

  /** Reads the zones whose names are wanted. Connections to the others are dropped. */
  public static Mesh read(TreeNode base, Predicate<String> wanted, Context context) {
    return of(base, new Ledger(), context).readZones(wanted, /* withCoordinates= */ true);
  }

  /**
   * Reads a base of structured zones without their coordinates: each node stands at its indices.
   */
  public static Mesh readWithoutCoordinates(TreeNode base, Context context) {
    return of(base, new Ledger(), context).readZones(name -> true, /* withCoordinates= */ false);
  }

  /** Reads an unstructured zone for the mends alone that this makes in its sections. */
  public static void mendElements(
      TreeNode base, TreeNode zone, CellsFromParents cells, Context context) {
    BaseReader reader = of(base, new Ledger(), context);
    Points points = reader.coordinates(zone, zone.integers(1)).points();
    ElementReader.read(zone, 0, points, reader.cellDimension, cells, context);
  }

  private static BaseReader of(TreeNode base, Ledger ledger, Context context) {
    // CGNS 1.05 has one number for both dimensions.
    long[] dimensions = base.integers(base.data().count() > 1 ? 2 : 1);
    int cellDimension = (int) dimensions[0];
    int physicalDimension = (int) dimensions[dimensions.length - 1];
    if (cellDimension < 1 || cellDimension > 3 || physicalDimension < 1 || physicalDimension > 3) {
      throw base.fault("its dimensions " + Arrays.toString(dimensions) + " are not 1, 2 or 3");
    }
    return new BaseReader(base, cellDimension, physicalDimension, ledger, context);
  }

  private Mesh readZones(Predicate<String> wanted, boolean withCoordinates) {
    families.collect();
    List<TreeNode> nodes = base.children("Zone_t");
    if (nodes.isEmpty()) {
      throw base.fault("the base has no zones; pick another").withHint("base", "NAME");
    }
    nodes.removeIf(node -> !wanted.test(node.name()));
    // The CGNS library numbers zones by their sorted names.
    nodes.sort((a, b) -> a.name().compareTo(b.name()));
    List<ZoneSource> sources = new ArrayList<>();
    List<Zone> zones = new ArrayList<>();
    List<Field> fields = new ArrayList<>();
    for (TreeNode node : nodes) {
      context.progress("reading zones", (double) zones.size() / nodes.size());
      ZoneSource source = zone(node, zones.size(), withCoordinates);
      // Values at control points are not those at the nodes that have taken their place.
      fields.addAll(SolutionReader.read(source, interpolated.contains(node), ledger, context));
      sources.add(source);
      zones.add(source.zone());
    }
    if (anyRangeCountsNodesForFaces(sources)) {
      sources.replaceAll(
          source -> source instanceof StructuredSource grid ? grid.withFacesByNodes() : source);
    }
    cellsFromParents.mendDonors(base);
    List<Link> links = ConnectionReader.read(base.path(), sources, ledger, context.report());
    GroupReader.Result named = GroupReader.read(families, sources, links, ledger, context);
    List<Attachment> attachments =
        new ArrayList<>(List.of(new BaseInfo(base.name(), physicalDimension)));
    if (!named.sharedNames().isEmpty()) {
      attachments.add(new SharedNames("cgns", named.sharedNames()));
    }
    if (!named.madeUp().isEmpty()) {
      attachments.add(new MadeUpGroups(named.madeUp()));
    }
    return new Mesh(zones, named.groups(), links, fields, attachments);
  }

  private CoordinateReader.Coordinates coordinates(TreeNode zone, long[] size) {
    return CoordinateReader.read(zone, size, physicalDimension, ledger, context);
  }

  private ZoneSource zone(TreeNode node, int index, boolean withCoordinates) {
    ledger.use(node, "ZoneType_t");
    String type = node.textOf("ZoneType_t");
    if (type.isEmpty() || type.equals("Structured")) {
      return structured(node, index, withCoordinates);
    }
    if (!type.equals("Unstructured")) {
      throw node.fault("its ZoneType is '" + type + "', not Structured or Unstructured");
    }
    if (!withCoordinates) {
      throw node.fault("the zone is not structured");
    }
    return unstructured(node, index);
  }

  private ZoneSource unstructured(TreeNode node, int index) {
    long[] size = node.integers(2);
    long statedCells = size[1];
    CoordinateReader.Coordinates coordinates = coordinates(node, new long[] {size[0]});
    UnstructuredSource source =
        ElementReader.read(
            node, index, coordinates.points(), cellDimension, cellsFromParents, context);
    for (TreeNode section : node.children(Section.LABEL)) {
      ledger.use(section, "IndexRange_t", "Rind_t");
      Section.ARRAYS.forEach(name -> ledger.use(section.named(name)));
    }
    UnstructuredZone zone = ControlPoints.onLattice(source, families, ledger);
    Axes axes = coordinates.axes();
    if (!zone.equals(source.zone())) {
      source = new UnstructuredSource(node, index, zone, source.numbers());
      axes = null;
      if (!zone.points().equals(coordinates.points())) {
        interpolated.add(node);
      }
    }
    ledger.zones.add(new ZoneOrigin(node.path(), zone, source.numbers(), axes));
    ZeroBasedLists.mend(node, zone, source.numbers(), context.report());
    long cells = zone.dimension() == cellDimension ? zone.cellCount() : 0;
    if (cells != statedCells && zone.elementCount() != statedCells) {
      context
          .report()
          .add(
              NoteCode.CELL_COUNT_DIFFERS,
              node.path()
                  + " states "
                  + Phrases.count(statedCells, "cell")
                  + ", but its sections hold "
                  + cells);
    }
    return source;
  }

  private ZoneSource structured(TreeNode node, int index, boolean withCoordinates) {
    long[] shape = node.dimensions();
    int indexDimension =
        shape.length == 2 && shape[0] >= 1 && shape[0] <= 3 ? (int) shape[0] : cellDimension;
    long[] size = node.integers(indexDimension);
    int[] counts = {1, 1, 1};
    for (int axis = 0; axis < indexDimension; axis++) {
      if (size[axis] < 1 || size[axis] > Integer.MAX_VALUE) {
        throw node.fault("its size " + Arrays.toString(size) + " is impossible");
      }
      counts[axis] = (int) size[axis];
    }
    StructuredZone zone;
    Axes axes = null;
    if (withCoordinates) {
      CoordinateReader.Coordinates coordinates = coordinates(node, size);
      zone = new CurvilinearZone(node.name(), Index.of(counts), coordinates.points());
      axes = coordinates.axes();
    } else {
      zone =
          new CartesianZone(
              node.name(), indices(counts[0]), indices(counts[1]), indices(counts[2]));
    }
    ledger.zones.add(new ZoneOrigin(node.path(), zone, null, axes));
    return new StructuredSource(node, index, zone, indexDimension, /* facesByNodes= */ false);
  }

  private static Doubles indices(int count) {
    return Doubles.adopt(IntStream.range(0, count).asDoubleStream().toArray());
  }

  /** The habit is the exporter's and not one patch's, so one such range decides for the base. */
  private static boolean anyRangeCountsNodesForFaces(List<ZoneSource> sources) {
    boolean found = false;
    for (ZoneSource source : sources) {
      if (source instanceof StructuredSource grid) {
        for (TreeNode holder : grid.node().children("ZoneBC_t")) {
          for (TreeNode patch : holder.children("BC_t")) {
            PointSet set = PointSet.of(patch);
            found |= set != null && grid.countsNodesForFaces(set);
          }
        }
      }
    }
    return found;
  }
}
