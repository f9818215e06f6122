package org.meshconv.ops.support;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.meshconv.model.Ints;
import org.meshconv.spi.Context;

/** A growing array of ints. */
public final class IntList {
  private int[] values;
  private int size;

  public IntList() {
    this(8);
  }

  public IntList(int capacity) {
    values = new int[capacity];
  }

  public static IntList of(int... initial) {
    IntList list = new IntList(initial.length);
    list.addAll(initial, 0, initial.length);
    return list;
  }

  /** Returns a list that starts as a copy of some values. */
  public static IntList of(Ints values) {
    return of(values.toArray());
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int get(int index) {
    return values[Objects.checkIndex(index, size)];
  }

  public void set(int index, int value) {
    values[Objects.checkIndex(index, size)] = value;
  }

  /** Makes room for exactly so many more values. */
  public void reserve(int count) {
    if (count > values.length - size) {
      values = Arrays.copyOf(values, Sizes.array((long) size + count, "values"));
    }
  }

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, Sizes.grown(size + 1L));
    }
    values[size++] = value;
  }

  public void addAll(int[] more, int from, int count) {
    if (count > values.length - size) {
      values = Arrays.copyOf(values, Sizes.grown((long) size + count));
    }
    System.arraycopy(more, from, values, size, count);
    size += count;
  }

  public void addAll(IntList more) {
    addAll(more.values, 0, more.size);
  }

  /** Adds the numbers from {@code from} up to, but without, {@code to}. */
  public void addRange(int from, int to) {
    if (to - from > values.length - size) {
      values = Arrays.copyOf(values, size == 0 ? to - from : Sizes.grown((long) size + to - from));
    }
    int[] all = values;
    int end = size;
    for (int value = from; value < to; value++) {
      all[end++] = value;
    }
    size = end;
  }

  public void clear() {
    size = 0;
  }

  /** Returns the values that pass a test. */
  public IntList filter(IntPredicate test) {
    IntList kept = new IntList();
    for (int index = 0; index < size; index++) {
      if (test.test(values[index])) {
        kept.add(values[index]);
      }
    }
    return kept;
  }

  /** Does the same on all threads, for a test that takes long and changes nothing. */
  public IntList filter(IntPredicate test, String stage, Context context) {
    boolean[] passes = new boolean[size];
    Workers.run(
        context,
        stage,
        size,
        Workers.GRAIN / 8,
        (from, to) -> {
          for (int index = from; index < to; index++) {
            passes[index] = test.test(values[index]);
          }
        });
    IntList kept = new IntList(size);
    for (int index = 0; index < size; index++) {
      if (passes[index]) {
        kept.add(values[index]);
      }
    }
    return kept;
  }

  /** Returns the values in rising order, each once. */
  public IntList distinct() {
    int[] sorted = toArray();
    Arrays.sort(sorted);
    IntList kept = new IntList(size);
    for (int index = 0; index < size; index++) {
      if (index == 0 || sorted[index] != sorted[index - 1]) {
        kept.add(sorted[index]);
      }
    }
    return kept;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }

  /** Hands the values over and leaves this list empty. */
  public Ints drain() {
    Ints all = Ints.adopt(size == values.length ? values : toArray());
    values = new int[0];
    size = 0;
    return all;
  }
}
