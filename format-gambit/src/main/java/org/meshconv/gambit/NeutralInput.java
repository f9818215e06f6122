package org.meshconv.gambit;

import java.io.IOException;
import org.meshconv.io.TextLines;
import org.meshconv.io.WordReader;
import org.meshconv.model.Points;

/**
 * The words of a neutral file, with the checks that all sections share.
 *
 * @param words the place in the file
 * @param size the file's length in bytes
 */
record NeutralInput(WordReader words, long size) {
  private static final String END = "ENDOFSECTION";

  /** Parses a count, if the file has room for that many entries of two bytes. */
  int count(String word) {
    int count = words.whole(word);
    if (count < 0 || count > Math.min(size / 2, Points.MAX_COUNT)) {
      throw words.fault(
          "it claims " + count + " entries, which a file of " + size + " bytes cannot hold");
    }
    return count;
  }

  /** Reads the word that must end the section now. */
  void endSection() throws IOException {
    String word = words.word();
    if (!word.equalsIgnoreCase(END)) {
      throw words.fault(
          "expected "
              + END
              + " after all that the section announces, but found "
              + TextLines.quoted(word));
    }
  }

  /** Passes the rest of a section, given the line that was read last. */
  void skipSection(String lastLine) throws IOException {
    String line = lastLine;
    while (!line.strip().equalsIgnoreCase(END)) {
      line = words.requiredLine();
    }
  }
}
