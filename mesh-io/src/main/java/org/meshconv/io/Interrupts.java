package org.meshconv.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CancellationException;

/** Makes an interrupt a cancellation, whatever failure it has caused on its way. */
public final class Interrupts {
  private Interrupts() {}

  /**
   * Runs work. An interrupt closes the file that is in use, which the work may take for a fault of
   * that file. The thread stays interrupted.
   *
   * @throws CancellationException if the work fails on an interrupted thread
   */
  public static <T> T cancelling(UnpackedFile.Work<T> work) throws IOException {
    try {
      return work.run();
    } catch (RuntimeException e) {
      throw explained(e);
    } catch (IOException e) {
      if (Thread.currentThread().isInterrupted()) {
        throw explained(new UncheckedIOException(e));
      }
      throw e;
    }
  }

  /** Returns a failure as it is, or as the cause of a cancellation if the thread is interrupted. */
  public static RuntimeException explained(RuntimeException failure) {
    if (failure instanceof CancellationException || !Thread.currentThread().isInterrupted()) {
      return failure;
    }
    CancellationException cancelled = new CancellationException("interrupted");
    cancelled.initCause(failure);
    return cancelled;
  }
}
