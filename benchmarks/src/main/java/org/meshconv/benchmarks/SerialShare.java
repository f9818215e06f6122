package org.meshconv.benchmarks;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.meshconv.convert.MeshConv;
import org.meshconv.spi.Context;

/**
 * Measures the part of a conversion that more threads would not shorten. It converts on one thread,
 * and another looks at that one's stack every two milliseconds.
 */
public final class SerialShare {
  private static final int[] CORES = {2, 8, 32};

  /** What the converting thread is doing. */
  enum Work {
    /** A chunk of a loop that all threads share. */
    SHARED,
    /** Handing bytes to the file system, which takes them from one thread at a time. */
    WRITING,
    /** Anything else, which includes making large arrays and collecting garbage. */
    SERIAL
  }

  private SerialShare() {}

  /** Takes the input and the output. */
  public static void main(String[] words) throws InterruptedException, ExecutionException {
    MeshConv converter = MeshConv.create().with(Context.THREADS, 1);
    System.out.print(
        report(measure(() -> converter.convert(Path.of(words[0]), Path.of(words[1])))));
  }

  /** Runs a job, and returns the seconds that each kind of work has taken. */
  static Map<Work, Double> measure(Runnable job) throws InterruptedException, ExecutionException {
    Map<Work, Double> seconds = new EnumMap<>(Work.class);
    FutureTask<Void> task = new FutureTask<>(job, null);
    Thread thread = new Thread(task);
    long last = System.nanoTime();
    thread.start();
    while (!task.isDone()) {
      thread.join(2);
      Work work = kindOf(thread.getStackTrace());
      long now = System.nanoTime();
      seconds.merge(work, (now - last) / 1e9, Double::sum);
      last = now;
    }
    task.get();
    return seconds;
  }

  /** The innermost loop decides. One of two jobs that run side by side is still one thread's. */
  static Work kindOf(StackTraceElement[] stack) {
    boolean isInLoop = false;
    for (StackTraceElement frame : stack) {
      if (frame.getClassName().endsWith(".WriteQueue")
          && frame.getMethodName().equals("writeAll")) {
        return Work.WRITING;
      }
      if (frame.getClassName().endsWith(".Workers")) {
        if (frame.getMethodName().contains("runBoth") && !isInLoop) {
          return Work.SERIAL;
        }
        isInLoop |= frame.getMethodName().equals("work");
      }
    }
    return isInLoop ? Work.SHARED : Work.SERIAL;
  }

  /** The writing overlaps with the work that fills its buffers, but is counted as if it did not. */
  static String report(Map<Work, Double> seconds) {
    double total = seconds.values().stream().mapToDouble(Double::doubleValue).sum();
    StringBuilder text = new StringBuilder();
    for (Work work : Work.values()) {
      double own = seconds.getOrDefault(work, 0.0);
      text.append(
          String.format(
              Locale.ROOT,
              "%s: %.2f s, %.0f%%\n",
              work.name().toLowerCase(Locale.ROOT),
              own,
              100 * own / total));
    }
    double shared = seconds.getOrDefault(Work.SHARED, 0.0);
    for (int cores : CORES) {
      double speedUp = total / (total - shared + shared / cores);
      text.append(String.format(Locale.ROOT, "on %d cores: %.1f times as fast\n", cores, speedUp));
    }
    return text.toString();
  }
}
