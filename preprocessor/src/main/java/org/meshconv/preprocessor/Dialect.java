package org.meshconv.preprocessor;

import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Option;
import org.meshconv.spi.Report;

/** The program for which a parameter file is written. */
public enum Dialect {
  HOPR("HOPR"),
  PYHOPE("PyHOPE");

  public static final Option<Dialect> OPTION =
      Option.choice(
          "dialect",
          "the program that the parameter file is for (default: as its keys show)",
          Dialect.class);

  private final String program;

  Dialect(String program) {
    this.program = program;
  }

  String program() {
    return program;
  }

  Dialect other() {
    return this == HOPR ? PYHOPE : HOPR;
  }

  /** Says that the mesh is not the one that this program would make. */
  void reportDifference(String difference, Report report) {
    report.add(NoteCode.OTHER_THAN_PEER, "unlike " + program + ", " + difference);
  }
}
