package org.meshconv.model;

import java.util.Locale;

/**
 * The reference shape of an element. Corners, edges and sides count from 0, in the order that CGNS
 * and HOPR share. A side's corners wind around its outward normal.
 */
public enum Shape {
  /** A single node. */
  POINT(0, "000", "", ""),
  /** A line; its sides are its ends. */
  LINE(1, "000 100", "01", "0 1"),
  /** A triangle; its sides are its edges. */
  TRIANGLE(2, "000 100 010", "01 12 20", "01 12 20"),
  /** A quadrilateral; its sides are its edges. */
  QUADRILATERAL(2, "000 100 110 010", "01 12 23 30", "01 12 23 30"),
  /** A tetrahedron. */
  TETRAHEDRON(3, "000 100 010 001", "01 12 20 03 13 23", "021 013 123 203"),
  /** A pyramid, whose apex stands above corner 0 on the lattice. */
  PYRAMID(3, "000 100 110 010 001", "01 12 23 30 04 14 24 34", "0321 014 124 234 304"),
  /** A triangular prism. */
  PRISM(3, "000 100 010 001 101 011", "01 12 20 03 14 25 34 45 53", "0143 1254 2035 021 345"),
  /** A hexahedron. */
  HEXAHEDRON(
      3,
      "000 100 110 010 001 101 111 011",
      "01 12 23 30 04 15 26 37 45 56 67 74",
      "0321 0154 1265 2376 0473 4567");

  private final int dimension;
  // Rows of digits, separated by blanks.
  private final String corners;
  private final String edges;
  private final String sides;

  Shape(int dimension, String corners, String edges, String sides) {
    this.dimension = dimension;
    this.corners = corners;
    this.edges = edges;
    this.sides = sides;
  }

  /**
   * Returns the shape with the given dimension and number of corners.
   *
   * @throws IllegalArgumentException if there is none
   */
  public static Shape of(int dimension, int cornerCount) {
    for (Shape shape : values()) {
      if (shape.dimension == dimension && shape.cornerCount() == cornerCount) {
        return shape;
      }
    }
    throw new IllegalArgumentException(
        "no shape of dimension " + dimension + " has " + cornerCount + " corners");
  }

  /** Returns 0 for a point, up to 3 for a solid. */
  public int dimension() {
    return dimension;
  }

  /** Returns the number of corners. */
  public int cornerCount() {
    return (corners.length() + 1) / 4;
  }

  /** Returns a new table with the position {i, j, k} of each corner in the unit cube. */
  public int[][] corners() {
    return table(corners);
  }

  /** Returns a new table with the two corners of each edge. */
  public int[][] edges() {
    return table(edges);
  }

  /** Returns a new table with the corners of each side. */
  public int[][] sides() {
    return table(sides);
  }

  /** Returns whether the point belongs to this shape's lattice of the given order. */
  public boolean contains(int i, int j, int k, int order) {
    if (Math.min(i, Math.min(j, k)) < 0) {
      return false;
    }
    return switch (this) {
      case POINT -> i + j + k == 0;
      case LINE -> i <= order && j + k == 0;
      case TRIANGLE -> i + j <= order && k == 0;
      case QUADRILATERAL -> Math.max(i, j) <= order && k == 0;
      case TETRAHEDRON -> i + j + k <= order;
      case PYRAMID -> Math.max(i, j) + k <= order;
      case PRISM -> i + j <= order && k <= order;
      case HEXAHEDRON -> Math.max(i, Math.max(j, k)) <= order;
    };
  }

  /** Returns the shape's name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static int[][] table(String text) {
    String[] rows = text.isEmpty() ? new String[0] : text.split(" ", -1);
    int[][] table = new int[rows.length][];
    for (int row = 0; row < rows.length; row++) {
      table[row] = new int[rows[row].length()];
      for (int column = 0; column < table[row].length; column++) {
        table[row][column] = rows[row].charAt(column) - '0';
      }
    }
    return table;
  }
}
