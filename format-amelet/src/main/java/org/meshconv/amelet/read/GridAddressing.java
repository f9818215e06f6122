package org.meshconv.amelet.read;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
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
    BitSet reversed = dimension == 0 ? new BitSet() : reversedRows(group.name(), rows);
    List<Selection> boxes = new ArrayList<>();
    for (int row = 0; row < rows; row++) {
      int at = row * columns;
      Index one = node(array, values, at, indexCount);
      Index other = dimension == 0 ? one : node(array, values, at + indexCount, indexCount);
      if (Grids.extent(one, other) < dimension) {
        throw array.fault("row " + row + " spans no " + Chapter.ENTITIES.get(dimension));
      }
      boxes.add(
          new Selection.Box(
              zoneIndex,
              Grids.min(one, other),
              Grids.max(one, other),
              dimension,
              reversed.get(row)));
    }
    return boxes;
  }

  /** Returns the rows of a group whose normal points against its axis. */
  private BitSet reversedRows(String group, int rows) {
    BitSet reversed = new BitSet();
    Hdf5Node dataset = normalFolder == null ? null : normalFolder.child(group);
    if (dataset == null) {
      return reversed;
    }
    List<String> normals = dataset.data().texts();
    if (normals.size() != rows || !normals.stream().allMatch(text -> text.matches("[xyz][-+]"))) {
      throw dataset
          .data()
          .fault(
              "it needs one of x+, x-, y+, y-, z+ and z- for each of the group's "
                  + Phrases.count(rows, "row"));
    }
    for (int row = 0; row < rows; row++) {
      reversed.set(row, normals.get(row).endsWith("-"));
    }
    return reversed;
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
