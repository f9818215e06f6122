package org.meshconv.gmsh.msh;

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
public record Entity(
    int dimension, int tag, Vector low, Vector high, Ints physicals, Ints bounding) {
  /** Entities have the dimensions 0 to 3. */
  public static final int DIMENSIONS = 4;

  /** Returns one number for a dimension and a tag. Such keys sort by dimension, then by tag. */
  public static long key(int dimension, int tag) {
    return (long) dimension << 32 | Integer.toUnsignedLong(tag);
  }

  public static int dimensionOf(long key) {
    return (int) (key >> 32);
  }

  public static int tagOf(long key) {
    return (int) key;
  }

  /** Returns Gmsh's word for an entity of a dimension. */
  public static String noun(int dimension) {
    return List.of("point", "curve", "surface", "volume").get(dimension);
  }
}
