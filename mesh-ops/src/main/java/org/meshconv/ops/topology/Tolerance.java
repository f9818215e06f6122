package org.meshconv.ops.topology;

import org.meshconv.model.Vector;
import org.meshconv.spi.Options;

/** How far apart two nodes may be and still be one. It follows the size of the cell at hand. */
public final class Tolerance {
  /** The default, as a part of a cell's shortest edge. */
  public static final double DEFAULT = 1e-3;

  /** The rounding error of a few operations in single precision, relative to a coordinate. */
  private static final double SINGLE_PRECISION = 5e-7;

  private final Sides sides;
  private final double relative;
  private final boolean automatic;

  Tolerance(Sides sides, Options options) {
    this.sides = sides;
    relative = options.get(Settings.TOLERANCE).orElse(DEFAULT);
    automatic = options.get(Settings.TOLERANCE).isEmpty();
  }

  /**
   * Returns the limit for sides that merely coincide. By default it covers the rounding of
   * single-precision coordinates, as far as a cell stays distinct from its neighbour.
   */
  double coinciding(int slot) {
    double edge = sides.cells().shortestEdge(sides.cell(slot));
    double size = 0;
    boolean single = automatic;
    for (Vector corner : sides.ring(slot)) {
      for (int axis = 0; axis < 3; axis++) {
        size = Math.max(size, Math.abs(corner.get(axis)));
        single &= (float) corner.get(axis) == corner.get(axis);
      }
    }
    return Math.max(
        relative * edge, Math.min((single ? SINGLE_PRECISION : 1e-14) * size, 0.3 * edge));
  }

  /** Returns the wider limit for sides that the source declares to meet. */
  double declared(int slot) {
    double edge = sides.cells().shortestEdge(sides.cell(slot));
    return Math.max(Math.max(relative, 0.3) * edge, SINGLE_PRECISION * sides.centre(slot).length());
  }

  /** Returns whether a side has shrunk to a line or a point, as on the axis of a polar grid. */
  boolean isCollapsed(int slot) {
    double edge = sides.cells().shortestEdge(sides.cell(slot));
    return sides.cells().dimension() > 1
        && sides.area(slot).length()
            <= 1e-9 * (sides.cells().dimension() == 3 ? edge * edge : edge);
  }
}
