package org.meshconv.cgns.tree;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.write.Hdf5Output;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/** Writes a CGNS tree into either container. */
public final class TreeWriter {
  private static final int NAME_SIZE = 33;

  private TreeWriter() {}

  /** Lays the tree out, then runs the jobs that fill its reserved arrays, several at a time. */
  public static void write(
      Path file, NewNode root, boolean adf, List<Runnable> jobs, Context context)
      throws IOException {
    root.check("");
    Closeable output =
        adf ? AdfWriter.create(file, root) : Hdf5Output.create(file, plan(root), true);
    try (output) {
      Workers.run(context, "writing", jobs.size(), 1, (from, to) -> jobs.get(from).run());
    }
  }

  private static NewObject plan(NewNode tree) {
    NewObject root = describe(NewObject.root(), "HDF5 MotherNode", "Root Node of HDF5 File", "MT");
    characters(root, " format", "IEEE_LITTLE_32", 15);
    characters(root, " hdf5version", "HDF5 Version 1.14.3", NAME_SIZE);
    addChildren(root, tree);
    return root;
  }

  private static void addChildren(NewObject parent, NewNode node) {
    for (NewNode child : node.children) {
      NewObject group =
          describe(parent.group(child.name), child.name, child.label, child.type)
              .attribute("flags", 1);

      if (child.link != null) {
        characters(group, " path", child.link.path(), 0);
        group.link(" link", child.link.file(), child.link.path());
        if (!child.link.file().isEmpty()) {
          characters(group, " file", child.link.file(), 0);
        }
      } else if (child.array != null) {
        group.dataset(" data", child.array);
      }
      addChildren(group, child);
    }
  }

  /** The CGNS library copies these into buffers of exactly this size. */
  private static NewObject describe(NewObject group, String name, String label, String type) {
    return group
        .attribute("name", name, NAME_SIZE)
        .attribute("label", label, NAME_SIZE)
        .attribute("type", type, 3);
  }

  private static void characters(NewObject group, String name, String text, int size) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    int length = Math.max(size, bytes.length + 1);
    group.dataset(name, ValueType.INT8, Arrays.copyOf(bytes, length), length);
  }
}
