package org.meshconv.hopr.common;

/**
 * The columns and codes of SideInfo. It has a row for each side of each element, and behind a
 * mortar's big side a virtual row for each of its small sides.
 */
public final class SideInfo {
  /** The number of corners, plus {@link #CURVED}; or one of the two mortar types. */
  public static final int TYPE = 0;

  /** The GlobalSideID: positive on one side of a pair, negative on the other. */
  public static final int ID = 1;

  /** The neighbouring element from 1, or 0; on a big side, the mortar's type negated. */
  public static final int NEIGHBOUR = 2;

  /** The neighbour's side and the flip; see {@link #sideAndFlip}. */
  public static final int SIDE_AND_FLIP = 3;

  /** The row of BCNames from 1, or 0. */
  public static final int BOUNDARY = 4;

  public static final int COLUMNS = 5;

  /** What a degree above 1 adds to the type of an ordinary side. */
  public static final int CURVED = 20;

  /** The type of a virtual row at degree 1. A small side has its negative. */
  public static final int STRAIGHT_MORTAR = 104;

  /** The type of a virtual row at higher degrees. A small side has its negative. */
  public static final int CURVED_MORTAR = 204;

  /** The type of a mortar with four small sides. The others have two. */
  public static final int QUARTERED = 1;

  public static final int LAST_MORTAR_TYPE = 3;

  private SideInfo() {}

  /**
   * Packs the neighbour's side and the flip into one entry.
   *
   * @param side the neighbour's side from 0, or -1 for none
   * @param flip the place, from 1, of this side's first corner within the neighbour's side
   */
  public static int sideAndFlip(int side, int flip) {
    return 10 * (side + 1) + flip;
  }

  /** Returns the neighbour's side from 0, or -1 if the entry names none. */
  public static int side(int sideAndFlip) {
    return sideAndFlip / 10 - 1;
  }

  public static int flip(int sideAndFlip) {
    return sideAndFlip % 10;
  }
}
