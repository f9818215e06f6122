package org.meshconv.cgns.tree;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.model.TargetLimitException;

/**
 * A node of a CGNS tree that is to be written. Large arrays are filled after the tree is laid out.
 */
public final class NewNode {
  final String name;
  final String label;
  final List<NewNode> children = new ArrayList<>();
  String type = DataTypes.NO_DATA;

  @Nullable ReservedArray array;
  StoredNode.@Nullable Target link;

  private NewNode(String name, String label) {
    this.name = name;
    this.label = label;
  }

  public static NewNode root() {
    return new NewNode("", "");
  }

  /** Adds a child without data. */
  public NewNode add(String childName, String childLabel) {
    NewNode child = new NewNode(childName, childLabel);
    children.add(child);
    return child;
  }

  /** Adds a link. */
  public void link(String childName, StoredNode.Target target) {
    NewNode child = add(childName, "");
    child.type = DataTypes.LINK;
    child.link = target;
  }

  /** Reserves this node's data. The dimensions list the fastest index first. */
  public ReservedArray reserve(String code, long... extents) {
    type = code;
    array = new ReservedArray(DataTypes.of(code), TreeNode.reversed(extents));
    return array;
  }

  /** Gives this node little-endian data. */
  public NewNode bytes(String code, byte[] bytes, long... extents) {
    type = code;
    array = ReservedArray.holding(DataTypes.of(code), bytes, TreeNode.reversed(extents));
    return this;
  }

  /** Gives this node a text; an empty one leaves it without data. */
  public NewNode text(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return bytes.length == 0 ? this : bytes("C1", bytes, bytes.length);
  }

  /** Gives this node integers; without extents they are one row. */
  public NewNode ints(int[] values, long... extents) {
    return bytes(
        "I4", NewObject.bytes(values), extents.length == 0 ? new long[] {values.length} : extents);
  }

  /** Gives this node integers, with 64 bits if any needs them. */
  public NewNode longs(long[] values, long... extents) {
    if (Arrays.stream(values).allMatch(value -> value == (int) value)) {
      return ints(Arrays.stream(values).mapToInt(value -> (int) value).toArray(), extents);
    }
    ByteBuffer bytes =
        ByteBuffer.allocate(Long.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asLongBuffer().put(values);
    return bytes("I8", bytes.array(), extents.length == 0 ? new long[] {values.length} : extents);
  }

  /** Gives this node reals in single precision. */
  public NewNode floats(double... values) {
    ByteBuffer bytes =
        ByteBuffer.allocate(Float.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
    for (double value : values) {
      bytes.putFloat((float) value);
    }
    return bytes("R4", bytes.array(), values.length);
  }

  /** Gives this node reals in double precision. */
  public NewNode doubles(double... values) {
    return bytes("R8", NewObject.bytes(values), values.length);
  }

  /** Returns the data's dimensions, the fastest first; none without data. */
  long[] dimensions() {
    return array == null ? new long[0] : TreeNode.reversed(array.shape());
  }

  /** Refuses what neither container could read back. */
  void requireStorable(String path) {
    Set<String> names = new HashSet<>();
    for (NewNode child : children) {
      if (child.name.isBlank()
          || child.name.contains("/")
          || child.name.startsWith(" ")
          || child.name.equals(".")
          || !names.add(child.name)) {
        throw new TargetLimitException(
            path + "/: the name '" + child.name + "' is not allowed, or stands there twice");
      }
      if (child.dimensions().length > StoredNode.MAX_RANK) {
        throw new TargetLimitException(
            path + "/" + child.name + ": it has more than " + StoredNode.MAX_RANK + " dimensions");
      }
      child.requireStorable(path + "/" + child.name);
    }
  }
}
