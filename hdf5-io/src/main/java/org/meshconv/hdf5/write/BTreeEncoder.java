package org.meshconv.hdf5.write;

import io.jhdf.BufferBuilder;
import java.util.List;
import org.meshconv.hdf5.spec.BTreeShape;

/**
 * Writes a version 2 B-tree over sorted records. Each node gets the fewest children that can hold
 * its records, and shares those out evenly, so that every node is about half full or more.
 */
final class BTreeEncoder {
  /** The HDF5 library's own settings for the trees of a group. */
  private static final int NODE_SIZE = 512;

  private static final int SPLIT_PERCENT = 100;
  private static final int MERGE_PERCENT = 40;

  /** A written node, and how many records it holds itself. */
  private record Node(long address, int count) {}

  private final FileSpace space;
  private final int kind;
  private final BTreeShape shape;

  private BTreeEncoder(FileSpace space, int kind, BTreeShape shape) {
    this.space = space;
    this.kind = kind;
    this.shape = shape;
  }

  /** Writes a tree over at least one record, and returns the address of its header. */
  static long write(FileSpace space, int kind, List<byte[]> records) {
    BTreeShape shape = new BTreeShape(NODE_SIZE, records.get(0).length, FileSpace.NUMBER_SIZE);
    int depth = 0;
    while (shape.subtreeCapacity(depth) < records.size()) {
      depth++;
    }
    Node root = new BTreeEncoder(space, kind, shape).node(records, depth);
    return space.append(
        FileSpace.start("BTHD", 0)
            .writeByte(kind)
            .writeInt(NODE_SIZE)
            .writeShort(shape.recordSize())
            .writeShort(depth)
            .writeByte(SPLIT_PERCENT)
            .writeByte(MERGE_PERCENT)
            .writeLong(root.address)
            .writeShort(root.count)
            .writeLong(records.size())
            .appendChecksum()
            .build());
  }

  private Node node(List<byte[]> records, int depth) {
    BufferBuilder node = FileSpace.start(depth == 0 ? "BTLF" : "BTIN", 0).writeByte(kind);
    int count = records.size();
    if (depth == 0) {
      records.forEach(node::writeBytes);
    } else {
      count = addChildren(node, records, depth - 1);
    }
    long address = space.reserve(NODE_SIZE);
    space.put(address, node.appendChecksum().build());
    return new Node(address, count);
  }

  /** Writes a node's children, and returns how many records stand between them in the node. */
  private int addChildren(BufferBuilder node, List<byte[]> records, int childDepth) {
    // Each child takes its share and the record behind it; the last one's is imagined.
    long shares = records.size() + 1L;
    long largestShare = shape.subtreeCapacity(childDepth) + 1;
    int children = (int) Math.max(2, (shares + largestShare - 1) / largestShare);
    BufferBuilder pointers = new BufferBuilder();
    for (int index = 0; index < children; index++) {
      int from = (int) (shares * index / children);
      int to = (int) (shares * (index + 1) / children) - 1;
      Node child = node(records.subList(from, to), childDepth);
      pointers.writeLong(child.address).writeUnsignedNumber(child.count, shape.countSize());
      if (childDepth > 0) {
        pointers.writeUnsignedNumber(to - from, shape.totalSize(childDepth));
      }
      if (to < records.size()) {
        node.writeBytes(records.get(to));
      }
    }
    node.writeBuffer(pointers.build());
    return children - 1;
  }
}
