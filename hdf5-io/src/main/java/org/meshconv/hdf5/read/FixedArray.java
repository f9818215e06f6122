package org.meshconv.hdf5.read;

import java.util.function.ObjLongConsumer;
import org.meshconv.hdf5.spec.Encoding;

/** The chunk index of a dataset without unlimited axes: one block, with an element per chunk. */
final class FixedArray {
  private FixedArray() {}

  /** Passes on each element with its number, in order. */
  static void forEach(AddressSpace space, long address, ObjLongConsumer<Fields> consumer) {
    int size = 8 + space.lengthSize() + space.addressSize() + Encoding.CHECKSUM_SIZE;
    Fields header = space.read(address, size, "a fixed array").expectTag("FAHD").verified();
    header.version(0, 0);
    int elementSize = header.skip(1).u8();
    int pageBits = header.u8();
    long count = header.length();
    long blockAddress = header.address();
    if (blockAddress == Encoding.UNDEFINED) {
      return;
    }
    if (!ArrayElements.isPossible(elementSize, pageBits)
        || count < 0
        || (count >> pageBits) > Math.min(space.size(), Integer.MAX_VALUE / 2)) {
      throw header.damaged("has impossible sizes");
    }
    ArrayElements elements = new ArrayElements(new Walk(space), elementSize, pageBits, consumer);
    long pages = elements.pageCount(count);
    if (pages == 0) {
      elements.passOn(elements.block(space, blockAddress, "FADB", count * elementSize), 0, count);
      return;
    }
    Fields block = elements.block(space, blockAddress, "FADB", Encoding.bytesOfBits(pages));
    byte[] written = block.bytes(Encoding.bytesOfBits(pages));
    long firstPage = blockAddress + block.position() + Encoding.CHECKSUM_SIZE;
    elements.passOnPages(firstPage, 0, count, page -> ArrayElements.isSet(written, page));
  }
}
