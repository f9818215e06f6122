package org.meshconv.cgns.tree;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.Texts;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.model.TargetLimitException;

/**
 * A node of a CGNS tree that is to be written, and until then may be read, moved and changed. Large
 * arrays are filled after the tree is laid out.
 */
public final class NewNode {
  /** An array is copied in pieces of this size, so that threads can share it. */
  private static final long JOB_BYTES = 1 << 24;

  String name;
  final String label;
  final List<NewNode> children = new ArrayList<>();

  /** Made when it is first needed, and again after a child has gone. */
  private @Nullable Map<String, NewNode> firstByLabel;

  String type = DataTypes.NO_DATA;

  @Nullable ReservedArray array;
  StoredNode.@Nullable Target link;

  /** What fills the array of this node, or those of its children. */
  final List<Runnable> jobs = new ArrayList<>(0);

  private @Nullable NewNode parent;
  private @Nullable StoredArray values;

  private NewNode(String name, String label) {
    this.name = name;
    this.label = label;
  }

  public static NewNode root() {
    return new NewNode("", "");
  }

  /** Adds a child without data. */
  public NewNode add(String childName, String childLabel) {
    return adopt(new NewNode(childName, childLabel));
  }

  /** Moves a node here, with all below it, and returns it. */
  public NewNode adopt(NewNode child) {
    child.remove();
    child.parent = this;
    children.add(child);
    if (firstByLabel != null) {
      firstByLabel.putIfAbsent(child.label, child);
    }
    return child;
  }

  /** Takes this node out of its tree. */
  public void remove() {
    if (parent != null) {
      parent.children.remove(this);
      parent.firstByLabel = null;
      parent = null;
    }
  }

  /** Returns a copy of this node and all below it, outside any tree. Its values must be at hand. */
  public NewNode copy() {
    NewNode copy = new NewNode(name, label);
    copy.type = type;
    copy.link = link;
    if (values != null) {
      copy.copyOf(type, values, dimensions());
    }
    children.forEach(child -> copy.adopt(child.copy()));
    return copy;
  }

  public NewNode rename(String newName) {
    name = newName;
    return this;
  }

  public String name() {
    return name;
  }

  public String label() {
    return label;
  }

  public @Nullable NewNode parent() {
    return parent;
  }

  /** Returns the children, in a list that stays as it is while they are moved or removed. */
  public List<NewNode> children() {
    return List.copyOf(children);
  }

  public List<NewNode> children(String wantedLabel) {
    return children.stream().filter(child -> child.label.equals(wantedLabel)).toList();
  }

  /** Returns the first child with a label. */
  public @Nullable NewNode child(String wantedLabel) {
    if (firstByLabel == null) {
      firstByLabel = new HashMap<>();
      for (NewNode child : children) {
        firstByLabel.putIfAbsent(child.label, child);
      }
    }
    return firstByLabel.get(wantedLabel);
  }

  /** Returns the first child with a label, which is added under a name if there is none. */
  public NewNode childOrNew(String childName, String childLabel) {
    NewNode child = child(childLabel);
    return child == null ? add(childName, childLabel) : child;
  }

  public @Nullable NewNode named(String childName) {
    for (NewNode child : children) {
      if (child.name.equals(childName)) {
        return child;
      }
    }
    return null;
  }

  /** Returns the values, unless there are none, or only a job knows them. */
  public @Nullable StoredArray values() {
    return values;
  }

  /** Returns the data as text, or an empty one. */
  public String text() {
    return values == null ? "" : Texts.decode(values.bytes()).strip();
  }

  /** Returns the text of the first child with a label, or an empty one. */
  public String textOf(String wantedLabel) {
    NewNode child = child(wantedLabel);
    return child == null ? "" : child.text();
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
    values = null;
    jobs.clear();
    array = new ReservedArray(DataTypes.of(code), TreeNode.reversed(extents));
    return array;
  }

  /** Adds a job that fills reserved arrays, and runs only if this node is still in the tree. */
  public void fillWith(Runnable job) {
    jobs.add(job);
  }

  /** Has values copied to a byte offset of the array that this node has reserved. */
  public void fillFrom(StoredArray source, long offset) {
    ReservedArray target = Objects.requireNonNull(array);
    long step =
        source.isSequential() ? source.count() : Math.max(1, JOB_BYTES / source.type().size());
    for (long from = 0; from < source.count(); from += step) {
      StoredArray part = source.slice(from, Math.min(step, source.count() - from));
      long at = offset + from * source.type().size();
      jobs.add(() -> part.copyTo(target, at));
    }
  }

  /** Gives this node the values of an array, under any dimensions of that many. */
  public NewNode copyOf(String code, StoredArray source, long... extents) {
    reserve(code, extents);
    fillFrom(source, 0);
    values = source;
    return this;
  }

  /** Gives this node little-endian data. */
  public NewNode bytes(String code, byte[] bytes, long... extents) {
    type = code;
    jobs.clear();
    values = HeldArrays.of(DataTypes.of(code), bytes, extents);
    array = ReservedArray.holding(DataTypes.of(code), bytes, TreeNode.reversed(extents));
    return this;
  }

  /** Gives this node a text; an empty one leaves it without data. */
  public NewNode text(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    return bytes.length == 0 ? this : bytes("C1", bytes, bytes.length);
  }

  /** Gives this node integers; without extents they are one row. */
  public NewNode ints(int[] numbers, long... extents) {
    return bytes(
        "I4",
        NewObject.bytes(numbers),
        extents.length == 0 ? new long[] {numbers.length} : extents);
  }

  /** Gives this node integers, with 64 bits if any needs them. */
  public NewNode longs(long[] numbers, long... extents) {
    if (Arrays.stream(numbers).allMatch(value -> value == (int) value)) {
      return ints(Arrays.stream(numbers).mapToInt(value -> (int) value).toArray(), extents);
    }
    ByteBuffer bytes =
        ByteBuffer.allocate(Long.BYTES * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asLongBuffer().put(numbers);
    return bytes("I8", bytes.array(), extents.length == 0 ? new long[] {numbers.length} : extents);
  }

  /** Gives this node reals in single precision. */
  public NewNode floats(double... numbers) {
    ByteBuffer bytes =
        ByteBuffer.allocate(Float.BYTES * numbers.length).order(ByteOrder.LITTLE_ENDIAN);
    for (double value : numbers) {
      bytes.putFloat((float) value);
    }
    return bytes("R4", bytes.array(), numbers.length);
  }

  /** Gives this node reals in double precision. */
  public NewNode doubles(double... numbers) {
    return bytes("R8", NewObject.bytes(numbers), numbers.length);
  }

  /** Returns the data's dimensions, the fastest first; none without data. */
  public long[] dimensions() {
    return array == null ? new long[0] : TreeNode.reversed(array.shape());
  }

  static boolean isAllowed(String name) {
    return !name.isBlank() && !name.contains("/") && !name.startsWith(" ") && !name.equals(".");
  }

  /** Refuses what neither container could read back. */
  void requireStorable(String path) {
    Set<String> names = new HashSet<>();
    for (NewNode child : children) {
      if (!isAllowed(child.name) || !names.add(child.name)) {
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
