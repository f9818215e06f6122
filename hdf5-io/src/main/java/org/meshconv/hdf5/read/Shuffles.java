package org.meshconv.hdf5.read;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;

/** Undoes the filters that bring the like bytes, or the like bits, of all values together. */
final class Shuffles {
  /** The places of bitshuffle's settings. */
  private static final int VALUE_SIZE = 2;

  private static final int BLOCK_VALUES = 3;
  private static final int COMPRESSION = 4;

  /** Its kinds of compression. */
  private static final int UNCOMPRESSED = 0;

  private static final int LZ4 = 2;

  /** Without a setting, a block has about so many bytes, and at least so many values. */
  private static final int DEFAULT_BLOCK_BYTES = 8192;

  private static final int SMALLEST_DEFAULT_BLOCK = 128;

  private Shuffles() {}

  /** All first bytes come first, then all second ones. What is no whole value stays at the end. */
  static byte[] unshuffleBytes(byte[] shuffled, int valueSize) {
    requireSize(valueSize);
    int count = shuffled.length / valueSize;
    byte[] values = shuffled.clone();
    for (int place = 0; place < valueSize && count > 1; place++) {
      for (int value = 0; value < count; value++) {
        values[value * valueSize + place] = shuffled[place * count + value];
      }
    }
    return values;
  }

  /**
   * Values are shuffled in blocks, each a multiple of eight values. The last block is shorter, and
   * up to seven values follow it as they are. With LZ4, each block is compressed on its own.
   */
  static byte[] unshuffleBits(byte[] stored, FilterPipeline.Filter filter, Unpacked room) {
    int valueSize = filter.parameter(VALUE_SIZE);
    requireSize(valueSize);
    int blockValues = filter.parameter(BLOCK_VALUES);
    int compression = filter.parameter(COMPRESSION);
    if (compression == UNCOMPRESSED) {
      return transposeBlocks(stored, valueSize, blockValues(blockValues, valueSize));
    }
    if (compression != LZ4) {
      throw FilterPipeline.unsupported("bitshuffle with Zstandard");
    }
    try {
      ByteBuffer input = ByteBuffer.wrap(stored);
      long count = input.getLong() / valueSize;
      blockValues = blockValues(input.getInt() / valueSize, valueSize);
      for (long left = count; left >= Byte.SIZE; left -= blockValues) {
        int size = (int) Math.min(blockValues, left - left % Byte.SIZE) * valueSize;
        Decompressors.lz4Block(Decompressors.nextBlock(input), size, room);
      }
      room.copy(input, (int) (count % Byte.SIZE) * valueSize);
    } catch (BufferUnderflowException e) {
      throw Decompressors.endsEarly("bitshuffle");
    }
    return transposeBlocks(room.toArray(), valueSize, blockValues);
  }

  private static int blockValues(int stated, int valueSize) {
    if (stated == 0) {
      int fitting = DEFAULT_BLOCK_BYTES / valueSize;
      return Math.max(SMALLEST_DEFAULT_BLOCK, fitting - fitting % Byte.SIZE);
    }
    if (stated < 0 || stated % Byte.SIZE != 0) {
      throw Refusals.damaged("its bitshuffle blocks have " + stated + " values");
    }
    return stated;
  }

  private static byte[] transposeBlocks(byte[] shuffled, int valueSize, int blockValues) {
    int count = shuffled.length / valueSize;
    int inBlocks = count - count % Byte.SIZE;
    byte[] values = new byte[shuffled.length];
    int done = 0;
    while (done < inBlocks) {
      int inBlock = Math.min(blockValues, inBlocks - done);
      transposeBlock(shuffled, values, done * valueSize, inBlock, valueSize);
      done += inBlock;
    }
    int end = inBlocks * valueSize;
    System.arraycopy(shuffled, end, values, end, values.length - end);
    return values;
  }

  /** A block has a row for each bit of a value, with that bit of every value, lowest first. */
  private static void transposeBlock(
      byte[] shuffled, byte[] values, int start, int count, int valueSize) {
    int rowSize = count / Byte.SIZE;
    for (int bit = 0; bit < Byte.SIZE * valueSize; bit++) {
      int row = start + bit * rowSize;
      int place = start + bit / Byte.SIZE;
      for (int value = 0; value < count; value++) {
        int set = (shuffled[row + value / Byte.SIZE] >> (value % Byte.SIZE)) & 1;
        values[place + value * valueSize] |= (byte) (set << (bit % Byte.SIZE));
      }
    }
  }

  private static void requireSize(int valueSize) {
    if (valueSize <= 0) {
      throw Refusals.damaged("its shuffled values have no size");
    }
  }
}
