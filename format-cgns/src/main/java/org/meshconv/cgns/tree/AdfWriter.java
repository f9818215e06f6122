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
import org.meshconv.cgns.tree.AdfLayout.FileHeader;
import org.meshconv.cgns.tree.AdfLayout.FreeTable;
import org.meshconv.cgns.tree.AdfLayout.NodeHeader;
import org.meshconv.hdf5.ByteTarget;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.hdf5.Texts;

/** Lays out a tree in ADF's variant B, little-endian: each node, its child table, then its data. */
final class AdfWriter {
  private static final int ROOT_ADDRESS = FileHeader.SIZE + FreeTable.SIZE;
  private static final long NO_ADDRESS = -1;
  private static final byte[] MAGIC = {(byte) 0xC0, (byte) 0xA8, (byte) 0xA3, (byte) 0xA9};

  /** The variant, and the version of the ADF library that has it. */
  private static final String VERSION = " B02012>";

  /** Little-endian numbers, from a 64-bit machine. */
  private static final String MACHINE = "LB";

  /** Two digits each for char, short, int, long, float and double, and for a pointer to each. */
  private static final String TYPE_SIZES = "010204080408080808080808";

  /** A fixed date keeps the output's bytes the same from run to run. */
  private static final String DATE = "Thu Jan  1 00:00:00 1970";

  private final FileChannel channel;
  private long end = ROOT_ADDRESS;

  private AdfWriter(FileChannel channel) {
    this.channel = channel;
  }

  /** Writes all but the reserved arrays, which then write into the returned channel. */
  static FileChannel create(Path file, NewNode root) throws IOException {
    FileChannel channel =
        FileChannel.open(
            file,
            StandardOpenOption.WRITE,
            StandardOpenOption.CREATE,
            StandardOpenOption.TRUNCATE_EXISTING);
    try {
      AdfWriter writer = new AdfWriter(channel);
      writer.writeNode(root, "ADF MotherNode", "Root Node of ADF File");
      writer.writeHeader();
      return channel;
    } catch (IOException | RuntimeException e) {
      channel.close();
      throw e;
    }
  }

  private void writeHeader() throws IOException {
    ByteBuffer bytes = buffer(ROOT_ADDRESS).put(MAGIC);
    text(bytes, FileHeader.SIGNATURE + VERSION);
    text(bytes, "AdF0").put(Texts.fixed(DATE, FileHeader.DATE_SIZE, ' '));
    text(bytes, "AdF1").put(Texts.fixed(DATE, FileHeader.DATE_SIZE, ' '));
    text(bytes, "AdF2" + MACHINE + "AdF3" + TYPE_SIZES + "AdF4");
    pointer(bytes, ROOT_ADDRESS);
    pointer(bytes, end - 1);
    pointer(bytes, FileHeader.SIZE); // The table of free space.
    pointer(bytes, NO_ADDRESS);
    text(bytes, "AdF5");
    text(bytes, "fCbt");
    for (int list = 0; list < FreeTable.POINTERS; list++) {
      pointer(bytes, NO_ADDRESS);
    }
    write(0, text(bytes, "Fcte"));
    int padding = Math.floorMod(-end, AdfLayout.BLOCK_SIZE);
    write(end, text(buffer(padding), "z".repeat(padding)));
  }

  /** Writes a node with all below it, and returns its address. */
  private long writeNode(NewNode node, String name, String label) throws IOException {
    ReservedArray array = node.link == null ? node.array : linkData(node.link);
    long[] dimensions = array == null ? new long[0] : TreeNode.reversed(array.shape());
    int childCount = node.children.size();
    int tableSize =
        AdfLayout.PREFIX_SIZE + childCount * AdfLayout.CHILD_ENTRY_SIZE + AdfLayout.TAG_SIZE;
    long address = allocate(NodeHeader.SIZE);
    long table = childCount == 0 ? NO_ADDRESS : allocate(tableSize);
    long data = array == null || array.byteCount() == 0 ? NO_ADDRESS : writeChunk(array);
    ByteBuffer header =
        text(buffer(NodeHeader.SIZE), AdfLayout.NODE_TAG).put(padded(name)).put(padded(label));
    // The table's capacity follows the count, and is the same.
    text(header, hex(childCount, NodeHeader.CHILD_COUNT_DIGITS).repeat(2));
    pointer(header, table).put(padded(node.type));
    text(header, hex(dimensions.length, NodeHeader.RANK_DIGITS));
    for (long dimension : Arrays.copyOf(dimensions, StoredNode.MAX_RANK)) {
      header.putLong(dimension);
    }
    text(header, hex(data == NO_ADDRESS ? 0 : 1, NodeHeader.CHUNK_COUNT_DIGITS));
    write(address, text(pointer(header, data), "TaiL"));
    if (childCount > 0) {
      ByteBuffer entries = text(buffer(tableSize), AdfLayout.CHILD_TABLE_TAG);
      pointer(entries, table + tableSize - AdfLayout.TAG_SIZE);
      for (NewNode child : node.children) {
        pointer(entries.put(padded(child.name)), writeNode(child, child.name, child.label));
      }
      write(table, text(entries, "snTE"));
    }
    return address;
  }

  private static ReservedArray linkData(StoredNode.Target link) {
    byte[] text = (link.file() + ">" + link.path()).getBytes(StandardCharsets.UTF_8);
    return ReservedArray.holding(DataTypes.of(DataTypes.LINK), text, text.length);
  }

  /** Writes the tags around an array's values, tells it its place, and returns the address. */
  private long writeChunk(ReservedArray array) throws IOException {
    long address = allocate(AdfLayout.PREFIX_SIZE + array.byteCount() + AdfLayout.TAG_SIZE);
    long closingTag = end - AdfLayout.TAG_SIZE;
    write(address, pointer(text(buffer(AdfLayout.PREFIX_SIZE), AdfLayout.CHUNK_TAG), closingTag));
    write(closingTag, text(buffer(AdfLayout.TAG_SIZE), "dEnD"));
    array.bind(ByteTarget.of(channel, address + AdfLayout.PREFIX_SIZE));
    return address;
  }

  private long allocate(long size) {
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

  private static byte[] padded(String text) {
    return Texts.fixed(text, AdfLayout.TEXT_SIZE, ' ');
  }

  /** The null pointer is block 0 with an offset that no block has. */
  private static ByteBuffer pointer(ByteBuffer bytes, long address) {
    if (address == NO_ADDRESS) {
      return bytes.putLong(0).putInt(AdfLayout.BLOCK_SIZE);
    }
    return bytes
        .putLong(address / AdfLayout.BLOCK_SIZE)
        .putInt((int) (address % AdfLayout.BLOCK_SIZE));
  }

  private static String hex(int value, int digits) {
    return HexFormat.of().withUpperCase().toHexDigits(value, digits);
  }
}
