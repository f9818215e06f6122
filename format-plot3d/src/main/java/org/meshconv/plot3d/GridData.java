package org.meshconv.plot3d;

import java.io.Closeable;
import java.io.IOException;

/** The numbers of a grid file, by their position: in bytes if it is binary, and else in numbers. */
interface GridData extends Closeable {
  boolean isBinary();

  /** Returns the file's length. */
  long length();

  /** Returns the whole number at a position, or -1 if there is none. */
  long whole(long position, Layout layout) throws IOException;

  /** Puts so many reals from a position on into every third place of an array. */
  void reals(long position, Layout layout, double[] xyz, int axis) throws IOException;

  /** Returns so many whole numbers from a position on. */
  int[] wholes(long position, Layout layout, int count) throws IOException;
}
