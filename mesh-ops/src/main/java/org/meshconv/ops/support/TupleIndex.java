package org.meshconv.ops.support;

/** Numbers tuples of ints from 0, in the order of their first appearance. */
public final class TupleIndex {
  private final int width;
  private final IntList tuples = new IntList();

  /** An open hash table, at most half full, of tuple numbers plus one; 0 is a free slot. */
  private int[] table = new int[64];

  private int size;

  public TupleIndex(int width) {
    this.width = width;
  }

  public int size() {
    return size;
  }

  /** Returns one value of a tuple. */
  public int get(int tuple, int place) {
    return tuples.get(tuple * width + place);
  }

  /** Returns the tuple's number, or -1 if it is unknown. */
  public int find(int[] tuple) {
    return table[slot(tuple)] - 1;
  }

  /** Returns the tuple's number. A new tuple gets the number that {@link #size()} had. */
  public int add(int[] tuple) {
    int slot = slot(tuple);
    if (table[slot] != 0) {
      return table[slot] - 1;
    }
    tuples.addAll(tuple, 0, width);
    table[slot] = ++size;
    if (size > table.length / 2) {
      grow();
    }
    return size - 1;
  }

  private void grow() {
    table = new int[Sizes.array(2L * table.length, "table entries")];
    int[] known = new int[width];
    for (int number = 0; number < size; number++) {
      for (int place = 0; place < width; place++) {
        known[place] = get(number, place);
      }
      table[slot(known)] = number + 1;
    }
  }

  /** Returns the slot that holds a tuple, or else the free one where it belongs. */
  private int slot(int[] tuple) {
    long hash = 0;
    for (int place = 0; place < width; place++) {
      hash = (Long.rotateLeft(hash, 29) + tuple[place]) * 0x9E3779B97F4A7C15L;
    }
    int slot = (int) (hash >>> 33) & (table.length - 1);
    while (table[slot] != 0 && !matches(table[slot] - 1, tuple)) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private boolean matches(int number, int[] tuple) {
    for (int place = 0; place < width; place++) {
      if (get(number, place) != tuple[place]) {
        return false;
      }
    }
    return true;
  }
}
