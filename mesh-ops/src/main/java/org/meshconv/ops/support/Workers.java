package org.meshconv.ops.support;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.meshconv.spi.Context;

/**
 * Runs a loop on several threads. The chunks do not depend on the number of threads, and of several
 * failures the first chunk's is thrown, so results and errors are the same on any machine.
 */
public final class Workers {
  /** A chunk size that suits loops over cells or nodes. */
  public static final int GRAIN = 1 << 13;

  /** The body of a loop over [from, to). */
  @FunctionalInterface
  public interface Chunk {
    void run(int from, int to);
  }

  private final Context context;
  private final String stage;
  private final int count;
  private final int grain;
  private final Supplier<Chunk> bodies;
  private final AtomicLong next = new AtomicLong();
  private volatile long failedAt = Long.MAX_VALUE;
  private @Nullable Throwable failure;

  private Workers(Context context, String stage, int count, int grain, Supplier<Chunk> bodies) {
    this.context = context;
    this.stage = stage;
    this.count = count;
    this.grain = grain;
    this.bodies = bodies;
  }

  /** Runs the body for every chunk of [0, count). */
  public static void run(Context context, String stage, int count, int grain, Chunk body) {
    runEach(context, stage, count, grain, () -> body);
  }

  /** Like {@link #run}, but each thread gets a body of its own, which may keep scratch space. */
  public static void runEach(
      Context context, String stage, int count, int grain, Supplier<Chunk> bodies) {
    Workers loop = new Workers(context, stage, count, Math.max(grain, 1), bodies);
    List<Thread> helpers = new ArrayList<>();
    for (int thread = 1;
        thread < context.threads() && (long) thread * loop.grain < count;
        thread++) {
      Thread helper = new Thread(loop::work, "meshconv-worker");
      helper.setDaemon(true);
      try {
        helper.start();
      } catch (OutOfMemoryError e) {
        break; // The system allows no more threads, and those that there are do the work.
      }
      helpers.add(helper);
    }
    loop.work();
    for (Thread helper : helpers) {
      join(helper);
    }
    if (loop.failure instanceof RuntimeException exception) {
      throw exception;
    } else if (loop.failure instanceof Error error) {
      throw error;
    }
  }

  /** Runs two jobs at once, if there are two threads. */
  public static void runBoth(Context context, String stage, Runnable one, Runnable other) {
    run(context, stage, 2, 1, (job, unused) -> (job == 0 ? one : other).run());
  }

  /** Returns the number of chunks of a loop. */
  public static int chunks(int count, int grain) {
    return (int) (((long) count + grain - 1) / grain);
  }

  private void work() {
    long from = 0;
    try {
      Chunk body = bodies.get();
      for (from = next.getAndAdd(grain);
          from < count && from < failedAt;
          from = next.getAndAdd(grain)) {
        context.progress(stage, (double) from / count);
        body.run((int) from, (int) Math.min(count, from + grain));
      }
    } catch (RuntimeException | Error e) {
      synchronized (this) {
        if (from < failedAt) {
          failedAt = from;
          failure = e;
        }
      }
    }
  }

  private static void join(Thread helper) {
    boolean interrupted = false;
    while (helper.isAlive()) {
      try {
        helper.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
