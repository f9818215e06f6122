package org.meshconv.hdf5.read;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.meshconv.model.MeshException;

/**
 * Undoes gzip, LZF and LZ4. The last two are rows of items, each of which is either bytes to copy
 * or a repeat of earlier output. They are decoded here because a chunk does not say how much comes
 * out of each filter, which the libraries for them must be told.
 */
final class Decompressors {
  /** An LZF item below this is a count of bytes to copy, less one. */
  private static final int LZF_FIRST_REPEAT = 32;

  private static final int LZF_LONG_REPEAT = 7;
  private static final int LZF_SHORTEST_REPEAT = 2;
  private static final int LZ4_LONG_COUNT = 15;
  private static final int LZ4_SHORTEST_REPEAT = 4;

  private Decompressors() {}

  static byte[] inflate(byte[] packed, Unpacked output) {
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(packed);
      while (!inflater.finished()) {
        if (!output.inflate(inflater) && !inflater.finished()) {
          throw endsEarly("gzip");
        }
      }
      return output.toArray();
    } catch (DataFormatException e) {
      throw Refusals.damaged("its gzip data or checksum is wrong (" + e.getMessage() + ")");
    } finally {
      inflater.end();
    }
  }

  static byte[] lzf(byte[] packed, Unpacked output) {
    ByteBuffer input = ByteBuffer.wrap(packed);
    try {
      while (input.hasRemaining()) {
        int item = next(input);
        if (item < LZF_FIRST_REPEAT) {
          output.copy(input, item + 1);
        } else {
          int count = item / LZF_FIRST_REPEAT;
          if (count == LZF_LONG_REPEAT) {
            count += next(input);
          }
          int distance = ((item % LZF_FIRST_REPEAT) << Byte.SIZE) + next(input) + 1;
          output.repeat(distance, count + LZF_SHORTEST_REPEAT);
        }
      }
    } catch (BufferUnderflowException e) {
      throw endsEarly("LZF");
    }
    return output.toArray();
  }

  /** The filter writes the total size and the block size, then each block behind its length. */
  static byte[] lz4(byte[] packed, Unpacked output) {
    ByteBuffer input = ByteBuffer.wrap(packed);
    try {
      long total = input.getLong();
      int blockSize = input.getInt();
      if (blockSize <= 0) {
        throw Refusals.damaged("its LZ4 blocks have no size");
      }
      while (output.size() < total) {
        int size = (int) Math.min(blockSize, total - output.size());
        ByteBuffer block = nextBlock(input);
        if (block.remaining() == size) {
          output.copy(block, size); // It did not shrink, and was stored as it is.
        } else {
          lz4Block(block, size, output);
        }
      }
    } catch (BufferUnderflowException e) {
      throw endsEarly("LZ4");
    }
    return output.toArray();
  }

  /**
   * Returns the bytes that follow their big-endian length.
   *
   * @throws BufferUnderflowException if the input ends before them
   */
  static ByteBuffer nextBlock(ByteBuffer input) {
    int length = input.getInt();
    if (length < 0 || length > input.remaining()) {
      throw new BufferUnderflowException();
    }
    ByteBuffer block = input.slice(input.position(), length);
    input.position(input.position() + length);
    return block;
  }

  /**
   * Appends one LZ4 block, which must give so many bytes.
   *
   * @throws BufferUnderflowException if the block ends inside an item
   */
  static void lz4Block(ByteBuffer block, int size, Unpacked output) {
    int start = output.size();
    while (block.hasRemaining()) {
      int counts = next(block);
      output.copy(block, lz4Count(counts >> 4, block));
      if (block.hasRemaining()) {
        int distance = next(block) | (next(block) << Byte.SIZE);
        output.repeat(distance, lz4Count(counts & 0x0F, block) + LZ4_SHORTEST_REPEAT);
      }
    }
    if (output.size() - start != size) {
      throw Refusals.damaged("an LZ4 block has another size than it states");
    }
  }

  /** A long count goes on in the next bytes, for as long as they are 255. */
  private static int lz4Count(int start, ByteBuffer block) {
    int count = start;
    boolean goesOn = start == LZ4_LONG_COUNT;
    while (goesOn) {
      int more = next(block);
      count += more;
      goesOn = more == 0xFF;
    }
    return count;
  }

  private static int next(ByteBuffer input) {
    return Byte.toUnsignedInt(input.get());
  }

  static MeshException endsEarly(String filter) {
    return Refusals.damaged("its " + filter + " data ends early");
  }
}
