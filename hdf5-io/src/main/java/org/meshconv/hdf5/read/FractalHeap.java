package org.meshconv.hdf5.read;

import java.util.HashMap;
import java.util.Map;
import org.meshconv.hdf5.spec.BTreeShape;
import org.meshconv.hdf5.spec.DoublingTable;
import org.meshconv.hdf5.spec.Encoding;

/**
 * A heap of links, attributes or shared messages. An object's ID says where it is. A tiny object
 * stands in the ID itself, and a huge one has a place of its own in the file. Any other has an
 * offset, which leads through nested {@link DoublingTable}s to the block that holds it.
 *
 * <p>Blocks are kept once read, since callers ask in the order of hashes.
 */
final class FractalHeap {
  private static final String HEADER = "a heap header";
  private static final String BLOCK = "a heap block";
  private static final int BLOCKS_HAVE_CHECKSUMS = 0x02;
  private static final int MOST_OFFSET_BITS = 62;

  /** The kinds of IDs, which stand in the upper half of an ID's first byte. */
  private static final int MANAGED = 0;

  private static final int HUGE = 1;
  private static final int TINY = 2;

  /** Bytes in the file, and if the heap is filtered, the filters that they skipped. */
  private record Extent(long address, long storedSize, int skippedFilters, long size) {}

  /** What the header says. With no rows, the root is a direct block. */
  private record Header(
      boolean checksums,
      long largestManaged,
      long hugeIndex,
      DoublingTable table,
      int offsetSize,
      Extent root,
      int rootRows,
      FilterPipeline filters) {}

  private final AddressSpace space;
  private final Header header;
  private final Walk walk;
  private final Map<Long, Fields> directBlocks = new HashMap<>();
  private final Map<Long, Fields> indirectBlocks = new HashMap<>();
  private final Map<Long, Extent> hugeObjects = new HashMap<>();

  private FractalHeap(AddressSpace space, Header header) {
    this.space = space;
    this.header = header;
    walk = new Walk(space);
  }

  static FractalHeap read(AddressSpace space, long address) {
    int fixedSize = 22 + 12 * space.lengthSize() + 3 * space.addressSize();
    Fields fields = space.read(address, fixedSize, HEADER).expectTag("FRHP");
    int pipelineSize = fields.from(7).u16();
    int filterSize = pipelineSize == 0 ? 0 : space.lengthSize() + 4 + pipelineSize;
    fields = space.read(address, fixedSize + filterSize + Encoding.CHECKSUM_SIZE, HEADER);
    fields.verified().expectTag("FRHP").version(0, 0);
    boolean checksums = (fields.skip(4).u8() & BLOCKS_HAVE_CHECKSUMS) != 0;
    long largestManaged = fields.u32();
    long hugeIndex = fields.skip(space.lengthSize()).address();
    fields.skip(9L * space.lengthSize() + space.addressSize()); // What only a writer needs.
    DoublingTable table = new DoublingTable(fields.u16(), fields.length(), fields.length());
    int offsetBits = fields.u16();
    long rootAddress = fields.skip(2).address();
    int rootRows = fields.u16();
    if (!isPossible(table, rootRows) || offsetBits > Long.SIZE) {
      throw fields.damaged("has impossible block sizes");
    }
    Extent root = new Extent(rootAddress, table.startSize(), 0, table.startSize());
    FilterPipeline filters = FilterPipeline.NONE;
    if (pipelineSize > 0) {
      root = new Extent(rootAddress, fields.length(), (int) fields.u32(), table.startSize());
      filters = FilterPipeline.read(fields.part(pipelineSize, HEADER));
    }
    int offsetSize = Encoding.bytesOfBits(offsetBits);
    return new FractalHeap(
        space,
        new Header(
            checksums, largestManaged, hugeIndex, table, offsetSize, root, rootRows, filters));
  }

  private static boolean isPossible(DoublingTable table, int rootRows) {
    return Integer.bitCount(table.width()) == 1
        && Long.bitCount(table.startSize()) == 1
        && Long.bitCount(table.largestDirect()) == 1
        && table.startSize() > 0
        && table.startSize() <= table.largestDirect()
        && table.largestDirect() <= Integer.MAX_VALUE
        && Encoding.log2(table.width() * table.startSize()) + rootRows <= MOST_OFFSET_BITS;
  }

  /** Returns the object with an ID, under the name that errors are to call it. */
  Fields object(Fields id, String name) {
    int first = id.u8();
    return switch (first >> 4) {
      case MANAGED -> managed(id, name);
      case HUGE -> new Fields(space, content(huge(id)), name);
      case TINY -> id.part((first & 0x0F) + 1, name);
      default -> throw id.damaged("is of no known kind");
    };
  }

  private Fields managed(Fields id, String name) {
    DoublingTable table = header.table;
    long offset = id.number(header.offsetSize);
    int lengthSize =
        Math.min(
            Encoding.bytesOfBits(Encoding.log2(table.largestDirect())),
            Encoding.bytesFor(header.largestManaged));
    long length = id.number(lengthSize);
    Extent block = header.root;
    int rows = header.rootRows;
    while (rows > 0) {
      int row = table.rowOf(offset);
      if (offset < 0 || row >= rows) {
        throw id.damaged("points outside its heap");
      }
      long withinRow = offset - table.rowStart(row);
      block = child(indirectBlock(block.address, rows), row, withinRow / table.blockSize(row));
      offset = withinRow % table.blockSize(row);
      rows = table.isDirect(row) ? 0 : table.rowsWithin(row);
    }
    return directBlock(block).from(offset).part(length, name);
  }

  private Extent child(Fields indirect, int row, long column) {
    long size = header.table.blockSize(row);
    Fields entry = indirect.from(entriesEnd(row) + column * entrySize(row));
    if (header.table.isDirect(row) && !header.filters.isEmpty()) {
      return new Extent(entry.address(), entry.length(), (int) entry.u32(), size);
    }
    return new Extent(entry.address(), size, 0, size);
  }

  private int entrySize(int row) {
    boolean filtered = header.table.isDirect(row) && !header.filters.isEmpty();
    return space.addressSize() + (filtered ? space.lengthSize() + 4 : 0);
  }

  /** Returns where, in an indirect block, the entries of so many rows end. */
  private long entriesEnd(int rows) {
    long end = blockPrefixSize();
    for (int row = 0; row < rows; row++) {
      end += (long) header.table.width() * entrySize(row);
    }
    return end;
  }

  /** A block starts with its tag and version, the heap's address and its own offset. */
  private int blockPrefixSize() {
    return Encoding.TAG_SIZE + 1 + space.addressSize() + header.offsetSize;
  }

  private Fields indirectBlock(long address, int rows) {
    Fields block = indirectBlocks.get(address);
    if (block == null) {
      block = walk.read(address, entriesEnd(rows) + Encoding.CHECKSUM_SIZE, BLOCK);
      block.expectTag("FHIB").verified();
      indirectBlocks.put(address, block);
    }
    return block;
  }

  private Fields directBlock(Extent extent) {
    Fields block = directBlocks.get(extent.address);
    if (block == null) {
      block = new Fields(space, content(extent), BLOCK).expectTag("FHDB");
      if (header.checksums) {
        block.from(blockPrefixSize()).verifyEmbeddedChecksum();
      }
      directBlocks.put(extent.address, block);
    }
    return block;
  }

  private byte[] content(Extent extent) {
    byte[] stored = space.bytes(extent.address, extent.storedSize, BLOCK);
    return header.filters.decode(stored, extent.skippedFilters, extent.size);
  }

  /** An ID that is long enough holds the extent itself; a shorter one is a key to an index. */
  private Extent huge(Fields id) {
    boolean filtered = !header.filters.isEmpty();
    int extentSize = space.addressSize() + space.lengthSize();
    if (id.remaining() >= extentSize + (filtered ? 4 + space.lengthSize() : 0)) {
      return hugeExtent(id);
    }
    if (hugeObjects.isEmpty()) {
      BTreeV2.forEach(
          space,
          header.hugeIndex,
          filtered ? BTreeShape.FILTERED_HUGE_OBJECTS : BTreeShape.HUGE_OBJECTS,
          entry -> {
            Extent extent = hugeExtent(entry);
            hugeObjects.put(entry.length(), extent);
          });
    }
    Extent extent = hugeObjects.get(id.number(Math.min(id.remaining(), Long.BYTES)));
    if (extent == null) {
      throw id.damaged("names an object that its heap does not have");
    }
    return extent;
  }

  private Extent hugeExtent(Fields fields) {
    long address = fields.address();
    long storedSize = fields.length();
    if (header.filters.isEmpty()) {
      return new Extent(address, storedSize, 0, storedSize);
    }
    return new Extent(address, storedSize, (int) fields.u32(), fields.length());
  }
}
