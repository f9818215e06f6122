package org.meshconv.cgns.tree;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/** Writes a CGNS tree into either container. */
public final class TreeWriter {
  private TreeWriter() {}

  /**
   * Lays the tree out, then runs the jobs that fill its reserved arrays, several at a time.
   *
   * @param adf whether the container is ADF, and not HDF5
   */
  public static void write(Path file, NewTree tree, boolean adf, Context context)
      throws IOException {
    NewNode root = tree.root();
    List<Runnable> jobs = tree.jobs();
    root.requireStorable("");
    Closeable output = adf ? AdfWriter.create(file, root) : Hdf5Writer.create(file, root);
    try (output) {
      Workers.run(context, "writing", jobs.size(), 1, (from, to) -> jobs.get(from).run());
    }
  }
}
