package org.meshconv.ops.edit;

import org.meshconv.model.Shape;

/** The two sides at which a hexahedron's or a prism's third local axis begins and ends. */
enum ColumnEnd {
  LOWER(0, 3),
  UPPER(5, 4);

  private final int hexahedronSide;
  private final int prismSide;

  ColumnEnd(int hexahedronSide, int prismSide) {
    this.hexahedronSide = hexahedronSide;
    this.prismSide = prismSide;
  }

  /** Returns this end's place in {@link Shape#sides()}. */
  int sideOf(Shape shape) {
    return shape == Shape.HEXAHEDRON ? hexahedronSide : prismSide;
  }
}
