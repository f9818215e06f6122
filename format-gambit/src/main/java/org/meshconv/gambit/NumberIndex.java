package org.meshconv.gambit;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import org.meshconv.io.WordReader;
import org.meshconv.ops.support.TupleIndex;

/** Finds a node's or an element's place by its number in the file, which may be any. */
final class NumberIndex {
  private static final int COLUMNS = 8;

  private final WordReader words;
  private final String noun;
  private final TupleIndex numbers = new TupleIndex(1);
  private final int[] key = new int[1];
  private final Deque<String> touching = new ArrayDeque<>();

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
    return placeOf(readWord());
  }

  /** Reads a word. Numbers that fill their eight columns touch, and are taken apart here. */
  String readWord() throws IOException {
    if (!touching.isEmpty()) {
      return touching.pop();
    }
    String word = words.word();
    if (word.length() > COLUMNS && word.matches("[0-9]+") && !has(word)) {
      while (word.length() > COLUMNS) {
        touching.push(word.substring(word.length() - COLUMNS));
        word = word.substring(0, word.length() - COLUMNS);
      }
    }
    return word;
  }

  /** Returns whether a word is one of the numbers. */
  boolean has(String word) {
    if (!word.matches("[0-9]{1,10}") || Long.parseLong(word) > Integer.MAX_VALUE) {
      return false;
    }
    key[0] = Integer.parseInt(word);
    return numbers.find(key) >= 0;
  }

  /** Returns the place of a number that has just been read. */
  int placeOf(String word) {
    key[0] = words.whole(word);
    int place = numbers.find(key);
    if (place < 0) {
      throw words.fault("there is no " + noun + " " + key[0]);
    }
    return place;
  }
}
