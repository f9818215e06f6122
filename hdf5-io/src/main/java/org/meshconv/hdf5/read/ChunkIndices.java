package org.meshconv.hdf5.read;

import org.meshconv.hdf5.spec.BTreeShape;
import org.meshconv.hdf5.spec.Encoding;

/** Reads any of the six chunk indices into one table. */
final class ChunkIndices {
  private static final int MASK_SIZE = 4;

  private final AddressSpace space;
  private final ChunkGrid grid;
  private final boolean filtered;
  private final ChunkTable table = new ChunkTable();

  private ChunkIndices(AddressSpace space, ChunkGrid grid, boolean filtered) {
    this.space = space;
    this.grid = grid;
    this.filtered = filtered;
  }

  static ChunkTable read(AddressSpace space, ChunkLayout layout, ChunkGrid grid, boolean filtered) {
    ChunkIndices indices = new ChunkIndices(space, grid, filtered);
    long address = layout.address();
    if (address != Encoding.UNDEFINED) {
      switch (layout.index()) {
        case B_TREE_1 -> indices.addBTreeV1(address);
        case SINGLE -> indices.addSingle(layout);
        case IMPLICIT -> indices.addImplicit(address);
        case FIXED_ARRAY -> FixedArray.forEach(space, address, indices::addElement);
        case EXTENSIBLE_ARRAY -> ExtensibleArray.forEach(space, address, indices::addElement);
        case B_TREE_2 -> indices.addBTreeV2(address);
      }
    }
    return indices.table;
  }

  private void addSingle(ChunkLayout layout) {
    boolean plain = layout.singleSize() == ChunkLayout.UNFILTERED;
    long size = plain ? grid.chunkBytes : layout.singleSize();
    table.add(0, new ChunkTable.Entry(layout.address(), size, layout.singleMask()));
  }

  private void addImplicit(long address) {
    long[] last = new long[grid.rank()];
    for (int axis = 0; axis < last.length; axis++) {
      last[axis] = (grid.shape[axis] - 1) / grid.chunkShape[axis];
    }
    long lastNumber = grid.number(last);
    if (lastNumber >= space.size() / grid.chunkBytes) {
      throw Refusals.damaged("the chunks lie outside the file");
    }
    for (long number = 0; number <= lastNumber; number++) {
      table.add(
          number, new ChunkTable.Entry(address + number * grid.chunkBytes, grid.chunkBytes, 0));
    }
  }

  private void addBTreeV1(long address) {
    int keySize = 4 + MASK_SIZE + Long.BYTES * (grid.rank() + 1);
    long[] position = new long[grid.rank()];
    new BTreeV1(space, new Walk(space), BTreeV1.CHUNKS, keySize)
        .forEach(
            address,
            (key, chunk) -> {
              ChunkTable.Entry entry = new ChunkTable.Entry(chunk, key.u32(), (int) key.u32());
              for (int axis = 0; axis < position.length; axis++) {
                long firstValue = key.number(Long.BYTES);
                if (firstValue % grid.chunkShape[axis] != 0) {
                  throw key.damaged("has a chunk that starts inside another");
                }
                position[axis] = firstValue / grid.chunkShape[axis];
              }
              addAt(position, entry);
            });
  }

  private void addBTreeV2(long address) {
    long[] position = new long[grid.rank()];
    BTreeV2.forEach(
        space,
        address,
        filtered ? BTreeShape.FILTERED_CHUNKS : BTreeShape.CHUNKS,
        fields -> {
          int entrySize = fields.remaining() - Long.BYTES * position.length;
          ChunkTable.Entry entry = entry(fields.part(entrySize, "a chunk's entry"));
          for (int axis = 0; axis < position.length; axis++) {
            position[axis] = fields.number(Long.BYTES);
          }
          addAt(position, entry);
        });
  }

  private void addAt(long[] position, ChunkTable.Entry entry) {
    if (grid.contains(position)) {
      table.add(grid.number(position), entry);
    }
  }

  private void addElement(Fields element, long number) {
    table.add(number, entry(element));
  }

  /**
   * A filtered chunk's size takes whatever room its address and mask leave. That covers both the
   * width that HDF5 1.10 derives from the chunk's size and the fixed one of HDF5 2.0.
   */
  private ChunkTable.Entry entry(Fields fields) {
    long address = fields.address();
    if (!filtered) {
      return new ChunkTable.Entry(address, grid.chunkBytes, 0);
    }
    long size = fields.number(fields.remaining() - MASK_SIZE);
    return new ChunkTable.Entry(address, size, (int) fields.u32());
  }
}
