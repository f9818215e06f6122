package org.meshconv.hdf5.read;

import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import org.meshconv.hdf5.ByteSource;

/**
 * A file's bytes by HDF5 address. Nothing is allocated for a range that the file does not hold.
 *
 * @param channel the file
 * @param base the byte at which address 0 stands, behind any user block
 * @param size the number of bytes from there on
 * @param addressSize the bytes of an address
 * @param lengthSize the bytes of a size or a count
 */
record AddressSpace(FileChannel channel, long base, long size, int addressSize, int lengthSize) {
  /** The most that a Java array holds. */
  static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

  /** Reads a structure. Its name, such as "a local heap", goes into errors. */
  Fields read(long address, long length, String structure) {
    return new Fields(this, bytes(address, length, structure), structure);
  }

  /** Reads the start of a structure whose length is not known yet. */
  Fields readUpTo(long address, int length, String structure) {
    requireWithin(address, 1, structure);
    return read(address, Math.min(length, size - address), structure);
  }

  byte[] bytes(long address, long length, String structure) {
    ByteSource source = source(address, length, structure);
    if (length > LARGEST_ARRAY) {
      throw Refusals.damaged(structure + " claims " + length + " bytes");
    }
    byte[] bytes = new byte[(int) length];
    source.read(0, ByteBuffer.wrap(bytes));
    return bytes;
  }

  /** Returns a range of any length, to be read later. */
  ByteSource source(long address, long length, String structure) {
    requireWithin(address, length, structure);
    return ByteSource.of(channel, base + address);
  }

  private void requireWithin(long address, long length, String structure) {
    if (address < 0 || length < 0 || length > size - address) {
      throw Refusals.damaged(
          structure
              + " of "
              + Long.toUnsignedString(length)
              + " bytes at address "
              + Long.toUnsignedString(address)
              + " lies outside the file");
    }
  }
}
