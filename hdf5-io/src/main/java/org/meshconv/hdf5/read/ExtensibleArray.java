package org.meshconv.hdf5.read;

import java.util.function.IntPredicate;
import java.util.function.ObjLongConsumer;
import org.meshconv.hdf5.spec.Encoding;

/**
 * The chunk index of a dataset with one unlimited axis.
 *
 * <p>The first few elements stand in the index block. The others stand in data blocks, which come
 * in tiers: from one tier to the next, the size of the blocks and their number double in turn. The
 * index block points to the data blocks of the first tiers itself, and to a super block for each
 * later tier. Only what was written has an address.
 */
final class ExtensibleArray {
  /** More elements than this cannot be numbered. */
  private static final int MOST_NUMBER_BITS = 56;

  private final AddressSpace space;
  private final ArrayElements elements;
  private final int smallestBlock;

  /** The bytes of the number of its first element, which each block repeats. */
  private final int numberSize;

  private ExtensibleArray(
      AddressSpace space, ArrayElements elements, int smallestBlock, int numberSize) {
    this.space = space;
    this.elements = elements;
    this.smallestBlock = smallestBlock;
    this.numberSize = numberSize;
  }

  /** Passes on each element with its number, in order. */
  static void forEach(AddressSpace space, long address, ObjLongConsumer<Fields> consumer) {
    int size = 12 + 6 * space.lengthSize() + space.addressSize() + Encoding.CHECKSUM_SIZE;
    Fields header = space.read(address, size, "an extensible array").expectTag("EAHD").verified();
    header.version(0, 0);
    int elementSize = header.skip(1).u8();
    int numberBits = header.u8();
    int inIndexBlock = header.u8();
    int smallestBlock = header.u8();
    int smallestSuperBlock = header.u8();
    int pageBits = header.u8();
    long indexBlock = header.skip(6L * space.lengthSize()).address(); // Behind the statistics.
    if (!ArrayElements.isPossible(elementSize, pageBits)
        || numberBits > MOST_NUMBER_BITS
        || Integer.bitCount(smallestBlock) != 1
        || Integer.bitCount(smallestSuperBlock) != 1) {
      throw header.damaged("has impossible sizes");
    }
    if (indexBlock != Encoding.UNDEFINED) {
      ArrayElements elements = new ArrayElements(new Walk(space), elementSize, pageBits, consumer);
      int tiers = 1 + numberBits - Encoding.log2(smallestBlock);
      new ExtensibleArray(space, elements, smallestBlock, Encoding.bytesOfBits(numberBits))
          .visitIndexBlock(indexBlock, inIndexBlock, 2 * Encoding.log2(smallestSuperBlock), tiers);
    }
  }

  private static long blockCount(int tier) {
    return 1L << (tier / 2);
  }

  private long blockSize(int tier) {
    return (long) smallestBlock << ((tier + 1) / 2);
  }

  private void visitIndexBlock(long address, int ownElements, int ownTiers, int tiers) {
    long addresses = 0;
    for (int tier = 0; tier < tiers; tier++) {
      addresses += tier < ownTiers ? blockCount(tier) : 1;
    }
    long size = (long) ownElements * elements.elementSize() + addresses * space.addressSize();
    Fields block = elements.block(space, address, "EAIB", size);
    elements.passOn(block, 0, ownElements);
    long number = ownElements;
    for (int tier = 0; tier < tiers; tier++) {
      if (tier < ownTiers) {
        for (long index = 0; index < blockCount(tier); index++) {
          visitDataBlock(block.address(), number + index * blockSize(tier), tier, page -> true);
        }
      } else {
        visitSuperBlock(block.address(), number, tier);
      }
      number += blockCount(tier) * blockSize(tier);
    }
  }

  private void visitSuperBlock(long address, long firstNumber, int tier) {
    if (address == Encoding.UNDEFINED) {
      return;
    }
    long count = blockCount(tier);
    long pages = elements.pageCount(blockSize(tier));
    // The map has whole bytes for each block, although its bits follow each other without gaps.
    long mapSize = count * ChunkGrid.covering(pages, Byte.SIZE);
    long size = numberSize + mapSize + count * space.addressSize();
    Fields block = elements.block(space, address, "EASB", size).skip(numberSize);
    byte[] written = block.bytes(mapSize);
    for (long index = 0; index < count; index++) {
      long firstBit = index * pages;
      visitDataBlock(
          block.address(),
          firstNumber + index * blockSize(tier),
          tier,
          page -> ArrayElements.isSet(written, firstBit + page));
    }
  }

  private void visitDataBlock(long address, long firstNumber, int tier, IntPredicate isWritten) {
    if (address == Encoding.UNDEFINED) {
      return;
    }
    long count = blockSize(tier);
    boolean paged = elements.pageCount(count) > 0;
    long size = numberSize + (paged ? 0 : count * elements.elementSize());
    Fields block = elements.block(space, address, "EADB", size).skip(numberSize);
    if (paged) {
      long firstPage = address + block.position() + Encoding.CHECKSUM_SIZE;
      elements.passOnPages(firstPage, firstNumber, count, isWritten);
    } else {
      elements.passOn(block, firstNumber, count);
    }
  }
}
