package org.meshconv.cgns.tree;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.meshconv.hdf5.ByteSource;
import org.meshconv.hdf5.Texts;
import org.meshconv.hdf5.ValueType;
import org.meshconv.model.BadInputException;
import org.meshconv.ops.support.Sizes;

/** The header of an ADF file, and the rules by which its pointers and numbers are read. */
final class AdfFile {
  static final int BLOCK = 4096;
  static final int HEADER_SIZE = 186;
  static final int POINTER_SIZE = 12;
  static final String SIGNATURE = "ADF Database Version";

  private final FileChannel channel;
  private final long size;
  private final ByteBuffer header;
  private final boolean binary;
  private final ByteOrder order;

  AdfFile(FileChannel channel) throws IOException {
    this.channel = channel;
    size = channel.size();
    if (size < HEADER_SIZE) {
      throw new BadInputException("is truncated: it ends inside the ADF header");
    }
    header = ByteBuffer.allocate(HEADER_SIZE);
    ByteSource.of(channel, 0).read(0, header);
    binary = header.get(25) == 'B';
    if (header.get(100) == 'C') {
      throw new BadInputException(
          "holds numbers in Cray format, which meshconv cannot read; convert it with cgnsconvert");
    }
    order = header.get(100) == 'B' ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    header.order(order);
    long stated = pointer(header, 146) + 1;
    if (stated > size) {
      throw new BadInputException(
          "is truncated: it has "
              + size
              + " of the "
              + stated
              + " bytes that its ADF header states; copy or export it again");
    }
  }

  static boolean isAdf(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(24), StandardCharsets.ISO_8859_1).startsWith(SIGNATURE, 4);
    }
  }

  StoredNode root() {
    return new AdfNode(this, "", pointer(header, 134));
  }

  long size() {
    return size;
  }

  ByteOrder order() {
    return order;
  }

  ByteSource from(long address) {
    return ByteSource.of(channel, address);
  }

  /** Reads a structure, which must lie within the file and start with its tag. */
  ByteBuffer read(long address, long length, String tag) {
    if (address < 0 || length > Math.min(size - address, Sizes.MAX_ARRAY)) {
      throw new BadInputException(
          "the ADF structure is damaged: "
              + length
              + " bytes at "
              + address
              + " lie outside the file");
    }
    ByteBuffer bytes = ByteBuffer.allocate((int) length).order(order);
    from(address).read(0, bytes);
    if (!text(bytes, 0, 4).equalsIgnoreCase(tag)) {
      throw new BadInputException(
          "the ADF structure is damaged: the tag " + tag + " is missing at byte " + address);
    }
    return bytes;
  }

  long pointer(ByteBuffer bytes, int at) {
    return binary
        ? bytes.getLong(at) * BLOCK + Integer.toUnsignedLong(bytes.getInt(at + 8))
        : hex(bytes, at, 8) * BLOCK + hex(bytes, at + 8, 4);
  }

  long dimension(ByteBuffer bytes, int at) {
    return binary ? bytes.getLong(at) : hex(bytes, at, 8);
  }

  /** Returns the type of a code. The header states the widths of the writing machine's types. */
  ValueType valueType(String code) {
    ValueType type = DataTypes.of(code);
    int field =
        switch (code) {
          case "I4", "U4" -> 2;
          case "I8", "U8" -> 3;
          case "R4" -> 4;
          case "R8" -> 5;
          default -> -1;
        };
    int width = field < 0 ? 0 : (int) hex(header, 106 + 2 * field, 2);
    if (width == 4 || width == 8) {
      return ValueType.of(type.kind(), width);
    }
    if (type.members().isEmpty()) {
      return type;
    }
    return ValueType.compound(
        type.size(),
        type.members().stream()
            .map(part -> new ValueType.Member(part.name(), part.offset(), part.type(), order))
            .toList());
  }

  static long hex(ByteBuffer bytes, int at, int digits) {
    long value = 0;
    for (int place = at; place < at + digits; place++) {
      int digit = Character.digit(bytes.get(place), 16);
      if (digit < 0) {
        throw new BadInputException("the ADF structure is damaged: a count is not hexadecimal");
      }
      value = 16 * value + digit;
    }
    return value;
  }

  static String text(ByteBuffer bytes, int at, int length) {
    return Texts.decode(bytes.array(), bytes.arrayOffset() + at, length);
  }
}
