package org.meshconv.amelet.common;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.ops.support.Sizes;

/**
 * The table of a pointInElement selector. Each row names an element by one or more integers, and a
 * point in it by three local coordinates.
 *
 * @param indexNames the names of the integer columns
 * @param indices those columns
 * @param locals the columns of the local coordinates
 */
public record PointColumns(List<String> indexNames, List<int[]> indices, List<double[]> locals) {
  /** The selector's type. */
  public static final String TYPE = "pointInElement";

  public static final List<String> LOCAL_NAMES = List.of("v1", "v2", "v3");

  /** The integer column in an unstructured mesh. */
  public static final List<String> ELEMENT_INDEX = List.of("index");

  /** The local coordinate along an axis that a point does not use. */
  public static final double UNUSED_AXIS = -1;

  private static final ValueType INDEX_TYPE = ValueType.of(ValueType.Kind.UNSIGNED, Integer.BYTES);

  public int rows() {
    return indices.get(0).length;
  }

  public int index(int row, int column) {
    return indices.get(column)[row];
  }

  public double local(int row, int axis) {
    return locals.get(axis)[row];
  }

  /** Adds the table to a mesh, with the attributes of HDF5's table convention. */
  public NewObject addTo(NewObject mesh, String name) {
    List<String> names = new ArrayList<>(indexNames);
    names.addAll(LOCAL_NAMES);
    List<ValueType> types = new ArrayList<>(Collections.nCopies(indexNames.size(), INDEX_TYPE));
    types.addAll(Collections.nCopies(LOCAL_NAMES.size(), ValueType.FLOAT32));
    ValueType rowType = ValueType.compound(names, types);
    NewObject table =
        mesh.groupIfAbsent(Chapter.SELECTORS).dataset(name, rowType, bytes(rowType.size()), rows());
    table
        .attribute("type", TYPE)
        .attribute("CLASS", "TABLE")
        .attribute("VERSION", "3.0")
        .attribute("TITLE", name);
    for (int column = 0; column < names.size(); column++) {
      table.attribute("FIELD_" + column + "_NAME", names.get(column));
    }
    return table;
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

  /** Reads a table whose integer columns have these names. */
  public static PointColumns read(StoredArray table, List<String> indexNames) {
    List<int[]> indices = indexNames.stream().map(name -> table.member(name).ints()).toList();
    List<double[]> locals = LOCAL_NAMES.stream().map(name -> table.member(name).doubles()).toList();
    if (!locals.stream().flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
      throw table.fault("a local coordinate is NaN or infinite");
    }
    return new PointColumns(indexNames, indices, locals);
  }
}
