package org.meshconv.ops.connect;

import java.util.BitSet;
import org.meshconv.model.Ints;
import org.meshconv.ops.geometry.Jacobians;

/**
 * The cells whose shape is amiss, by the Jacobian at their nodes. Threads may record cells at the
 * same time.
 */
public final class CellShapes {
  /** Below this scaled Jacobian at its nodes, a cell is worth a closer look between them. */
  private static final double DISTORTED = 0.3;

  private final BitSet inverted = new BitSet();
  private final BitSet withoutVolume = new BitSet();
  private final BitSet repeatingNodes = new BitSet();
  private final BitSet distorted = new BitSet();

  CellShapes() {}

  /** Returns whether a cell of this scaled Jacobian needs no record. */
  static boolean isSound(double scaled) {
    return scaled >= DISTORTED;
  }

  synchronized void record(int cell, double scaled, boolean hasVolume, boolean repeatsNode) {
    distorted.set(cell, !isSound(scaled));
    inverted.set(cell, scaled < -Jacobians.NOISE);
    withoutVolume.set(cell, !hasVolume);
    repeatingNodes.set(cell, repeatsNode);
  }

  /** Returns the cells whose Jacobian is negative at some node, even after turning. */
  public Ints inverted() {
    return listed(inverted);
  }

  /** Returns the cells without volume. */
  public Ints withoutVolume() {
    return listed(withoutVolume);
  }

  /** Returns the cells that have one node at both ends of an edge. */
  public Ints repeatingNodes() {
    return listed(repeatingNodes);
  }

  /** Returns the cells whose Jacobian varies widely, which include all the others. */
  public Ints distorted() {
    return listed(distorted);
  }

  private static Ints listed(BitSet cells) {
    return Ints.adopt(cells.stream().toArray());
  }
}
