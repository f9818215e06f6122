package org.meshconv.convert;

/** The order of the elements in a HOPR file. A solver gives each rank a range of them. */
public enum Sorting {
  /** Along a Hilbert curve, which gives the most compact ranges. */
  HILBERT,
  /** Along a Morton curve. */
  MORTON,
  /** Layer by layer along z, and within each along a Hilbert curve. */
  HILBERT_Z,
  /** Layer by layer along z, and within each along a Morton curve. */
  MORTON_Z,
  /** As in the source. */
  NONE
}
