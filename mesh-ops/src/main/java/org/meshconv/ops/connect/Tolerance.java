package org.meshconv.ops.connect;

import java.util.Optional;
import org.meshconv.model.Vector;
import org.meshconv.spi.Options;

/**
 * How far apart two nodes may be and still be one. Every such limit stands here. An instance
 * follows the size of the cell at hand; the static limits serve where no cells are collected yet.
 */
public final class Tolerance {
  /** The default, as a part of a cell's shortest edge. */
  public static final double DEFAULT = 1e-3;

  /** The rounding error of a few operations in single precision, relative to a coordinate. */
  private static final double SINGLE_PRECISION = 5e-7;

  /** The same in double precision. */
  private static final double DOUBLE_PRECISION = 1e-14;

  /** The same after a long chain of operations, as in a mesh generator. */
  private static final double LONG_COMPUTATION = 1e-13;

  /** A part of an edge that is too small to matter to any solver. */
  private static final double NEGLIGIBLE = 1e-9;

  /** The part of a length by which two statements of one distance or place may differ. */
  private static final double RESTATED = 1e-6;

  /**
   * The part of an edge within which a node is still nearer to its place than to its neighbour's.
   */
  private static final double STILL_DISTINCT = 0.3;

  /** Nodes inside a curved side are often interpolated on their own, and differ this much more. */
  private static final double CURVED_SLACK = 10;

  /** A side accepts a partner this many times its own limit away, whose cell may be larger. */
  private static final double PARTNER_SLACK = 10;

  /** How far a hanging node may stand from the middle of its edge, as a part of that edge. */
  private static final double OFF_CENTRE = 0.15;

  /** The part of a cell's own size that is only the noise of computing its nodes. */
  private static final double NOISE = 1e-10;

  /** The rounding error of a mean of a few nodes, relative to a coordinate. */
  private static final double MEAN_ROUNDING = 1e-15;

  private final Sides sides;
  private final double relative;
  private final boolean automatic;

  private Tolerance(Sides sides, double relative, boolean automatic) {
    this.sides = sides;
    this.relative = relative;
    this.automatic = automatic;
  }

  /** Returns the limits that the user has asked for, or else the default ones. */
  static Tolerance of(Sides sides, Options options) {
    Optional<Double> asked = options.get(ConnectOptions.TOLERANCE);
    return new Tolerance(sides, asked.orElse(DEFAULT), asked.isEmpty());
  }

  /**
   * Returns the limit for sides that merely coincide. By default it covers the rounding of
   * single-precision coordinates, as far as a cell stays distinct from its neighbour.
   */
  double coinciding(int slot) {
    return coinciding(
        CellMeasures.shortestEdge(sides.cells(), sides.cell(slot)),
        sides.ring(slot),
        relative,
        automatic);
  }

  /** Returns that limit for the corners of a cell, and those of its like in another mesh. */
  static double coinciding(double edge, Vector[] corners, Options options) {
    Optional<Double> asked = options.get(ConnectOptions.TOLERANCE);
    return coinciding(edge, corners, asked.orElse(DEFAULT), asked.isEmpty());
  }

  private static double coinciding(
      double edge, Vector[] corners, double relative, boolean automatic) {
    double size = 0;
    boolean single = automatic;
    for (Vector corner : corners) {
      for (int axis = 0; axis < 3; axis++) {
        size = Math.max(size, Math.abs(corner.get(axis)));
        single &= (float) corner.get(axis) == corner.get(axis);
      }
    }
    return Math.max(
        relative * edge,
        Math.min((single ? SINGLE_PRECISION : DOUBLE_PRECISION) * size, STILL_DISTINCT * edge));
  }

  /**
   * Returns the wider limit for sides that the source declares to meet. It covers whatever rounding
   * {@link #coinciding} does, and no more far from the origin: beyond this part of an edge, a side
   * could as well be its neighbour.
   */
  double declared(int slot) {
    return Math.max(relative, STILL_DISTINCT)
        * CellMeasures.shortestEdge(sides.cells(), sides.cell(slot));
  }

  /**
   * Returns the limit for the sides of two periodic boundaries. Either end may be the one far from
   * the origin, where single precision rounds most.
   */
  double periodic(int slot) {
    return Math.min(2 * coinciding(slot), declared(slot));
  }

  /**
   * Returns the limit for two faces of polyhedra that the source declares to meet. Their edges can
   * be tiny, so a part of the face's own size counts too.
   */
  static double declaredFace(double edge, double area) {
    return Math.max(STILL_DISTINCT * edge, DEFAULT * Math.sqrt(area));
  }

  /** Returns the limit that a side sets when another one has found it, given its own limit. */
  static double asPartner(double limit) {
    return PARTNER_SLACK * limit;
  }

  /** Returns how far apart the centres of two sides can be whose corners are within a limit. */
  static double centres(double limit, Vector centre) {
    return limit + MEAN_ROUNDING * centre.length();
  }

  /** Returns how far a hanging node may stand from the middle of an edge of this length. */
  static double offCentre(double edge) {
    return OFF_CENTRE * edge;
  }

  /** Returns the length that counts as none within a cell of a size. */
  static double noise(double size) {
    return NOISE * size;
  }

  /** Returns the limit for the nodes inside two curved sides whose corners are so far apart. */
  double curved(int slot, double cornerGap) {
    return Math.min(CURVED_SLACK * coinciding(slot) + 2 * cornerGap, declared(slot));
  }

  /**
   * Returns the gap that interpolation cannot close any further.
   *
   * @param reach how far the nodes are from the origin
   * @param amplification the sum of the sizes of the interpolation's weights
   */
  static double lastBits(double reach, double amplification) {
    return MEAN_ROUNDING * reach * amplification;
  }

  /** Returns the widest gap of a watertight mesh, whichever program has computed it. */
  static double roundOff(double reach, double amplification) {
    return Math.max(LONG_COMPUTATION * reach, lastBits(reach, amplification));
  }

  /** Returns whether moving a node of a side by a distance is more than rounding. */
  boolean isRealMove(double distance, Vector position, int slot) {
    return distance > LONG_COMPUTATION * position.length()
        && distance > NEGLIGIBLE * CellMeasures.shortestEdge(sides.cells(), sides.cell(slot));
  }

  /** Returns the limit for two stored copies of one node, in a cell of a size. */
  public static double copiesOfNode(Vector position, double cellSize) {
    return NEGLIGIBLE * cellSize + DOUBLE_PRECISION * position.length();
  }

  /** Returns the limit for two copies of one node that leave no gap to speak of. */
  public static double exactCopiesOfNode(Vector position, double cellSize) {
    return DOUBLE_PRECISION * (cellSize + position.length());
  }

  /** Returns the limit for two statements of one shift or place, in something of a size. */
  public static double restated(double size) {
    return RESTATED * size;
  }

  /** Returns whether a side has shrunk to a line or a point, as on the axis of a polar grid. */
  boolean isCollapsed(int slot) {
    double edge = CellMeasures.shortestEdge(sides.cells(), sides.cell(slot));
    return sides.cells().dimension() > 1
        && sides.area(slot).length()
            <= NEGLIGIBLE * (sides.cells().dimension() == 3 ? edge * edge : edge);
  }
}
