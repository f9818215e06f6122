package org.meshconv.hdf5;

import io.jhdf.Superblock;
import io.jhdf.exceptions.HdfException;
import io.jhdf.storage.HdfFileChannel;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** jhdf allocates whatever length a file states, so each length is first held against the file. */
final class BoundedStorage extends HdfFileChannel {
  /** jhdf reads a header's first bytes by a fixed amount, which may reach past the file's end. */
  private static final int SLACK = 4096;

  private final long most;

  BoundedStorage(FileChannel channel, Superblock superblock, long fileSize) {
    super(channel, superblock);
    most = fileSize + SLACK;
  }

  @Override
  public ByteBuffer readBufferFromAddress(long address, int length) {
    require(length);
    return super.readBufferFromAddress(address, length);
  }

  @Override
  public ByteBuffer mapNoOffset(long address, long length, FileChannel.MapMode mode) {
    require(length);
    return super.mapNoOffset(address, length, mode);
  }

  private void require(long length) {
    if (length < 0 || length > most) {
      throw new HdfException("a part of " + length + " bytes is longer than the file");
    }
  }
}
