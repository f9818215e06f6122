package org.meshconv.ops.support;

import java.util.function.IntPredicate;

/**
 * A hash table of the numbers of things that stand elsewhere, and whose count is known. It keeps a
 * part of each hash, so that the things themselves are seldom compared in vain.
 */
public final class HashSlots {
  /** Half of a hash, and below it a number plus one; or 0. At most half of them are taken. */
  private final long[] slots;

  /** Makes room for so many numbers. */
  public HashSlots(int count) {
    slots = new long[Sizes.array(2L * count + 1, "table entries")];
  }

  /** Spreads each bit of a value over all others. */
  public static long mix(long value) {
    long mixed = (value ^ (value >>> 32)) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
    return mixed ^ (mixed >>> 32);
  }

  /**
   * Returns the first number of this hash that passes a test. If there is none, adds the given one
   * and returns that.
   *
   * @param hash a result of {@link #mix}, or a sum of such
   */
  public int findOrAdd(int number, long hash, IntPredicate isSame) {
    long mark = hash << 32;
    int at = (int) (((hash >>> 32) * slots.length) >>> 32);
    while (slots[at] != 0) {
      int other = (int) slots[at] - 1;
      if (slots[at] >>> 32 == mark >>> 32 && isSame.test(other)) {
        return other;
      }
      at = at + 1 == slots.length ? 0 : at + 1;
    }
    slots[at] = mark | (number + 1L);
    return number;
  }
}
