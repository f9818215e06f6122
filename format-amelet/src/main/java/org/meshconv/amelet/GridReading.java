package org.meshconv.amelet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.CartesianZone;
import org.meshconv.model.Doubles;
import org.meshconv.model.Index;
import org.meshconv.model.MeshException;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.ops.structured.Grids;

/** A structured mesh. Nothing here takes memory for each of its nodes or cells. */
final class GridReading extends MeshReading {
  private static final List<String> CORNERS =
      List.of("imin", "jmin", "kmin", "imax", "jmax", "kmax");

  /** The points of each selector. A grid cannot hold them, so they get a zone of their own. */
  final Map<String, List<Vector>> points = new LinkedHashMap<>();

  private final CartesianZone zone;

  GridReading(Hdf5Node node, Item parent, String name, int index) {
    super(node, parent, name, index);
    Hdf5Node grid = node.child("cartesianGrid");
    if (grid == null || grid.child("x") == null) {
      throw new BadInputException(node.path() + ": the structured mesh has no cartesianGrid/x");
    }
    Item copy = item.add("cartesianGrid").like(grid);
    List<Doubles> axes = new ArrayList<>();
    for (String axis : List.of("x", "y", "z")) {
      Hdf5Node lines = grid.child(axis);
      double[] values = lines == null ? new double[1] : finite(lines.data());
      if (lines != null) {
        copy.add(axis).like(lines).coordinates(values, values.length);
      }
      axes.add(Doubles.adopt(values));
    }
    try {
      zone = new CartesianZone(name, axes.get(0), axes.get(1), axes.get(2));
    } catch (MeshException e) {
      throw e.at(grid.path());
    }
    if ((double) axes.get(0).size() * axes.get(1).size() * axes.get(2).size() > 1e18) {
      throw new BadInputException(grid.path() + ": it has more than 10^18 nodes");
    }
  }

  @Override
  Zone read() {
    readGroups(List.of("cartesianGrid", "normal"));
    for (Hdf5Node normal : folder("normal")) {
      copy("normal", normal).texts(normal.data().texts(), false);
    }
    for (Hdf5Node selector : folder("selectorOnMesh")) {
      if (selector.text("type").equals("pointInElement")) {
        points(selector);
      } else {
        unknown.add(selector.path());
      }
    }
    return zone;
  }

  @Override
  List<Selection> members(Hdf5Node group, int dimension, int[] values) {
    StoredArray array = group.data();
    int width = (int) rows(array)[1];
    int half = dimension == 0 ? width : width / 2;
    if (values.length > 0
        && (half < zone.dimension() || half > 3 || width != (dimension == 0 ? half : 2 * half))) {
      throw array.fault(
          "it has " + width + " columns, where " + (dimension == 0 ? "3" : "6") + " belong");
    }
    Hdf5Node normals = node.child("normal");
    Hdf5Node own = normals == null || dimension == 0 ? null : normals.child(group.name());
    List<String> directions = own == null ? List.of() : own.data().texts();
    if (own != null
        && (directions.size() != values.length / width
            || !directions.stream().allMatch(text -> text.matches("[xyz][-+]")))) {
      throw own.data()
          .fault(
              "it needs one of x+, x-, y+, y-, z+ and z- for each of the group's "
                  + Phrases.count(values.length / width, "row"));
    }
    List<Selection> boxes = new ArrayList<>();
    for (int at = 0; at < values.length; at += width) {
      Index one = place(array, values, at, half);
      Index other = dimension == 0 ? one : place(array, values, at + half, half);
      if (Grids.extent(one, other) < dimension) {
        throw array.fault("row " + at / width + " spans no " + ENTITIES.get(dimension));
      }
      boxes.add(
          new Selection.Box(
              index,
              Grids.min(one, other),
              Grids.max(one, other),
              dimension,
              own != null && directions.get(at / width).endsWith("-")));
    }
    return boxes;
  }

  private Index place(StoredArray array, int[] values, int at, int count) {
    int[] place = new int[3];
    Arrays.setAll(
        place,
        axis ->
            axis < count
                ? within(
                    array,
                    values[at + axis],
                    zone.size().get(axis),
                    "index " + "ijk".charAt(axis) + " =")
                : 0);
    return Index.of(place);
  }

  /** The local axes run along those of x, y and z in which the element extends. */
  private void points(Hdf5Node selector) {
    StoredArray table = selector.data();
    List<int[]> corners = CORNERS.stream().map(column -> table.member(column).ints()).toList();
    List<double[]> weights = weights(table);
    copy("selectorOnMesh", selector).table(CORNERS, corners, weights);
    List<Vector> found = new ArrayList<>();
    for (int row = 0; row < table.count(); row++) {
      int at = row;
      int[] values = corners.stream().mapToInt(column -> column[at]).toArray();
      Index low = place(table, values, 0, 3);
      Index high = place(table, values, 3, 3);
      Vector start = zone.point(low.i(), low.j(), low.k());
      Vector step = zone.point(high.i(), high.j(), high.k()).minus(start);
      double[] position = new double[3];
      for (int axis = 0, local = 0; axis < 3; axis++) {
        position[axis] =
            start.get(axis)
                + (low.get(axis) == high.get(axis)
                    ? 0
                    : step.get(axis) * weights.get(local++)[row]);
      }
      found.add(Vector.at(position, 0));
    }
    points.put(selector.name(), found);
  }

  @Override
  int columns(boolean ofNodes) {
    return ofNodes ? 3 : 6;
  }

  @Override
  int locate(StoredArray link, int dimension, int[] values, int at) {
    Index first = place(link, values, at, 3);
    if (dimension > 0) {
      place(link, values, at + 3, 3);
    }
    return dimension > 0 || zone.nodeCount() > Points.MAX_COUNT
        ? -1
        : zone.size().offset(first.i(), first.j(), first.k());
  }

  @Override
  int boundaryDimension() {
    return zone.dimension() - 1;
  }
}
