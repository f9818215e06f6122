package org.meshconv.hdf5.read;

import java.nio.ByteBuffer;
import java.util.List;
import org.meshconv.hdf5.ByteSource;

/**
 * Presents a chunked dataset as if its values stood in a row, with the last axis fastest.
 *
 * <p>A range of that row is a few boxes: the rest of a line, the rest of a plane, whole planes, and
 * so on down again. Each box is copied chunk by chunk, and within a chunk in the longest runs that
 * are unbroken on both sides. Ranges must begin and end at whole values.
 */
final class ChunkedBytes implements ByteSource {
  private static final int PIECE_SIZE = 1 << 16;

  private final ChunkGrid grid;
  private final ChunkStore store;

  /** The bytes from one index to the next along each axis, in the dataset and in a chunk. */
  private final long[] strides;

  private final long[] chunkStrides;

  /** Behind this axis, chunks are as large as the dataset, so that a run covers all those axes. */
  private final int lastCutAxis;

  ChunkedBytes(ChunkGrid grid, ChunkStore store) {
    this.grid = grid;
    this.store = store;
    strides = strides(grid.shape, grid.valueSize);
    chunkStrides = strides(grid.chunkShape, grid.valueSize);
    int axis = grid.rank() - 1;
    while (axis > 0 && grid.chunkShape[axis] == grid.shape[axis]) {
      axis--;
    }
    lastCutAxis = axis;
  }

  private static long[] strides(long[] shape, int valueSize) {
    long[] strides = new long[shape.length];
    long stride = valueSize;
    for (int axis = shape.length - 1; axis >= 0; axis--) {
      strides[axis] = stride;
      stride *= shape[axis];
    }
    return strides;
  }

  @Override
  public boolean isSequential() {
    return true;
  }

  @Override
  public List<String> filters() {
    return store.filterNames();
  }

  @Override
  public synchronized void release() {
    store.forgetAll();
  }

  @Override
  public synchronized void read(long offset, ByteBuffer target) {
    // A multiple of the value's size, so that each piece ends at a whole value.
    int pieceSize = Math.max(1, PIECE_SIZE / grid.valueSize) * grid.valueSize;
    byte[] piece = new byte[Math.min(pieceSize, target.remaining())];
    long at = offset;
    while (target.hasRemaining()) {
      int size = readBox(at, piece, Math.min(piece.length, target.remaining()));
      target.put(piece, 0, size);
      at += size;
    }
  }

  /** Reads the largest box that starts at an offset and fits some room, and returns its bytes. */
  private int readBox(long offset, byte[] target, int room) {
    int openAxis = 0;
    while (offset % strides[openAxis] != 0 || strides[openAxis] > room) {
      openAxis++;
    }
    long[] from = new long[grid.rank()];
    long[] to = grid.shape.clone();
    for (int axis = 0; axis <= openAxis; axis++) {
      from[axis] = offset / strides[axis] % grid.shape[axis];
      to[axis] = from[axis] + 1;
    }
    long fitting = room / strides[openAxis];
    to[openAxis] = Math.min(grid.shape[openAxis], from[openAxis] + fitting);
    new Box(from, to, Math.max(openAxis, lastCutAxis), target).copyChunks(0);
    return (int) ((to[openAxis] - from[openAxis]) * strides[openAxis]);
  }

  /** The indices [from, to) along each axis, on their way to the start of an array. */
  private final class Box {
    private final long[] from;
    private final long[] to;
    private final int runAxis;
    private final byte[] target;

    /** The chunk that is being copied. */
    private final long[] position = new long[grid.rank()];

    Box(long[] from, long[] to, int runAxis, byte[] target) {
      this.from = from;
      this.to = to;
      this.runAxis = runAxis;
      this.target = target;
    }

    /** Copies from every chunk that the box touches along this axis and the later ones. */
    void copyChunks(int axis) {
      if (axis == position.length) {
        copyRuns(store.chunk(position), 0, 0, 0);
        if (reachesChunksEnd()) {
          store.forget(position);
        }
        return;
      }
      long last = (to[axis] - 1) / grid.chunkShape[axis];
      for (long index = from[axis] / grid.chunkShape[axis]; index <= last; index++) {
        position[axis] = index;
        copyChunks(axis + 1);
      }
    }

    private void copyRuns(ChunkStore.Chunk chunk, int axis, long chunkOffset, long targetOffset) {
      long chunkStart = position[axis] * grid.chunkShape[axis];
      long first = Math.max(from[axis], chunkStart);
      long count = Math.min(to[axis], chunkStart + grid.chunkShape[axis]) - first;
      long source = chunkOffset + (first - chunkStart) * chunkStrides[axis];
      long destination = targetOffset + (first - from[axis]) * strides[axis];
      if (axis == runAxis) {
        chunk.copy(source, target, (int) destination, (int) (count * strides[axis]));
        return;
      }
      for (long step = 0; step < count; step++) {
        copyRuns(chunk, axis + 1, source, destination);
        source += chunkStrides[axis];
        destination += strides[axis];
      }
    }

    private boolean reachesChunksEnd() {
      for (int axis = 0; axis < position.length; axis++) {
        long end = Math.min(grid.shape[axis], (position[axis] + 1) * grid.chunkShape[axis]);
        if (to[axis] < end) {
          return false;
        }
      }
      return true;
    }
  }
}
