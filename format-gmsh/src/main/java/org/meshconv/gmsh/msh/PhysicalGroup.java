package org.meshconv.gmsh.msh;

/**
 * A physical group, without its members.
 *
 * @param dimension the dimension of its entities
 * @param tag its tag within that dimension
 * @param name its name in the file, which may be empty
 */
public record PhysicalGroup(int dimension, int tag, String name) {
  /** What versions 1 and 2 state for an element in no group. In version 4 it is a tag too. */
  public static final int NO_TAG = 0;

  public long key() {
    return Entity.key(dimension, tag);
  }
}
