package org.meshconv.hdf5.read;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.spec.Encoding;

/** The written chunks of a dataset, sorted by their numbers. It takes 28 bytes for each. */
final class ChunkTable {
  /**
   * A chunk in the file.
   *
   * @param address where it stands
   * @param size its stored bytes
   * @param skippedFilters a bit for each filter that it did not pass through
   */
  record Entry(long address, long size, int skippedFilters) {}

  private long[] numbers = new long[1];
  private long[] addresses = new long[1];
  private long[] sizes = new long[1];
  private int[] masks = new int[1];
  private int count;

  /** Adds the next chunk, unless its address says that it was never written. */
  void add(long number, Entry entry) {
    if (entry.address == Encoding.UNDEFINED) {
      return;
    }
    if (count > 0 && number <= numbers[count - 1]) {
      throw Refusals.damaged("the chunk index is out of order");
    }
    if (count == numbers.length) {
      numbers = Arrays.copyOf(numbers, 2 * count);
      addresses = Arrays.copyOf(addresses, 2 * count);
      sizes = Arrays.copyOf(sizes, 2 * count);
      masks = Arrays.copyOf(masks, 2 * count);
    }
    numbers[count] = number;
    addresses[count] = entry.address;
    sizes[count] = entry.size;
    masks[count] = entry.skippedFilters;
    count++;
  }

  /** Returns the chunk with a number, or null if it was never written. */
  @Nullable Entry find(long number) {
    int at = Arrays.binarySearch(numbers, 0, count, number);
    return at < 0 ? null : new Entry(addresses[at], sizes[at], masks[at]);
  }
}
