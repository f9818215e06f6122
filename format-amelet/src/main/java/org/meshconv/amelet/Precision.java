package org.meshconv.amelet;

/** The width of the coordinates in an Amelet-HDF file. */
public enum Precision {
  /** 32 bits, which is all that the reference library reads. */
  SINGLE,
  /** 64 bits, which keeps every digit. */
  DOUBLE
}
