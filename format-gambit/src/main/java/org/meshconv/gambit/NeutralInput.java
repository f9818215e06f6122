package org.meshconv.gambit;

import java.io.IOException;
import java.util.Locale;
import org.meshconv.io.TextLines;
import org.meshconv.io.WordReader;
import org.meshconv.model.Points;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * The words of a neutral file, with the checks that all sections share.
 *
 * @param words the place in the file
 * @param size the file's length in bytes
 * @param report receives the flaws that are tolerated
 */
record NeutralInput(WordReader words, long size, Report report) {
  static final String END = "ENDOFSECTION";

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
    endSection(words.word());
  }

  /** Takes a word for the section's end. A misspelt marker will do, but not one that is cut off. */
  void endSection(String word) {
    if (word.equalsIgnoreCase(END)) {
      return;
    }
    String finding =
        "expected "
            + END
            + " after all that the section announces, but found "
            + TextLines.quoted(word);
    String upper = word.toUpperCase(Locale.ROOT);
    if (END.startsWith(upper) || !(upper.startsWith("END") || upper.endsWith("SECTION"))) {
      throw words.fault(finding);
    }
    tolerate(finding + ", which is taken for its end");
  }

  /** Reports a flaw in the current line. */
  void tolerate(String finding) {
    report.add(NoteCode.FLAW_TOLERATED, "line " + words.lineNumber() + ": " + finding);
  }

  /** Passes the rest of a section, given the line that was read last. */
  void skipSection(String lastLine) throws IOException {
    String line = lastLine;
    while (!line.strip().equalsIgnoreCase(END)) {
      line = words.requiredLine();
    }
  }
}
