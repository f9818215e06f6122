package org.meshconv.preprocessor.curving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/**
 * Interpolates any number of points in time and memory that grow with that number. Space is halved
 * into boxes until each, with a margin around it, holds few points. Each box gets a {@link
 * RadialInterpolant} of those, and smooth weights that end with the margins blend them. All that
 * count at a point take its value, so the blend does too.
 */
final class PatchedInterpolant implements UnaryOperator<Vector> {
  private static final int POINTS_PER_PATCH = 300;

  /** How far a box reaches with its margin, in its own half-widths. */
  private static final double REACH = 1.4;

  private final Vector centre;
  private final Vector half;
  private final List<PatchedInterpolant> halves = new ArrayList<>();
  private int[] members = {};
  private UnaryOperator<Vector> patch = position -> Vector.ZERO;

  private PatchedInterpolant(Vector centre, Vector half) {
    this.centre = centre;
    this.half = half;
  }

  /** Returns the function, which is defined within the bounds. The points must be distinct. */
  static PatchedInterpolant of(
      Kernel kernel,
      double radius,
      List<Vector> points,
      List<Vector> values,
      Bounds bounds,
      Context context) {
    double half = bounds.size() / 2;
    PatchedInterpolant whole =
        new PatchedInterpolant(bounds.centre(), new Vector(half, half, half));
    List<PatchedInterpolant> leaves = new ArrayList<>();
    whole.divide(IntStream.range(0, points.size()).toArray(), points, leaves);
    Workers.run(
        context,
        "solving for the volume curving",
        leaves.size(),
        1,
        (from, to) -> {
          for (PatchedInterpolant leaf : leaves.subList(from, to)) {
            leaf.patch =
                RadialInterpolant.of(
                    kernel,
                    radius,
                    Arrays.stream(leaf.members).mapToObj(points::get).toList(),
                    Arrays.stream(leaf.members).mapToObj(values::get).toList());
          }
        });
    return whole;
  }

  private void divide(int[] candidates, List<Vector> points, List<PatchedInterpolant> leaves) {
    int[] within = Arrays.stream(candidates).filter(at -> weight(points.get(at)) > 0).toArray();
    if (within.length <= POINTS_PER_PATCH) {
      members = within;
      leaves.add(this);
      return;
    }
    int axis = half.y() > half.x() ? 1 : 0;
    axis = half.z() > half.get(axis) ? 2 : axis;
    double[] along = new double[3];
    along[axis] = half.get(axis) / 2;
    Vector step = Vector.at(along, 0);
    halves.add(new PatchedInterpolant(centre.minus(step), half.minus(step)));
    halves.add(new PatchedInterpolant(centre.plus(step), half.minus(step)));
    halves.forEach(each -> each.divide(within, points, leaves));
  }

  private double weight(Vector position) {
    double weight = 1;
    for (int axis = 0; axis < 3; axis++) {
      weight *=
          Kernel.WENDLAND_C2.at(
              Math.abs(position.get(axis) - centre.get(axis)) / (REACH * half.get(axis)));
    }
    return weight;
  }

  @Override
  public Vector apply(Vector position) {
    List<PatchedInterpolant> leaves = new ArrayList<>();
    collect(position, leaves);
    Vector sum = Vector.ZERO;
    double total = 0;
    for (PatchedInterpolant leaf : leaves) {
      double weight = leaf.weight(position);
      sum = sum.plus(leaf.patch.apply(position).times(weight));
      total += weight;
    }
    return total == 0 ? Vector.ZERO : sum.times(1 / total);
  }

  private void collect(Vector position, List<PatchedInterpolant> leaves) {
    if (weight(position) > 0) {
      if (halves.isEmpty()) {
        leaves.add(this);
      }
      halves.forEach(each -> each.collect(position, leaves));
    }
  }
}
