package org.meshconv.plot3d;

import org.meshconv.model.Index;

/**
 * What a neutral map file says of a part of a block's face. Indices count from 0 here.
 *
 * @param block the block
 * @param axis the index that is constant on the face
 * @param from the node at which the part begins
 * @param to the opposite corner, which may be lower
 */
record FacePart(int block, int axis, Index from, Index to) {
  /** Returns the index that is constant on a face: k on 1 and 2, i on 3 and 4, and j on 5 and 6. */
  static int axisOfFace(int face) {
    return ((face - 1) / 2 + 2) % 3;
  }

  /** Returns the number of the face at the low or the high end of an index. */
  static int face(int axis, boolean high) {
    return 2 * ((axis + 1) % 3) + (high ? 2 : 1);
  }

  /** Returns the face's first index for 0, and its second for 1. They follow its own in a cycle. */
  int along(int which) {
    return (axis + 1 + which) % 3;
  }

  boolean isHigh() {
    return from.get(axis) > 0;
  }
}
