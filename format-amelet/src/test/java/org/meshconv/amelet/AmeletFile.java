package org.meshconv.amelet;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.meshconv.hdf5.Texts;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.write.Hdf5Output;
import org.meshconv.hdf5.write.NewObject;

/** Builds an Amelet file object by object, so that a test can store any variant or damage. */
public final class AmeletFile {
  /** The corners of a unit cube, in the order of hexa8. */
  private static final double[] CUBE = {
    0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1
  };

  public final NewObject root = NewObject.root();

  /** Returns the group at a path, which is added if need be. */
  public NewObject group(String path) {
    NewObject group = root;
    for (String name : path.split("/", -1)) {
      group = group.groupIfAbsent(name);
    }
    return group;
  }

  /** Adds an unstructured mesh of nodes alone, at a path below /mesh. */
  public NewObject nodes(String path, int dimension, double... values) {
    NewObject mesh = group("mesh/" + path).attribute("type", "unstructured");
    dataset(mesh, "nodes", values, values.length / dimension, dimension);
    return mesh;
  }

  /** Adds an unstructured mesh of a unit cube's corners. */
  public NewObject cubeNodes(String path) {
    return nodes(path, 3, CUBE);
  }

  /** Adds a structured mesh with these axes. */
  public NewObject grid(String path, double[]... axes) {
    NewObject mesh = group("mesh/" + path).attribute("type", "structured");
    for (int axis = 0; axis < axes.length; axis++) {
      dataset(
          mesh.groupIfAbsent("cartesianGrid"),
          "xyz".substring(axis, axis + 1),
          axes[axis],
          axes[axis].length);
    }
    return mesh;
  }

  public static NewObject dataset(NewObject parent, String name, double[] values, long... shape) {
    return parent.dataset(name, ValueType.FLOAT64, NewObject.bytes(values), shape);
  }

  /** Parses integers that are separated by blanks. */
  public static int[] ints(String text) {
    return text.isEmpty()
        ? new int[0]
        : Arrays.stream(text.split(" ", -1)).mapToInt(Integer::parseInt).toArray();
  }

  /** Gives a mesh its elements, and returns it. */
  public static NewObject elements(NewObject mesh, String types, String nodes) {
    mesh.dataset("elementTypes", ints(types), ints(types).length);
    mesh.dataset("elementNodes", ints(nodes), ints(nodes).length);
    return mesh;
  }

  /** Adds a dataset with a type to a folder: a flat list if there is one row, else a table. */
  public static NewObject table(
      NewObject parent, String folder, String name, String type, String... rows) {
    int[] values = ints(String.join(" ", rows));
    long[] shape =
        rows.length > 1
            ? new long[] {rows.length, values.length / rows.length}
            : new long[] {values.length};
    return parent.groupIfAbsent(folder).dataset(name, values, shape).attribute("type", type);
  }

  /** Adds a group of elements. */
  public static void elementGroup(NewObject mesh, String name, String entity, String... rows) {
    table(mesh, "group", name, "element", rows).attribute("entityType", entity);
  }

  public static void texts(NewObject mesh, String folder, String name, String... texts) {
    ByteBuffer bytes = ByteBuffer.allocate(32 * texts.length);
    Arrays.stream(texts).forEach(text -> bytes.put(Texts.fixed(text, 32, '\0')));
    mesh.groupIfAbsent(folder)
        .dataset(name, ValueType.of(ValueType.Kind.TEXT, 32), bytes.array(), texts.length);
  }

  /** Adds a pointInElement selector, whose rows hold these integer columns and then v1 to v3. */
  public static NewObject points(NewObject mesh, String name, String columns, double[]... rows) {
    List<String> names = List.of((columns + " v1 v2 v3").split(" ", -1));
    List<ValueType> types =
        names.stream()
            .map(any -> any.startsWith("v") ? ValueType.FLOAT32 : ValueType.INT32)
            .toList();
    ByteBuffer bytes =
        ByteBuffer.allocate(4 * names.size() * rows.length).order(ByteOrder.LITTLE_ENDIAN);
    for (double[] row : rows) {
      for (int column = 0; column < row.length; column++) {
        if (column < row.length - 3) {
          bytes.putInt((int) row[column]);
        } else {
          bytes.putFloat((float) row[column]);
        }
      }
    }
    return mesh.groupIfAbsent("selectorOnMesh")
        .dataset(name, ValueType.compound(names, types), bytes.array(), rows.length)
        .attribute("type", "pointInElement");
  }

  public static double[] reals(double... values) {
    return values;
  }

  public Path store(Path path) throws IOException {
    Hdf5Output.create(path, root, false).close();
    return path;
  }
}
