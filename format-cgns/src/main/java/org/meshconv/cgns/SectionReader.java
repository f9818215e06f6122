package org.meshconv.cgns;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.meshconv.cgns.sids.Section;
import org.meshconv.cgns.tree.CgnsFile;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.io.Interrupts;
import org.meshconv.model.MeshException;

/**
 * Reads ranges of elements from one section in offset form, touching only their bytes. This is how
 * each rank of a parallel program reads its share.
 *
 * <p>Several threads may read at once. Interrupting one of them closes the reader.
 */
public final class SectionReader implements Closeable {
  private final CgnsFile file;
  private final Section section;
  private final StoredArray offsets;

  private SectionReader(CgnsFile file, Section section, StoredArray offsets) {
    this.file = file;
    this.section = section;
    this.offsets = offsets;
  }

  /**
   * Opens an NGON_n, NFACE_n or MIXED section.
   *
   * @param path the section's place in the tree, such as {@code /Base/Zone/Faces}
   * @throws MeshException if there is no such section, or it has no offsets
   * @throws IOException if the file cannot be read
   */
  public static SectionReader open(Path file, String path) throws IOException {
    return Interrupts.cancelling(() -> find(file, path));
  }

  private static SectionReader find(Path file, String path) throws IOException {
    CgnsFile opened = null;
    try {
      opened = CgnsFile.open(file);
      TreeNode node = find(opened.root(), path);
      if (node.label().equals(Section.LABEL)) {
        Section section = Section.of(node);
        StoredArray offsets = section.offsets();
        if (offsets != null) {
          return new SectionReader(opened, section, offsets);
        }
      }
      throw node.fault("is no section in offset form; meshconv upgrade-ngon adds the offsets");
    } catch (MeshException e) {
      if (opened != null) {
        opened.close();
      }
      throw e.in(file);
    }
  }

  private static TreeNode find(TreeNode root, String path) {
    TreeNode node = root;
    for (String step : path.replaceFirst("^/", "").split("/", -1)) {
      TreeNode child = node.storedChild(step);
      if (child == null) {
        throw node.fault("there is no node '" + step + "'");
      }
      node = child.followed();
    }
    return node;
  }

  /** Returns the number of elements. */
  public long size() {
    return section.count();
  }

  /** Returns the CGNS number of the first element, as the section's ElementRange states it. */
  public long firstNumber() {
    return section.first();
  }

  /**
   * Reads the elements from {@code from} up to, but without, {@code to}. They count from 0.
   *
   * @throws IndexOutOfBoundsException if the range is not within the section
   * @throws MeshException if the offsets are faulty, or the range has more than 2^31 entries
   */
  public Slice read(long from, long to) {
    Objects.checkFromToIndex(from, to, size());
    try {
      long[] starts = offsets.slice(from, to - from + 1).longs();
      for (int element = 0; element + 1 < starts.length; element++) {
        if (starts[element + 1] <= starts[element]) {
          throw section.fault(
              from + element,
              "the offsets go from "
                  + starts[element]
                  + " to "
                  + starts[element + 1]
                  + ", where they must rise");
        }
      }
      return new Slice(
          starts,
          section.connectivity().slice(starts[0], starts[starts.length - 1] - starts[0]).longs());
    } catch (MeshException e) {
      throw Interrupts.explained(e.in(file.path()));
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  /** Consecutive elements, with their entries as the file has them. */
  public static final class Slice {
    private final long[] starts;
    private final long[] entries;

    private Slice(long[] starts, long[] entries) {
      this.starts = starts;
      this.entries = entries;
    }

    /** Returns the number of elements. */
    public int size() {
      return starts.length - 1;
    }

    /**
     * Returns the number of an element's entries.
     *
     * @param element the element's place in this slice, from 0
     * @throws IndexOutOfBoundsException if the slice has no such element
     */
    public int length(int element) {
      return (int) (starts[element + 1] - starts[element]);
    }

    /**
     * Returns one entry: a node of NGON_n, a signed face of NFACE_n, or of MIXED first the type and
     * then the nodes. Nodes and faces have their CGNS numbers, which count from 1.
     *
     * @param element the element's place in this slice, from 0
     * @param entry the entry's place in the element, from 0
     * @throws IndexOutOfBoundsException if there is no such element or entry
     */
    public long get(int element, int entry) {
      return entries[
          (int) (starts[element] - starts[0]) + Objects.checkIndex(entry, length(element))];
    }
  }
}
