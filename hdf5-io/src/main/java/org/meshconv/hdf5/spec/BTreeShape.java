package org.meshconv.hdf5.spec;

/**
 * The capacities of a version 2 B-tree. A file does not state how wide the counts in a node's
 * pointers are: both sides work that out from what a full tree would hold. Leaves have depth 0.
 *
 * @param nodeSize the bytes of every node
 * @param recordSize the bytes of a record
 * @param addressSize the bytes of an address
 */
public record BTreeShape(long nodeSize, int recordSize, int addressSize) {
  /** The kinds of records. */
  public static final int HUGE_OBJECTS = 1;

  public static final int FILTERED_HUGE_OBJECTS = 2;
  public static final int LINKS_BY_NAME = 5;
  public static final int LINKS_BY_ORDER = 6;
  public static final int ATTRIBUTES_BY_NAME = 8;
  public static final int CHUNKS = 10;
  public static final int FILTERED_CHUNKS = 11;

  /** A node's tag, version, kind and checksum. */
  public static final int NODE_OVERHEAD = Encoding.TAG_SIZE + 2 + Encoding.CHECKSUM_SIZE;

  /** Returns the bytes of a pointer's count of the records in the child itself. */
  public int countSize() {
    return Encoding.bytesFor(subtreeCapacity(0));
  }

  /** Returns the bytes of a pointer's count of all records in and below a child at a depth. */
  public int totalSize(int childDepth) {
    return childDepth == 0 ? 0 : Encoding.bytesFor(subtreeCapacity(childDepth));
  }

  /**
   * Returns how many records fit into a node at a depth and all nodes below it.
   *
   * @throws ArithmeticException if that is more than 64 bits can count
   */
  public long subtreeCapacity(int depth) {
    long inLeaf = (nodeSize - NODE_OVERHEAD) / recordSize;
    long capacity = inLeaf;
    for (int level = 1; level <= depth; level++) {
      int pointerSize = addressSize + Encoding.bytesFor(inLeaf);
      if (level > 1) {
        pointerSize += Encoding.bytesFor(capacity);
      }
      long inNode = (nodeSize - NODE_OVERHEAD - pointerSize) / (recordSize + pointerSize);
      capacity = Math.addExact(Math.multiplyExact(inNode + 1, capacity), inNode);
    }
    return capacity;
  }
}
