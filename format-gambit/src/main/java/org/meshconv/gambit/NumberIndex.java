package org.meshconv.gambit;

import java.io.IOException;
import org.meshconv.io.WordReader;
import org.meshconv.ops.support.TupleIndex;

/** Finds a node's or an element's place by its number in the file, which may be any. */
final class NumberIndex {
  private final WordReader words;
  private final String noun;
  private final TupleIndex numbers = new TupleIndex(1);
  private final int[] key = new int[1];

  /** Makes an empty index, whose errors name the reader's line and the noun. */
  NumberIndex(WordReader words, String noun) {
    this.words = words;
    this.noun = noun;
  }

  /** Gives a new number the next place. */
  void add(int number) {
    int next = numbers.size();
    key[0] = number;
    if (numbers.add(key) != next) {
      throw words.fault(noun + " " + number + " stands twice");
    }
  }

  /** Reads a number, and returns its place. */
  int readPlace() throws IOException {
    key[0] = words.whole();
    int place = numbers.find(key);
    if (place < 0) {
      throw words.fault("there is no " + noun + " " + key[0]);
    }
    return place;
  }
}
