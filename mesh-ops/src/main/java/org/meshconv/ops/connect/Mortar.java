package org.meshconv.ops.connect;

import org.meshconv.model.Ints;
import org.meshconv.model.Vector;

/**
 * A big side that meets two or four small ones. With u from the big side's first corner to its
 * second, and v to its fourth: type 1 has four quarters with u fastest, type 2 halves v, and type 3
 * halves u.
 *
 * @param big the big side
 * @param type {@link #QUARTERS}, {@link #HALVES_OF_V} or {@link #HALVES_OF_U}
 * @param smalls the small sides
 * @param flips the place, from 1, of each small side's corner of lowest u and v
 */
public record Mortar(int big, int type, Ints smalls, Ints flips) {
  /** The type of four small sides. The numbers of the types are HOPR's. */
  public static final int QUARTERS = 1;

  /** The type of two small sides that each span u. */
  public static final int HALVES_OF_V = 2;

  /** The type of two small sides that each span v. */
  public static final int HALVES_OF_U = 3;

  /** Returns where a reference position of one of the small sides lies within the big one. */
  public Vector onBigSide(int small, Vector at) {
    return switch (type) {
      case QUARTERS -> new Vector((at.x() + small % 2) / 2, (at.y() + (small >> 1)) / 2, 0);
      case HALVES_OF_V -> new Vector(at.x(), (at.y() + small) / 2, 0);
      case HALVES_OF_U -> new Vector((at.x() + small) / 2, at.y(), 0);
      default -> throw new IllegalStateException("no mortar has type " + type);
    };
  }
}
