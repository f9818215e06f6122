package org.meshconv.hdf5;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Lets one thread at a time write the buffers that all of them fill. Local file systems lock a file
 * for each write, and the other threads would spin there instead of filling the next buffers.
 *
 * <p>The thread that writes goes on until nothing waits. So once every thread has returned, all is
 * written, or one of them has thrown.
 */
public final class WriteQueue {
  /** Threads wait while so many buffers do. */
  private static final int MOST_WAITING = 16;

  private record Piece(long offset, ByteBuffer buffer) {}

  private final ByteTarget file;
  private final Queue<Piece> waiting = new ArrayDeque<>();
  private boolean isWriting;

  public WriteQueue(ByteTarget file) {
    this.file = file;
  }

  /** Returns the part of the file from an address on. */
  public ByteTarget from(long address) {
    return new ByteTarget() {
      @Override
      public void write(long offset, ByteBuffer bytes) {
        file.write(address + offset, bytes);
      }

      @Override
      public void writeAndRecycle(long offset, ByteBuffer bytes) {
        if (addAndClaim(new Piece(address + offset, bytes))) {
          writeAll();
        }
      }
    };
  }

  /** Returns whether it is now this thread's turn to write. */
  private synchronized boolean addAndClaim(Piece piece) {
    boolean interrupted = false;
    while (waiting.size() >= MOST_WAITING) {
      try {
        wait();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    waiting.add(piece);
    boolean wasIdle = !isWriting;
    isWriting = true;
    return wasIdle;
  }

  private void writeAll() {
    try {
      for (Piece piece = next(); piece != null; piece = next()) {
        file.writeAndRecycle(piece.offset, piece.buffer);
      }
    } catch (RuntimeException | Error e) {
      giveUp();
      throw e;
    }
  }

  private synchronized @Nullable Piece next() {
    if (waiting.size() == MOST_WAITING / 2) {
      notifyAll();
    }
    isWriting = !waiting.isEmpty();
    return waiting.poll();
  }

  private synchronized void giveUp() {
    waiting.clear();
    isWriting = false;
    notifyAll();
  }
}
