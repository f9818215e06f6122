package org.meshconv.preprocessor;

/** Where a run's mesh comes from: the values of the key Mode. */
enum Mode {
  HOPR(0),
  BOXES(1),
  GAMBIT(2),
  CGNS(3),
  STAR_CD(4),
  GMSH(5),
  ISM(6),
  CURVED_BLOCK(11);

  /** Every mesh is connected anew here, so this is the same as 0. */
  private static final int HOPR_CONNECTED_ANEW = 100;

  private final int number;

  Mode(int number) {
    this.number = number;
  }

  static Mode of(Parameter parameter) {
    int number = parameter.whole() == HOPR_CONNECTED_ANEW ? HOPR.number : parameter.whole();
    for (Mode mode : values()) {
      if (mode.number == number) {
        return mode;
      }
    }
    throw parameter.fault(
        "expected 0 or 100 (HOPR), 1 (boxes), 2 (Gambit), 3 (CGNS), 4 (STAR-CD), 5 (Gmsh), 6 (ISM)"
            + " or 11 (curved block)");
  }
}
