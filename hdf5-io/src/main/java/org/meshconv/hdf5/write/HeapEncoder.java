package org.meshconv.hdf5.write;

import io.jhdf.BufferBuilder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.meshconv.hdf5.spec.DoublingTable;
import org.meshconv.hdf5.spec.Encoding;

/**
 * Writes a fractal heap of links. Blocks are filled in the order of their offsets, as the HDF5
 * library would fill them, so that it can later add to the heap where this leaves off. No list of
 * free space is written; the gaps at the ends of blocks stay unused.
 */
final class HeapEncoder {
  /** The HDF5 library's own settings for the heap of a group. It insists on IDs of this size. */
  private static final int ID_SIZE = 7;

  private static final int OFFSET_BITS = 32;
  private static final int WIDTH = 4;
  private static final int START_SIZE = 512;
  private static final int LARGEST_BLOCK = 1 << 16;
  private static final int USUAL_OBJECT_LIMIT = 4096;
  private static final int BLOCKS_HAVE_CHECKSUMS = 0x02;
  private static final int HEADER_SIZE = 146;

  /** A direct block's tag, version, heap, offset and checksum. */
  private static final int BLOCK_PREFIX = 21;

  /** The most bytes that one object may have. */
  static final int LARGEST_OBJECT = LARGEST_BLOCK - BLOCK_PREFIX;

  private final FileSpace space;
  private final long address;
  private final DoublingTable table;
  private final List<byte[]> objects;
  private final List<byte[]> ids;

  /** The offset behind the last direct block that is written. */
  private long end;

  private HeapEncoder(
      FileSpace space, long address, DoublingTable table, List<byte[]> objects, List<byte[]> ids) {
    this.space = space;
    this.address = address;
    this.table = table;
    this.objects = objects;
    this.ids = ids;
  }

  /** Writes the objects, fills an empty list with their IDs, and returns the heap's address. */
  static long write(FileSpace space, List<byte[]> objects, List<byte[]> ids) {
    int largest = objects.stream().mapToInt(object -> object.length).max().orElse(0);
    int startSize = START_SIZE;
    while (startSize < BLOCK_PREFIX + largest) {
      startSize *= 2; // So that any object fits into any block.
    }
    DoublingTable table = new DoublingTable(WIDTH, startSize, LARGEST_BLOCK);
    HeapEncoder heap = new HeapEncoder(space, space.reserve(HEADER_SIZE), table, objects, ids);
    BufferBuilder root = heap.blockStart("FHIB", 0);
    int rows = 0;
    while (heap.hasObjectsLeft()) {
      heap.addRow(root, 0, rows++);
    }
    long rootAddress = space.append(root.appendChecksum().build());
    space.put(heap.address, heap.header(Math.max(largest, USUAL_OBJECT_LIMIT), rootAddress, rows));
    return heap.address;
  }

  private boolean hasObjectsLeft() {
    return ids.size() < objects.size();
  }

  private BufferBuilder blockStart(String tag, long offset) {
    return FileSpace.start(tag, 0).writeLong(address).writeInt((int) offset);
  }

  /** Writes the blocks of one row of the indirect block at an offset, and enters them there. */
  private void addRow(BufferBuilder indirect, long offset, int row) {
    for (int column = 0; column < WIDTH; column++) {
      long blockOffset = offset + table.rowStart(row) + column * table.blockSize(row);
      if (!hasObjectsLeft()) {
        indirect.writeLong(Encoding.UNDEFINED);
      } else if (table.isDirect(row)) {
        indirect.writeLong(directBlock(blockOffset, (int) table.blockSize(row)));
      } else {
        indirect.writeLong(indirectBlock(blockOffset, table.rowsWithin(row)));
      }
    }
  }

  private long indirectBlock(long offset, int rows) {
    BufferBuilder block = blockStart("FHIB", offset);
    for (int row = 0; row < rows; row++) {
      addRow(block, offset, row);
    }
    return space.append(block.appendChecksum().build());
  }

  private long directBlock(long offset, int size) {
    ByteBuffer block = ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    block.put(blockStart("FHDB", offset).build()).position(BLOCK_PREFIX);
    while (hasObjectsLeft() && objects.get(ids.size()).length <= block.remaining()) {
      byte[] object = objects.get(ids.size());
      ByteBuffer id = ByteBuffer.allocate(ID_SIZE).order(ByteOrder.LITTLE_ENDIAN);
      id.put((byte) 0).putInt((int) (offset + block.position())).putShort((short) object.length);
      ids.add(id.array());
      block.put(object);
    }
    block.putInt(BLOCK_PREFIX - Encoding.CHECKSUM_SIZE, Encoding.hash(block.array()));
    end = offset + size;
    return space.append(block.clear());
  }

  /** Returns the bytes for objects in all blocks, written or not, of so many rows. */
  private long room(int rows) {
    long room = 0;
    for (int row = 0; row < rows; row++) {
      boolean direct = table.isDirect(row);
      room += WIDTH * (direct ? table.blockSize(row) - BLOCK_PREFIX : room(table.rowsWithin(row)));
    }
    return room;
  }

  private ByteBuffer header(int objectLimit, long root, int rows) {
    long used = objects.stream().mapToLong(object -> object.length).sum();
    return FileSpace.start("FRHP", 0)
        .writeShort(ID_SIZE)
        .writeShort(0) // There are no filters.
        .writeByte(BLOCKS_HAVE_CHECKSUMS)
        .writeInt(objectLimit)
        .writeLong(0) // The next ID of a huge object,
        .writeLong(Encoding.UNDEFINED) // and their index.
        .writeLong(room(rows) - used)
        .writeLong(Encoding.UNDEFINED) // The list of free space.
        .writeLong(table.rowStart(rows))
        .writeLong(end) // The bytes of all direct blocks,
        .writeLong(end) // and the offset of the next one.
        .writeLong(objects.size())
        .writeBytes(new byte[4 * FileSpace.NUMBER_SIZE]) // Sizes and counts of huge and tiny ones.
        .writeShort(WIDTH)
        .writeLong(table.startSize())
        .writeLong(table.largestDirect())
        .writeShort(OFFSET_BITS)
        .writeShort(1) // The rows with which a root starts.
        .writeLong(root)
        .writeShort(rows)
        .appendChecksum()
        .build();
  }
}
