package org.meshconv.hdf5.read;

import java.util.function.ObjLongConsumer;
import org.meshconv.hdf5.spec.Encoding;

/** Walks a version 1 B-tree, which lists an old group's members or a dataset's chunks. */
final class BTreeV1 {
  /** The kinds of trees. */
  static final int GROUP = 0;

  static final int CHUNKS = 1;

  private static final String NAME = "a B-tree node";
  private static final int ANY_LEVEL = -1;

  private final AddressSpace space;
  private final Walk walk;
  private final int kind;
  private final int keySize;

  BTreeV1(AddressSpace space, Walk walk, int kind, int keySize) {
    this.space = space;
    this.walk = walk;
    this.kind = kind;
    this.keySize = keySize;
  }

  /** Passes on, in order, each address that the leaves hold, with the key to its left. */
  void forEach(long root, ObjLongConsumer<Fields> entries) {
    visit(root, ANY_LEVEL, entries);
  }

  private void visit(long address, int expectedLevel, ObjLongConsumer<Fields> entries) {
    int prefixSize = Encoding.TAG_SIZE + 4 + 2 * space.addressSize();
    Fields prefix = walk.read(address, prefixSize, NAME).expectTag("TREE");
    int statedKind = prefix.u8();
    int level = prefix.u8();
    int count = prefix.u16();
    if (statedKind != kind || (expectedLevel != ANY_LEVEL && level != expectedLevel)) {
      throw prefix.damaged("does not belong where it stands");
    }
    Fields node =
        walk.read(address + prefixSize, (long) count * (keySize + space.addressSize()), NAME);
    for (int index = 0; index < count; index++) {
      Fields key = node.part(keySize, NAME);
      long child = node.address();
      if (level == 0) {
        entries.accept(key, child);
      } else {
        visit(child, level - 1, entries);
      }
    }
  }
}
