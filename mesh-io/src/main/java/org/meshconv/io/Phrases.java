package org.meshconv.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeSet;
import org.meshconv.model.Ints;

/** Phrases for messages. */
public final class Phrases {
  private static final int LISTED = 8;

  private Phrases() {}

  /** Returns a count with its noun, such as "1 side" or "2 sides". */
  public static String count(long count, String noun) {
    String plural =
        noun.endsWith("hedron") ? noun.substring(0, noun.length() - 2) + "a" : noun + "s";
    return count + " " + (count == 1 ? noun : plural);
  }

  /** Returns the first few names in quotes, and the number of the rest. */
  public static String list(Collection<String> names) {
    StringJoiner list = new StringJoiner(", ");
    int listed = 0;
    for (String name : names) {
      if (listed++ == LISTED) {
        return list + " and " + (names.size() - LISTED) + " more";
      }
      list.add("'" + name + "'");
    }
    return names.isEmpty() ? "none" : list.toString();
  }

  /** Returns the known word that a misspelt one is closest to, if any is close. */
  public static Optional<String> nearest(String word, Collection<String> known) {
    String best = null;
    int least = Math.max(2, word.length() / 2) + 1;
    for (String candidate : new TreeSet<>(known)) {
      int distance =
          editDistance(word.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
      if (distance < least) {
        least = distance;
        best = candidate;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Counts the fewest letters to insert, delete or replace, keeping one row of the usual table. */
  private static int editDistance(String one, String other) {
    int[] row = Ints.range(0, other.length() + 1).toArray();
    for (int at = 0; at < one.length(); at++) {
      int diagonal = row[0]++;
      for (int to = 1; to < row.length; to++) {
        int replaced = diagonal + (one.charAt(at) == other.charAt(to - 1) ? 0 : 1);
        diagonal = row[to];
        row[to] = Math.min(replaced, Math.min(row[to], row[to - 1]) + 1);
      }
    }
    return row[other.length()];
  }

  /** Returns a number to three digits. */
  public static String number(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value)
            .round(new MathContext(3))
            .stripTrailingZeros()
            .toString()
            .replace("E", "e")
        : String.valueOf(value);
  }
}
