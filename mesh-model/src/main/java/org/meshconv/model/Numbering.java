package org.meshconv.model;

import org.jspecify.annotations.Nullable;

/** The numbers that a block's elements had in the source, for messages and for keeping order. */
public final class Numbering {
  private final long first;
  private final long @Nullable [] numbers;

  private Numbering(long first, long @Nullable [] numbers) {
    this.first = first;
    this.numbers = numbers;
  }

  /** Returns consecutive numbers. */
  public static Numbering from(long first) {
    return new Numbering(first, null);
  }

  /** Takes an array over without copying it. The caller must not change it afterwards. */
  public static Numbering adopt(long[] numbers) {
    for (int index = 1; index < numbers.length; index++) {
      if (numbers[index] != numbers[0] + index) {
        return new Numbering(0, numbers);
      }
    }
    return from(numbers.length == 0 ? 1 : numbers[0]);
  }

  /** Returns the source's number of the block's element at this place. */
  public long get(int index) {
    return numbers == null ? first + index : numbers[index];
  }
}
