package org.meshconv.gambit;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.meshconv.io.TextLines;

/**
 * The first line of a boundary condition set.
 *
 * @param name NAME
 * @param ofFaces whether ITYPE says that it lists faces of elements, and not nodes
 * @param count NENTRY
 * @param valuesEach NVALUES
 */
record BoundaryHeading(String name, boolean ofFaces, int count, int valuesEach) {
  private static final String COUNTS = "(?<kind>[01])\\s+(?<count>[0-9]+)\\s+(?<values>[0-9]+)";

  /** Up to five codes follow the counts, which only a solver understands. */
  private static final String CODES = "(?:\\s+-?[0-9]+){0,5}";

  private static final Pattern BEHIND_THE_NAME = Pattern.compile("\\s+" + COUNTS + CODES);

  /**
   * The readings of a line that ignores the columns, the likeliest first, since a name may end in
   * digits: with entries and the usual one code; with any codes; with no blank behind the name.
   */
  private static final List<Pattern> FREE_FORMS =
      List.of(
          Pattern.compile("(?<name>.*?\\S)\\s+(?=[01]\\s+[1-9])" + COUNTS + "\\s+-?[0-9]+"),
          Pattern.compile("(?<name>.*?)(?:^|\\s+)" + COUNTS + CODES),
          Pattern.compile("(?<name>.*?[^.0-9])" + COUNTS + CODES));

  /** Some codes put a number of their own, such as a radius, in place of ITYPE. */
  private static final Pattern WITH_PARAMETER =
      Pattern.compile("(?<name>.*\\s[0-9]*\\.[0-9]+)\\s+(?<count>[1-9][0-9]*)\\s+0\\s+0");

  private static final int NAME_COLUMNS = 32;

  /** A longer line is refused unseen, since the patterns would take long over it. */
  private static final int LONGEST_LINE = 200;

  static BoundaryHeading parse(String stated, NeutralInput input) {
    String line = stated.stripTrailing();
    if (line.length() <= LONGEST_LINE) {
      Matcher rest = BEHIND_THE_NAME.matcher(line);
      if (line.length() > NAME_COLUMNS && rest.region(NAME_COLUMNS, line.length()).matches()) {
        return of(line.substring(0, NAME_COLUMNS), rest, input);
      }
      for (Pattern form : FREE_FORMS) {
        Matcher whole = form.matcher(line);
        if (whole.matches()) {
          return of(whole.group("name"), whole, input);
        }
      }
      Matcher untyped = WITH_PARAMETER.matcher(line);
      if (untyped.matches()) {
        input.tolerate("a parameter stands in place of ITYPE, so the set is taken to list faces");
        return new BoundaryHeading(
            untyped.group("name").strip().replaceAll("\\s+", " "),
            true,
            input.count(untyped.group("count")),
            0);
      }
    }
    throw input
        .words()
        .fault(
            "expected a name, 0 or 1, and two counts, but found " + TextLines.quoted(line.strip()));
  }

  private static BoundaryHeading of(String name, Matcher counts, NeutralInput input) {
    int valuesEach = input.count(counts.group("values"));
    return new BoundaryHeading(
        name.strip(),
        counts.group("kind").equals("1"),
        input.count(counts.group("count")),
        valuesEach);
  }
}
