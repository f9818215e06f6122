package org.meshconv.hdf5;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/** Takes bytes by position, from several threads at once. */
@FunctionalInterface
public interface ByteTarget {
  /** Takes the buffer's remaining bytes, which belong at an offset. */
  void write(long offset, ByteBuffer bytes);

  /** Does the same with a buffer from the pool, which goes back there once it is written. */
  default void writeAndRecycle(long offset, ByteBuffer bytes) {
    try {
      write(offset, bytes);
    } finally {
      Buffers.giveBack(bytes);
    }
  }

  /** Returns the part of a file from an address on. A failure is an unchecked one. */
  static ByteTarget of(FileChannel channel, long address) {
    return (offset, bytes) -> {
      try {
        long at = address + offset;
        while (bytes.hasRemaining()) {
          at += channel.write(bytes, at);
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    };
  }
}
