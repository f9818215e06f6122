package org.meshconv.gmsh.msh;

import org.meshconv.model.Doubles;
import org.meshconv.model.Ints;
import org.meshconv.model.Vector;
import org.meshconv.ops.support.IntList;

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

  /** Returns this entry after all positions have been scaled and then shifted. */
  PeriodicEntry placed(double scale, Vector shift) {
    if (!hasMatrix()) {
      return this;
    }
    double[] matrix = affine.toArray();
    for (int row = 0; row < 3; row++) {
      Vector turning = new Vector(matrix[4 * row], matrix[4 * row + 1], matrix[4 * row + 2]);
      matrix[4 * row + 3] = scale * matrix[4 * row + 3] + (shift.get(row) - turning.dot(shift));
    }
    return new PeriodicEntry(
        dimension, copy, master, Doubles.adopt(matrix), copyNodes, masterNodes);
  }

  /** Returns this entry with another's pairs of nodes behind its own. */
  public PeriodicEntry withPairsOf(PeriodicEntry other) {
    IntList copies = IntList.of(copyNodes);
    copies.addAll(IntList.of(other.copyNodes));
    IntList masters = IntList.of(masterNodes);
    masters.addAll(IntList.of(other.masterNodes));
    return new PeriodicEntry(dimension, copy, master, affine, copies.drain(), masters.drain());
  }
}
