package org.meshconv.gmsh.msh;

import org.meshconv.model.Doubles;
import org.meshconv.model.Ints;

/**
 * An entry of $Periodic.
 *
 * @param dimension the entities' dimension
 * @param copy the tag of the entity that is the image
 * @param master the tag of the original
 * @param affine the 4 x 4 matrix, by rows, that takes the master to the copy; may be empty
 * @param copyNodes nodes of the copy
 * @param masterNodes the master's node for each
 */
public record PeriodicEntry(
    int dimension, int copy, int master, Doubles affine, Ints copyNodes, Ints masterNodes) {
  /** The number of values in a whole matrix. */
  public static final int MATRIX_SIZE = 16;

  public boolean hasMatrix() {
    return affine.size() == MATRIX_SIZE;
  }
}
