package org.meshconv.hdf5;

import io.jhdf.Superblock;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;

/**
 * Lays out a file without native code, from jhdf's superblock, buffers and checksums. Its stock
 * writer would choose string sizes itself, and knows neither links nor creation order.
 */
final class JhdfLayout {

  private final FileChannel channel;
  private final boolean ordered;
  private final Map<Plan, Long> addresses;
  private long end;

  private JhdfLayout(FileChannel channel, boolean ordered, Map<Plan, Long> addresses) {
    this.channel = channel;
    this.ordered = ordered;
    this.addresses = addresses;
  }

  static void write(Path file, Plan root, boolean ordered, Map<Plan, Long> addresses)
      throws IOException {
    try (FileChannel channel =
        FileChannel.open(file, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {

      JhdfLayout layout = new JhdfLayout(channel, ordered, addresses);
      // Only this constructor gives version 2, the last that HDF5 1.8 opens.
      Superblock.SuperblockV2V3 superblock = new Superblock.SuperblockV2V3();
      layout.end = superblock.getRootGroupObjectHeaderAddress();
      layout.object(root);
      layout.put(0, superblock.toBuffer(layout.end));
      // A dataset at the file's end may be written in part only, or last.
      if (channel.size() < layout.end) {
        layout.put(layout.end - 1, ByteBuffer.allocate(1));
      }
    }
  }

  /** Writes an object's header, with its data or its members behind it, and returns its address. */
  private long object(Plan plan) throws IOException {
    long start = end;
    long[] members = new long[plan.children.size()];
    // A header's size does not depend on the addresses in it.
    end = (start + header(plan, members, 0).remaining() + 7) & ~7L;
    long data = end;
    if (plan.region != null) {
      addresses.put(plan, data);
      end += plan.region.byteCount();
    }
    for (int index = 0; index < members.length; index++) {
      Plan child = plan.children.get(index);
      members[index] = child.linkPath == null ? object(child) : 0;
    }
    put(start, header(plan, members, data));
    return start;
  }

  private ByteBuffer header(Plan plan, long[] members, long data) {
    Messages messages = new Messages();
    if (plan.region != null) {
      messages.dataset(plan.region, plan.shape, data);
    } else {
      messages.group(members.length, ordered);
      for (int index = 0; index < members.length; index++) {
        messages.link(plan.children.get(index), members[index], ordered ? index : -1);
      }
    }
    plan.attributes.forEach(messages::attribute);
    return messages.header();
  }

  private void put(long address, ByteBuffer bytes) throws IOException {
    long at = address;
    while (bytes.hasRemaining()) {
      at += channel.write(bytes, at);
    }
  }
}
