package org.meshconv.cgns.tree;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HexFormat;
import org.meshconv.hdf5.ByteTarget;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.hdf5.Texts;

/** Lays out a tree in ADF's variant B, little-endian: each node, its child table, then its data. */
final class AdfWriter {
  private static final int ROOT = 266;
  private static final int TAG = 4;

  /** A fixed date keeps the output's bytes the same from run to run. */
  private static final String DATE = "Thu Jan  1 00:00:00 1970";

  private final FileChannel channel;
  private long end = ROOT;

  private AdfWriter(FileChannel channel) {
    this.channel = channel;
  }

  /** Writes all but the reserved arrays, whose regions then write into the returned channel. */
  static FileChannel create(Path file, NewNode root) throws IOException {
    FileChannel channel =
        FileChannel.open(
            file,
            StandardOpenOption.WRITE,
            StandardOpenOption.CREATE,
            StandardOpenOption.TRUNCATE_EXISTING);
    try {
      AdfWriter writer = new AdfWriter(channel);
      writer.node(root, "ADF MotherNode", "Root Node of ADF File");
      writer.header();
      return channel;
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  private void header() throws IOException {
    ByteBuffer bytes =
        buffer(ROOT).put(new byte[] {(byte) 0xC0, (byte) 0xA8, (byte) 0xA3, (byte) 0xA9});
    text(bytes, AdfFile.SIGNATURE + " B02012>AdF0");
    bytes.put(Texts.fixed(DATE, 28, ' '));
    text(bytes, "AdF1").put(Texts.fixed(DATE, 28, ' '));
    text(bytes, "AdF2LBAdF3010204080408080808080808AdF4");
    for (long address : new long[] {ROOT, end - 1, AdfFile.HEADER_SIZE, -1}) {
      pointer(bytes, address);
    }
    text(bytes, "AdF5fCbt");
    for (int list = 0; list < 6; list++) {
      pointer(bytes, -1);
    }
    write(0, text(bytes, "Fcte"));
    int padding = (int) (-end & (AdfFile.BLOCK - 1));
    write(end, text(buffer(padding), "z".repeat(padding)));
  }

  private long node(NewNode node, String name, String label) throws IOException {
    if (node.link != null) {
      byte[] target = (node.link.file() + ">" + node.link.path()).getBytes(StandardCharsets.UTF_8);
      node.bytes("LK", target, target.length);
    }
    long address = take(AdfNode.NODE_SIZE);
    int count = node.children.size();
    int tableSize = AdfNode.PREFIX + count * AdfNode.CHILD_SIZE + TAG;
    long table = count == 0 ? -1 : take(tableSize);
    long data = node.array == null || node.array.byteCount() == 0 ? -1 : data(node.array);
    ByteBuffer bytes =
        text(buffer(AdfNode.NODE_SIZE), "NoDe")
            .put(Texts.fixed(name, 32, ' '))
            .put(Texts.fixed(label, 32, ' '));
    text(bytes, hex(count, 8) + hex(count, 8));
    pointer(bytes, table).put(Texts.fixed(node.type, 32, ' '));
    text(bytes, hex(node.dimensions().length, 2));
    for (long dimension : Arrays.copyOf(node.dimensions(), 12)) {
      bytes.putLong(dimension);
    }
    text(bytes, hex(data < 0 ? 0 : 1, 4));
    write(address, text(pointer(bytes, data), "TaiL"));
    if (count > 0) {
      ByteBuffer entries = pointer(text(buffer(tableSize), "SNTb"), table + tableSize - TAG);
      for (NewNode child : node.children) {
        pointer(
            entries.put(Texts.fixed(child.name, 32, ' ')), node(child, child.name, child.label));
      }
      write(table, text(entries, "snTE"));
    }
    return address;
  }

  private long data(ReservedArray region) throws IOException {
    long address = take(AdfNode.PREFIX + region.byteCount() + TAG);
    write(address, pointer(text(buffer(AdfNode.PREFIX), "DaTa"), end - TAG));
    write(end - TAG, text(buffer(TAG), "dEnD"));
    region.bind(ByteTarget.of(channel, address + AdfNode.PREFIX));

    return address;
  }

  private long take(long size) {
    end += size;
    return end - size;
  }

  private void write(long address, ByteBuffer bytes) throws IOException {
    bytes.flip();
    while (bytes.hasRemaining()) {
      channel.write(bytes, address + bytes.position());
    }
  }

  private static ByteBuffer buffer(int size) {
    return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static ByteBuffer text(ByteBuffer bytes, String text) {
    return bytes.put(text.getBytes(StandardCharsets.US_ASCII));
  }

  /** A negative address gives the null pointer. */
  private static ByteBuffer pointer(ByteBuffer bytes, long address) {
    return address < 0
        ? bytes.putLong(0).putInt(AdfFile.BLOCK)
        : bytes.putLong(address / AdfFile.BLOCK).putInt((int) (address % AdfFile.BLOCK));
  }

  private static String hex(int value, int digits) {
    return HexFormat.of().withUpperCase().toHexDigits(value, digits);
  }
}
