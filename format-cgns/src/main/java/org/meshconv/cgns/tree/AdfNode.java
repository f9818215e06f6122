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
import org.meshconv.hdf5.ByteSource;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.Texts;
import org.meshconv.hdf5.ValueType;
import org.meshconv.model.BadInputException;
import org.meshconv.model.MeshException;

/** A CGNS node in the ADF container. */
final class AdfNode implements StoredNode {
  static final int NODE_SIZE = 246;
  static final int CHILD_SIZE = 32 + AdfFile.POINTER_SIZE;

  /** A variable structure starts with its tag and a pointer to its end. */
  static final int PREFIX = 4 + AdfFile.POINTER_SIZE;

  private final AdfFile file;
  private final ByteBuffer header;
  private final String path;

  /** Reads a node; an empty parent path marks the root. */
  AdfNode(AdfFile file, String parentPath, long address) {
    this.file = file;
    header = file.read(address, NODE_SIZE, "NoDe");
    path =
        parentPath.isEmpty()
            ? "/"
            : (parentPath.equals("/") ? "" : parentPath) + "/" + AdfFile.text(header, 4, 32);
  }

  @Override
  public String name() {
    return AdfFile.text(header, 4, 32);
  }

  @Override
  public String label() {
    return AdfFile.text(header, 36, 32);
  }

  @Override
  public String type() {
    return AdfFile.text(header, 96, 32).toUpperCase(Locale.ROOT);
  }

  @Override
  public List<StoredNode> children() {
    try {
      long count = AdfFile.hex(header, 68, 8);
      List<StoredNode> children = new ArrayList<>();
      if (count > 0) {
        ByteBuffer table = file.read(file.pointer(header, 84), PREFIX + count * CHILD_SIZE, "SNTb");
        for (int child = 0; child < count; child++) {
          children.add(
              new AdfNode(file, path, file.pointer(table, PREFIX + child * CHILD_SIZE + 32)));
        }
      }
      return children;
    } catch (MeshException e) {
      throw e.at(path);
    }
  }

  @Override
  public @Nullable Target link() {
    StoredArray data = type().equals("LK") ? data() : null;
    if (data == null) {
      return null;
    }
    String text = Texts.decode(data.bytes());
    // The oldest files separate the two by a blank.
    int split = text.contains(">") ? text.indexOf('>') : text.indexOf(' ');
    return new Target(text.substring(0, Math.max(split, 0)), text.substring(split + 1));
  }

  @Override
  public @Nullable StoredArray data() {
    ValueType type;
    long[] shape;
    TreeMap<Long, ByteSource> chunks = new TreeMap<>();
    long stored;
    try {
      shape = new long[(int) Math.min(12, AdfFile.hex(header, 128, 2))];
      if (type().equals("MT") || type().isEmpty() || shape.length == 0) {
        return null;
      }
      Arrays.setAll(shape, axis -> file.dimension(header, 130 + 8 * (shape.length - 1 - axis)));
      type = file.valueType(type());
      stored = findChunks(chunks);
    } catch (MeshException e) {
      throw e.at(path);
    }
    StoredArray array =
        new StoredArray(
            path, type, file.order(), shape, (offset, target) -> read(chunks, offset, target));
    // A node whose data was never written reads as zeros, as in the CGNS library.
    if (array.byteCount()
        > (chunks.isEmpty() ? Math.max(file.size(), 1 << 20) : Math.min(stored, file.size()))) {
      throw array.fault(
          "it claims "
              + array.count()
              + " values, but the file holds only "
              + stored
              + " bytes for them");
    }
    return array;
  }

  /** Files each chunk under the offset of its first byte, and returns their total size. */
  private long findChunks(Map<Long, ByteSource> chunks) {
    int count = (int) AdfFile.hex(header, 226, 4);
    long address = count == 0 ? 0 : file.pointer(header, 230);
    ByteBuffer table =
        count > 1 ? file.read(address, PREFIX + 2L * count * AdfFile.POINTER_SIZE, "DCtb") : null;
    long total = 0;
    for (int chunk = 0; chunk < count; chunk++) {
      long start =
          table == null ? address : file.pointer(table, PREFIX + 2 * chunk * AdfFile.POINTER_SIZE);
      long end = file.pointer(file.read(start, PREFIX, "DaTa"), 4);
      if (end < start + PREFIX || end > file.size()) {
        throw new BadInputException(
            "the ADF structure is damaged: the data at byte " + start + " ends at " + end);
      }
      chunks.put(total, file.from(start + PREFIX));
      total += end - start - PREFIX;
    }
    return total;
  }

  private static void read(NavigableMap<Long, ByteSource> chunks, long offset, ByteBuffer target) {
    int limit = target.limit();
    long at = offset;
    while (target.hasRemaining()) {
      Map.Entry<Long, ByteSource> chunk = chunks.floorEntry(at);
      if (chunk == null) {
        target.put(new byte[target.remaining()]);
        return;
      }
      Long next = chunks.higherKey(at);
      int part = (int) Math.min(target.remaining(), next == null ? Long.MAX_VALUE : next - at);
      chunk.getValue().read(at - chunk.getKey(), target.limit(target.position() + part));
      target.limit(limit);
      at += part;
    }
  }
}
