package org.meshconv.model;

import org.jspecify.annotations.Nullable;

/** A declared connection. With a motion it is periodic: the motion takes this side to the donor. */
public sealed interface Link {
  /** Returns the link's name. */
  String name();

  /** Returns the periodic motion, if it is known. */
  @Nullable Motion motion();

  /**
   * A 1-to-1 interface between structured zones.
   *
   * @param name the link's name
   * @param zone this zone's place in the mesh
   * @param begin one corner of the patch
   * @param end the opposite corner
   * @param donor the donor's place in the mesh
   * @param donorBegin the donor's node that meets {@code begin}
   * @param transform for each index here, the donor's index (1 to 3) that it runs along, negative
   *     if against it
   * @param motion the periodic motion, if any
   */
  record Blocks(
      String name,
      int zone,
      Index begin,
      Index end,
      int donor,
      Index donorBegin,
      Index transform,
      @Nullable Motion motion)
      implements Link {
    /** Returns the donor's node that meets a node of the patch. */
    public Index image(Index node) {
      int[] image = {donorBegin.i(), donorBegin.j(), donorBegin.k()};
      for (int axis = 0; axis < 3; axis++) {
        int along = transform.get(axis);
        image[Math.abs(along) - 1] += Integer.signum(along) * (node.get(axis) - begin.get(axis));
      }
      return Index.of(image);
    }
  }

  /**
   * Pairs of nodes that meet.
   *
   * @param name the link's name
   * @param here the nodes on this side
   * @param donor the node that meets each of them
   * @param motion the periodic motion, if any
   */
  record Nodes(String name, Selection.Nodes here, Selection.Nodes donor, @Nullable Motion motion)
      implements Link {}

  /**
   * A patch that abuts a zone. Its sides find their partners by position, hanging nodes included.
   *
   * @param name the link's name
   * @param here the patch, read as the part of a boundary would be
   * @param donor the donor's place in the mesh
   * @param motion the periodic motion, if any
   */
  record Patch(String name, Selection here, int donor, @Nullable Motion motion) implements Link {}

  /**
   * Two boundaries that are periodic images of each other.
   *
   * @param name the name of the first boundary
   * @param donor the name of the second boundary
   * @param motion what takes the first to the second; without it, a shift is sought
   */
  record Periodic(String name, String donor, @Nullable Motion motion) implements Link {}
}
