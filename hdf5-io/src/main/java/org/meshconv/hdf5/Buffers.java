package org.meshconv.hdf5;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Direct buffers for reuse. Channels copy every other kind once more. */
final class Buffers {
  /** Small enough to stay in a core's cache between filling and writing. */
  static final int SIZE = 1 << 18;

  private static final Queue<ByteBuffer> IDLE = new ConcurrentLinkedQueue<>();

  private Buffers() {}

  static ByteBuffer take(ByteOrder order) {
    ByteBuffer buffer = IDLE.poll();
    return (buffer == null ? ByteBuffer.allocateDirect(SIZE) : buffer.clear()).order(order);
  }

  static void giveBack(ByteBuffer buffer) {
    IDLE.add(buffer);
  }
}
