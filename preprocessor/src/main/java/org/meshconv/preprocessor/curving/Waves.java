package org.meshconv.preprocessor.curving;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Vector;

/**
 * The deformations that add sine waves to a box, for convergence tests, by their numbers in HOPR.
 *
 * @param amplitude the height of the waves
 * @param inTurn whether a coordinate's wave sees the coordinates that have moved already
 */
public record Waves(double amplitude, boolean inTurn) {
  /** The numbers from this one on move each coordinate by a wave of its own. */
  private static final int FIRST_SHEARING = 40;

  private static final double CONVERGENCE_AMPLITUDE = 1.0 / 16;

  /** Returns the amplitude that HOPR has for a number. */
  public static double usualAmplitude(int number) {
    return number < FIRST_SHEARING ? 0.1 : 0.15;
  }

  /** Returns the waves of a number, or null if it has none. */
  public @Nullable UnaryOperator<Vector> numbered(int number) {
    Vector all = new Vector(amplitude, amplitude, amplitude);
    return switch (number) {
      case 30 -> p -> p.plus(all.times(sin(p.x()) * sin(p.y())));
      case 31 -> p -> p.plus(all.times(sin(p.x()) * sin(p.y()) * sin(p.z())));
      case 32 -> p -> p.plus(all.times(sin(p.x())));
      case 33 -> p -> p.plus(new Vector(amplitude, amplitude, 0).times(sin(p.x()) * sin(p.y())));
      case 34 -> p -> p.plus(all.times(cos(1.5 * p.x()) * cos(1.5 * p.y()) * cos(1.5 * p.z())));
      case 40 -> inTurn ? this::inSpace : this::aroundUnitCube;
      case 41 -> p -> inPlane(p, 0, 1);
      case 42 -> p -> inPlane(p, 0, 2);
      case 43 -> p -> inPlane(p, 1, 2);
      default -> null;
    };
  }

  /** Returns PyHOPE's convtest. */
  public static UnaryOperator<Vector> convergenceTest() {
    return new Waves(CONVERGENCE_AMPLITUDE, true)::aroundUnitCube;
  }

  private Vector inSpace(Vector p) {
    double height = amplitude * cos(p.z() / 2);
    double y = p.y() + height * cos(1.5 * p.x()) * cos(p.y() / 2);
    double x = p.x() + height * cos(p.x() / 2) * sin(2 * y);
    return new Vector(x, y, p.z() + height * cos(x / 2) * cos(y));
  }

  private Vector inPlane(Vector p, int first, int second) {
    double[] moved = {p.x(), p.y(), p.z()};
    moved[first] += amplitude * cos(p.get(first) / 2) * cos(1.5 * p.get(second));
    double seen = inTurn ? moved[first] : p.get(first);
    moved[second] += amplitude * cos(2 * seen) * cos(p.get(second) / 2);
    return Vector.at(moved, 0);
  }

  private Vector aroundUnitCube(Vector p) {
    Vector middle = new Vector(0.5, 0.5, 0.5);
    Vector old = p.minus(middle);
    double height = amplitude * cos(old.z());
    double x = old.x() + height * cos(old.x()) * sin(4 * old.y());
    double seenX = inTurn ? x : old.x();
    double y = old.y() + height * cos(3 * seenX) * cos(old.y());
    double seenY = inTurn ? y : old.y();
    return new Vector(x, y, old.z() + height * cos(seenX) * cos(2 * seenY)).plus(middle);
  }

  private static double sin(double halfTurns) {
    return StrictMath.sin(Math.PI * halfTurns);
  }

  private static double cos(double halfTurns) {
    return StrictMath.cos(Math.PI * halfTurns);
  }
}
