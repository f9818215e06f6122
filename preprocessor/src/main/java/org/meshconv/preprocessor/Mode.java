package org.meshconv.preprocessor;

/** Where a run's mesh comes from: the values of the key Mode. */
enum Mode {
  HOPR(0),
  BOXES(1),
  GAMBIT(2),
  CGNS(3),
  GMSH(5),
  CURVED_BLOCK(11);

  private final int number;

  Mode(int number) {
    this.number = number;
  }

  static Mode of(Parameter parameter) {
    int number = parameter.whole();
    for (Mode mode : values()) {
      if (mode.number == number) {
        return mode;
      }
    }
    throw parameter.fault(
        "meshconv implements 0 (HOPR), 1 (boxes), 2 (Gambit), 3 (CGNS), 5 (Gmsh) and 11 (curved"
            + " block)");
  }
}
