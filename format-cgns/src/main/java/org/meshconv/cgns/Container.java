package org.meshconv.cgns;

/** The two kinds of file that hold a CGNS tree. */
public enum Container {
  /** HDF5, in a form that HDF5 1.8 opens. */
  HDF5,
  /** The Advanced Data Format, which CGNS 3.1 and later open. */
  ADF
}
