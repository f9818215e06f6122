package org.meshconv.convert;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.tree.NewTree;
import org.meshconv.cgns.tree.TreeWriter;
import org.meshconv.model.Shape;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;

/** A CGNS file put together node by node, as other programs write them. */
public final class CgnsTree {
  private final NewNode root = NewNode.root();
  public final NewNode zone;

  /** Starts an unstructured zone with the corners of a unit cube, in a hexahedron's order. */
  public CgnsTree(double version) {
    root.add("CGNSLibraryVersion", "CGNSLibraryVersion_t").floats(version);
    zone =
        root.add("Any base", "CGNSBase_t")
            .ints(new int[] {3, 3})
            .add("Any zone", "Zone_t")
            .ints(new int[] {8, 1, 0}, 1, 3);
    zone.add("ZoneType", "ZoneType_t").text("Unstructured");
    NewNode grid = zone.add("GridCoordinates", "GridCoordinates_t");
    for (int axis = 0; axis < 3; axis++) {
      int along = axis;
      grid.add("Coordinate" + "XYZ".charAt(axis), "DataArray_t")
          .floats(Arrays.stream(Shape.HEXAHEDRON.corners()).mapToDouble(at -> at[along]).toArray());
    }
  }

  public void section(String name, int code, int first, int last, int... connectivity) {
    NewNode section = zone.add(name, "Elements_t").ints(new int[] {code, 0});
    section.add("ElementRange", "IndexRange_t").ints(new int[] {first, last});
    section.add("ElementConnectivity", "DataArray_t").ints(connectivity);
  }

  public Path write(Path file, boolean adf) throws IOException {
    TreeWriter.write(
        Files.createFile(file), new NewTree(root, List.of()), adf, Context.of(Options.NONE));
    return file;
  }
}
