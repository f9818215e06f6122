package org.meshconv.gmsh;

import java.util.List;
import org.meshconv.model.Ints;
import org.meshconv.model.Vector;

/**
 * A point, curve, surface or volume of the geometry.
 *
 * @param dimension 0 to 3
 * @param tag its tag within that dimension
 * @param low one corner of its bounding box
 * @param high the other corner
 * @param physicals the tags of its physical groups
 * @param bounding the signed tags of the entities that bound it
 */
record Entity(int dimension, int tag, Vector low, Vector high, Ints physicals, Ints bounding) {
  /** Returns one number for a dimension and a tag. Such keys sort by dimension, then by tag. */
  static long key(int dimension, int tag) {
    return (long) dimension << 32 | Integer.toUnsignedLong(tag);
  }

  static int dimensionOf(long key) {
    return (int) (key >> 32);
  }

  static String noun(int dimension) {
    return List.of("point", "curve", "surface", "volume").get(dimension);
  }
}
