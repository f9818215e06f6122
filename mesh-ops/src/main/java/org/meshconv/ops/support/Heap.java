package org.meshconv.ops.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.meshconv.model.MemoryException;

/** Says how much heap a job needs. */
public final class Heap {
  /** Conversions hold up to seven times their input's size. */
  private static final int PER_FILE_BYTE = 8;

  /** How much larger a gzipped file is taken to be once it is unpacked. */
  private static final int GZIP_RATIO = 4;

  /** An estimate is rounded up to a multiple of this. */
  private static final int STEP_MEGABYTES = 128;

  private static final long WORTH_RECLAIMING = 16 << 20;

  private Heap() {}

  /** Refuses, before anything is allocated, a job that needs at least so many bytes. */
  public static void require(double bytes) {
    if (bytes > Runtime.getRuntime().maxMemory()) {
      throw needing(2 * bytes);
    }
  }

  /**
   * Tells that about so many bytes have just been released. The JVM would rather grow its heap than
   * look for them, so where it runs nothing but meshconv, it is asked to. The launcher says so.
   */
  public static void reclaim(long bytes) {
    if (bytes >= WORTH_RECLAIMING && Boolean.getBoolean("meshconv.alone")) {
      System.gc();
    }
  }

  /** Returns the error for a job on a file that has run out of heap. */
  public static MemoryException exhaustedBy(Path input) {
    double bytes =
        (double) PER_FILE_BYTE
            * sizeOf(input)
            * (input.toString().endsWith(".gz") ? GZIP_RATIO : 1);
    return needing(Math.max(2.0 * Runtime.getRuntime().maxMemory(), bytes));
  }

  private static long sizeOf(Path input) {
    try {
      return Files.size(input);
    } catch (IOException e) {
      return 0; // The estimate then rests on the heap alone.
    }
  }

  private static MemoryException needing(double bytes) {
    long megabytes = (long) Math.ceil(bytes / (STEP_MEGABYTES << 20)) * STEP_MEGABYTES;
    return new MemoryException(
        "the mesh does not fit into the Java heap of "
            + (Runtime.getRuntime().maxMemory() >> 20)
            + " MB. It needs an estimated "
            + megabytes
            + " MB",
        megabytes);
  }
}
