package org.meshconv.amelet.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meshconv.amelet.common.Chapter;
import org.meshconv.amelet.common.Datasets;
import org.meshconv.amelet.common.PointColumns;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.model.BadInputException;
import org.meshconv.model.CartesianZone;
import org.meshconv.model.Doubles;
import org.meshconv.model.Index;
import org.meshconv.model.MeshException;
import org.meshconv.model.Vector;

/** Reads a structured mesh. Nothing here takes memory for each of its nodes or cells. */
final class StructuredMeshReader {
  /** The columns by which a selector names an element: two of its opposite nodes. */
  private static final List<String> BOX_COLUMNS =
      List.of("imin", "jmin", "kmin", "imax", "jmax", "kmax");

  /** Counts of nodes, edges and faces must fit into 63 bits. */
  private static final double MOST_NODES = 1e18;

  private StructuredMeshReader() {}

  static ParsedMesh read(StoredMesh mesh) {
    CartesianZone zone = readGrid(mesh);
    GridAddressing addressing =
        new GridAddressing(mesh.zoneIndex(), zone, mesh.node().child(Chapter.NORMALS));
    List<LocalGroup> groups = GroupReader.read(mesh, addressing);
    for (Hdf5Node normals : mesh.membersOf(Chapter.NORMALS)) {
      Datasets.addNormals(mesh.copy(), normals.name(), normals.data().texts());
    }

    Map<String, List<Vector>> points = new LinkedHashMap<>();
    for (Hdf5Node selector : mesh.membersOf(Chapter.SELECTORS)) {
      if (selector.text("type").equals(PointColumns.TYPE)) {
        PointColumns table = mesh.points(selector, BOX_COLUMNS);
        points.put(selector.name(), points(table, selector.data(), zone, addressing));
      }
    }
    return new ParsedMesh(
        mesh.node().path(),
        zone,
        addressing,
        zone.dimension() - 1,
        groups,
        points,
        new ParsedMesh.Remarks(addressing.unmodelled(), 0));
  }

  private static CartesianZone readGrid(StoredMesh mesh) {
    Hdf5Node grid = mesh.node().child(Chapter.GRID);
    if (grid == null || grid.child("x") == null) {
      throw new BadInputException(
          mesh.node().path() + ": the structured mesh has no cartesianGrid/x");
    }
    NewObject gridCopy = mesh.copy().group(Chapter.GRID);
    List<Doubles> axes = new ArrayList<>();
    for (String name : Chapter.AXES) {
      Hdf5Node axis = grid.child(name);
      if (axis == null) {
        axes.add(Doubles.of(0));
      } else {
        double[] values = Tables.finiteValues(axis.data());
        mesh.tree().addCoordinates(gridCopy, axis.path(), values, values.length);
        axes.add(Doubles.adopt(values));
      }
    }
    CartesianZone zone;
    try {
      zone = new CartesianZone(mesh.zoneName(), axes.get(0), axes.get(1), axes.get(2));
    } catch (MeshException e) {
      throw e.at(grid.path());
    }
    if ((double) zone.x().size() * zone.y().size() * zone.z().size() > MOST_NODES) {
      throw new BadInputException(grid.path() + ": it has more than 10^18 nodes");
    }
    return zone;
  }

  private static List<Vector> points(
      PointColumns table, StoredArray array, CartesianZone zone, GridAddressing addressing) {
    List<Vector> points = new ArrayList<>();
    int[] box = new int[Chapter.BOX_COLUMNS];
    for (int row = 0; row < table.rows(); row++) {
      for (int column = 0; column < box.length; column++) {
        box[column] = table.index(row, column);
      }
      Index low = addressing.node(array, box, 0, Chapter.NODE_COLUMNS);
      Index high = addressing.node(array, box, Chapter.NODE_COLUMNS, Chapter.NODE_COLUMNS);
      Vector start = zone.point(low.i(), low.j(), low.k());
      Vector diagonal = zone.point(high.i(), high.j(), high.k()).minus(start);
      double[] offset = new double[3];
      // The local axes run along those of x, y and z in which the element extends.
      int localAxis = 0;
      for (int axis = 0; axis < 3; axis++) {
        if (low.get(axis) != high.get(axis)) {
          offset[axis] = diagonal.get(axis) * table.local(row, localAxis++);
        }
      }
      points.add(start.plus(Vector.at(offset, 0)));
    }
    return points;
  }
}
