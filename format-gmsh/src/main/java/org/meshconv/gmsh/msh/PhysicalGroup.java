package org.meshconv.gmsh.msh;

/**
 * A physical group, without its members.
 *
 * @param dimension the dimension of its entities
 * @param tag its tag within that dimension
 * @param name its name in the file, which may be empty
 */
public record PhysicalGroup(int dimension, int tag, String name) {
  /** The tag of an element that is in no group. */
  public static final int NO_TAG = 0;
}
