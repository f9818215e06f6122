package org.meshconv.hdf5.write;

import io.jhdf.BufferBuilder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import org.meshconv.hdf5.ByteTarget;

/** Hands out the addresses of a new file from front to back, and writes structures to them. */
final class FileSpace {
  /** Every address and every length has eight bytes. */
  static final int NUMBER_SIZE = Long.BYTES;

  private final ByteTarget file;
  private long end;

  FileSpace(ByteTarget file) {
    this.file = file;
  }

  /** Returns the start of a structure: its tag, and its version. */
  static BufferBuilder start(String tag, int version) {
    return new BufferBuilder()
        .writeBytes(tag.getBytes(StandardCharsets.US_ASCII))
        .writeByte(version);
  }

  /** Returns the address of so many new bytes, a multiple of eight. */
  long reserve(long size) {
    long address = end + Math.floorMod(-end, NUMBER_SIZE);
    end = address + size;
    return address;
  }

  void put(long address, ByteBuffer bytes) {
    file.write(address, bytes);
  }

  /** Writes bytes to a new place, and returns its address. */
  long append(ByteBuffer bytes) {
    long address = reserve(bytes.remaining());
    put(address, bytes);
    return address;
  }

  /** Returns the end of all that is reserved. */
  long end() {
    return end;
  }
}
