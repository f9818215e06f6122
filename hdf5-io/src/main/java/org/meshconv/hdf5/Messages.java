package org.meshconv.hdf5;

import io.jhdf.BufferBuilder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.meshconv.model.MeshException;

/** Encodes the messages of a version 2 object header, as the HDF5 file format defines them. */
final class Messages {
  private static final long UNDEFINED = -1;

  private final BufferBuilder all = new BufferBuilder();

  /** Describes a group whose links all stand in its header. */
  void group(int links, boolean ordered) {
    BufferBuilder info = new BufferBuilder().writeByte(0).writeByte(ordered ? 3 : 0);
    if (ordered) {
      info.writeLong(links).writeLong(UNDEFINED);
    }
    add(0x02, info.writeLong(UNDEFINED).writeLong(UNDEFINED));
    add(0x0A, new BufferBuilder().writeShort(0));
  }

  /** Adds a link to an object's header, or by a path. An order below 0 is not tracked. */
  void link(Plan target, long header, int order) {
    byte[] name = target.name.getBytes(StandardCharsets.UTF_8);
    int kind = target.linkPath == null ? 0 : target.linkFile.isEmpty() ? 1 : 64;
    BufferBuilder link =
        new BufferBuilder().writeByte(1).writeByte(order < 0 ? 0x19 : 0x1D).writeByte(kind);
    if (order >= 0) {
      link.writeLong(order);
    }
    link.writeByte(name.length == target.name.length() ? 0 : 1)
        .writeShort(name.length)
        .writeBytes(name);
    if (kind == 0) {
      link.writeLong(header);
    } else {
      byte[] path =
          (kind == 1
                  ? "" + target.linkPath
                  : "\0" + target.linkFile + "\0" + target.linkPath + "\0")
              .getBytes(StandardCharsets.UTF_8);
      link.writeShort(path.length).writeBytes(path);
    }
    add(0x06, link);
  }

  /** Describes a contiguous dataset that was allocated at once and never filled. */
  void dataset(Region region, long[] shape, long address) {
    add(0x01, space(shape));
    add(0x03, type(region.type()));
    add(0x05, new BufferBuilder().writeByte(3).writeByte(0x05));
    add(
        0x08,
        new BufferBuilder()
            .writeByte(3)
            .writeByte(1)
            .writeLong(region.byteCount() == 0 ? UNDEFINED : address)
            .writeLong(region.byteCount()));
  }

  void attribute(Plan.Attribute attribute) {
    byte[] name = terminated(attribute.name());
    ByteBuffer type = type(attribute.type()).build();
    ByteBuffer space =
        space(attribute.shape().stream().mapToLong(Long::longValue).toArray()).build();
    add(
        0x0C,
        new BufferBuilder()
            .writeByte(3)
            .writeByte(0)
            .writeShort(name.length)
            .writeShort(type.limit())
            .writeShort(space.limit())
            .writeByte(0)
            .writeBytes(name)
            .writeBuffer(type)
            .writeBuffer(space)
            .writeBytes(attribute.bytes().array()));
  }

  /** Returns the object header that holds the messages. */
  ByteBuffer header() {
    ByteBuffer messages = all.build();
    return new BufferBuilder()
        .writeBytes("OHDR".getBytes(StandardCharsets.US_ASCII))
        .writeByte(2)
        .writeByte(2)
        .writeInt(messages.limit())
        .writeBuffer(messages)
        .appendChecksum()
        .build();
  }

  private void add(int kind, BufferBuilder message) {
    ByteBuffer bytes = message.build();
    if (bytes.limit() > 0xFFFF) {
      throw new MeshException(
          "an attribute or a link has "
              + bytes.limit()
              + " bytes; without the HDF5 library the limit is 65535");
    }
    all.writeByte(kind).writeShort(bytes.limit()).writeByte(0).writeBuffer(bytes);
  }

  private static BufferBuilder space(long[] shape) {
    BufferBuilder space =
        new BufferBuilder()
            .writeByte(2)
            .writeByte(shape.length)
            .writeByte(0)
            .writeByte(shape.length == 0 ? 0 : 1);
    Arrays.stream(shape).forEach(space::writeLong);
    return space;
  }

  private static BufferBuilder type(ValueType type) {
    int size = type.size();
    BufferBuilder bytes = new BufferBuilder();
    // The first four bytes hold the class, the version and the class's own flags.
    switch (type.kind()) {
      case SIGNED, UNSIGNED ->
          bytes
              .writeInt(type.kind() == ValueType.Kind.SIGNED ? 0x0810 : 0x10)
              .writeInt(size)
              .writeShort(0)
              .writeShort(8 * size);
      case REAL -> {
        int mantissa = size == 4 ? 23 : 52;
        int exponent = 8 * size - 1 - mantissa;
        bytes
            .writeInt((8 * size - 1) << 16 | 0x2011)
            .writeInt(size)
            .writeShort(0)
            .writeShort(8 * size);
        bytes
            .writeByte(mantissa)
            .writeByte(exponent)
            .writeByte(0)
            .writeByte(mantissa)
            .writeInt((1 << (exponent - 1)) - 1);
      }
      case TEXT -> bytes.writeInt(0x13).writeInt(size);
      case NUL_FILLED_TEXT -> bytes.writeInt(0x113).writeInt(size);
      case BLANK_FILLED_TEXT -> bytes.writeInt(0x213).writeInt(size);
      case COMPOUND -> {
        bytes.writeInt(type.members().size() << 8 | 0x36).writeInt(size);
        int width = (39 - Integer.numberOfLeadingZeros(size)) / 8;
        for (ValueType.Member member : type.members()) {
          bytes
              .writeBytes(terminated(member.name()))
              .writeBytes(Arrays.copyOf(Plan.bytes(member.offset()), width))
              .writeBuffer(type(member.type()).build());
        }
      }
      case OTHER ->
          throw new IllegalArgumentException("values of an unknown type cannot be written");
    }
    return bytes;
  }

  private static byte[] terminated(String text) {
    return (text + "\0").getBytes(StandardCharsets.UTF_8);
  }
}
