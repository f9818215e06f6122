package org.meshconv.hdf5.read;

import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.ByteSource;
import org.meshconv.model.MeshException;

/**
 * Gives the decoded bytes of each chunk of one dataset.
 *
 * <p>Reading a dataset from front to back returns to every chunk of a layer many times, so one
 * layer of chunks is kept. They are held softly: a layer that is too large for the heap costs time,
 * and does not end the reading.
 */
final class ChunkStore {
  /** A larger chunk without filters is read by position, and not as a whole. */
  private static final long LARGEST_PLAIN_COPY = 1 << 24;

  private static final int ALL_SKIPPED = -1;

  /** The bytes of one chunk. Runs can be as short as one value, so this takes no buffer. */
  interface Chunk {
    void copy(long offset, byte[] target, int at, int length);
  }

  private final AddressSpace space;
  private final ChunkLayout layout;
  private final ChunkGrid grid;
  private final FilterPipeline filters;
  private final FillValue fill;
  private final Map<Long, SoftReference<byte[]>> kept = new LinkedHashMap<>();
  private @Nullable ChunkTable table;

  ChunkStore(
      AddressSpace space,
      ChunkLayout layout,
      ChunkGrid grid,
      FilterPipeline filters,
      FillValue fill) {
    this.space = space;
    this.layout = layout;
    this.grid = grid;
    this.filters = filters;
    this.fill = fill;
  }

  List<String> filterNames() {
    return filters.names();
  }

  /** Returns the bytes of the chunk at a position. */
  Chunk chunk(long[] position) {
    long number = grid.number(position);
    SoftReference<byte[]> reference = kept.get(number);
    byte[] bytes = reference == null ? null : reference.get();
    if (bytes == null) {
      if (table == null) {
        table = ChunkIndices.read(space, layout, grid, !filters.isEmpty());
      }
      ChunkTable.Entry entry = table.find(number);
      if (entry == null) {
        return reading(fill);
      }
      if (filters.isEmpty()
          && entry.size() == grid.chunkBytes
          && entry.size() > LARGEST_PLAIN_COPY) {
        return reading(space.source(entry.address(), entry.size(), "a chunk"));
      }
      bytes = decode(entry, position);
      keep(number, bytes);
    }
    return copying(bytes);
  }

  private static Chunk reading(ByteSource source) {
    return (offset, target, at, length) -> source.read(offset, ByteBuffer.wrap(target, at, length));
  }

  private static Chunk copying(byte[] bytes) {
    return (offset, target, at, length) ->
        System.arraycopy(bytes, (int) offset, target, at, length);
  }

  /** Frees the chunk at a position, whose last value has been read. */
  void forget(long[] position) {
    kept.remove(grid.number(position));
  }

  void forgetAll() {
    kept.clear();
    table = null;
  }

  private byte[] decode(ChunkTable.Entry entry, long[] position) {
    boolean unfiltered = !layout.filtersEdges() && grid.overhangs(position);
    if (!filters.isEmpty() && grid.chunkBytes > AddressSpace.LARGEST_ARRAY) {
      throw Refusals.unsupported("filtered chunks of 2 GiB or more", Refusals.CONTIGUOUS);
    }
    try {
      byte[] stored = space.bytes(entry.address(), entry.size(), "a chunk");
      return filters.decode(
          stored, unfiltered ? ALL_SKIPPED : entry.skippedFilters(), grid.chunkBytes);
    } catch (MeshException e) {
      throw e.at(grid.describe(position));
    }
  }

  private void keep(long number, byte[] bytes) {
    kept.put(number, new SoftReference<>(bytes));
    // One more than a layer, since a read often ends in the next one.
    if (kept.size() > grid.chunksPerLayer() + 1) {
      Iterator<Long> oldest = kept.keySet().iterator();
      oldest.next();
      oldest.remove();
    }
  }
}
