package org.meshconv.cgns.tree;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.meshconv.hdf5.ByteTarget;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.model.MeshException;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/**
 * Checks a written file against the tree that was meant, in constant memory.
 *
 * <p>The file is opened as any input would be, and its nodes are compared with the tree's. Then the
 * jobs that filled the arrays run a second time, from their sources, and each piece that they would
 * write is compared with what the file gives. So a fault in laying out or storing the file shows; a
 * job that makes the same mistake twice does not.
 */
public final class ReadBack {
  private final List<Comparison> comparisons = new ArrayList<>();

  private ReadBack() {}

  /**
   * Compares a file with the tree that {@link TreeWriter} wrote it from.
   *
   * @throws MeshException at the first node that differs
   */
  public static void compare(Path file, NewTree tree, Context context) throws IOException {
    List<Runnable> jobs = tree.jobs();
    context.progress("comparing", 0);
    try (CgnsFile written = CgnsFile.open(file)) {
      ReadBack readBack = new ReadBack();
      readBack.compareChildren(tree.root(), written.root());
      Workers.run(context, "comparing", jobs.size(), 1, (from, to) -> jobs.get(from).run());
      readBack.comparisons.forEach(Comparison::requireComplete);
    }
  }

  private void compareChildren(NewNode meant, TreeNode found) {
    List<TreeNode> children = found.storedChildren();
    if (children.size() != meant.children.size()) {
      throw found.fault("it has " + children.size() + " children, not " + meant.children.size());
    }
    for (int index = 0; index < children.size(); index++) {
      compareNode(meant.children.get(index), children.get(index));
    }
  }

  private void compareNode(NewNode meant, TreeNode found) {
    // ADF cannot tell a name's own trailing blanks from its filler.
    if (!found.name().stripTrailing().equals(meant.name.stripTrailing())
        || !found.label().equals(meant.label)
        || !found.type().equals(meant.type)
        || !Objects.equals(found.link(), meant.link)) {
      throw found.fault("its name, label, type or link differs from that of '" + meant.name + "'");
    }
    if (meant.link == null) {
      compareData(meant, found);
    }
    compareChildren(meant, found);
  }

  private void compareData(NewNode meant, TreeNode found) {
    ReservedArray reserved = meant.array;
    if (reserved == null) {
      if (found.hasData()) {
        throw found.fault("it has data, and should have none");
      }
      return;
    }
    StoredArray values = found.data();
    if (!Arrays.equals(found.dimensions(), meant.dimensions())
        || !DataTypes.codeOf(values, found.type()).equals(meant.type)) {
      throw found.fault("its data has another shape or type");
    }
    Comparison comparison = new Comparison(values);
    comparisons.add(comparison);
    reserved.bind(comparison);
  }

  /** Stands in for an array's place in the file, and compares where that would write. */
  private static final class Comparison implements ByteTarget {
    private final StoredArray found;
    private final AtomicLong comparedBytes = new AtomicLong();

    Comparison(StoredArray found) {
      this.found = found;
    }

    @Override
    public void write(long offset, ByteBuffer meant) {
      int valueSize = found.type().size();
      comparedBytes.addAndGet(meant.remaining());
      found
          .slice(offset / valueSize, meant.remaining() / valueSize)
          .copyTo(
              (at, piece) -> {
                int mismatch =
                    piece.mismatch(meant.slice(meant.position() + (int) at, piece.remaining()));
                if (mismatch >= 0) {
                  throw found.fault(
                      "value " + ((offset + at + mismatch) / valueSize + 1) + " differs");
                }
              },
              0);
    }

    void requireComplete() {
      if (comparedBytes.get() != found.byteCount()) {
        throw found.fault(
            comparedBytes.get() + " bytes were written to it, and it has " + found.byteCount());
      }
    }
  }
}
