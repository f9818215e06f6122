package org.meshconv.cgns.write;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.BoundaryTypes;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.io.Names;
import org.meshconv.model.Condition;
import org.meshconv.model.Field;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.ops.structured.Grids;
import org.meshconv.spi.Report;

/** Builds one Zone_t. Its sections must be added before anything that refers to its elements. */
final class ZoneBuilder {
  /** The children with fixed names, which no section or subregion may take. */
  private static final List<String> FIXED_NAMES =
      List.of(
          "ZoneType",
          "GridCoordinates",
          "ZoneBC",
          "ZoneGridConnectivity",
          "FamilyName",
          SolutionBuilder.AT_NODES,
          SolutionBuilder.AT_CELLS);

  private final Zone zone;
  private final String name;
  private final NewNode node;
  private final List<Runnable> jobs;
  private final Names childNames = NodeNames.forSiblings();
  private final Names connectionNames = NodeNames.forSiblings();
  private @Nullable NewNode connections;

  /** The CGNS number of each element of an unstructured zone. */
  private int[] elementNumbers = new int[0];

  private ZoneBuilder(Zone zone, String name, NewNode node, List<Runnable> jobs) {
    this.zone = zone;
    this.name = name;
    this.node = node;
    this.jobs = jobs;
  }

  /** Adds a zone's node, with its size and its type, to a base. */
  static ZoneBuilder start(NewNode base, String name, Zone zone, List<Runnable> jobs) {
    // The three columns count nodes, cells and boundary nodes; 0 says that the last are not sorted.
    int rows = ZoneArrays.indexDimension(zone);
    long[] size = Arrays.copyOf(ZoneArrays.dimensions(zone, true), 3 * rows);
    System.arraycopy(ZoneArrays.dimensions(zone, false), 0, size, rows, rows);
    NewNode node = base.add(name, "Zone_t").longs(size, rows, 3);
    node.add("ZoneType", "ZoneType_t")
        .text(zone instanceof StructuredZone ? "Structured" : "Unstructured");
    ZoneBuilder builder = new ZoneBuilder(zone, name, node, jobs);
    FIXED_NAMES.forEach(builder.childNames::claim);
    return builder;
  }

  PointSetBuilder pointSets() {
    return new PointSetBuilder(zone, elementNumbers);
  }

  void addCoordinates(int physicalDimension) {
    NewNode grid = node.add("GridCoordinates", "GridCoordinates_t");
    Points points = ZoneArrays.points(zone);
    for (int index = 0; index < physicalDimension; index++) {
      int axis = index;
      NewNode array = grid.add("Coordinate" + "XYZ".charAt(axis), "DataArray_t");
      jobs.add(
          ZoneArrays.reserve(array, zone, /* atNodes= */ true, place -> points.get(place, axis)));
    }
  }

  void addSections(List<FamilyShare> shares, boolean withOffsets) {
    if (zone instanceof UnstructuredZone unstructured) {
      elementNumbers =
          SectionBuilder.addAll(unstructured, shares, node, childNames, withOffsets, jobs);
    }
  }

  /**
   * Adds boundaries as BC_t and other groups as ZoneSubRegion_t, except that the first group with
   * all of the zone's cells becomes the zone's own family.
   */
  void addGroups(List<FamilyShare> shares) {
    Names patchNames = NodeNames.forSiblings();
    NewNode patches = hasBoundaries(shares) ? node.add("ZoneBC", "ZoneBC_t") : node;
    boolean hasFamily = false;
    for (FamilyShare share : shares) {
      String family = share.family();
      Condition condition = share.condition();
      if (condition != null) {
        String type = BoundaryTypes.type(condition);
        pointSets()
            .addAll(
                share.parts(),
                dimension ->
                    withFamily(patches.add(patchNames.claim(family), "BC_t").text(type), family));
      } else if (!hasFamily && isWholeZone(share.parts())) {
        withFamily(node, family);
        hasFamily = true;
      } else {
        pointSets().addAll(share.parts(), dimension -> addSubregion(family, dimension));
      }
    }
  }

  private NewNode addSubregion(String family, int dimension) {
    NewNode subregion = node.add(childNames.claim(family), "ZoneSubRegion_t");
    return withFamily(
        subregion.ints(new int[] {dimension == 0 ? zone.dimension() : dimension}), family);
  }

  private static NewNode withFamily(NewNode owner, String family) {
    owner.add("FamilyName", "FamilyName_t").text(family);
    return owner;
  }

  private static boolean hasBoundaries(List<FamilyShare> shares) {
    for (FamilyShare share : shares) {
      for (Selection part : share.parts()) {
        if (share.condition() != null && MeshCounts.size(part) > 0) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isWholeZone(List<Selection> parts) {
    BitSet cells = new BitSet();
    for (Selection part : parts) {
      if (part instanceof Selection.Box box) {
        return parts.size() == 1
            && box.dimension() == zone.dimension()
            && Grids.count(box) == zone.cellCount();
      }
      if (!(part instanceof Selection.Elements listed)) {
        return false;
      }
      for (int element : listed.elements().toArray()) {
        if (zone instanceof UnstructuredZone unstructured
            && Elements.dimension(unstructured, element) < zone.dimension()) {
          return false;
        }
        cells.set(element);
      }
    }
    return cells.cardinality() == zone.cellCount();
  }

  void addFields(List<Field> fields, Report report) {
    if (!fields.isEmpty()) {
      jobs.addAll(new SolutionBuilder(zone, elementNumbers, report).addAll(node, fields));
    }
  }

  /** Adds a connection that names its donor, and is otherwise empty. */
  NewNode addConnection(String wishedName, String label, ZoneBuilder donor) {
    if (connections == null) {
      connections = node.add("ZoneGridConnectivity", "ZoneGridConnectivity_t");
    }
    return connections
        .add(connectionNames.claim(NodeNames.clean(wishedName)), label)
        .text(donor.name);
  }
}
