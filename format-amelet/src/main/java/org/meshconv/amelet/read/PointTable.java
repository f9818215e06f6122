package org.meshconv.amelet.read;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meshconv.amelet.common.Chapter;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.ops.support.Sizes;

/**
 * The table of a pointInElement selector. Each row names an element by one or more integers, and a
 * point in it by three local coordinates.
 */
final class PointTable {
  /** The selector's type. */
  static final String TYPE = "pointInElement";

  private static final List<String> LOCAL_NAMES = List.of("v1", "v2", "v3");
  private static final ValueType INDEX_TYPE = ValueType.of(ValueType.Kind.UNSIGNED, Integer.BYTES);

  private final Hdf5Node selector;
  private final List<String> indexNames;
  private final List<int[]> indices;
  private final List<double[]> locals;

  private PointTable(
      Hdf5Node selector, List<String> indexNames, List<int[]> indices, List<double[]> locals) {
    this.selector = selector;
    this.indexNames = indexNames;
    this.indices = indices;
    this.locals = locals;
  }

  /** Reads a table whose integer columns have these names. */
  static PointTable read(Hdf5Node selector, List<String> indexNames) {
    StoredArray table = selector.data();
    List<int[]> indices = indexNames.stream().map(name -> table.member(name).ints()).toList();
    List<double[]> locals = LOCAL_NAMES.stream().map(name -> table.member(name).doubles()).toList();
    if (!locals.stream().flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
      throw table.fault("a local coordinate is NaN or infinite");
    }
    return new PointTable(selector, indexNames, indices, locals);
  }

  int rows() {
    return indices.get(0).length;
  }

  int index(int row, int column) {
    return indices.get(column)[row];
  }

  double local(int row, int axis) {
    return locals.get(axis)[row];
  }

  /** Adds the table to a mesh's copy, with the attributes of HDF5's table convention. */
  void copyTo(NewObject meshCopy) {
    List<String> names = new ArrayList<>(indexNames);
    names.addAll(LOCAL_NAMES);
    List<ValueType> types = new ArrayList<>(Collections.nCopies(indexNames.size(), INDEX_TYPE));
    types.addAll(Collections.nCopies(LOCAL_NAMES.size(), ValueType.FLOAT32));
    ValueType rowType = ValueType.compound(names, types);
    NewObject copy =
        meshCopy
            .groupIfAbsent(Chapter.SELECTORS)
            .dataset(selector.name(), rowType, bytes(rowType.size()), rows());
    Map<String, String> defaults = new LinkedHashMap<>();
    defaults.put("CLASS", "TABLE");
    defaults.put("VERSION", "3.0");
    defaults.put("TITLE", selector.name());
    for (int column = 0; column < names.size(); column++) {
      defaults.put("FIELD_" + column + "_NAME", names.get(column));
    }
    defaults.forEach(
        (name, text) ->
            copy.attribute(name, selector.text(name).isEmpty() ? text : selector.text(name)));
  }

  private byte[] bytes(int rowSize) {
    int rows = rows();
    ByteBuffer bytes =
        ByteBuffer.allocate(Sizes.array((long) rowSize * rows, "bytes in one table"))
            .order(ByteOrder.LITTLE_ENDIAN);
    for (int row = 0; row < rows; row++) {
      for (int[] column : indices) {
        bytes.putInt(column[row]);
      }
      for (double[] column : locals) {
        bytes.putFloat((float) column[row]);
      }
    }
    return bytes.array();
  }
}
