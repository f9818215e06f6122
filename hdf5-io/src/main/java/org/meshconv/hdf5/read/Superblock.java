package org.meshconv.hdf5.read;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.spec.Encoding;
import org.meshconv.hdf5.spec.MessageType;
import org.meshconv.model.BadInputException;
import org.meshconv.model.MeshException;

/**
 * The start of an HDF5 file, in versions 0 to 3.
 *
 * @param space the file's bytes by address
 * @param root the address of the root group's header
 * @param sharedTable the message that leads to shared messages, if the file has any
 */
record Superblock(AddressSpace space, long root, ObjectHeader.@Nullable Message sharedTable) {
  private static final String NAME = "the superblock";
  private static final int SMALLEST_USER_BLOCK = 512;
  private static final int SHORTEST = 48;
  private static final int LONGEST = 256;
  private static final int WIDEST_NUMBER = 32;

  /** The flags that say that a program has the file open for writing, alone or with readers. */
  private static final int BEING_WRITTEN = 0x05;

  /** Returns where the signature stands: at 0, or at a power of two from 512 on. Else -1. */
  static long find(FileChannel channel) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES).order(ByteOrder.LITTLE_ENDIAN);
    long size = channel.size();
    for (long at = 0; at + Long.BYTES <= size; at = Math.max(SMALLEST_USER_BLOCK, 2 * at)) {
      if (channel.read(bytes.clear(), at) == Long.BYTES && bytes.getLong(0) == Encoding.SIGNATURE) {
        return at;
      }
    }
    return -1;
  }

  static Superblock read(FileChannel channel) throws IOException {
    long start = find(channel);
    if (start < 0) {
      throw new BadInputException("is no HDF5 file");
    }
    long size = channel.size() - start;
    if (size < SHORTEST) {
      throw new BadInputException("is truncated: it ends inside the HDF5 header");
    }
    Fields head = new AddressSpace(channel, start, size, 0, 0).read(0, SHORTEST, NAME);
    int version = head.skip(Long.BYTES).version(0, 3);
    if (version < 2) {
      head.skip(4); // The versions of other structures.
    }
    AddressSpace space = new AddressSpace(channel, start, size, width(head), width(head));
    Fields rest = space.readUpTo(0, LONGEST, NAME).skip(head.position());
    return version < 2 ? readOld(rest, version) : readNew(rest, version);
  }

  private static int width(Fields head) {
    int width = head.u8();
    if (width < 2 || width > WIDEST_NUMBER || Integer.bitCount(width) != 1) {
      throw head.damaged("gives numbers " + width + " bytes");
    }
    return width;
  }

  private static Superblock readOld(Fields fields, int version) {
    fields.skip(version == 0 ? 9 : 13); // The sizes of B-tree nodes, and unused flags.
    long statedBase = fields.address();
    fields.address(); // Of free space.
    long statedEnd = fields.address();
    long driver = fields.address();
    if (driver != Encoding.UNDEFINED) {
      throw oneOfSeveralFiles();
    }
    requireWhole(fields.space(), statedEnd - statedBase);
    fields.length(); // The root's name.
    return new Superblock(fields.space(), fields.address(), null);
  }

  private static Superblock readNew(Fields fields, int version) {
    AddressSpace space = fields.space();
    int flags = fields.u8();
    long statedBase = fields.address();
    long extensionAddress = fields.address();
    long statedEnd = fields.address();
    long root = fields.address();
    space.read(0, fields.position() + Encoding.CHECKSUM_SIZE, NAME).verified();
    if (version >= 3 && (flags & BEING_WRITTEN) != 0) {
      throw new BadInputException(
          "is still open for writing, or its writer ended without closing it; if no program has"
              + " it open, clear that mark with: h5clear -s FILE");
    }
    requireWhole(space, statedEnd - statedBase);
    if (extensionAddress == Encoding.UNDEFINED) {
      return new Superblock(space, root, null);
    }
    ObjectHeader extension = ObjectHeader.read(space, extensionAddress);
    if (extension.has(MessageType.DRIVER_INFO)) {
      throw oneOfSeveralFiles();
    }
    if (extension.has(MessageType.CACHE_IMAGE)) {
      throw new BadInputException(
          "it uses a metadata cache image, which meshconv does not read; remove that with:"
              + " h5clear -m FILE");
    }
    return new Superblock(space, root, extension.find(MessageType.SHARED_MESSAGE_TABLE));
  }

  private static MeshException oneOfSeveralFiles() {
    return new BadInputException(
        "it is a part of a file that HDF5's family or multi driver has split, which meshconv does"
            + " not read; join a family with h5repart -family_to_single");
  }

  private static void requireWhole(AddressSpace space, long statedSize) {
    if (statedSize > space.size()) {
      throw new BadInputException(
          "is truncated: it has "
              + (space.base() + space.size())
              + " of the "
              + (space.base() + statedSize)
              + " bytes that its HDF5 header states; copy or export it again");
    }
  }
}
