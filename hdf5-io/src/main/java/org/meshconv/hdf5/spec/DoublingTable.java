package org.meshconv.hdf5.spec;

/**
 * How a fractal heap divides its offsets into blocks. The table has rows of {@code width} blocks.
 * The first two rows have blocks of the starting size, and each later row doubles it. A block up to
 * {@code largestDirect} holds objects. A larger one is indirect: it is such a table again.
 *
 * @param width the blocks of a row, a power of two
 * @param startSize the bytes of the smallest block, a power of two
 * @param largestDirect the bytes of the largest block that holds objects, a power of two
 */
public record DoublingTable(int width, long startSize, long largestDirect) {
  /** Returns the bytes of each block of a row. */
  public long blockSize(int row) {
    return row == 0 ? startSize : startSize << (row - 1);
  }

  /** Returns the offset of a row's first block, which is the size of all rows before it. */
  public long rowStart(int row) {
    return row == 0 ? 0 : width * blockSize(row);
  }

  /** Returns the row that holds an offset. */
  public int rowOf(long offset) {
    long firstRows = offset / (width * startSize);
    return firstRows == 0 ? 0 : Encoding.log2(firstRows) + 1;
  }

  /** Returns whether a row's blocks hold objects. */
  public boolean isDirect(int row) {
    return row < Encoding.log2(largestDirect) - Encoding.log2(startSize) + 2;
  }

  /** Returns how many rows an indirect block of a row has. */
  public int rowsWithin(int row) {
    return rowOf(blockSize(row));
  }
}
