package org.meshconv.hdf5.write;

import io.jhdf.BufferBuilder;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.meshconv.hdf5.ByteTarget;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.hdf5.spec.Encoding;

/**
 * Lays out a file without native code, with jhdf's buffers and checksums. Its stock writer would
 * choose string sizes itself, and knows neither links nor creation order.
 */
final class JhdfLayout {
  /** The last version that HDF5 1.8 opens. */
  private static final int SUPERBLOCK_VERSION = 2;

  private final FileSpace space;
  private final boolean ordered;
  private final Map<NewObject, Long> addresses;

  private JhdfLayout(FileSpace space, boolean ordered, Map<NewObject, Long> addresses) {
    this.space = space;
    this.ordered = ordered;
    this.addresses = addresses;
  }

  /** Writes all but the datasets' values, and enters where those belong. */
  static void write(
      ByteTarget file, NewObject root, boolean ordered, Map<NewObject, Long> addresses) {
    FileSpace space = new FileSpace(file);
    long start = space.reserve(superblock(0, 0).remaining());
    long rootAddress = new JhdfLayout(space, ordered, addresses).object(root);
    // The root's header is written last, so the file already has its whole length.
    space.put(start, superblock(space.end(), rootAddress));
  }

  private static ByteBuffer superblock(long end, long root) {
    return new BufferBuilder()
        .writeLong(Encoding.SIGNATURE)
        .writeByte(SUPERBLOCK_VERSION)
        .writeByte(FileSpace.NUMBER_SIZE)
        .writeByte(FileSpace.NUMBER_SIZE)
        .writeByte(0) // Nobody has the file open.
        .writeLong(0) // There is no user block,
        .writeLong(Encoding.UNDEFINED) // and no extension.
        .writeLong(end)
        .writeLong(root)
        .appendChecksum()
        .build();
  }

  /** Writes an object behind all that it points to, and returns its header's address. */
  private long object(NewObject node) {
    HeaderEncoder header = new HeaderEncoder();
    ReservedArray values = node.values;
    if (values != null) {
      long data = space.reserve(values.byteCount());
      addresses.put(node, data);
      header.dataset(values, data);
    } else {
      addMembers(node.children, header);
    }
    node.attributes.forEach(header::attribute);
    return space.append(header.header());
  }

  private void addMembers(List<NewObject> members, HeaderEncoder header) {
    List<EncodedLink> links = new ArrayList<>();
    for (NewObject member : members) {
      long address = member.linkPath == null ? object(member) : Encoding.UNDEFINED;
      links.add(EncodedLink.of(member, address, ordered, links.size()));
    }
    if (LinkIndex.isWorthwhile(links)) {
      header.group(links.size(), ordered, LinkIndex.write(space, links, ordered));
    } else {
      header.group(links.size(), ordered, LinkIndex.NONE);
      links.forEach(header::link);
    }
  }
}
