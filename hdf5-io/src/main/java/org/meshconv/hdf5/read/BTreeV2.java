package org.meshconv.hdf5.read;

import java.util.function.Consumer;
import org.meshconv.hdf5.spec.BTreeShape;
import org.meshconv.hdf5.spec.Encoding;

/** Walks a version 2 B-tree, which indexes links, attributes, chunks or a heap's huge objects. */
final class BTreeV2 {
  private static final String NAME = "a B-tree node";

  /** No file holds the records of a deeper tree. */
  private static final int DEEPEST = 64;

  private final Walk walk;
  private final int kind;
  private final BTreeShape shape;
  private final Consumer<Fields> records;

  private BTreeV2(Walk walk, int kind, BTreeShape shape, Consumer<Fields> records) {
    this.walk = walk;
    this.kind = kind;
    this.shape = shape;
    this.records = records;
  }

  /** Passes on each record in order. The kind is one of {@link BTreeShape}'s. */
  static void forEach(AddressSpace space, long address, int kind, Consumer<Fields> records) {
    int size = 18 + space.addressSize() + space.lengthSize() + Encoding.CHECKSUM_SIZE;
    Fields header = space.read(address, size, "a B-tree header").expectTag("BTHD").verified();
    header.version(0, 0);
    int statedKind = header.u8();
    BTreeShape shape = new BTreeShape(header.u32(), header.u16(), space.addressSize());
    int depth = header.u16();
    long root = header.skip(2).address(); // Behind the limits for splitting and merging.
    int rootCount = header.u16();
    long total = header.length();
    if (statedKind != kind || !isPossible(shape, depth)) {
      throw header.damaged("does not describe the tree that belongs here");
    }
    long found = 0;
    if (root != Encoding.UNDEFINED) {
      found = new BTreeV2(new Walk(space), kind, shape, records).visit(root, depth, rootCount);
    }
    if (found != total) {
      throw header.damaged("counts " + total + " records, and its tree has " + found);
    }
  }

  private static boolean isPossible(BTreeShape shape, int depth) {
    try {
      return depth <= DEEPEST && shape.subtreeCapacity(depth) > 0;
    } catch (ArithmeticException e) {
      return false;
    }
  }

  /** Returns how many records the node and those below it hold. */
  private long visit(long address, int depth, long count) {
    long recordBytes = count * shape.recordSize();
    int countSize = shape.countSize();
    int totalSize = depth == 0 ? 0 : shape.totalSize(depth - 1);
    long pointerBytes =
        depth == 0 ? 0 : (count + 1) * (shape.addressSize() + countSize + totalSize);
    Fields node = walk.read(address, BTreeShape.NODE_OVERHEAD + recordBytes + pointerBytes, NAME);
    node.expectTag(depth == 0 ? "BTLF" : "BTIN").verified().version(0, 0);
    if (node.u8() != kind) {
      throw node.damaged("does not belong where it stands");
    }
    Fields pointers = node.from(node.position() + recordBytes);
    long found = count;
    for (long index = 0; index <= count; index++) {
      if (depth > 0) {
        found += visit(pointers.address(), depth - 1, pointers.number(countSize));
        pointers.skip(totalSize);
      }
      if (index < count) {
        records.accept(node.part(shape.recordSize(), "a B-tree record"));
      }
    }
    return found;
  }
}
