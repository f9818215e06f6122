package org.meshconv.hopr.solver;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.meshconv.io.Names;
import org.meshconv.model.BadInputException;
import org.meshconv.ops.connect.BoundaryRule;
import org.meshconv.ops.connect.ConnectOptions;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;

/** Fits the names of boundaries to a HOPR file, and to the solvers' parameter files. */
public final class BoundaryNames {
  /** The bytes of each name, which the solvers take for granted. */
  public static final int SIZE = 255;

  /** Parameter files drop blanks and end a line at # or !, and FLEXI puts names into file names. */
  private static final String UNUSABLE = " #!/";

  static final String UNUSABLE_IN_WORDS = "a blank, #, ! or /";

  private BoundaryNames() {}

  /**
   * Returns the names to write. Those that a solver cannot use are changed if the user has named
   * the solver, and otherwise warned of.
   *
   * @throws BadInputException if the user gives a type to a name that only the result has
   */
  public static List<String> fitted(List<String> wishes, Context context) {
    Report report = context.report();
    boolean forSolver = context.options().get(SolverOptions.SOLVER).isPresent();
    String forbidden = forSolver ? UNUSABLE : "";
    List<String> names =
        new ArrayList<>(
            new Names(SIZE)
                .claimAll(wishes, name -> Names.without(forbidden, name), "boundary", report));
    for (int twin : caseTwins(names)) {
      String finding =
          "boundary '"
              + names.get(twin)
              + "' differs from another only in case, which FLEXI ignores";
      if (forSolver) {
        names.set(twin, numbered(names.get(twin), names));
        report.add(NoteCode.NAME_FITTED, finding + ", and is now '" + names.get(twin) + "'");
      } else {
        report.add(NoteCode.NAMES_DIFFER_IN_CASE, finding, "--solver renames it");
      }
    }
    for (int at = 0; at < names.size(); at++) {
      if (!isUsable(names.get(at))) {
        report.add(
            NoteCode.NAME_UNUSABLE,
            "FLEXI and PICLas cannot use the name '"
                + names.get(at)
                + "', which has "
                + UNUSABLE_IN_WORDS,
            "--solver or --rename changes it");
      }
      requireRulesOnOldName(wishes.get(at), names.get(at), context.options());
    }
    return names;
  }

  static boolean isUsable(String name) {
    return name.chars().allMatch(letter -> UNUSABLE.indexOf(letter) < 0);
  }

  /** Returns the places of the names that an earlier one equals but for case. */
  static List<Integer> caseTwins(List<String> names) {
    Set<String> folded = new HashSet<>();
    List<Integer> twins = new ArrayList<>();
    for (int at = 0; at < names.size(); at++) {
      if (!folded.add(names.get(at).toLowerCase(Locale.ROOT))) {
        twins.add(at);
      }
    }
    return twins;
  }

  private static String numbered(String name, List<String> taken) {
    Names space = new Names(SIZE);
    while (true) {
      String candidate = space.claim(name);
      if (taken.stream().noneMatch(candidate::equalsIgnoreCase)) {
        return candidate;
      }
    }
  }

  /** Types are given long before names are fitted, so such a rule would do nothing. */
  private static void requireRulesOnOldName(String old, String name, Options options) {
    if (BoundaryRule.covers(name, options) && !BoundaryRule.covers(old, options)) {
      throw new BadInputException(
              "boundary '"
                  + old
                  + "' only becomes '"
                  + name
                  + "' when it is written; give the type to its old name")
          .withHint(ConnectOptions.BC.name(), ConnectOptions.BC.argument());
    }
  }
}
