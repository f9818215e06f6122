package org.meshconv.convert.cli;

import java.io.File;
import java.util.List;

/** Says how much heap a job needs that ran out of it, and how to give that. */
final class HeapAdvice {
  /** Conversions hold three to seven times their input's size; see docs/performance.md. */
  private static final int HEAP_PER_FILE_BYTE = 8;

  private HeapAdvice() {}

  static String of(List<String> inputs, long heapBytes) {
    long bytes = 0;
    for (String input : inputs) {
      bytes += new File(input).length() * (input.endsWith(".gz") ? 4 : 1);
    }
    long needed = Math.max(2 * heapBytes, HEAP_PER_FILE_BYTE * bytes + (64 << 20)) >> 20;
    String size = needed < 4096 ? (needed + 127) / 128 * 128 + "m" : (needed + 1023) / 1024 + "g";
    return "the mesh does not fit into the Java heap of "
        + (heapBytes >> 20)
        + " MB. It needs an estimated "
        + needed
        + " MB; give that with MESHCONV_OPTS=-Xmx"
        + size;
  }
}
