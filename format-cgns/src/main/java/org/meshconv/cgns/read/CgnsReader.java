package org.meshconv.cgns.read;

import org.meshconv.cgns.sids.PointSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.meshconv.cgns.sids.BaseInfo;
import org.meshconv.cgns.sids.Section;
import org.meshconv.cgns.tree.CgnsFile;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.CartesianZone;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.Doubles;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.spi.Context;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Option;

/** Reads one base of a CGNS file. */
public final class CgnsReader implements MeshReader {
  private static final int NEWEST_KNOWN = 4999;

  private final Option<String> baseOption;

  public CgnsReader(Option<String> baseOption) {
    this.baseOption = baseOption;
  }

  @Override
  public boolean recognises(Path file) throws IOException {
    return CgnsFile.recognises(file);
  }

  @Override
  public String version(Path path) throws IOException {
    try (CgnsFile file = CgnsFile.open(path)) {
      return file.version() / 1000.0 + (file.isAdf() ? " ADF" : " HDF5");
    }
  }

  @Override
  public Mesh read(Path path, Context context) throws IOException {
    try (CgnsFile file = CgnsFile.open(path)) {
      if (file.version() > NEWEST_KNOWN) {
        context
            .report()
            .add(
                NoteCode.NEWER_VERSION,
                "the file is stamped CGNS "
                    + file.version() / 1000.0
                    + ", and is read by the rules of 4.x");
      }
      return read(base(file.root(), context), zone -> true, true, context);
    }
  }

  /** Returns the base that the options choose. */
  public TreeNode base(TreeNode root, Context context) {
    List<TreeNode> bases = root.children("CGNSBase_t");
    if (bases.isEmpty()) {
      throw new BadInputException("has no CGNSBase_t node, and so no mesh");
    }
    List<String> names = new ArrayList<>();
    for (TreeNode base : bases) {
      names.add(base.name());
    }
    Optional<String> wanted = context.options().get(baseOption);
    if (wanted.isEmpty()) {
      if (bases.size() > 1) {
        context
            .report()
            .add(
                NoteCode.OTHER_BASES_DROPPED,
                "the bases "
                    + Phrases.list(names.subList(1, names.size()))
                    + ": only the first, '"
                    + names.get(0)
                    + "', is read",
                "--base picks another");
      }
      return bases.get(0);
    }
    int place = names.indexOf(wanted.get());
    place =
        place < 0 && wanted.get().matches("[0-9]{1,6}")
            ? Integer.parseInt(wanted.get()) - 1
            : place;
    if (place < 0 || place >= bases.size()) {
      throw new BadInputException(
          "has no base '" + wanted.get() + "'; its bases are " + Phrases.list(names));
    }
    return bases.get(place);
  }

  /**
   * Reads some of a base's zones.
   *
   * @param withPoints if false, structured zones have their indices for positions
   */
  public static Mesh read(
      TreeNode base, Predicate<String> wanted, boolean withPoints, Context context) {
    // CGNS 1.05 has one number for both dimensions.
    long[] dimensions = base.integers(base.data().count() > 1 ? 2 : 1);
    int cellDimension = (int) dimensions[0];
    int physicalDimension = (int) dimensions[dimensions.length - 1];
    if (cellDimension < 1 || cellDimension > 3 || physicalDimension < 1 || physicalDimension > 3) {
      throw base.fault("its dimensions " + Arrays.toString(dimensions) + " are not 1, 2 or 3");
    }
    UnreadNodes leftovers = new UnreadNodes();
    leftovers.besides(base, "Zone_t", "Family_t");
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
      leftovers.besides(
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
      ZoneSource source =
          zone(
              node,
              zones.size(),
              cellDimension,
              withPoints ? physicalDimension : 0,
              leftovers,
              context);
      fields.addAll(SolutionReader.read(source, zones.size(), leftovers, context));
      sources.add(source);
      zones.add(source.zone());
    }
    detectFacesByNodes(sources);
    List<Link> links = new ConnectionReader(base.name(), sources, leftovers, context.report()).read();
    List<Group> groups = new GroupReader(base, sources, leftovers, context.report()).read(links);
    leftovers.report(context.report());
    return new Mesh(
        zones, groups, links, fields, List.of(new BaseInfo(base.name(), physicalDimension)));
  }

  /** Without any physical dimension, only a structured zone's size is read. */
  private static ZoneSource zone(
      TreeNode node,
      int index,
      int cellDimension,
      int physicalDimension,
      UnreadNodes leftovers,
      Context context) {
    String type = node.textOf("ZoneType_t");
    if (type.equals("Unstructured") && physicalDimension == 0) {
      throw node.fault("the zone is not structured");
    } else if (type.equals("Unstructured")) {
      long[] size = node.integers(2);
      Points points =
          CoordinateReader.read(node, new long[] {size[0]}, physicalDimension, leftovers, context);
      ElementReader sections = new ElementReader(size[0], context);
      UnstructuredZone zone = sections.read(node, points, cellDimension);
      long cells = zone.dimension() == cellDimension ? zone.cellCount() : 0;
      if (cells != size[1] && zone.elementCount() != size[1]) {
        context
            .report()
            .add(
                NoteCode.CELL_COUNT_DIFFERS,
                node.path()
                    + " states "
                    + Phrases.count(size[1], "cell")
                    + ", but its sections hold "
                    + cells);
      }
      return new UnstructuredSource(node, index, zone, sections.numbers());
    }
    if (!type.isEmpty() && !type.equals("Structured")) {
      throw node.fault("its ZoneType is '" + type + "', not Structured or Unstructured");
    }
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
    if (physicalDimension == 0) {
      List<Doubles> axes =
          Arrays.stream(counts)
              .mapToObj(
                  count -> Doubles.adopt(IntStream.range(0, count).asDoubleStream().toArray()))
              .toList();
      return new StructuredSource(
          node,
          index,
          new CartesianZone(node.name(), axes.get(0), axes.get(1), axes.get(2)),
          indexDimension);
    }
    Points points = CoordinateReader.read(node, size, physicalDimension, leftovers, context);
    node.children(Section.LABEL).forEach(leftovers::add);
    return new StructuredSource(
        node, index, new CurvilinearZone(node.name(), Index.of(counts), points), indexDimension);
  }

  private static void detectFacesByNodes(List<ZoneSource> sources) {
    boolean byNodes = false;
    List<StructuredSource> grids = new ArrayList<>();
    for (ZoneSource source : sources) {
      if (source instanceof StructuredSource grid) {
        grids.add(grid);
        for (TreeNode holder : grid.node().children("ZoneBC_t")) {
          for (TreeNode condition : holder.children("BC_t")) {
            PointSet set = PointSet.of(condition, false);
            byNodes |= set != null && grid.countsNodesForFaces(set);
          }
        }
      }
    }
    if (byNodes) {
      grids.forEach(StructuredSource::takeFacesByNodes);
    }
  }
}
