package org.meshconv.hdf5.spec;

import io.jhdf.checksum.JenkinsLookup3HashLittle;

/** What all structures of an HDF5 file have in common. */
public final class Encoding {
  /** The first eight bytes of a superblock, read as a little-endian number. */
  public static final long SIGNATURE = 0x0A1A0A0D46444889L;

  /** The address of what does not exist, and the size of an axis without limit. */
  public static final long UNDEFINED = -1;

  /** The bytes of a checksum. */
  public static final int CHECKSUM_SIZE = 4;

  /** The bytes of the letters, such as OHDR, that start a structure. */
  public static final int TAG_SIZE = 4;

  private Encoding() {}

  /** Returns Jenkins's lookup3 hash, which HDF5 uses for checksums and to sort names. */
  public static int hash(byte[] bytes) {
    return JenkinsLookup3HashLittle.hash(bytes);
  }

  /** Returns the place of a positive number's highest bit. */
  public static int log2(long value) {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(value);
  }

  /** Returns the bytes of a field that holds numbers up to a limit. */
  public static int bytesFor(long limit) {
    return log2(limit) / Byte.SIZE + 1;
  }

  /** Returns the bytes that hold so many bits. */
  public static int bytesOfBits(long bits) {
    return Math.toIntExact((bits + Byte.SIZE - 1) / Byte.SIZE);
  }
}
