package org.meshconv.cgns.tree;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.tree.AdfLayout.NodeHeader;
import org.meshconv.hdf5.ByteSource;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.Texts;
import org.meshconv.hdf5.ValueType;
import org.meshconv.model.MeshException;

/** A CGNS node in the ADF container. */
final class AdfNode implements StoredNode {
  /** Data that was never written takes no room, so it may be this large in the smallest file. */
  private static final int UNWRITTEN_BYTES_ALLOWED = 1 << 20;

  private final AdfFile file;
  private final ByteBuffer header;
  private final String path;

  private AdfNode(AdfFile file, ByteBuffer header, String path) {
    this.file = file;
    this.header = header;
    this.path = path;
  }

  static AdfNode root(AdfFile file, long address) {
    return new AdfNode(file, file.read(address, NodeHeader.SIZE, AdfLayout.NODE_TAG), "/");
  }

  private AdfNode child(long address) {
    ByteBuffer childHeader = file.read(address, NodeHeader.SIZE, AdfLayout.NODE_TAG);
    String childName = AdfFile.text(childHeader, NodeHeader.NAME_AT, AdfLayout.TEXT_SIZE);
    return new AdfNode(file, childHeader, (path.equals("/") ? "" : path) + "/" + childName);
  }

  @Override
  public String name() {
    return AdfFile.text(header, NodeHeader.NAME_AT, AdfLayout.TEXT_SIZE);
  }

  @Override
  public String label() {
    return AdfFile.text(header, NodeHeader.LABEL_AT, AdfLayout.TEXT_SIZE);
  }

  @Override
  public String type() {
    return AdfFile.text(header, NodeHeader.TYPE_AT, AdfLayout.TEXT_SIZE).toUpperCase(Locale.ROOT);
  }

  @Override
  public List<StoredNode> children() {
    try {
      long count = AdfFile.hex(header, NodeHeader.CHILD_COUNT_AT, NodeHeader.CHILD_COUNT_DIGITS);
      if (count == 0) {
        return List.of();
      }
      ByteBuffer table =
          file.read(
              file.pointer(header, NodeHeader.CHILD_TABLE_AT),
              AdfLayout.PREFIX_SIZE + count * AdfLayout.CHILD_ENTRY_SIZE,
              AdfLayout.CHILD_TABLE_TAG);
      List<StoredNode> children = new ArrayList<>();
      for (int index = 0; index < count; index++) {
        int entry = AdfLayout.PREFIX_SIZE + index * AdfLayout.CHILD_ENTRY_SIZE;
        children.add(child(file.pointer(table, entry + AdfLayout.TEXT_SIZE)));
      }
      return children;
    } catch (MeshException e) {
      throw e.at(path);
    }
  }

  @Override
  public @Nullable Target link() {
    StoredArray data = type().equals(DataTypes.LINK) ? data() : null;
    if (data == null) {
      return null;
    }
    String text = Texts.decode(data.bytes());
    // The oldest files separate the file from the path by a blank.
    int split = text.contains(">") ? text.indexOf('>') : text.indexOf(' ');
    return new Target(text.substring(0, Math.max(split, 0)), text.substring(split + 1));
  }

  @Override
  public @Nullable StoredArray data() {
    long[] shape;
    ValueType type;
    Chunks chunks;
    try {
      long rank = AdfFile.hex(header, NodeHeader.RANK_AT, NodeHeader.RANK_DIGITS);
      if (type().equals(DataTypes.NO_DATA) || type().isEmpty() || rank == 0) {
        return null;
      }
      shape = new long[(int) Math.min(StoredNode.MAX_RANK, rank)];
      Arrays.setAll(shape, axis -> file.dimension(header, shape.length - 1 - axis));
      type = file.valueType(type());
      chunks = chunks();
    } catch (MeshException e) {
      throw e.at(path);
    }
    StoredArray array = new StoredArray(path, type, file.order(), shape, chunks);
    long mostBytes =
        chunks.byOffset.isEmpty()
            ? Math.max(file.size(), UNWRITTEN_BYTES_ALLOWED)
            : Math.min(chunks.byteCount, file.size());
    if (array.byteCount() > mostBytes) {
      throw array.fault(
          "it claims "
              + array.count()
              + " values, but the file holds only "
              + chunks.byteCount
              + " bytes for them");
    }
    return array;
  }

  private Chunks chunks() {
    NavigableMap<Long, ByteSource> byOffset = new TreeMap<>();
    long byteCount = 0;
    for (long address : chunkAddresses()) {
      ByteBuffer prefix = file.read(address, AdfLayout.PREFIX_SIZE, AdfLayout.CHUNK_TAG);
      long start = address + AdfLayout.PREFIX_SIZE;
      long end = file.pointer(prefix, AdfLayout.TAG_SIZE);
      if (end < start || end > file.size()) {
        throw AdfFile.damaged("the data at byte " + address + " ends at " + end);
      }
      byOffset.put(byteCount, file.from(start));
      byteCount += end - start;
    }
    return new Chunks(byOffset, byteCount);
  }

  private long[] chunkAddresses() {
    int count = (int) AdfFile.hex(header, NodeHeader.CHUNK_COUNT_AT, NodeHeader.CHUNK_COUNT_DIGITS);
    long[] addresses = new long[count];
    if (count == 1) {
      addresses[0] = file.pointer(header, NodeHeader.DATA_AT);
    } else if (count > 1) {
      ByteBuffer table =
          file.read(
              file.pointer(header, NodeHeader.DATA_AT),
              AdfLayout.PREFIX_SIZE + (long) count * AdfLayout.CHUNK_ENTRY_SIZE,
              AdfLayout.CHUNK_TABLE_TAG);
      for (int chunk = 0; chunk < count; chunk++) {
        addresses[chunk] =
            file.pointer(table, AdfLayout.PREFIX_SIZE + chunk * AdfLayout.CHUNK_ENTRY_SIZE);
      }
    }
    return addresses;
  }

  /**
   * A node's chunks as one row of bytes, each under the offset of its first byte. Without any chunk
   * the data reads as zeros, as in the CGNS library.
   */
  private record Chunks(NavigableMap<Long, ByteSource> byOffset, long byteCount)
      implements ByteSource {
    @Override
    public void read(long offset, ByteBuffer target) {
      if (byOffset.isEmpty()) {
        target.put(new byte[target.remaining()]);
        return;
      }
      int limit = target.limit();
      long at = offset;
      while (target.hasRemaining()) {
        Map.Entry<Long, ByteSource> chunk = byOffset.floorEntry(at);
        Long next = byOffset.higherKey(at);
        int part = (int) Math.min(target.remaining(), next == null ? Long.MAX_VALUE : next - at);
        chunk.getValue().read(at - chunk.getKey(), target.limit(target.position() + part));
        target.limit(limit);
        at += part;
      }
    }
  }
}
