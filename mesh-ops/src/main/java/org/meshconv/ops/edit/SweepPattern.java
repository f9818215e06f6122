package org.meshconv.ops.edit;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.ElementType;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Basis;

/**
 * What an element becomes when it is swept about an axis through one layer. A corner on the axis
 * stays one corner, so a quadrilateral can give a prism, and a triangle a pyramid or a tetrahedron.
 *
 * @param type the swept element's type
 * @param places where each of its nodes comes from
 */
record SweepPattern(ElementType type, List<Place> places) {
  /**
   * A node of the base, swept by a part of the layer.
   *
   * @param node the node, in the base's own order
   * @param part from 0 to 1
   */
  record Place(int node, double part) {}

  private record Corner(int base, int level) {}

  /**
   * Returns the pattern, or null if no standard shape has those corners.
   *
   * @param onAxis has a bit for each corner of the base that lies on the axis, but not for all
   */
  static @Nullable SweepPattern of(ElementType base, int onAxis) {
    List<Corner> corners = corners(base.shape(), onAxis);
    if (corners.isEmpty()) {
      return null;
    }
    ElementType type =
        ElementType.of(Shape.of(base.shape().dimension() + 1, corners.size()), base.order());
    ElementType straight = ElementType.of(type.shape(), 1);
    List<Place> places = new ArrayList<>();
    for (int node = 0; node < type.nodeCount(); node++) {
      double[] weights = Basis.at(straight, Basis.reference(type, node));
      Vector inBase = Vector.ZERO;
      double moving = 0;
      double ahead = 0;
      for (int at = 0; at < corners.size(); at++) {
        Corner corner = corners.get(at);
        double weight = weights[straight.cornerNode(at)];
        inBase =
            inBase.plus(
                Basis.reference(base, base.cornerNode(corner.base)).times(weight * base.order()));
        moving += (onAxis >> corner.base & 1) == 0 ? weight : 0;
        ahead += weight * corner.level;
      }
      // Both are whole numbers of steps, which makes equal parts equal in every element.
      double steps = Math.rint(moving * base.order());
      places.add(
          new Place(
              base.nodeAt((int) Math.round(inBase.x()), (int) Math.round(inBase.y()), 0),
              steps == 0 ? 0 : Math.rint(ahead * base.order()) / steps));
    }
    return new SweepPattern(type, places);
  }

  private static List<Corner> corners(Shape shape, int onAxis) {
    int count = shape.cornerCount();
    if (onAxis == 0) {
      return switch (shape) {
        case POINT -> spelled("aA", 0, count);
        case LINE -> spelled("abBA", 0, count);
        case TRIANGLE -> spelled("abcABC", 0, count);
        default -> spelled("abcdABCD", 0, count);
      };
    }
    for (int first = 0; first < count; first++) {
      int single = 1 << first;
      if (onAxis == single && shape != Shape.QUADRILATERAL) {
        return spelled(shape == Shape.LINE ? "abB" : "bBCca", first, count);
      } else if (onAxis == (single | 1 << (first + 1) % count)) {
        return spelled(shape == Shape.TRIANGLE ? "abcC" : "adDbcC", first, count);
      }
    }
    return List.of();
  }

  /** Each letter is a corner of the base, counted from the first; in capitals once it is swept. */
  private static List<Corner> spelled(String letters, int first, int count) {
    return letters
        .chars()
        .mapToObj(
            letter ->
                new Corner(
                    (Character.toLowerCase(letter) - 'a' + first) % count,
                    Character.isUpperCase(letter) ? 1 : 0))
        .toList();
  }
}
