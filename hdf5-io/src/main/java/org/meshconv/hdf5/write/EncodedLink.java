package org.meshconv.hdf5.write;

import io.jhdf.BufferBuilder;
import java.nio.charset.StandardCharsets;
import org.meshconv.hdf5.spec.LinkFormat;

/** A group's member as a link message, which goes into the group's header or into its heap. */
final class EncodedLink {
  private static final int NAME_LENGTH_IN_TWO_BYTES = 1;
  private static final int ASCII = 0;
  private static final int UTF_8 = 1;

  final byte[] name;
  final byte[] message;

  private EncodedLink(byte[] name, byte[] message) {
    this.name = name;
    this.message = message;
  }

  /** Encodes a link to the header at an address, or, if the member is a link, to its path. */
  static EncodedLink of(NewObject member, long address, boolean ordered, int order) {
    byte[] name = member.name.getBytes(StandardCharsets.UTF_8);
    int flags = NAME_LENGTH_IN_TWO_BYTES | LinkFormat.HAS_KIND | LinkFormat.HAS_ENCODING;
    BufferBuilder link = new BufferBuilder().writeByte(1);
    link.writeByte(ordered ? flags | LinkFormat.HAS_ORDER : flags).writeByte(kind(member));
    if (ordered) {
      link.writeLong(order);
    }
    link.writeByte(name.length == member.name.length() ? ASCII : UTF_8);
    link.writeShort(name.length).writeBytes(name);
    String path = member.linkPath;
    if (path == null) {
      link.writeLong(address);
    } else {
      // An external link starts with its version, 0.
      String target =
          member.linkFile.isEmpty() ? path : "\0" + member.linkFile + "\0" + path + "\0";
      byte[] bytes = target.getBytes(StandardCharsets.UTF_8);
      link.writeShort(bytes.length).writeBytes(bytes);
    }
    return new EncodedLink(name, link.build().array());
  }

  private static int kind(NewObject member) {
    if (member.linkPath == null) {
      return LinkFormat.HARD;
    }
    return member.linkFile.isEmpty() ? LinkFormat.SOFT : LinkFormat.EXTERNAL;
  }
}
