package org.meshconv.amelet.read;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshconv.amelet.common.Chapter;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.io.Phrases;
import org.meshconv.model.CartesianZone;
import org.meshconv.model.Index;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.ops.structured.Grids;

/** References into a structured mesh: a node is its indices, and elements fill a box of two. */
final class GridAddressing implements Addressing {
  private static final List<String> INDEX_NAMES = List.of("index i =", "index j =", "index k =");

  private final int zoneIndex;
  private final CartesianZone zone;
  private final @Nullable Hdf5Node normalFolder;
  private final Set<String> unmodelled = new LinkedHashSet<>();

  GridAddressing(int zoneIndex, CartesianZone zone, @Nullable Hdf5Node normalFolder) {
    this.zoneIndex = zoneIndex;
    this.zone = zone;
    this.normalFolder = normalFolder;
  }

  @Override
  public int zoneIndex() {
    return zoneIndex;
  }

  @Override
  public List<Selection> members(Hdf5Node group, int dimension, int[] values) {
    StoredArray array = group.data();
    int columns = Tables.columns(array);
    int nodesPerRow = dimension == 0 ? 1 : 2;
    // A flat grid may leave out the indices that it does not have.
    int indexCount = columns / nodesPerRow;
    if (values.length > 0
        && (indexCount < zone.dimension() || indexCount > 3 || columns % nodesPerRow != 0)) {
      throw array.fault(
          "it has " + columns + " columns, where " + Chapter.gridColumns(dimension) + " belong");
    }
    int rows = values.length == 0 ? 0 : values.length / columns;
    List<String> normals = dimension == 0 ? List.of() : normals(group.name(), rows);
    List<Selection> boxes = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      int at = row * columns;
      Index one = node(array, values, at, indexCount);
      Index other = dimension == 0 ? one : node(array, values, at + indexCount, indexCount);
      if (Grids.extent(one, other) < dimension) {
        throw array.fault("row " + row + " spans no " + Chapter.ENTITIES.get(dimension));
      }
      boolean reversed = !normals.isEmpty() && normals.get(row).endsWith("-");
      Selection.Box box =
          new Selection.Box(
              zoneIndex, Grids.min(one, other), Grids.max(one, other), dimension, reversed);
      if (!normals.isEmpty()
          && !normals.get(row).startsWith(Chapter.AXES.get(Chapter.axisOfNormal(box)))) {
        unmodelled.add("the normals of " + group.path() + " that do not follow from its rows");
      }
      boxes.add(box);
    }
    return boxes;
  }

  /** Returns phrases for the normals so far that a box of the model cannot have. */
  List<String> unmodelled() {
    return List.copyOf(unmodelled);
  }

  /** Returns the normal of each of a group's rows, or none. */
  private List<String> normals(String group, int rows) {
    Hdf5Node dataset = normalFolder == null ? null : normalFolder.child(group);
    if (dataset == null) {
      return List.of();
    }
    List<String> normals = dataset.data().texts();
    if (normals.size() != rows || !normals.stream().allMatch(text -> text.matches("[xyz][-+]"))) {
      throw dataset
          .data()
          .fault(
              "it needs one of x+, x-, y+, y-, z+ and z- for each of the group's "
                  + Phrases.count(rows, "row"));
    }
    return normals;
  }

  /** Returns the node whose first so many indices stand from {@code at} on; the others are 0. */
  Index node(StoredArray array, int[] values, int at, int indexCount) {
    Index size = zone.size();
    int[] indices = new int[3];
    for (int axis = 0; axis < indexCount; axis++) {
      indices[axis] = Tables.index(array, values[at + axis], size.get(axis), INDEX_NAMES.get(axis));
    }
    return Index.of(indices);
  }

  @Override
  public long[] groupShape(StoredArray group) {
    return Tables.shape(group);
  }

  @Override
  public int linkColumns(int dimension) {
    return Chapter.gridColumns(dimension);
  }

  @Override
  public int linkedNode(StoredArray link, int dimension, int[] values, int at) {
    Index first = node(link, values, at, Chapter.NODE_COLUMNS);
    if (dimension > 0) {
      node(link, values, at + Chapter.NODE_COLUMNS, Chapter.NODE_COLUMNS);
      return NO_NODE;
    }
    return zone.nodeCount() > Points.MAX_COUNT
        ? NO_NODE
        : zone.size().offset(first.i(), first.j(), first.k());
  }
}
