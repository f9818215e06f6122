package org.meshconv.hdf5.read;

import java.util.ArrayList;
import java.util.List;

/**
 * What the layout message of a chunked dataset says.
 *
 * @param extents the size of a chunk along each axis, and last the bytes of a value
 * @param index the structure that lists the chunks
 * @param address where that structure stands, if any chunk was written
 * @param filtersEdges whether chunks that reach beyond the dataset pass through the filters too
 * @param singleSize the stored bytes of a single filtered chunk, else {@link #UNFILTERED}
 * @param singleMask the filters that this chunk skipped
 */
record ChunkLayout(
    List<Long> extents,
    Index index,
    long address,
    boolean filtersEdges,
    long singleSize,
    int singleMask) {
  static final long UNFILTERED = -1;

  private static final int EDGES_UNFILTERED = 0x01;
  private static final int SINGLE_IS_FILTERED = 0x02;

  /** The chunk indices, in the order of their numbers in a file. */
  enum Index {
    B_TREE_1(0),
    /** The one chunk stands at the address. */
    SINGLE(0),
    /** All chunks stand in a row from the address on. */
    IMPLICIT(0),
    FIXED_ARRAY(1),
    EXTENSIBLE_ARRAY(5),
    B_TREE_2(6);

    /** The bytes of parameters in the message, which the index's own header repeats. */
    private final int parameterSize;

    Index(int parameterSize) {
      this.parameterSize = parameterSize;
    }
  }

  /** Reads the extents that end a message of version 1 to 3, which knew one index only. */
  static ChunkLayout withBTree(int axes, long address, Fields fields) {
    return new ChunkLayout(extents(fields, axes, 4), Index.B_TREE_1, address, true, UNFILTERED, 0);
  }

  /** Reads a message of version 4 or 5, from behind its class. */
  static ChunkLayout read(Fields fields) {
    int flags = fields.u8();
    int axes = fields.u8();
    List<Long> extents = extents(fields, axes, fields.u8());
    int number = fields.u8();
    if (number >= Index.values().length) {
      throw Refusals.tooNew("a chunk index of type", number);
    }
    Index index = Index.values()[number];
    long singleSize = UNFILTERED;
    int singleMask = 0;
    if (index == Index.SINGLE && (flags & SINGLE_IS_FILTERED) != 0) {
      singleSize = fields.length();
      singleMask = (int) fields.u32();
    }
    long address = fields.skip(index.parameterSize).address();
    boolean filtersEdges = (flags & EDGES_UNFILTERED) == 0;
    return new ChunkLayout(extents, index, address, filtersEdges, singleSize, singleMask);
  }

  private static List<Long> extents(Fields fields, int axes, int width) {
    List<Long> extents = new ArrayList<>();
    for (int axis = 0; axis < axes; axis++) {
      long extent = fields.number(width);
      if (extent <= 0) {
        throw fields.damaged("has chunks without size");
      }
      extents.add(extent);
    }
    return extents;
  }
}
