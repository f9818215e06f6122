package org.meshconv.hdf5.write;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.ByteSource;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.Texts;
import org.meshconv.hdf5.ValueType;

/** A node of an HDF5 file that is to be written: a group, a dataset or a link. */
public final class NewObject {
  /** An attribute; an empty shape means a scalar. */
  record Attribute(String name, ValueType type, List<Long> shape, ByteBuffer bytes) {}

  final String name;
  final List<Attribute> attributes = new ArrayList<>();
  final List<NewObject> children = new ArrayList<>();
  private Map<String, NewObject> childrenByName = Map.of();
  @Nullable ReservedArray values;

  /** The bytes of a dataset that were at hand, from which a copy gets an array of its own. */
  private byte @Nullable [] content;

  @Nullable String linkPath;
  String linkFile = "";

  private NewObject(String name) {
    this.name = name;
  }

  /** Returns an empty root group. */
  public static NewObject root() {
    return new NewObject("/");
  }

  public String name() {
    return name;
  }

  /** Returns the members, in the order in which they were added. */
  public List<NewObject> children() {
    return Collections.unmodifiableList(children);
  }

  /** Returns the member of this name, or null. */
  public @Nullable NewObject child(String childName) {
    return childrenByName.get(childName);
  }

  public boolean isGroup() {
    return values == null && linkPath == null;
  }

  /** Returns the values of a dataset whose bytes were at hand, or else null. */
  public @Nullable StoredArray content() {
    if (values == null || content == null) {
      return null;
    }
    return new StoredArray(
        name, values.type(), ByteOrder.LITTLE_ENDIAN, values.shape(), ByteSource.of(content));
  }

  /** Returns the attributes by name, in the order in which they were added. */
  public Map<String, StoredArray> attributes() {
    Map<String, StoredArray> byName = new LinkedHashMap<>();
    for (Attribute attribute : attributes) {
      long[] shape = attribute.shape.stream().mapToLong(Long::longValue).toArray();
      byte[] copy = new byte[attribute.bytes.limit()];
      attribute.bytes.get(0, copy);
      ByteSource bytes = ByteSource.of(copy);
      byName.put(
          attribute.name,
          new StoredArray(attribute.name, attribute.type, ByteOrder.LITTLE_ENDIAN, shape, bytes));
    }
    return byName;
  }

  /** Adds a group. */
  public NewObject group(String childName) {
    NewObject child = new NewObject(childName);
    children.add(child);
    if (childrenByName.isEmpty()) {
      childrenByName = new HashMap<>();
    }
    childrenByName.putIfAbsent(childName, child);
    return child;
  }

  /** Returns the member of this name, which is added as a group if there is none. */
  public NewObject groupIfAbsent(String childName) {
    NewObject known = child(childName);
    return known == null ? group(childName) : known;
  }

  /**
   * Adds a copy of an object with all that is below it. A tree can be written only once, since its
   * arrays are then bound to that file. The original is only read, so any number of threads may
   * each write a copy of it. Bytes that are at hand are shared.
   *
   * @param unfilled gives the copy's array for each original dataset whose bytes were not at hand
   */
  public void addCopy(NewObject original, Function<NewObject, ReservedArray> unfilled) {
    addCopy(original.name, original, unfilled);
  }

  /** The same under another name. Returns the copy. */
  public NewObject addCopy(
      String childName, NewObject original, Function<NewObject, ReservedArray> unfilled) {
    NewObject copy;
    if (original.values == null) {
      copy = group(childName);
    } else if (original.content == null) {
      copy = dataset(childName, unfilled.apply(original));
    } else {
      copy = dataset(childName, original.values.type(), original.content, original.values.shape());
    }
    copy.linkFile = original.linkFile;
    copy.linkPath = original.linkPath;
    for (Attribute attribute : original.attributes) {
      copy.attributes.add(
          new Attribute(
              attribute.name, attribute.type, attribute.shape, attribute.bytes.duplicate()));
    }
    for (NewObject child : original.children) {
      copy.addCopy(child, unfilled);
    }
    return copy;
  }

  /** Adds a contiguous dataset, and returns the array to fill once the file is created. */
  public ReservedArray reserve(String childName, ValueType type, long... extents) {
    ReservedArray array = new ReservedArray(type, extents);
    dataset(childName, array);
    return array;
  }

  /** Adds a contiguous dataset, to be filled through its array once the file is created. */
  public NewObject dataset(String childName, ReservedArray values) {
    NewObject child = group(childName);
    child.values = values;

    return child;
  }

  /** Adds a dataset whose little-endian bytes are at hand. */
  public NewObject dataset(String childName, ValueType type, byte[] bytes, long... extents) {
    NewObject child = dataset(childName, ReservedArray.holding(type, bytes, extents));
    child.content = bytes;
    return child;
  }

  /** Adds a dataset of 32-bit integers. */
  public NewObject dataset(String childName, int[] values, long... extents) {
    return dataset(childName, ValueType.INT32, bytes(values), extents);
  }

  /** Adds a soft link, or an external one if a file is named. */
  public void link(String childName, String file, String path) {
    NewObject child = group(childName);
    child.linkFile = file;
    child.linkPath = path;
  }

  /** Sets an attribute from its little-endian bytes. Without extents it is a scalar. */
  public NewObject attribute(String attributeName, ValueType type, byte[] bytes, long... extents) {
    List<Long> list = new ArrayList<>();
    for (long extent : extents) {
      list.add(extent);
    }
    attributes.removeIf(known -> known.name.equals(attributeName));
    attributes.add(new Attribute(attributeName, type, list, ByteBuffer.wrap(bytes)));
    return this;
  }

  /** Adds an attribute that is an array of one 32-bit integer. */
  public NewObject attribute(String attributeName, int value) {
    return attribute(attributeName, ValueType.INT32, bytes(value), 1);
  }

  /** Adds a scalar text attribute of a fixed size, which includes its terminator. */
  public NewObject attribute(String attributeName, String text, int size) {
    return attribute(
        attributeName,
        ValueType.of(ValueType.Kind.TEXT, size),
        Arrays.copyOf(Texts.encode(text, size - 1), size));
  }

  /** Adds a scalar text attribute that is as long as it needs to be. */
  public NewObject attribute(String attributeName, String text) {
    return attribute(attributeName, text, text.getBytes(StandardCharsets.UTF_8).length + 1);
  }

  /** Returns the little-endian bytes of integers. */
  public static byte[] bytes(int... values) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asIntBuffer().put(values);
    return bytes.array();
  }

  /** Returns the little-endian bytes of reals. */
  public static byte[] bytes(double... values) {
    ByteBuffer bytes = ByteBuffer.allocate(8 * values.length).order(ByteOrder.LITTLE_ENDIAN);
    bytes.asDoubleBuffer().put(values);
    return bytes.array();
  }
}
