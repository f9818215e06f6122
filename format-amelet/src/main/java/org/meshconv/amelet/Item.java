package org.meshconv.amelet;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.hdf5.Texts;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.ops.support.Sizes;

/** A group or dataset below /mesh, in the types that the reference library demands. */
final class Item {
  private static final List<String> TABLE_REALS = List.of("v1", "v2", "v3");

  final String name;
  final List<Item> children = new ArrayList<>();
  private final Map<String, String> texts = new LinkedHashMap<>();
  private final List<Consumer<NewObject>> otherAttributes = new ArrayList<>();
  private @Nullable ValueType type;
  private byte[] bytes = new byte[0];
  private long[] shape = new long[0];
  private double @Nullable [] coordinates;

  Item(String name) {
    this.name = name;
  }

  Item add(String childName) {
    Item child = new Item(childName);
    children.add(child);
    return child;
  }

  /** Returns the child of this name, which is added if need be. */
  Item child(String childName) {
    return children.stream()
        .filter(child -> child.name.equals(childName))
        .findFirst()
        .orElseGet(() -> add(childName));
  }

  Item with(String attribute, String text) {
    texts.put(attribute, text);
    return this;
  }

  /** Takes over a node's attributes. */
  Item like(Hdf5Node node) {
    node.attributes()
        .forEach(
            (attribute, value) -> {
              if (value.type().isText() && value.count() == 1) {
                with(attribute, value.texts().get(0));
              } else if (value.type().isInteger()
                  || value.type().isReal()
                  || value.type().isText()) {
                byte[] content = value.littleEndianBytes();
                otherAttributes.add(
                    plan -> plan.attribute(attribute, value.type(), content, value.shape()));
              }
            });
    return this;
  }

  Item ints(int[] values, long... extents) {
    Sizes.array(4L * values.length, "bytes in one Amelet dataset");
    return data(
        ValueType.INT32,
        NewObject.bytes(values),
        extents.length == 0 ? new long[] {values.length} : extents);
  }

  Item codes(byte[] values) {
    return data(ValueType.INT8, values, values.length);
  }

  /** Sets texts of one size, with room for a terminator unless they are normals. */
  Item texts(List<String> values, boolean terminated) {
    int size =
        values.stream()
                .mapToInt(text -> text.getBytes(StandardCharsets.UTF_8).length)
                .max()
                .orElse(1)
            + (terminated ? 1 : 0);
    ByteBuffer all = ByteBuffer.allocate(size * values.size());
    values.forEach(text -> all.put(Texts.fixed(text, size, '\0')));
    return data(
        ValueType.of(terminated ? ValueType.Kind.TEXT : ValueType.Kind.NUL_FILLED_TEXT, size),
        all.array(),
        values.size());
  }

  /** Sets positions, which get their width when they are written. */
  Item coordinates(double[] values, long... extents) {
    coordinates = values;
    shape = extents.clone();
    return this;
  }

  /** Sets a table of points: integer columns of the given names, then v1, v2 and v3. */
  Item table(List<String> columns, List<int[]> indices, List<double[]> weights) {
    int rows = indices.get(0).length;
    List<String> names = Stream.concat(columns.stream(), TABLE_REALS.stream()).toList();
    ByteBuffer all =
        ByteBuffer.allocate(Sizes.array(4L * rows * names.size(), "bytes in one table"))
            .order(ByteOrder.LITTLE_ENDIAN);
    for (int row = 0; row < rows; row++) {
      for (int[] column : indices) {
        all.putInt(column[row]);
      }
      for (double[] column : weights) {
        all.putFloat((float) column[row]);
      }
    }
    texts.putIfAbsent("CLASS", "TABLE");
    texts.putIfAbsent("VERSION", "3.0");
    texts.putIfAbsent("TITLE", name);
    for (int column = 0; column < names.size(); column++) {
      texts.putIfAbsent("FIELD_" + column + "_NAME", names.get(column));
    }
    return data(
        ValueType.compound(
            names,
            names.stream()
                .map(
                    column ->
                        TABLE_REALS.contains(column)
                            ? ValueType.FLOAT32
                            : ValueType.of(ValueType.Kind.UNSIGNED, 4))
                .toList()),
        all.array(),
        rows);
  }

  private Item data(ValueType valueType, byte[] content, long... extents) {
    type = valueType;
    bytes = content;
    shape = extents.clone();
    return this;
  }

  /** Adds this item to a file's plan. */
  void plan(NewObject parent, String parentPath, Rounding rounding, List<Runnable> jobs) {
    String path = parentPath + "/" + name;
    NewObject plan;
    if (coordinates != null) {
      double[] values = coordinates;
      ReservedArray region =
          new ReservedArray(
              rounding.check(path, values, shape.length == 1 ? 1 : (int) shape[1]), shape);
      plan = parent.dataset(name, region);
      jobs.add(() -> region.write(0, values, values.length));
    } else {
      plan = type == null ? parent.group(name) : parent.dataset(name, type, bytes, shape);
    }
    texts.forEach(plan::attribute);
    otherAttributes.forEach(attribute -> attribute.accept(plan));
    children.forEach(child -> child.plan(plan, path, rounding, jobs));
  }
}
