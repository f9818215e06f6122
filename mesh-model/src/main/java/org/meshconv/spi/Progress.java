package org.meshconv.spi;

/** Hears how far the work is, and may stop it. It is called from several threads. */
@FunctionalInterface
public interface Progress {
  /** Hears nothing, and never stops the work. */
  Progress NONE = (stage, fraction) -> {};

  /** Receives the name of the current stage, and the part of it that is done, from 0 to 1. */
  void update(String stage, double fraction);

  /** Returns true to end the work with a {@link java.util.concurrent.CancellationException}. */
  default boolean isCancelled() {
    return false;
  }
}
