package org.meshconv.model;

import org.jspecify.annotations.Nullable;

/**
 * What makes a group a boundary.
 *
 * @param kind the physical meaning, as far as the source states it
 * @param label the source's own word for it, such as {@code BCWallViscous}, or an empty text
 * @param code the solver's numbers, if the source or the user gave them
 */
public record Condition(Kind kind, String label, @Nullable Code code) {
  /** A boundary of which only the name is known. */
  public static final Condition UNSPECIFIED = new Condition(Kind.UNSPECIFIED, "", null);

  /** The meanings that formats share. */
  public enum Kind {
    /** Not stated. */
    UNSPECIFIED,
    /** A no-slip wall. */
    WALL,
    /** A no-slip wall of given temperature. */
    ISOTHERMAL_WALL,
    /** An inviscid wall. */
    SLIP_WALL,
    /** A plane or axis of symmetry. */
    SYMMETRY,
    /** An inlet. */
    INFLOW,
    /** An outlet, subsonic or supersonic. */
    OUTFLOW,
    /** A far field, or any boundary with given values. */
    FARFIELD,
    /** One half of a periodic pair. */
    PERIODIC,
    /** A named surface between connected cells. */
    INNER
  }

  /**
   * The four numbers by which HOPR, FLEXI and PICLas describe a boundary.
   *
   * @param type the solver's boundary type; 1 is periodic, 0 and 100 are inner boundaries
   * @param curve the curve index, which selects a surface for curving
   * @param state the solver's reference state
   * @param periodic +k and -k on the two halves of a periodic pair, else 0
   */
  public record Code(int type, int curve, int state, int periodic) {
    @Override
    public String toString() {
      return type + "," + curve + "," + state + "," + periodic;
    }
  }

  /**
   * Returns the condition that a solver's numbers describe, by FLEXI's table of types. A type
   * outside that table is {@link Kind#UNSPECIFIED}.
   */
  public static Condition of(Code code) {
    Kind kind =
        switch (code.type()) {
          case 0, 100 -> Kind.INNER;
          case 1 -> Kind.PERIODIC;
          case 2 -> Kind.FARFIELD;
          case 3 -> Kind.WALL;
          case 4 -> Kind.ISOTHERMAL_WALL;
          case 9, 91 -> Kind.SLIP_WALL;
          case 23, 24, 25 -> Kind.OUTFLOW;
          case 27 -> Kind.INFLOW;
          default -> Kind.UNSPECIFIED;
        };
    return new Condition(kind, "", code);
  }
}
