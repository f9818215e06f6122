package org.meshconv.hdf5.write;

import io.jhdf.BufferBuilder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.spec.Encoding;
import org.meshconv.hdf5.spec.LinkFormat;
import org.meshconv.hdf5.spec.MessageType;
import org.meshconv.hdf5.spec.TypeClass;
import org.meshconv.model.TargetLimitException;

/** Collects the messages of one object, and encodes them as a version 2 object header. */
final class HeaderEncoder {
  private static final int LARGEST_MESSAGE = 0xFFFF;
  private static final int SIZE_IN_FOUR_BYTES = 0x02;
  private static final int ALLOCATED_EARLY_AND_NEVER_FILLED = 0x05;
  private static final int CONTIGUOUS = 1;
  private static final int SCALAR = 0;
  private static final int SIMPLE = 1;

  private final BufferBuilder all = new BufferBuilder();

  /** Describes a group. Without an index, its links must be added too. */
  void group(int linkCount, boolean ordered, LinkIndex index) {
    BufferBuilder info = version(0);
    if (ordered) {
      info.writeByte(LinkFormat.ORDER_TRACKED | LinkFormat.ORDER_INDEXED).writeLong(linkCount);
      info.writeLong(index.heap()).writeLong(index.byName()).writeLong(index.byOrder());
    } else {
      info.writeByte(0).writeLong(index.heap()).writeLong(index.byName());
    }
    add(MessageType.LINK_INFO, info);
    add(MessageType.GROUP_INFO, version(0).writeByte(0));
  }

  void link(EncodedLink link) {
    add(MessageType.LINK, new BufferBuilder().writeBytes(link.message));
  }

  /** Describes a contiguous dataset. */
  void dataset(ReservedArray values, long address) {
    add(MessageType.DATASPACE, space(values.shape()));
    add(MessageType.DATATYPE, type(values.type()));
    add(MessageType.FILL_VALUE, version(3).writeByte(ALLOCATED_EARLY_AND_NEVER_FILLED));
    add(
        MessageType.LAYOUT,
        version(3)
            .writeByte(CONTIGUOUS)
            .writeLong(values.byteCount() == 0 ? Encoding.UNDEFINED : address)
            .writeLong(values.byteCount()));
  }

  void attribute(NewObject.Attribute attribute) {
    byte[] name = terminated(attribute.name());
    ByteBuffer type = type(attribute.type()).build();
    ByteBuffer space =
        space(attribute.shape().stream().mapToLong(Long::longValue).toArray()).build();
    add(
        MessageType.ATTRIBUTE,
        version(3)
            .writeByte(0) // Nothing is shared.
            .writeShort(name.length)
            .writeShort(type.limit())
            .writeShort(space.limit())
            .writeByte(0) // The name counts as ASCII, as with the HDF5 library.
            .writeBytes(name)
            .writeBuffer(type)
            .writeBuffer(space)
            .writeBytes(attribute.bytes().array()));
  }

  /** Returns the object header that holds the messages. */
  ByteBuffer header() {
    ByteBuffer messages = all.build();
    return FileSpace.start("OHDR", 2)
        .writeByte(SIZE_IN_FOUR_BYTES)
        .writeInt(messages.limit())
        .writeBuffer(messages)
        .appendChecksum()
        .build();
  }

  private void add(int type, BufferBuilder message) {
    ByteBuffer bytes = message.build();
    if (bytes.limit() > LARGEST_MESSAGE) {
      throw new TargetLimitException(
          "an attribute or a link has "
              + bytes.limit()
              + " bytes; without the HDF5 library the limit is "
              + LARGEST_MESSAGE);
    }
    all.writeByte(type).writeShort(bytes.limit()).writeByte(0).writeBuffer(bytes);
  }

  private static BufferBuilder version(int version) {
    return new BufferBuilder().writeByte(version);
  }

  private static BufferBuilder space(long[] shape) {
    BufferBuilder space = version(2).writeByte(shape.length).writeByte(0);
    space.writeByte(shape.length == 0 ? SCALAR : SIMPLE);
    Arrays.stream(shape).forEach(space::writeLong);
    return space;
  }

  private static BufferBuilder type(ValueType type) {
    return switch (type.kind()) {
      case SIGNED -> number(TypeClass.INTEGER, TypeClass.SIGNED, type.size());
      case UNSIGNED -> number(TypeClass.INTEGER, 0, type.size());
      case REAL -> real(type.size());
      case TEXT, NUL_FILLED_TEXT, BLANK_FILLED_TEXT ->
          typeStart(TypeClass.STRING, 1, padding(type), type.size());
      case COMPOUND -> compound(type);
      case OTHER ->
          throw new IllegalArgumentException("values of an unknown type cannot be written");
    };
  }

  /** Returns how a text is filled, by the number that files and the HDF5 library share. */
  static int padding(ValueType text) {
    return switch (text.kind()) {
      case NUL_FILLED_TEXT -> TypeClass.NUL_FILLED;
      case BLANK_FILLED_TEXT -> TypeClass.BLANK_FILLED;
      default -> TypeClass.NUL_TERMINATED;
    };
  }

  private static BufferBuilder typeStart(int typeClass, int version, int flags, int size) {
    return new BufferBuilder()
        .writeByte((version << 4) | typeClass)
        .writeUnsignedNumber(flags, 3)
        .writeInt(size);
  }

  /** A number starts at bit 0, and uses all its bits. */
  private static BufferBuilder number(int typeClass, int flags, int size) {
    return typeStart(typeClass, 1, flags, size).writeShort(0).writeShort(Byte.SIZE * size);
  }

  private static BufferBuilder real(int size) {
    int signBit = Byte.SIZE * size - 1;
    return number(TypeClass.REAL, (signBit << Byte.SIZE) | TypeClass.IMPLIED_LEADING_BIT, size)
        .writeByte(TypeClass.mantissaBits(size)) // The exponent starts above the mantissa.
        .writeByte(TypeClass.exponentBits(size))
        .writeByte(0)
        .writeByte(TypeClass.mantissaBits(size))
        .writeInt(TypeClass.exponentBias(size));
  }

  private static BufferBuilder compound(ValueType type) {
    BufferBuilder bytes = typeStart(TypeClass.COMPOUND, 3, type.members().size(), type.size());
    for (ValueType.Member member : type.members()) {
      bytes
          .writeBytes(terminated(member.name()))
          .writeUnsignedNumber(member.offset(), Encoding.bytesFor(type.size()))
          .writeBuffer(type(member.type()).build());
    }
    return bytes;
  }

  private static byte[] terminated(String text) {
    return (text + "\0").getBytes(StandardCharsets.UTF_8);
  }
}
