package org.meshconv.openfoam;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.meshconv.model.Motion;
import org.meshconv.model.Vector;

/** Describes a periodic motion in the entries of a cyclic patch. */
final class CyclicTransform {
  /**
   * How far a rotation may also shift along its axis, as a part of the patch's distance from it.
   */
  private static final double NO_SCREW = 1e-5;

  private static final List<Vector> AXES =
      List.of(new Vector(1, 0, 0), new Vector(0, 1, 0), new Vector(0, 0, 1));

  private CyclicTransform() {}

  /**
   * Returns the entries; none for a motion that both turns about an axis and shifts along it.
   *
   * @param onPatch a position on the patch that lies off any axis
   */
  static Map<String, String> entries(Motion motion, Vector onPatch) {
    Map<String, String> entries = new LinkedHashMap<>();
    if (motion.isTranslation()) {
      entries.put("transform", "translational");
      entries.put("separationVector", text(motion.translation()));
      return entries;
    }
    Motion turn = new Motion(Vector.ZERO, motion.angles(), Vector.ZERO);
    Vector axis = axis(turn);
    Vector shift = motion.apply(Vector.ZERO);
    if (Math.abs(shift.dot(axis)) > NO_SCREW * motion.apply(onPatch).distance(onPatch)) {
      return entries;
    }
    // The centre lies on the bisector of the origin and its image, at the height that the angle
    // sets.
    Vector across =
        AXES.stream()
            .map(axis::cross)
            .max(Comparator.comparingDouble(Vector::length))
            .orElseThrow()
            .unit();
    Vector turned = turn.apply(across);
    double angle = StrictMath.atan2(across.cross(turned).dot(axis), across.dot(turned));
    Vector centre = shift.plus(axis.cross(shift).times(1 / StrictMath.tan(angle / 2))).times(0.5);
    entries.put("transform", "rotational");
    entries.put("rotationAxis", text(axis));
    entries.put("rotationCentre", text(centre));
    return entries;
  }

  /** Whatever a rotation moves, it moves across its axis. Its largest part is made positive. */
  private static Vector axis(Motion turn) {
    List<Vector> moves = AXES.stream().map(axis -> turn.apply(axis).minus(axis)).toList();
    Vector axis =
        IntStream.range(0, 3)
            .mapToObj(at -> moves.get(at).cross(moves.get((at + 1) % 3)))
            .max(Comparator.comparingDouble(Vector::length))
            .orElseThrow()
            .unit();
    double largest =
        AXES.stream().map(axis::dot).max(Comparator.comparingDouble(Math::abs)).orElseThrow();
    return axis.times(Math.signum(largest));
  }

  private static String text(Vector vector) {
    // Adding zero takes the sign from a negative one.
    return "(" + (vector.x() + 0.0) + " " + (vector.y() + 0.0) + " " + (vector.z() + 0.0) + ")";
  }
}
