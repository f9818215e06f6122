package org.meshconv.hopr.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.meshconv.io.Phrases;
import org.meshconv.model.Condition;
import org.meshconv.model.TargetLimitException;
import org.meshconv.ops.connect.Boundary;
import org.meshconv.ops.connect.BoundaryRule;
import org.meshconv.ops.connect.ConnectOptions;
import org.meshconv.ops.connect.Sides;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;

/**
 * Chooses each boundary's row of BCType.
 *
 * <p>A meaning becomes the solver's number, or FLEXI's if none is named. Numbers stay as they are,
 * since nothing says for which solver they were meant. Only if the named solver would abort on one
 * of FLEXI's, all the source's numbers are taken for FLEXI's, and translated.
 */
public final class BoundaryCodes {
  private final Sides sides;
  private final SolverProfile solver;
  private final Options options;
  private final Report report;

  private BoundaryCodes(Sides sides, Context context) {
    this.sides = sides;
    options = context.options();
    report = context.report();
    solver = options.get(SolverOptions.SOLVER).orElse(SolverProfile.FLEXI);
  }

  /**
   * Returns the code of each boundary, and reports what is guessed or doubtful.
   *
   * @throws TargetLimitException if the user has named a solver that would abort on one
   */
  public static List<Condition.Code> of(List<Boundary> boundaries, Sides sides, Context context) {
    BoundaryCodes chooser = new BoundaryCodes(sides, context);
    boolean translate = boundaries.stream().anyMatch(chooser::isOnlyFlexis);
    List<Condition.Code> codes = new ArrayList<>();
    for (Boundary boundary : boundaries) {
      Condition.Code code = chooser.choose(boundary, translate);
      codes.add(code);
      if (!boundary.isEmpty()) {
        chooser.examine(boundary, code, translate);
      }
    }
    chooser.reportGuesses(boundaries);
    return codes;
  }

  /** Returns why a solver would abort on a boundary with a code, if it would. */
  static Optional<String> obstacle(
      Boundary boundary, Condition.Code code, Sides sides, SolverProfile solver) {
    String start = "boundary '" + boundary.name() + "' has type " + code.type();
    if (!boundary.isEmpty() && !solver.knows(code.type())) {
      return Optional.of(start + ", which " + solver.title() + " does not know");
    }
    if (isInner(code) && !IntList.of(boundary.sides()).filter(sides::isOpen).isEmpty()) {
      return Optional.of(start + ", that of an inner boundary, but sides without a neighbour");
    }
    return Optional.empty();
  }

  private static boolean isInner(Condition.Code code) {
    return Condition.of(code).kind() == Condition.Kind.INNER;
  }

  private boolean isSolverNamed() {
    return options.get(SolverOptions.SOLVER).isPresent();
  }

  private boolean isOnlyFlexis(Boundary boundary) {
    Condition.Code code = boundary.condition().code();
    return code != null
        && !isInner(code)
        && !BoundaryRule.covers(boundary.name(), options)
        && SolverProfile.FLEXI.knows(code.type())
        && !solver.knows(code.type());
  }

  private Condition.Code choose(Boundary boundary, boolean translate) {
    Condition.Code stated = boundary.condition().code();
    Condition.Kind kind = boundary.condition().kind();
    if (stated == null) {
      return solver.codeFor(kind, 0);
    }
    if (!isSolverNamed()
        || kind == Condition.Kind.PERIODIC
        || BoundaryRule.covers(boundary.name(), options)) {
      return stated;
    }
    String name = "boundary '" + boundary.name() + "'";
    if (isInner(stated) && !boundary.isEmpty() && !solver.knows(stated.type())) {
      int type = solver.typeFor(Condition.Kind.INNER);
      report.add(
          NoteCode.INNER_TYPE_SET,
          "the inner "
              + name
              + " has type "
              + type
              + " in "
              + solver.title()
              + ", instead of "
              + stated.type());
      return new Condition.Code(type, stated.curve(), stated.state(), stated.periodic());
    }
    if (translate && !isInner(stated) && SolverProfile.FLEXI.knows(stated.type())) {
      // FLEXI has one type for both, and so only the name can tell them apart.
      boolean isSymmetry =
          kind == Condition.Kind.SLIP_WALL
              && NameMeanings.says(boundary.name(), Condition.Kind.SYMMETRY);
      Condition.Code code =
          solver.codeFor(isSymmetry ? Condition.Kind.SYMMETRY : kind, stated.curve());
      report.add(
          NoteCode.BOUNDARY_TYPES_TRANSLATED,
          "type "
              + stated.type()
              + " of "
              + name
              + " is taken for FLEXI's, which makes it "
              + code.type()
              + " in "
              + solver.title(),
          "--bc gives it another");
      return code;
    }
    return stated;
  }

  private void examine(Boundary boundary, Condition.Code code, boolean translated) {
    Optional<String> obstacle = obstacle(boundary, code, sides, solver);
    if (obstacle.isPresent() && isSolverNamed()) {
      throw new TargetLimitException(obstacle.get() + "; give it another type")
          .withHint(ConnectOptions.BC.name(), ConnectOptions.BC.argument());
    }
    // Without a solver's name, any number may be right, but for an inner boundary on open sides.
    if (obstacle.isPresent() && solver.knows(code.type())) {
      report.add(NoteCode.TYPE_DOUBTFUL, obstacle.get(), "--bc gives it another type");
    }
    if (!BoundaryRule.covers(boundary.name(), options)) {
      warnOfDoubts(boundary, code, boundary.condition().code() != null && !translated);
    }
  }

  /** Warns of a file's numbers that the solver takes, though they may not mean what they should. */
  static void warnOfDoubts(Boundary boundary, Condition.Code stated, Sides sides, Context context) {
    new BoundaryCodes(sides, context).warnOfDoubts(boundary, stated, /* isStated= */ true);
  }

  private void warnOfDoubts(Boundary boundary, Condition.Code code, boolean isStated) {
    String start = "boundary '" + boundary.name() + "' has type " + code.type();
    String flag = "--bc '" + boundary.name() + "=";
    if (isStated
        && solver == SolverProfile.PICLAS_MAXWELL
        && code.type() == SolverProfile.ABSORBING
        && !NameMeanings.says(
            boundary.name(),
            Condition.Kind.INFLOW,
            Condition.Kind.OUTFLOW,
            Condition.Kind.FARFIELD)) {
      report.add(
          NoteCode.TYPE_DOUBTFUL,
          start + ", which absorbs in " + solver.title() + ", but is a wall in FLEXI",
          flag + "wall' or " + flag + "farfield' says which is meant");
    }
    if (isSolverNamed() && solver.needsState(code.type()) && code.state() < 1) {
      report.add(
          NoteCode.TYPE_DOUBTFUL,
          start + " without the reference state that FLEXI needs for it",
          flag + code.type() + ",0,1,0' or FLEXI's parameter file gives it one");
    }
    Optional<Condition.Kind> meaning =
        meaningOf(boundary, code, isStated)
            .flatMap(kind -> NameMeanings.against(boundary.name(), kind));
    if (meaning.isPresent() && solver.typeFor(meaning.get()) != code.type()) {
      String label = boundary.condition().label();
      String word = BoundaryRule.word(meaning.get());
      report.add(
          NoteCode.TYPE_CONTRADICTS_NAME,
          start + (label.isEmpty() ? "" : " from " + label) + ", but its name says " + word,
          flag + word + "' follows the name");
    }
  }

  /** Returns what a type says of a flow. Given values, and PICLas's fields, fit any name. */
  private Optional<Condition.Kind> meaningOf(
      Boundary boundary, Condition.Code code, boolean isStated) {
    if (isStated && (solver != SolverProfile.FLEXI || code.type() == SolverProfile.DIRICHLET)) {
      return Optional.empty();
    }
    Condition.Kind kind = boundary.condition().kind();
    return switch (kind) {
      case PERIODIC, INNER -> Optional.empty();
      case UNSPECIFIED -> isStated ? Optional.empty() : Optional.of(Condition.Kind.FARFIELD);
      default -> Optional.of(kind);
    };
  }

  private void reportGuesses(List<Boundary> boundaries) {
    List<String> guessed = new ArrayList<>();
    for (Boundary boundary : boundaries) {
      Condition condition = boundary.condition();
      // A periodic boundary that was paired has a code by now.
      if (condition.code() == null
          && (condition.kind() == Condition.Kind.UNSPECIFIED
              || condition.kind() == Condition.Kind.PERIODIC)) {
        guessed.add(boundary.name());
      }
    }
    if (!guessed.isEmpty()) {
      report.add(
          NoteCode.BOUNDARY_TYPE_GUESSED,
          "the source gives no usable type for "
              + Phrases.list(guessed)
              + ", so it is 2 (Dirichlet)",
          "set it with --bc, as in --bc 'NAME=wall'");
    }
  }
}
