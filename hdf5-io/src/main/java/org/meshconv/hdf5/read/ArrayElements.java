package org.meshconv.hdf5.read;

import java.util.function.IntPredicate;
import java.util.function.ObjLongConsumer;
import org.meshconv.hdf5.spec.Encoding;

/**
 * Passes on the elements of a fixed or an extensible array, each with its number. A large block of
 * either is cut into pages, which follow it in the file and have a checksum each.
 *
 * @param walk reads the array's blocks
 * @param elementSize the bytes of an element
 * @param pageBits log2 of the elements of a page
 * @param consumer takes each element and its number
 */
record ArrayElements(Walk walk, int elementSize, int pageBits, ObjLongConsumer<Fields> consumer) {
  static final String BLOCK = "a block of the chunk index";

  /** No element is empty, and no page is larger than an array in memory. */
  static boolean isPossible(int elementSize, int pageBits) {
    return elementSize > 0 && pageBits < Integer.SIZE;
  }

  /** Returns how many pages a block of so many elements has; a small one has none. */
  long pageCount(long elementCount) {
    long pageSize = 1L << pageBits;
    return elementCount > pageSize ? ChunkGrid.covering(elementCount, pageSize) : 0;
  }

  /** Reads a block whose content follows its tag, version, client and the header's address. */
  Fields block(AddressSpace space, long address, String tag, long contentSize) {
    int prefixSize = Encoding.TAG_SIZE + 2 + space.addressSize();
    Fields block = walk.read(address, prefixSize + contentSize + Encoding.CHECKSUM_SIZE, BLOCK);
    block.expectTag(tag).verified().version(0, 0);
    return block.from(prefixSize);
  }

  /** Passes on elements that stand in a row. */
  void passOn(Fields elements, long firstNumber, long count) {
    for (long index = 0; index < count; index++) {
      consumer.accept(elements.part(elementSize, "a chunk's entry"), firstNumber + index);
    }
  }

  /** Passes on the elements of those pages, from an address on, that were ever written. */
  void passOnPages(long address, long firstNumber, long count, IntPredicate isWritten) {
    long pageSize = 1L << pageBits;
    long pageBytes = pageSize * elementSize + Encoding.CHECKSUM_SIZE;
    for (int page = 0; page < pageCount(count); page++) {
      if (isWritten.test(page)) {
        long inPage = Math.min(pageSize, count - page * pageSize);
        long size = inPage * elementSize + Encoding.CHECKSUM_SIZE;
        Fields elements = walk.read(address + page * pageBytes, size, BLOCK).verified();
        passOn(elements, firstNumber + page * pageSize, inPage);
      }
    }
  }

  /** Returns a bit of a map of written pages, in which each byte's highest bit is its first. */
  static boolean isSet(byte[] bitmap, long bit) {
    return (bitmap[(int) (bit / Byte.SIZE)] & (0x80 >> (bit % Byte.SIZE))) != 0;
  }
}
