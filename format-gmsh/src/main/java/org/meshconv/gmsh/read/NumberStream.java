package org.meshconv.gmsh.read;

import java.util.Arrays;
import org.meshconv.gmsh.msh.ElementCodes;
import org.meshconv.gmsh.msh.Entity;
import org.meshconv.gmsh.msh.MshVersion;
import org.meshconv.model.Ints;
import org.meshconv.model.MeshException;
import org.meshconv.model.NodeOrder;
import org.meshconv.ops.support.Sizes;

/** The numbers of a section, whether they are text or binary. */
abstract sealed class NumberStream permits TextNumbers, BinaryNumbers {
  final MshInput file;

  NumberStream(MshInput file) {
    this.file = file;
  }

  /** Reads what is an {@code int} in a binary file. */
  abstract long integer();

  /** Reads what is a {@code size_t} in a binary file. */
  abstract long size();

  abstract double real();

  /** Reads so many of {@link #size()} if {@code wide}, else of {@link #integer()}. */
  abstract void integers(long[] target, int count, boolean wide);

  abstract void reals(double[] target, int at, int count);

  /** Returns where the number stands that was read so many numbers ago. */
  abstract long position(int ago);

  /** Leaves the file's position behind the last number that was read. */
  abstract void finish();

  /** Returns an error at the last number. */
  MeshException fault(String cause) {
    return file.fault(position(1), cause);
  }

  /**
   * Returns a count that was just read, if the file has room for that many things of some numbers
   * each.
   */
  int checkedCount(long count, int numbersEach, String what) {
    // In either form a number takes at least two bytes.
    if (count < 0 || count > Math.min(file.size() / 2, Sizes.MAX_ARRAY) / numbersEach) {
      throw fault(
          "it claims "
              + count
              + " "
              + what
              + ", which a file of "
              + file.size()
              + " bytes cannot hold"
              + (count > 0 ? "; it may be truncated" : ""));
    }
    return (int) count;
  }

  int dimension() {
    long dimension = integer();
    if (dimension < 0 || dimension >= Entity.DIMENSIONS) {
      throw fault("the dimension " + dimension + " is not 0 to 3");
    }
    return (int) dimension;
  }

  /** Returns the type and node order of a code that was just read. */
  NodeOrder elementType(long code) {
    NodeOrder order = ElementCodes.order(code);
    if (order == null && !CutElements.hasPieces(code)) {
      order = CutElements.order(code);
    }
    if (order == null) {

      throw fault("the element type " + code + " is unknown, or not one that meshconv reads");
    }
    return order;
  }

  /** Returns the error for an element whose node, read so many numbers ago, does not exist. */
  MeshException unknownNode(long element, long node, int ago) {
    return file.fault(
        position(ago), "element " + element + " has the node " + node + ", which is not in $Nodes");
  }

  /** Reads an entity's or a physical group's tag. */
  int tag() {
    long tag = integer();
    if (Math.abs(tag) > Integer.MAX_VALUE) {
      throw fault("the tag " + tag + " is out of range");
    }
    return (int) tag;
  }

  /** Reads so many tags. */
  Ints tags(long count) {
    int[] tags = new int[checkedCount(count, 1, "tags")];
    Arrays.setAll(tags, unused -> tag());
    return Ints.adopt(tags);
  }

  /** Reads a number that is a {@code size_t} in version 4.1, and an {@code int} before. */
  long count(MshVersion version) {
    return version == MshVersion.V4_1 ? size() : integer();
  }
}
