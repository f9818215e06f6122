package org.meshconv.cgns.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.meshconv.cgns.sids.BaseInfo;
import org.meshconv.cgns.sids.PointSet;
import org.meshconv.cgns.sids.Section;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.io.Phrases;
import org.meshconv.model.CartesianZone;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.Doubles;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Reads the zones of a CGNSBase_t, and then what connects and names their parts. */
public final class BaseReader {
  private final TreeNode base;
  private final int cellDimension;
  private final int physicalDimension;
  private final Context context;
  private final UnreadNodes unread = new UnreadNodes();

  private BaseReader(TreeNode base, int cellDimension, int physicalDimension, Context context) {
    this.base = base;
    this.cellDimension = cellDimension;
    this.physicalDimension = physicalDimension;
    this.context = context;
  }

  /** Reads the zones whose names are wanted. Connections to the others are dropped. */
  public static Mesh read(TreeNode base, Predicate<String> wanted, Context context) {
    return of(base, context).readZones(wanted, /* withCoordinates= */ true);
  }

  /**
   * Reads a base of structured zones without their coordinates: each node stands at its indices.
   */
  public static Mesh readWithoutCoordinates(TreeNode base, Context context) {
    return of(base, context).readZones(name -> true, /* withCoordinates= */ false);
  }

  private static BaseReader of(TreeNode base, Context context) {
    // CGNS 1.05 has one number for both dimensions.
    long[] dimensions = base.integers(base.data().count() > 1 ? 2 : 1);
    int cellDimension = (int) dimensions[0];
    int physicalDimension = (int) dimensions[dimensions.length - 1];
    if (cellDimension < 1 || cellDimension > 3 || physicalDimension < 1 || physicalDimension > 3) {
      throw base.fault("its dimensions " + Arrays.toString(dimensions) + " are not 1, 2 or 3");
    }
    return new BaseReader(base, cellDimension, physicalDimension, context);
  }

  private Mesh readZones(Predicate<String> wanted, boolean withCoordinates) {
    unread.addChildrenExcept(base, "Zone_t", "Family_t");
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
      fields.addAll(SolutionReader.read(source, unread, context));
      sources.add(source);
      zones.add(source.zone());
    }
    if (anyRangeCountsNodesForFaces(sources)) {
      sources.replaceAll(
          source -> source instanceof StructuredSource grid ? grid.withFacesByNodes() : source);
    }
    Report report = context.report();
    List<Link> links = ConnectionReader.read(base.name(), sources, unread, report);
    List<Group> groups = GroupReader.read(base, sources, links, unread, report);
    unread.report(report);
    return new Mesh(
        zones, groups, links, fields, List.of(new BaseInfo(base.name(), physicalDimension)));
  }

  private ZoneSource zone(TreeNode node, int index, boolean withCoordinates) {
    unread.addChildrenExcept(
        node,
        "ZoneType_t",
        "GridCoordinates_t",
        Section.LABEL,
        "ZoneBC_t",
        "ZoneGridConnectivity_t",
        "ZoneSubRegion_t",
        "FamilyName_t",
        "AdditionalFamilyName_t",
        "FlowSolution_t");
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
    Points points =
        CoordinateReader.read(node, new long[] {size[0]}, physicalDimension, unread, context);
    UnstructuredSource source = ElementReader.read(node, index, points, cellDimension, context);
    UnstructuredZone zone = source.zone();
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
    if (withCoordinates) {
      Points points = CoordinateReader.read(node, size, physicalDimension, unread, context);
      node.children(Section.LABEL).forEach(unread::add);
      zone = new CurvilinearZone(node.name(), Index.of(counts), points);
    } else {
      zone =
          new CartesianZone(
              node.name(), indices(counts[0]), indices(counts[1]), indices(counts[2]));
    }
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
