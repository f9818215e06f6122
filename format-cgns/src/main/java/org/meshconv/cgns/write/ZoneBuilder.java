package org.meshconv.cgns.write;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.BoundaryTypes;
import org.meshconv.cgns.sids.Conversion;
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
import org.meshconv.ops.support.Sizes;
import org.meshconv.spi.Report;

/**
 * Builds one Zone_t, or adds to a copied one. Its sections must be added, or kept, before anything
 * that refers to its elements.
 */
public final class ZoneBuilder {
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

  private final NewNode node;
  private final List<Runnable> jobs;
  private final Names childNames;
  private Names connectionNames = NodeNames.forSiblings();
  private @Nullable NewNode connections;

  /** The CGNS number of each element of an unstructured zone. */
  private int[] elementNumbers = new int[0];

  private ZoneBuilder(Zone zone, NewNode node, Names childNames, List<Runnable> jobs) {
    this.zone = zone;
    this.node = node;
    this.childNames = childNames;
    this.jobs = jobs;
  }

  /** Gives a Zone_t the size and the type of a zone. */
  public static ZoneBuilder start(NewNode node, Zone zone, List<Runnable> jobs) {
    // The three columns count nodes, cells and boundary nodes; 0 says that the last are not sorted.
    int rows = ZoneArrays.indexDimension(zone);
    long[] size = Arrays.copyOf(ZoneArrays.dimensions(zone, true), 3 * rows);
    System.arraycopy(ZoneArrays.dimensions(zone, false), 0, size, rows, rows);
    node.longs(size, rows, 3);
    node.childOrNew("ZoneType", "ZoneType_t")
        .text(zone instanceof StructuredZone ? "Structured" : "Unstructured");
    return over(node, zone, jobs);
  }

  /** Takes a Zone_t that has its size and its type. */
  public static ZoneBuilder over(NewNode node, Zone zone, List<Runnable> jobs) {
    Names names = NodeNames.below(node);
    FIXED_NAMES.stream().filter(name -> node.named(name) == null).forEach(names::claim);
    return new ZoneBuilder(zone, node, names, jobs);
  }

  public NewNode node() {
    return node;
  }

  /** Returns the CGNS number of an element of an unstructured zone. */
  public int number(int element) {
    return elementNumbers[element];
  }

  PointSetBuilder pointSets() {
    return new PointSetBuilder(zone, elementNumbers);
  }

  /**
   * Gives a patch or a subregion the index sets of some selections.
   *
   * @param newOwner gives the node that is to hold each set, given the set's dimension
   */
  public void addPointSets(List<Selection> parts, IntFunction<NewNode> newOwner) {
    pointSets().addAll(parts, newOwner);
  }

  /** Returns a name that no child of the zone has. */
  public String claim(String wish) {
    return childNames.claim(wish);
  }

  /** Fills the coordinates, into the nodes for them that are there. */
  public void addCoordinates(int physicalDimension) {
    NewNode grid = node.childOrNew("GridCoordinates", "GridCoordinates_t");
    Points points = ZoneArrays.points(zone);
    for (int index = 0; index < physicalDimension; index++) {
      int axis = index;
      String name = "Coordinate" + "XYZ".charAt(axis);
      NewNode array = grid.named(name);
      array = array == null ? grid.add(name, "DataArray_t") : array;
      jobs.add(
          ZoneArrays.reserve(array, zone, /* atNodes= */ true, place -> points.get(place, axis)));
    }
  }

  public void addSections(List<FamilyShare> shares, boolean withOffsets) {
    if (zone instanceof UnstructuredZone unstructured) {
      elementNumbers =
          SectionBuilder.addAll(unstructured, shares, node, childNames, withOffsets, jobs);
    }
  }

  /** Takes the sections that the node has for the zone's, so its elements keep their numbers. */
  public void keepSections() {
    if (zone instanceof UnstructuredZone unstructured) {
      elementNumbers = new int[(int) zone.elementCount()];
      Arrays.setAll(
          elementNumbers, element -> Sizes.array(unstructured.number(element), "element numbers"));
    }
  }

  /**
   * Adds boundaries as BC_t and other groups as ZoneSubRegion_t, except that the first group with
   * all of the zone's cells becomes the zone's own family, if it has none.
   */
  public void addGroups(List<FamilyShare> shares) {
    NewNode patches = hasBoundaries(shares) ? node.childOrNew("ZoneBC", "ZoneBC_t") : node;
    Names patchNames = NodeNames.below(patches);
    for (FamilyShare share : shares) {
      Condition condition = share.condition();
      if (condition != null) {
        String type = BoundaryTypes.type(condition);
        addPointSets(
            share.parts(),
            dimension ->
                withFamily(
                    patches.add(patchNames.claim(share.family()), "BC_t").text(type), share));
      } else if (isWholeZone(share.parts()) && node.child("FamilyName_t") == null) {
        withFamily(node, share);
      } else {
        addPointSets(share.parts(), dimension -> addSubregion(share, dimension));
      }
    }
  }

  private NewNode addSubregion(FamilyShare share, int dimension) {
    NewNode subregion = node.add(childNames.claim(share.family()), "ZoneSubRegion_t");
    return withFamily(
        subregion.ints(new int[] {dimension == 0 ? zone.dimension() : dimension}), share);
  }

  private static NewNode withFamily(NewNode owner, FamilyShare share) {
    owner.add("FamilyName", "FamilyName_t").text(share.reference());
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
    if (parts.stream().mapToLong(MeshCounts::size).sum() < zone.cellCount()) {
      return false;
    }
    BitSet cells = new BitSet();
    for (Selection part : parts) {
      if (part instanceof Selection.Box box) {
        return parts.size() == 1
            && box.dimension() == zone.dimension()
            && !box.reversed()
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

  /** Adds a solution for each location that has fields. */
  public void addFields(List<Field> fields, Report report) {
    if (!fields.isEmpty()) {
      UnaryOperator<String> free = name -> node.named(name) == null ? name : childNames.claim(name);
      jobs.addAll(new SolutionBuilder(zone, elementNumbers, report).addAll(node, free, fields));
    }
  }

  /** Gives an array of a solution without rind the values of a field with one component. */
  public void fillField(NewNode array, Field field, Conversion conversion, Report report) {
    jobs.add(new SolutionBuilder(zone, elementNumbers, report).fill(array, field, conversion));
  }

  /** Adds a connection that names its donor, and is otherwise empty. */
  NewNode addConnection(String wishedName, String label, ZoneBuilder donor) {
    if (connections == null) {
      connections = node.childOrNew("ZoneGridConnectivity", "ZoneGridConnectivity_t");
      connectionNames = NodeNames.below(connections);
    }
    return connections
        .add(connectionNames.claim(NodeNames.clean(wishedName)), label)
        .text(donor.node.name());
  }
}
