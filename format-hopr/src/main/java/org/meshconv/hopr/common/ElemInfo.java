package org.meshconv.hopr.common;

import org.meshconv.model.Shape;

/**
 * The columns and codes of ElemInfo, which has a row for each element. A range of rows in another
 * table counts from 0 and leaves out its end.
 */
public final class ElemInfo {
  public static final int TYPE = 0;
  public static final int ZONE = 1;
  public static final int SIDE_START = 2;
  public static final int SIDE_END = 3;
  public static final int NODE_START = 4;
  public static final int NODE_END = 5;
  public static final int COLUMNS = 6;

  // An element's type is one of these three, plus the number of its corners.
  public static final int AFFINE = 100;
  public static final int WARPED = 110;
  public static final int CURVED = 200;

  private ElemInfo() {}

  /** Returns the number of corners, which is the only part of a type that files state reliably. */
  public static int cornerCount(int type) {
    return type % 10;
  }

  /** Returns whether a type stands for a tetrahedron, a pyramid, a prism or a hexahedron. */
  public static boolean isKnown(int type) {
    int corners = cornerCount(type);
    return type >= AFFINE && (corners == 4 || corners == 5 || corners == 6 || corners == 8);
  }

  /** Returns the shape of a known type. */
  public static Shape shape(int type) {
    return Shape.of(3, cornerCount(type));
  }

  /** Returns the number of sides of a known type. */
  public static int sideCount(int type) {
    return switch (cornerCount(type)) {
      case 4 -> 4;
      case 8 -> 6;
      default -> 5;
    };
  }

  /** Returns the name that stands for a zone's number in other formats. */
  public static String zoneName(int number) {
    return "zone_" + number;
  }
}
