package org.meshconv.hdf5.read;

/**
 * Reads the blocks of one linked structure, such as a B-tree. In a sound file they do not overlap,
 * so together they are no larger than the file. That one bound ends every loop of addresses.
 */
final class Walk {
  private final AddressSpace space;
  private long bytesLeft;

  Walk(AddressSpace space) {
    this.space = space;
    bytesLeft = space.size();
  }

  Fields read(long address, long length, String structure) {
    Fields block = space.read(address, length, structure);
    bytesLeft -= Math.max(length, 1);
    if (bytesLeft < 0) {
      throw block.damaged("is reached again and again");
    }
    return block;
  }
}
