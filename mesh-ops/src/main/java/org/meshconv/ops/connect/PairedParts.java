package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.meshconv.io.Phrases;
import org.meshconv.model.Motion;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Nodes or faces that a source lists in pairs, and the rigid motion that takes each to its partner.
 *
 * <p>The pairs outrank a stated motion. That is given up only where it plainly misses and another
 * one fits all pairs, so lists that no rigid motion explains leave it as it is. Which corner of a
 * face meets which is not stated, so a single regular face may be turned in several ways; a shift
 * is preferred to them all.
 */
public final class PairedParts {
  /** How far a motion may miss, as a part of the patch's size. */
  private static final double OF_PATCH = 1e-3;

  /** How far it may miss a face, as a part of its shortest edge. */
  private static final double OF_EDGE = 0.1;

  /** The rounding of single precision, relative to a coordinate. */
  private static final double ROUNDING = 1e-6;

  /** Radians of a computed rotation that are only noise. */
  private static final double NO_ANGLE = 1e-6;

  private static final double RADIANS_PER_DEGREE = Math.PI / 180;
  private static final Motion STILL = Motion.translation(Vector.ZERO);

  private final List<Vector[]> here;
  private final List<Vector[]> there;
  private final double limit;

  /** A corner of one part on this side. */
  private record Anchor(int part, Vector position) {}

  private PairedParts(List<Vector[]> here, List<Vector[]> there, double limit) {
    this.here = here;
    this.there = there;
    this.limit = limit;
  }

  /** Takes two lists of one length, in which a node has one position and a face its corners. */
  public static PairedParts of(List<Vector[]> here, List<Vector[]> there) {
    Bounds bounds = new Bounds();
    double reach = 0;
    double shortestEdge = Double.POSITIVE_INFINITY;
    for (int part = 0; part < here.size(); part++) {
      Vector[] corners = here.get(part);
      reach = Math.max(reach, Math.max(corners[0].length(), there.get(part)[0].length()));
      for (int corner = 0; corner < corners.length; corner++) {
        bounds.add(corners[corner]);
        double edge = corners[corner].distance(corners[(corner + 1) % corners.length]);
        if (edge > 0) {
          shortestEdge = Math.min(shortestEdge, edge);
        }
      }
    }
    double size = here.isEmpty() ? 0 : bounds.size();
    double limit = Math.min(OF_PATCH * size, OF_EDGE * shortestEdge);
    return new PairedParts(here, there, Math.max(limit, ROUNDING * reach));
  }

  /** Returns whether a motion, or none, takes every part to its partner. */
  public boolean fits(@Nullable Motion motion) {
    for (int part = 0; part < here.size(); part++) {
      for (Vector corner : here.get(part)) {
        if (!isNearAny(motion == null ? corner : motion.apply(corner), there.get(part))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns whether a stated motion, or none, fits, if only backwards or in other units. */
  public boolean confirms(@Nullable Motion stated) {
    return fits(stated) || readings(stated).stream().anyMatch(this::fits);
  }

  private boolean isNearAny(Vector position, Vector[] corners) {
    for (Vector corner : corners) {
      if (corner.distance(position) <= limit) {
        return true;
      }
    }
    return false;
  }

  /** Returns a motion with its angles taken for degrees. */
  public static Motion inDegrees(Motion stated) {
    return withAnglesTimes(RADIANS_PER_DEGREE, stated);
  }

  private static Motion withAnglesTimes(double factor, Motion motion) {
    return new Motion(motion.centre(), motion.angles().times(factor), motion.translation());
  }

  /** Returns a motion and its inverse, as stated and with degrees and radians mixed up. */
  static List<Motion> readings(@Nullable Motion stated) {
    if (stated == null) {
      return List.of();
    }
    List<Motion> readings = new ArrayList<>();
    for (double unit : new double[] {1, RADIANS_PER_DEGREE, 180 / Math.PI}) {
      Motion motion = withAnglesTimes(unit, stated);
      readings.add(motion);
      readings.add(motion.inverse());
    }
    return readings;
  }

  /** Returns the motion that the pairs have, or the stated one if that fits or none does. */
  public @Nullable Motion motion(@Nullable Motion stated) {
    if (fits(stated)) {
      return stated;
    }
    for (Motion reading : readings(stated)) {
      if (fits(reading)) {
        return reading;
      }
    }
    if (fits(STILL)) {
      return null;
    }
    Motion shift = Motion.translation(withoutNoise(mean(there).minus(mean(here))));
    if (fits(shift)) {
      return shift;
    }
    Motion rotation = rotation();
    return rotation == null ? stated : rotation;
  }

  private static Vector mean(List<Vector[]> parts) {
    Vector sum = Vector.ZERO;
    int count = 0;
    for (Vector[] corners : parts) {
      for (Vector corner : corners) {
        sum = sum.plus(corner);
        count++;
      }
    }
    return sum.times(1.0 / count);
  }

  private static Vector withoutNoise(Vector shift) {
    return zeroBelow(Tolerance.noise(shift.length()), shift);
  }

  private static Vector zeroBelow(double least, Vector vector) {
    double[] values = new double[3];
    Arrays.setAll(values, axis -> Math.abs(vector.get(axis)) <= least ? 0 : vector.get(axis));
    return Vector.at(values, 0);
  }

  /**
   * Three corners that lie far apart fix a rigid motion. Each is tried on every corner of its
   * partner.
   */
  private @Nullable Motion rotation() {
    Anchor first = farthest(position -> position.distance(here.get(0)[0]));
    Anchor second = farthest(position -> position.distance(first.position));
    Vector along = second.position.minus(first.position);
    if (along.length() <= limit) {
      return null;
    }
    Vector direction = along.unit();
    ToDoubleFunction<Vector> offLine = at -> at.minus(first.position).cross(direction).length();
    Anchor third = farthest(offLine);
    boolean onOneLine = offLine.applyAsDouble(third.position) <= limit;
    for (Vector origin : there.get(first.part)) {
      for (Vector end : there.get(second.part)) {
        Vector turned = end.minus(origin);
        if (Math.abs(turned.length() - along.length()) > 2 * limit) {
          continue;
        }
        for (Vector apex : there.get(third.part)) {
          Vector across = onOneLine ? axis(along, turned) : third.position.minus(first.position);
          Vector[] from = frame(along, across);
          Vector[] to = frame(turned, onOneLine ? across : apex.minus(origin));
          Motion motion = between(first.position, from, origin, to);
          // On a nearly flat patch, another corner as the apex gives a motion that nearly fits.
          boolean meetsApex = onOneLine || motion.apply(third.position).distance(apex) <= limit;
          if (Double.isFinite(motion.angles().length()) && meetsApex && fits(motion)) {
            return motion;
          }
        }
      }
    }
    return null;
  }

  /**
   * Parts on one line, as in a plane mesh, turn about the normal of both lines, or else about z.
   */
  private static Vector axis(Vector along, Vector turned) {
    Vector normal = along.unit().cross(turned.unit());
    return normal.length() > NO_ANGLE ? normal : new Vector(0, 0, 1);
  }

  private Anchor farthest(ToDoubleFunction<Vector> distance) {
    Anchor best = new Anchor(0, here.get(0)[0]);
    double most = 0;
    for (int part = 0; part < here.size(); part++) {
      for (Vector corner : here.get(part)) {
        double own = distance.applyAsDouble(corner);
        if (own > most) {
          most = own;
          best = new Anchor(part, corner);
        }
      }
    }
    return best;
  }

  private static Vector[] frame(Vector along, Vector across) {
    Vector first = along.unit();
    Vector normal = first.cross(across).unit();
    return new Vector[] {first, normal.cross(first), normal};
  }

  private static Motion between(Vector start, Vector[] from, Vector end, Vector[] to) {
    Vector[] images = new Vector[3];
    for (int axis = 0; axis < 3; axis++) {
      images[axis] = Vector.ZERO;
      for (int row = 0; row < 3; row++) {
        images[axis] = images[axis].plus(to[row].times(from[row].get(axis)));
      }
    }
    Vector angles = Motion.of(images[0], images[1], images[2], Vector.ZERO).angles();
    Motion turn = new Motion(Vector.ZERO, zeroBelow(NO_ANGLE, angles), Vector.ZERO);
    Vector shift = zeroBelow(ROUNDING * end.length(), end.minus(turn.apply(start)));
    return new Motion(Vector.ZERO, turn.angles(), shift);
  }

  /** Returns the words for a motion that is not the one that the source states. */
  public static String disagreement(@Nullable Motion stated, @Nullable Motion used) {
    return (used == null ? "not periodic" : "periodic by " + used)
        + (stated == null
            ? ", though the source does not say so"
            : ", though the source states " + stated);
  }

  /** Reports connections that have one such disagreement. */
  public static void report(List<String> names, String disagreement, Report report) {
    String listed = Phrases.list(names);
    report.add(
        NoteCode.MOTION_GUESSED,
        (names.size() == 1 ? "connection " + listed + " is " : "connections " + listed + " are ")
            + disagreement);
  }
}
