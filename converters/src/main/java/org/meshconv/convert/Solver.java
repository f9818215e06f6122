package org.meshconv.convert;

/** A solver that reads HOPR files. */
public enum Solver {
  /** FLEXI, for the Navier-Stokes equations. */
  FLEXI,
  /** PICLas with its electrostatic field solver. */
  PICLAS_POISSON,
  /** PICLas with its electromagnetic field solver. */
  PICLAS_MAXWELL
}
