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
  private static final int SUPERBLOCK_ROOM = 64;

  private final FileChannel channel;
  private final boolean ordered;
  private final Map<Plan, Long> addresses;
  private long end = SUPERBLOCK_ROOM;

  private JhdfLayout(FileChannel channel, boolean ordered, Map<Plan, Long> addresses) {
    this.channel = channel;
    this.ordered = ordered;
    this.addresses = addresses;
  }

  static void write(Path file, Plan root, boolean ordered, Map<Plan, Long> addresses)
      throws IOException {
    try (FileChannel channel =
        FileChannel.open(
            file,
            StandardOpenOption.WRITE,
            StandardOpenOption.CREATE,
            StandardOpenOption.TRUNCATE_EXISTING)) {
      JhdfLayout layout = new JhdfLayout(channel, ordered, addresses);
      long header = layout.object(root);
      layout.put(0, new Superblock.SuperblockV2V3(0, header).toBuffer(layout.end));
    }
  }

  /** Writes an object's header after its data and its members, and returns the header's address. */
  private long object(Plan plan) throws IOException {
    Messages messages = new Messages();
    if (plan.region != null) {
      end = (end + 7) & ~7L;
      addresses.put(plan, end);
      messages.dataset(plan.region, plan.shape, end);
      end += plan.region.byteCount();
    } else {
      messages.group(plan.children.size(), ordered);
      for (int index = 0; index < plan.children.size(); index++) {
        Plan child = plan.children.get(index);
        messages.link(child, child.linkPath == null ? object(child) : 0, ordered ? index : -1);
      }
    }
    plan.attributes.forEach(messages::attribute);
    long start = end;
    end = put(start, messages.header());
    return start;
  }

  private long put(long address, ByteBuffer bytes) throws IOException {
    long at = address;
    while (bytes.hasRemaining()) {
      at += channel.write(bytes, at);
    }
    return at;
  }
}
