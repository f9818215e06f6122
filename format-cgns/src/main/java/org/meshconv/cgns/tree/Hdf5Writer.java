package org.meshconv.cgns.tree;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.write.Hdf5Output;
import org.meshconv.hdf5.write.NewObject;

/**
 * Lays out a tree in HDF5, as the groups, attributes and datasets that the CGNS library expects.
 */
final class Hdf5Writer {
  /**
   * The CGNS library copies these texts, with their closing NUL, into buffers of just this size.
   */
  private static final int NAME_SIZE = StoredNode.MAX_NAME_BYTES + 1;

  private static final int TYPE_SIZE = 3;

  /** What the CGNS library stores in each node's attribute "flags". */
  private static final int FLAGS = 1;

  private Hdf5Writer() {}

  /** Writes all but the reserved arrays, which can then be filled until the result is closed. */
  static Closeable create(Path file, NewNode tree) throws IOException {
    NewObject root = NewObject.root();
    describe(root, "HDF5 MotherNode", "Root Node of HDF5 File", DataTypes.NO_DATA);
    addText(root, " format", "IEEE_LITTLE_32", 0);
    addText(root, " hdf5version", "HDF5 Version 1.14.3", NAME_SIZE);
    addChildren(root, tree);
    return Hdf5Output.create(file, root, /* ordered= */ true);
  }

  private static void addChildren(NewObject parent, NewNode node) {
    for (NewNode child : node.children) {
      NewObject group = parent.group(child.name);
      describe(group, child.name, child.label, child.type);
      group.attribute("flags", FLAGS);
      if (child.link != null) {
        addText(group, " path", child.link.path(), 0);
        group.link(" link", child.link.file(), child.link.path());
        if (!child.link.file().isEmpty()) {
          addText(group, " file", child.link.file(), 0);
        }
      } else if (child.array != null) {
        group.dataset(" data", child.array);
      }
      addChildren(group, child);
    }
  }

  private static void describe(NewObject group, String name, String label, String type) {
    group
        .attribute("name", name, NAME_SIZE)
        .attribute("label", label, NAME_SIZE)
        .attribute("type", type, TYPE_SIZE);
  }

  /** Adds a dataset with a text and at least one NUL. */
  private static void addText(NewObject group, String name, String text, int leastSize) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    int length = Math.max(leastSize, bytes.length + 1);
    group.dataset(name, ValueType.INT8, Arrays.copyOf(bytes, length), length);
  }
}
