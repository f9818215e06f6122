package org.meshconv.hdf5;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.List;
import org.meshconv.model.BadInputException;
import org.meshconv.model.FileAccessException;

/** Bytes that can be read by position, from several threads at once. */
@FunctionalInterface
public interface ByteSource {
  /** Fills the rest of the buffer with the bytes that start at an offset. */
  void read(long offset, ByteBuffer target);

  /** Returns whether reading is only quick from front to back, as for compressed data. */
  default boolean isSequential() {
    return false;
  }

  /** Returns the names of the filters, such as gzip, through which the bytes were stored. */
  default List<String> filters() {
    return List.of();
  }

  /** Frees any memory that the last read has left in use. */
  default void release() {}

  /** Returns the bytes from an offset on. */
  default ByteSource skip(long skipped) {
    ByteSource whole = this;
    return new ByteSource() {
      @Override
      public void read(long offset, ByteBuffer target) {
        whole.read(skipped + offset, target);
      }

      @Override
      public boolean isSequential() {
        return whole.isSequential();
      }

      @Override
      public List<String> filters() {
        return whole.filters();
      }

      @Override
      public void release() {
        whole.release();
      }
    };
  }

  /** Returns the bytes of a file from an address on. */
  static ByteSource of(FileChannel channel, long address) {
    return (offset, target) -> {
      try {
        long at = address + offset;
        while (target.hasRemaining()) {
          int count = at < 0 ? -1 : channel.read(target, at);
          if (count < 0) {
            throw new BadInputException("the file is truncated or damaged: it has no byte " + at);
          }
          at += count;
        }
      } catch (IOException e) {
        throw new FileAccessException("reading failed: " + e.getMessage(), e);
      }
    };
  }

  /** Returns the bytes of an array. */
  static ByteSource of(byte[] bytes) {
    return (offset, target) -> target.put(bytes, (int) offset, target.remaining());
  }
}
