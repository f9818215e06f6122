package org.meshconv.amelet.common;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.Texts;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.model.TargetLimitException;
import org.meshconv.ops.support.Sizes;

/** Adds datasets to a tree, in the types that the reference library demands. */
public final class Datasets {
  private Datasets() {}

  /**
   * Adds 32-bit integers of a shape.
   *
   * @throws TargetLimitException if they take 2 GiB or more
   */
  public static NewObject addInts(NewObject parent, String name, int[] values, long... shape) {
    Sizes.array((long) Integer.BYTES * values.length, "bytes in one Amelet dataset");
    return parent.dataset(name, values, shape);
  }

  public static NewObject addElementTypes(NewObject mesh, byte[] codes) {
    return mesh.dataset(Chapter.ELEMENT_TYPES, ValueType.INT8, codes, codes.length);
  }

  public static NewObject addElementNodes(NewObject mesh, int[] nodes) {
    return addInts(mesh, Chapter.ELEMENT_NODES, nodes, nodes.length);
  }

  /** Adds a groupGroup, whose texts leave room for a terminator. */
  public static NewObject addGroupGroup(NewObject mesh, String name, List<String> members) {
    ValueType type = ValueType.of(ValueType.Kind.TEXT, longest(members) + 1);
    return addTexts(mesh.groupIfAbsent(Chapter.GROUP_GROUPS), name, type, members);
  }

  /** Adds a group's normals, such as x+, whose texts have no terminator. */
  public static NewObject addNormals(NewObject mesh, String group, List<String> normals) {
    // HDF5 has no texts of size 0.
    ValueType type = ValueType.of(ValueType.Kind.NUL_FILLED_TEXT, Math.max(1, longest(normals)));
    return addTexts(mesh.groupIfAbsent(Chapter.NORMALS), group, type, normals);
  }

  private static int longest(List<String> texts) {
    return texts.stream()
        .mapToInt(text -> text.getBytes(StandardCharsets.UTF_8).length)
        .max()
        .orElse(1);
  }

  /** Adds texts of a shape, in a type that is as wide as one that they had, or as they need. */
  public static NewObject addTexts(
      NewObject parent, String name, List<String> texts, StoredArray like) {
    ValueType type =
        ValueType.of(like.type().kind(), Math.max(like.type().size(), longest(texts) + 1));
    return parent.dataset(name, type, bytes(texts, type), like.shape());
  }

  private static NewObject addTexts(
      NewObject parent, String name, ValueType type, List<String> texts) {
    return parent.dataset(name, type, bytes(texts, type), texts.size());
  }

  private static byte[] bytes(List<String> texts, ValueType type) {
    ByteBuffer bytes = ByteBuffer.allocate(type.size() * texts.size());
    for (String text : texts) {
      bytes.put(Texts.fixed(text, type.size(), '\0'));
    }
    return bytes.array();
  }
}
