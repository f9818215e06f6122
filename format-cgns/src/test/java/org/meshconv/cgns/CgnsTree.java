package org.meshconv.cgns;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.tree.NewTree;
import org.meshconv.cgns.tree.TreeWriter;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Index;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.ops.fit.Forms;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

/** A CGNS file put together node by node, as other programs write them. */
public final class CgnsTree {
  public static final int TRI_3 = 5;
  public static final int QUAD_4 = 7;
  public static final int TETRA_4 = 10;
  public static final int HEXA_8 = 17;
  public static final int MIXED = 20;
  public static final int NGON_N = 22;
  public static final int NFACE_N = 23;

  /** The corners of the unit cube, in a hexahedron's order. */
  private static final double[][] CUBE = {
    {0, 1, 1, 0, 0, 1, 1, 0}, {0, 0, 1, 1, 0, 0, 1, 1}, {0, 0, 0, 0, 1, 1, 1, 1}
  };

  public final NewNode root = NewNode.root();
  public final NewNode base;

  /** The zone that was added last, which receives sections, boundaries and connections. */
  public NewNode zone;

  /** That zone's GridCoordinates_t. */
  public NewNode grid;

  private final Map<String, NewNode> holders = new HashMap<>();
  private int indexDimension = 1;

  /** Starts a base named Base, without zones. Version 0 leaves the stamp out. */
  public CgnsTree(double version, int... dimensions) {
    if (version > 0) {
      root.add("CGNSLibraryVersion", "CGNSLibraryVersion_t").floats(version);
    }
    base = root.add("Base", "CGNSBase_t").ints(dimensions);
  }

  /** Returns a tree whose zone, named Zone, has the unit cube's corners and no elements. */
  public static CgnsTree cube(double version) {
    return new CgnsTree(version, 3, 3).addCube("Zone");
  }

  public CgnsTree addCube(String name) {
    addZone(name, "Unstructured", 8, 1, 0);
    return coordinate("X", CUBE[0]).coordinate("Y", CUBE[1]).coordinate("Z", CUBE[2]);
  }

  /** Adds a zone without coordinates; the sizes are those of nodes, cells and boundary nodes. */
  public CgnsTree addZone(String name, String type, int... sizes) {
    indexDimension = sizes.length / 3;
    holders.clear();
    zone = base.add(name, "Zone_t").ints(sizes, indexDimension, 3);
    zone.add("ZoneType", "ZoneType_t").text(type);
    grid = zone.add("GridCoordinates", "GridCoordinates_t");
    return this;
  }

  /** Adds a structured zone of so many nodes, which stand at their indices from 0. */
  public CgnsTree addBlock(String name, int... nodes) {
    int[] sizes = Arrays.copyOf(nodes, 3 * nodes.length);
    for (int axis = 0; axis < nodes.length; axis++) {
      sizes[nodes.length + axis] = nodes[axis] - 1;
    }
    addZone(name, "Structured", sizes);
    Index size = new Index(nodes[0], nodes[1], nodes.length > 2 ? nodes[2] : 1);
    Points points = Meshes.grid(name, size, at -> at).points();
    for (int axis : IntStream.range(0, nodes.length).toArray()) {
      coordinate(
          "XYZ".substring(axis, axis + 1),
          IntStream.range(0, points.size()).mapToDouble(node -> points.get(node, axis)).toArray());
    }
    return this;
  }

  public CgnsTree coordinate(String axis, double... values) {
    grid.add("Coordinate" + axis, "DataArray_t").doubles(values);
    return this;
  }

  /** Parses integers that blanks or bars separate; the bars only help the eye. */
  public static int[] ints(String values) {
    return Arrays.stream(values.split("[ |]+", -1))
        .filter(word -> !word.isEmpty())
        .mapToInt(Integer::parseInt)
        .toArray();
  }

  public NewNode section(String name, int code, int first, int last, String connectivity) {
    NewNode section = section(name, code, first, last);
    array(section, "ElementConnectivity", connectivity);
    return section;
  }

  /** Adds a section that still lacks its connectivity. */
  public NewNode section(String name, int code, int first, int last) {
    NewNode section = zone.add(name, "Elements_t").ints(new int[] {code, 0});
    section.add("ElementRange", "IndexRange_t").ints(new int[] {first, last});
    return section;
  }

  public static NewNode array(NewNode parent, String name, String values) {
    return parent.add(name, "DataArray_t").ints(ints(values));
  }

  /** Adds the cube as element 1. */
  public CgnsTree hexahedron() {
    section("HEXA_8", HEXA_8, 1, 1, "1 2 3 4 5 6 7 8");
    return this;
  }

  /** Adds the cube's sides as the interlaced polygons 1 to 6. Only the last points inwards. */
  public NewNode polygons() {
    return section(
        "faces", NGON_N, 1, 6, "4 1 4 3 2|4 1 2 6 5|4 2 3 7 6|4 3 4 8 7|4 1 5 8 4|4 8 7 6 5");
  }

  /** Adds the cube as interlaced polygons and a polyhedron. */
  public CgnsTree polyhedron() {
    polygons();
    section("cells", NFACE_N, 7, 7, "6 1 2 3 4 5 -6");
    return this;
  }

  /** Returns the zone's ZoneBC or ZoneGridConnectivity, which is added when first needed. */
  public NewNode holder(String name) {
    return holders.computeIfAbsent(name, unused -> zone.add(name, name + "_t"));
  }

  public NewNode boundary(String name, String type, String location, String form, String values) {
    return pointSet(holder("ZoneBC").add(name, "BC_t").text(type), location, form, values);
  }

  public NewNode subregion(String name, String location, String form, String values) {
    return pointSet(zone.add(name, "ZoneSubRegion_t"), location, form, values);
  }

  /** Adds a GridConnectivity1to1_t; an empty transform is left out. */
  public NewNode oneToOne(
      String name, String donor, String range, String donorRange, String transform) {
    NewNode node = holder("ZoneGridConnectivity").add(name, "GridConnectivity1to1_t").text(donor);
    if (!transform.isEmpty()) {
      node.add("Transform", "\"int[IndexDimension]\"").ints(ints(transform));
    }
    return pointSet(pointSet(node, "", "PointRange", range), "", "PointRangeDonor", donorRange);
  }

  /** Adds a GridConnectivity_t without point sets. */
  public NewNode connection(String name, String donor, String type) {
    NewNode node = holder("ZoneGridConnectivity").add(name, "GridConnectivity_t").text(donor);
    node.add("GridConnectivityType", "GridConnectivityType_t").text(type);
    return node;
  }

  /** Adds a range or a list, as its name says, and returns the owner. */
  public NewNode pointSet(NewNode owner, String location, String form, String values) {
    if (!location.isEmpty()) {
      owner.add("GridLocation", "GridLocation_t").text(location);
    }
    NewNode set = owner.add(form, form.contains("Range") ? "IndexRange_t" : "IndexArray_t");
    if (!values.isEmpty()) {
      set.ints(ints(values));
    }
    return owner;
  }

  public static void family(NewNode owner, String name) {
    owner.add("FamilyName", "FamilyName_t").text(name);
  }

  public static void units(NewNode owner, String length, String angle) {
    owner
        .add("DimensionalUnits", "DimensionalUnits_t")
        .text("%-32s".repeat(5).formatted("Kilogram", length, "Second", "Kelvin", angle));
  }

  /** Adds a Periodic_t without arrays to a connection. */
  public static NewNode periodic(NewNode connection) {
    return connection
        .add("GridConnectivityProperty", "GridConnectivityProperty_t")
        .add("Periodic", "Periodic_t");
  }

  public Path write(Path file, Container container) throws IOException {
    TreeWriter.write(
        file, NewTree.of(root, List.of()), container == Container.ADF, Context.of(Options.NONE));
    return file;
  }

  /** Writes a.cgns in ADF, which is the quicker container. */
  public Path write(Path folder) throws IOException {
    return write(folder.resolve("a.cgns"), Container.ADF);
  }

  public Reading read(Path folder) throws IOException {
    return Reading.of(write(folder), Options.NONE);
  }

  /** Asserts that reading refuses the file as bad input, in a message with these parts. */
  public void assertRefused(Path folder, String... parts) {
    assertThatThrownBy(() -> read(folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(parts);
  }

  /** Returns a mesh as the only base to write, just as it is. */
  public static List<Forms.Base> asBase(Mesh mesh) {
    return List.of(new Forms.Base(mesh, mesh, mesh, List.of(), Map.of()));
  }
}
