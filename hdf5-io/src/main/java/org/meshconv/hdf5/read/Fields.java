package org.meshconv.hdf5.read;

import java.util.Arrays;
import org.meshconv.hdf5.spec.Encoding;
import org.meshconv.io.TextEncoding;
import org.meshconv.model.MeshException;

/** Takes one structure's bytes apart from front to back. Numbers are little-endian and unsigned. */
final class Fields {
  private final AddressSpace space;
  private final byte[] bytes;
  private final String structure;
  private int at;

  /** The structure's name, such as "an object header", goes into errors. */
  Fields(AddressSpace space, byte[] bytes, String structure) {
    this.space = space;
    this.bytes = bytes;
    this.structure = structure;
  }

  AddressSpace space() {
    return space;
  }

  int position() {
    return at;
  }

  int remaining() {
    return bytes.length - at;
  }

  int u8() {
    skip(1);
    return bytes[at - 1] & 0xFF;
  }

  int u16() {
    return (int) number(2);
  }

  long u32() {
    return number(4);
  }

  /** Reads a number of any width, and keeps its lowest 64 bits. */
  long number(int width) {
    int start = at;
    skip(width);
    long value = 0;
    for (int index = width - 1; index >= 0; index--) {
      value = (value << Byte.SIZE) | Byte.toUnsignedLong(bytes[start + index]);
    }
    return value;
  }

  /** Reads an address, which may be {@link Encoding#UNDEFINED}. */
  long address() {
    return numberOrUndefined(space.addressSize());
  }

  /** Reads a size or a count, as wide as the file has them. */
  long length() {
    return number(space.lengthSize());
  }

  /** Reads a number for which all ones mean {@link Encoding#UNDEFINED}. */
  long numberOrUndefined(int width) {
    long value = number(width);
    if (width < Long.BYTES && value == (1L << (Byte.SIZE * width)) - 1) {
      return Encoding.UNDEFINED;
    }
    return value;
  }

  Fields skip(long count) {
    if (count < 0 || count > remaining()) {
      throw damaged("ends early");
    }
    at += (int) count;
    return this;
  }

  /** Skips the filler that rounds what began at a position up to a multiple of eight bytes. */
  void skipPadding(int start) {
    skip(Math.floorMod(start - at, 8));
  }

  byte[] bytes(long count) {
    int start = at;
    skip(count);
    return Arrays.copyOfRange(bytes, start, at);
  }

  /** Returns the next bytes as a structure of their own. */
  Fields part(long count, String name) {
    return new Fields(space, bytes(count), name);
  }

  /** Reads a name and the NUL that ends it. */
  String terminatedName() {
    int start = at;
    while (at < bytes.length && bytes[at] != 0) {
      at++;
    }
    skip(1);
    return TextEncoding.decode(bytes, start, at - 1 - start);
  }

  /** Returns the same bytes, to be read from a position on. */
  Fields from(long position) {
    return new Fields(space, bytes, structure).skip(position);
  }

  /** Returns whether a tag comes next, without reading it. */
  boolean startsWith(String tag) {
    for (int index = 0; index < tag.length(); index++) {
      if (index >= remaining() || bytes[at + index] != tag.charAt(index)) {
        return false;
      }
    }
    return true;
  }

  Fields expectTag(String tag) {
    if (!startsWith(tag)) {
      throw damaged("does not start with " + tag);
    }
    return skip(tag.length());
  }

  /** Reads a version byte, which must lie in a range. */
  int version(int lowest, int highest) {
    int version = u8();
    if (version < lowest) {
      throw damaged("has version " + version);
    }
    if (version > highest) {
      throw Refusals.tooNew(structure + " of version", version);
    }
    return version;
  }

  /** Verifies that the last four bytes are the checksum of all others. */
  Fields verified() {
    int end = bytes.length - Encoding.CHECKSUM_SIZE;
    int stored = (int) from(end).u32();
    requireChecksum(stored, Arrays.copyOf(bytes, end));
    return this;
  }

  /** Reads a checksum that covers all bytes, with zeros in its own place, and verifies it. */
  void verifyEmbeddedChecksum() {
    int stored = (int) u32();
    byte[] covered = bytes.clone();
    Arrays.fill(covered, at - Encoding.CHECKSUM_SIZE, at, (byte) 0);
    requireChecksum(stored, covered);
  }

  private void requireChecksum(int stored, byte[] covered) {
    if (stored != Encoding.hash(covered)) {
      throw damaged("does not match its checksum");
    }
  }

  /** Returns the error for something wrong with this structure, such as "ends early". */
  MeshException damaged(String finding) {
    return Refusals.damaged(structure + " " + finding);
  }
}
