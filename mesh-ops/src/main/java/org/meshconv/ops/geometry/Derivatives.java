package org.meshconv.ops.geometry;

import org.meshconv.model.ElementType;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;

/**
 * The weights that give the derivatives of an element's position.
 *
 * <p>A complete quadrilateral, prism or hexahedron is a product of a base and a line, and so are
 * its weights. Only the few that are not zero are then worked out, in place of one for every node.
 */
final class Derivatives {
  /** The step, in reference coordinates, of the central differences that give the derivatives. */
  private static final double STEP = 1e-6;

  /** Smaller weights of a derivative are the rounding errors of those differences. */
  private static final double NOISE = 1e-8;

  /** Stands for the axis where the position itself is wanted. */
  private static final int NO_AXIS = -1;

  private Derivatives() {}

  /** Returns the weights of the derivative along an axis, at a reference position. */
  static Weights along(int axis, ElementType type, Vector at) {
    Shape baseShape =
        switch (type.shape()) {
          case QUADRILATERAL -> Shape.LINE;
          case PRISM -> Shape.TRIANGLE;
          case HEXAHEDRON -> Shape.QUADRILATERAL;
          default -> null;
        };
    if (baseShape == null || !type.isComplete()) {
      return byDifferences(axis, type, at);
    }
    ElementType base = ElementType.of(baseShape, type.order());
    int last = baseShape.dimension();
    Weights across = along(axis == last ? NO_AXIS : axis, base, at);
    Weights upwards =
        byDifferences(
            axis == last ? 0 : NO_AXIS,
            ElementType.of(Shape.LINE, type.order()),
            new Vector(at.get(last), 0, 0));
    return across.inLayers(upwards, base.nodeCount());
  }

  private static Weights byDifferences(int axis, ElementType type, Vector at) {
    if (axis == NO_AXIS) {
      return Weights.at(type, at);
    }
    Vector step = new Vector(axis == 0 ? STEP : 0, axis == 1 ? STEP : 0, axis == 2 ? STEP : 0);
    double[] slope = Basis.at(type, at.plus(step));
    double[] behind = Basis.at(type, at.minus(step));
    for (int node = 0; node < slope.length; node++) {
      slope[node] = (slope[node] - behind[node]) / (2 * STEP);
    }
    return Weights.above(NOISE, slope);
  }
}
