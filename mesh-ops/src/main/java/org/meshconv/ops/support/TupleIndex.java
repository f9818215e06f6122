package org.meshconv.ops.support;

/** Numbers tuples of ints from 0, in the order of their first appearance. */
public final class TupleIndex {
  private final int width;
  private final IntList tuples = new IntList();

  /**
   * An open hash table, at most three quarters full. A slot holds a tuple's hash, and below it the
   * tuple's number plus one; 0 is a free slot. So most tuples that differ are never fetched.
   */
  private long[] table = new long[64];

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
    return (int) table[slot(tuple, hash(tuple))] - 1;
  }

  /** Returns the tuple's number. A new tuple gets the number that {@link #size()} had. */
  public int add(int[] tuple) {
    int hash = hash(tuple);
    int slot = slot(tuple, hash);
    if (table[slot] != 0) {
      return (int) table[slot] - 1;
    }
    tuples.addAll(tuple, 0, width);
    size++;
    table[slot] = ((long) hash << 32) | size;
    if (size > table.length / 4 * 3) {
      grow();
    }
    return size - 1;
  }

  private void grow() {
    long[] old = table;
    table = new long[Sizes.array(2L * old.length, "table entries")];
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >> 32) & (table.length - 1);
        while (table[slot] != 0) {
          slot = (slot + 1) & (table.length - 1);
        }
        table[slot] = entry;
      }
    }
  }

  private int hash(int[] tuple) {
    long hash = 0;
    for (int place = 0; place < width; place++) {
      hash = (Long.rotateLeft(hash, 29) + tuple[place]) * 0x9E3779B97F4A7C15L;
    }
    return (int) (hash >>> 32);
  }

  /** Returns the slot that holds a tuple, or else the free one where it belongs. */
  private int slot(int[] tuple, int hash) {
    int slot = hash & (table.length - 1);
    while (table[slot] != 0
        && !((int) (table[slot] >> 32) == hash && matches((int) table[slot] - 1, tuple))) {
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
