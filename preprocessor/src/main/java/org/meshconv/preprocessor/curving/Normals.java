package org.meshconv.preprocessor.curving;

import org.jspecify.annotations.Nullable;
import org.meshconv.model.Vector;

/** Gives the surface's direction at the corners of curved sides. */
@FunctionalInterface
public interface Normals {
  /**
   * Returns a normal of any length and sign, or null to have it estimated from the mesh.
   *
   * @param index the side's curve index
   * @param position the corner
   * @param rough the straight side's own unit normal
   * @param size the length of the side's shortest edge
   */
  @Nullable Vector at(int index, Vector position, Vector rough, double size);

  /**
   * Returns the place on the surface to which a corner moves; the arguments are as for {@link #at}.
   */
  default Vector projected(int index, Vector position, double size) {
    return position;
  }

  /** Returns whether a side with these corners is part of a plane face, and so must stay flat. */
  default boolean isPlane(int index, Vector[] corners, double size) {
    return false;
  }
}
