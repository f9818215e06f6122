package org.meshconv.io;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.meshconv.model.Group;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Hands out names that are unique and fit a format's rules. */
public final class Names {
  private final int maxBytes;
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> lastSuffix = new HashMap<>();

  /** Makes an empty name space, whose names have at most so many bytes of UTF-8. */
  public Names(int maxBytes) {
    this.maxBytes = maxBytes;
  }

  /** Returns a name space without a limit, in which the groups' names are taken. */
  public static Names of(List<Group> groups) {
    Names names = new Names(Integer.MAX_VALUE);
    for (Group group : groups) {
      names.taken.add(group.name());
    }
    return names;
  }

  /** Returns the wish if it is free and fits, else a shortened or numbered form of it. */
  public String claim(String wish) {
    String stem = cut(wish, maxBytes);
    String name = stem;
    while (!taken.add(name)) {
      String suffix = "_" + (lastSuffix.merge(stem, 1, Integer::sum) + 1);
      name = cut(wish, maxBytes - suffix.length()) + suffix;
    }
    return name;
  }

  /**
   * Returns a name for each wish, and reports those that changed. Names that need no change are
   * served first, so that a shortened name never displaces them.
   *
   * @param clean replaces what the format forbids
   */
  public List<String> claimAll(
      List<String> wishes, UnaryOperator<String> clean, String what, Report report) {
    String[] names = new String[wishes.size()];
    for (int index = 0; index < names.length; index++) {
      String wish = wishes.get(index);
      if (cut(clean.apply(wish), maxBytes).equals(wish) && taken.add(wish)) {
        names[index] = wish;
      }
    }
    for (int index = 0; index < names.length; index++) {
      if (names[index] == null) {
        names[index] = claim(clean.apply(wishes.get(index)));
        report.add(
            NoteCode.NAME_FITTED,
            what + " '" + wishes.get(index) + "' is now '" + names[index] + "'");
      }
    }
    return List.of(names);
  }

  /** Replaces control characters and the given ones by underscores, and trims the name. */
  public static String without(String forbidden, String name) {
    StringBuilder clean = new StringBuilder(name.strip());
    for (int at = 0; at < clean.length(); at++) {
      if (Character.isISOControl(clean.charAt(at)) || forbidden.indexOf(clean.charAt(at)) >= 0) {
        clean.setCharAt(at, '_');
      }
    }
    return clean.isEmpty() ? "unnamed" : clean.toString();
  }

  /**
   * Returns whether a name fits a pattern, in which * is any text and ? any character. On a
   * mismatch only the latest * takes one more character, which suffices and needs no recursion.
   */
  public static boolean matches(String pattern, String name) {
    int at = 0;
    int star = -1;
    int resume = 0;
    for (int read = 0; read < name.length(); ) {
      if (at < pattern.length() && pattern.charAt(at) == '*') {
        star = at++;
        resume = read;
      } else if (at < pattern.length()
          && (pattern.charAt(at) == '?' || pattern.charAt(at) == name.charAt(read))) {
        at++;
        read++;
      } else if (star >= 0) {
        at = star + 1;
        read = ++resume;
      } else {
        return false;
      }
    }
    return pattern.substring(at).replace("*", "").isEmpty();
  }

  private static String cut(String name, int bytes) {
    String kept = name.length() > bytes ? name.substring(0, bytes) : name;
    while (kept.getBytes(StandardCharsets.UTF_8).length > bytes
        || (!kept.isEmpty() && Character.isHighSurrogate(kept.charAt(kept.length() - 1)))) {
      kept = kept.substring(0, kept.length() - 1);
    }
    return kept.length() < name.length() ? kept.stripTrailing() : kept;
  }
}
