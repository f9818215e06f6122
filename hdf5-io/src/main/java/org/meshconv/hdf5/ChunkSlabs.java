package org.meshconv.hdf5;

import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.exceptions.HdfFilterException;
import java.nio.ByteBuffer;
import org.meshconv.model.MeshException;

/** Reads a chunked dataset one slab of whole chunks at a time, so that each is unpacked once. */
final class ChunkSlabs implements ByteSource {
  private static final int SMALLEST_SLAB = 1 << 20;

  private final ChunkedDataset dataset;
  private final long room;
  private long start = -1;
  private ByteBuffer slab = ByteBuffer.allocate(0);

  ChunkSlabs(ChunkedDataset dataset, long room) {
    this.dataset = dataset;
    this.room = room;
  }

  @Override
  public synchronized void read(long offset, ByteBuffer target) {
    long at = offset;
    while (target.hasRemaining()) {
      if (at < start || at >= start + slab.limit()) {
        long wanted = at;
        slab = Hdf5File.guarded("a chunk", () -> load(wanted));
      }
      int part = (int) Math.min(target.remaining(), start + slab.limit() - at);
      target.put(slab.slice((int) (at - start), part));
      at += part;
    }
  }

  @Override
  public boolean isSequential() {
    return true;
  }

  @Override
  public synchronized void release() {
    slab = ByteBuffer.allocate(0);
  }

  private ByteBuffer load(long offset) {
    long[] shape = dataset.getDimensionsAsLong();
    int[] chunk = dataset.getChunkDimensions();
    int[] extent = new int[shape.length];
    long rowBytes = dataset.getDataType().getSize();
    double chunkBytes = (double) rowBytes * chunk[0];
    for (int axis = 1; axis < shape.length; axis++) {
      extent[axis] = Math.toIntExact(shape[axis]);
      rowBytes *= shape[axis];
      chunkBytes *= chunk[axis];
    }
    long rows = chunk[0] * Math.max(1, SMALLEST_SLAB / (rowBytes * chunk[0]));
    long[] corner = new long[shape.length];
    corner[0] = offset / rowBytes / rows * rows;
    extent[0] = (int) Math.min(rows, shape[0] - corner[0]);
    if (extent[0] * rowBytes > Integer.MAX_VALUE - 8 || chunkBytes > (double) room) {
      throw new MeshException("its chunks are too large; repack the file with h5repack -l CONTI");
    }
    try {
      ByteBuffer bytes = ((DatasetBase) dataset).getSliceDataBuffer(corner, extent);
      start = corner[0] * rowBytes;
      return bytes;
    } catch (RuntimeException e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof HdfFilterException
            && String.valueOf(cause.getMessage()).contains("not available")) {
          throw new MeshException(
              "it is packed with an HDF5 filter that meshconv lacks ("
                  + cause.getMessage()
                  + "); unpack it with h5repack -f NONE",
              e);
        }
      }
      throw e;
    }
  }
}
