package org.meshconv.cgns.tree;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.meshconv.cgns.tree.AdfLayout.FileHeader;
import org.meshconv.cgns.tree.AdfLayout.NodeHeader;
import org.meshconv.hdf5.ByteSource;
import org.meshconv.hdf5.Texts;
import org.meshconv.hdf5.ValueType;
import org.meshconv.model.BadInputException;
import org.meshconv.model.MeshException;
import org.meshconv.ops.support.Sizes;

/** The header of an ADF file, and the rules by which its pointers and numbers are read. */
final class AdfFile {
  private final FileChannel channel;
  private final long size;
  private final ByteBuffer header;

  private AdfFile(FileChannel channel, long size, ByteBuffer header) {
    this.channel = channel;
    this.size = size;
    this.header = header;
  }

  /** Reads and checks the header. The channel stays the caller's to close. */
  static AdfFile open(FileChannel channel) throws IOException {
    long size = channel.size();
    if (size < FileHeader.SIZE) {
      throw new BadInputException("is truncated: it ends inside the ADF header");
    }
    ByteBuffer header = ByteBuffer.allocate(FileHeader.SIZE);
    ByteSource.of(channel, 0).read(0, header);
    byte numberFormat = header.get(FileHeader.NUMBER_FORMAT_AT);
    if (numberFormat == 'C') {
      throw new BadInputException(
          "holds numbers in Cray format, which meshconv cannot read; convert it with cgnsconvert");
    }
    header.order(numberFormat == 'B' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    AdfFile file = new AdfFile(channel, size, header);
    long statedSize = file.pointer(header, FileHeader.LAST_BYTE_AT) + 1;
    if (statedSize > size) {
      throw new BadInputException(
          "is truncated: it has "
              + size
              + " of the "
              + statedSize
              + " bytes that its ADF header states; copy or export it again");
    }
    return file;
  }

  static boolean isAdf(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] start = in.readNBytes(FileHeader.SIGNATURE_AT + FileHeader.SIGNATURE.length());
      return new String(start, StandardCharsets.ISO_8859_1)
          .startsWith(FileHeader.SIGNATURE, FileHeader.SIGNATURE_AT);
    }
  }

  StoredNode root() {
    return AdfNode.root(this, pointer(header, FileHeader.ROOT_AT));
  }

  long size() {
    return size;
  }

  ByteOrder order() {
    return header.order();
  }

  ByteSource from(long address) {
    return ByteSource.of(channel, address);
  }

  /** Reads a structure, which must lie within the file and start with its tag. */
  ByteBuffer read(long address, long length, String tag) {
    if (address < 0 || length > Math.min(size - address, Sizes.MAX_ARRAY)) {
      throw damaged(length + " bytes at " + address + " lie outside the file");
    }
    ByteBuffer bytes = ByteBuffer.allocate((int) length).order(order());
    from(address).read(0, bytes);
    if (!text(bytes, 0, AdfLayout.TAG_SIZE).equalsIgnoreCase(tag)) {
      throw damaged("the tag " + tag + " is missing at byte " + address);
    }
    return bytes;
  }

  /** Returns the address that a pointer holds. */
  long pointer(ByteBuffer bytes, int at) {
    int offsetAt = at + AdfLayout.BLOCK_NUMBER_SIZE;
    if (isVariantB()) {
      return bytes.getLong(at) * AdfLayout.BLOCK_SIZE
          + Integer.toUnsignedLong(bytes.getInt(offsetAt));
    }
    return hex(bytes, at, AdfLayout.BLOCK_NUMBER_SIZE) * AdfLayout.BLOCK_SIZE
        + hex(bytes, offsetAt, AdfLayout.BLOCK_OFFSET_SIZE);
  }

  /** Returns one of the dimensions in a node's header. */
  long dimension(ByteBuffer nodeHeader, int axis) {
    int at = NodeHeader.DIMENSIONS_AT + axis * NodeHeader.DIMENSION_SIZE;
    return isVariantB() ? nodeHeader.getLong(at) : hex(nodeHeader, at, NodeHeader.DIMENSION_SIZE);
  }

  private boolean isVariantB() {
    return header.get(FileHeader.VARIANT_AT) == 'B';
  }

  /** Returns the type of a code. The header states the widths of the writing machine's types. */
  ValueType valueType(String code) {
    ValueType type = DataTypes.of(code);
    int width =
        switch (code) {
          case "I4", "U4" -> statedWidth(FileHeader.INT_SIZE_AT);
          case "I8", "U8" -> statedWidth(FileHeader.LONG_SIZE_AT);
          case "R4" -> statedWidth(FileHeader.FLOAT_SIZE_AT);
          case "R8" -> statedWidth(FileHeader.DOUBLE_SIZE_AT);
          default -> 0;
        };
    if (width == Integer.BYTES || width == Long.BYTES) {
      return ValueType.of(type.kind(), width);
    }
    if (type.members().isEmpty()) {
      return type;
    }
    return ValueType.compound(
        type.size(),
        type.members().stream()
            .map(part -> new ValueType.Member(part.name(), part.offset(), part.type(), order()))
            .toList());
  }

  private int statedWidth(int at) {
    return (int) hex(header, at, FileHeader.TYPE_SIZE_DIGITS);
  }

  static long hex(ByteBuffer bytes, int at, int digits) {
    long value = 0;
    for (int place = at; place < at + digits; place++) {
      int digit = Character.digit(bytes.get(place), 16);
      if (digit < 0) {
        throw damaged("a count is not hexadecimal");
      }
      value = 16 * value + digit;
    }
    return value;
  }

  static String text(ByteBuffer bytes, int at, int length) {
    return Texts.decode(bytes.array(), bytes.arrayOffset() + at, length);
  }

  static MeshException damaged(String cause) {
    return new BadInputException("the ADF structure is damaged: " + cause);
  }
}
