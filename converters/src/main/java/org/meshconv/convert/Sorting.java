package org.meshconv.convert;

/** The order of the elements in a HOPR file. A solver gives each rank a range of them. */
public enum Sorting {
  /** Along a Hilbert curve, which gives the most compact ranges. */
  HILBERT,
  /** Along a Morton curve. */
  MORTON,
  /** As in the source. */
  NONE
}
