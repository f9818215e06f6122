package org.meshconv.hopr.solver;

import java.util.Set;
import org.meshconv.model.Condition;

/** The boundary types of a solver that reads HOPR files. */
public enum SolverProfile {
  FLEXI("FLEXI", 0, Set.of(1, 2, 3, 4, 9, 12, 22, 23, 24, 25, 27, 91, 121)),
  PICLAS_POISSON(
      "PICLas's Poisson solver", 100, Set.of(1, 2, 4, 5, 6, 7, 8, 10, 11, 20, 50, 51, 52, 60)),
  PICLAS_MAXWELL("PICLas's Maxwell solver", 100, Set.of(1, 2, 3, 4, 5, 6, 10, 20));

  /** In every solver, a boundary whose values are given. */
  static final int DIRICHLET = 2;

  /** In Maxwell's equations; FLEXI takes this number for a wall. */
  static final int ABSORBING = 3;

  // FLEXI's types.
  private static final int ADIABATIC_WALL = 3;
  private static final int ISOTHERMAL_WALL = 4;
  private static final int SLIP_WALL = 9;
  private static final int PRESSURE_OUTFLOW = 24;
  private static final Set<Integer> FLEXI_TYPES_WITH_STATE = Set.of(4, 23, 24, 25, 27);

  // PICLas's types.
  private static final int CONDUCTOR = 4;
  private static final int ZERO_GRADIENT = 10;

  private final String title;
  private final int innerType;

  @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
  private final Set<Integer> otherTypes;

  SolverProfile(String title, int innerType, Set<Integer> otherTypes) {
    this.title = title;
    this.innerType = innerType;
    this.otherTypes = otherTypes;
  }

  /** Returns the solver's name for a message. */
  public String title() {
    return title;
  }

  /** Returns whether the solver runs with a type. */
  boolean knows(int type) {
    return type == innerType || otherTypes.contains(type);
  }

  /** Returns whether the solver takes a value for this type from a reference state. */
  boolean needsState(int type) {
    return this == FLEXI && FLEXI_TYPES_WITH_STATE.contains(type);
  }

  /** Returns the solver's type for a meaning. */
  int typeFor(Condition.Kind kind) {
    boolean flow = this == FLEXI;
    int open = this == PICLAS_MAXWELL ? ABSORBING : ZERO_GRADIENT;
    return switch (kind) {
      case WALL -> flow ? ADIABATIC_WALL : CONDUCTOR;
      case ISOTHERMAL_WALL -> flow ? ISOTHERMAL_WALL : CONDUCTOR;
      case SLIP_WALL -> flow ? SLIP_WALL : CONDUCTOR;
      case SYMMETRY -> flow ? SLIP_WALL : ZERO_GRADIENT;
      case INFLOW, FARFIELD -> flow ? DIRICHLET : open;
      case OUTFLOW -> flow ? PRESSURE_OUTFLOW : open;
      case INNER -> innerType;
      case UNSPECIFIED, PERIODIC -> DIRICHLET;
    };
  }

  /** Returns the row of BCType for a meaning, with the first reference state if it needs one. */
  Condition.Code codeFor(Condition.Kind kind, int curve) {
    int type = typeFor(kind);
    return new Condition.Code(type, curve, needsState(type) ? 1 : 0, 0);
  }
}
