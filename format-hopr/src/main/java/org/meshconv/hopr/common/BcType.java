package org.meshconv.hopr.common;

import org.meshconv.model.Condition;

/** The rows of BCType: the type, the curve, the state and the periodic index of each boundary. */
public final class BcType {
  public static final int COLUMNS = 4;

  /** The type of both halves of a periodic pair. */
  public static final int PERIODIC = 1;

  // FLEXI's types.
  private static final int DIRICHLET = 2;
  private static final int ADIABATIC_WALL = 3;
  private static final int ISOTHERMAL_WALL = 4;
  private static final int SLIP_WALL = 9;
  private static final int PRESSURE_OUTFLOW = 24;
  private static final int INNER = 100;

  private static final int NO_STATE = 0;
  private static final int FIRST_STATE = 1;

  private BcType() {}

  /** Returns the row for a boundary whose source states none. */
  public static Condition.Code defaultFor(Condition.Kind kind) {
    return switch (kind) {
      case WALL -> row(ADIABATIC_WALL, NO_STATE);
      case ISOTHERMAL_WALL -> row(ISOTHERMAL_WALL, FIRST_STATE);
      case SLIP_WALL, SYMMETRY -> row(SLIP_WALL, NO_STATE);
      case OUTFLOW -> row(PRESSURE_OUTFLOW, FIRST_STATE);
      case INNER -> row(INNER, NO_STATE);
      case INFLOW, FARFIELD, UNSPECIFIED, PERIODIC -> row(DIRICHLET, NO_STATE);
    };
  }

  private static Condition.Code row(int type, int state) {
    return new Condition.Code(type, 0, state, 0);
  }
}
