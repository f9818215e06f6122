package org.meshconv.preprocessor.curving;

import org.meshconv.model.Vector;

/**
 * Takes the box from 0 to 9 in x and 0 to 3.035 in y to the channel with periodic hills, whose
 * profile ERCOFTAC has published. Near the floor, the grid lines lean towards its normal.
 */
public final class PeriodicHill {
  private static final double HALF_LENGTH = 4.5;
  private static final double CHANNEL_HEIGHT = 3.035;

  /** The profile is in millimetres, of which the hill is so many high. */
  private static final double HILL_HEIGHT = 28;

  /** For each piece of the profile: where it ends, and its cubic from the constant term. */
  private static final double[][] PIECES = {
    {9, 28, 0, 6.775070969851e-3, -2.124527775800e-3},
    {14, 25.07355893131, 0.9754803562315, -0.1016116352781, 1.889794677828e-3},
    {20, 25.79601052357, 0.8206693007457, -0.09055370274339, 1.626510569859e-3},
    {30, 40.46435022819, -1.379581654948, 0.01945884504128, -2.070318932190e-4},
    {40, 17.92461334664, 0.8743920332081, -0.05567361123058, 6.277731764683e-4},
    {54, 56.39011190988, -2.010520359035, 0.01644919857549, 2.674976141766e-5},
    {Double.POSITIVE_INFINITY, 0, 0, 0, 0}
  };

  // Distances from the crest: lines stay upright up to the first, and are normal between the
  // others.
  private static final double UPRIGHT = 0.1;
  private static final double SLOPE_START = 0.8;
  private static final double SLOPE_END = 1.6;

  private static final double LEANING = 0.9;
  private static final Vector UP = new Vector(0, 1, 0);

  private PeriodicHill() {}

  /** Returns where a position of the box moves to. */
  public static Vector apply(Vector position) {
    double fromCrest = HALF_LENGTH - Math.abs(position.x() - HALF_LENGTH);
    double floor = height(fromCrest);
    double level = position.y() / CHANNEL_HEIGHT;
    double fade = (2 * level - 3) * level * level + 1;
    Vector lifted = position.plus(UP.times(fade * floor));
    if (fromCrest < UPRIGHT || level >= 1) {
      return lifted;
    }
    Vector lean =
        direction(fromCrest).minus(UP).times(LEANING * fade * fade * fade * (lifted.y() - floor));
    return lifted.plus(new Vector(position.x() > HALF_LENGTH ? -lean.x() : lean.x(), lean.y(), 0));
  }

  private static double height(double fromCrest) {
    double u = HILL_HEIGHT * fromCrest;
    double[] piece = piece(u);
    double height = piece[1] + u * (piece[2] + u * (piece[3] + u * piece[4]));
    return Math.max(0, Math.min(1, height / HILL_HEIGHT));
  }

  private static Vector direction(double fromCrest) {
    if (fromCrest < SLOPE_START) {
      return UP.plus(normal(SLOPE_START).minus(UP).times(fromCrest / SLOPE_START));
    } else if (fromCrest < SLOPE_END) {
      return normal(fromCrest);
    }
    Vector last = normal(SLOPE_END);
    return last.plus(UP.minus(last).times((fromCrest - SLOPE_END) / (HALF_LENGTH - SLOPE_END)));
  }

  private static Vector normal(double fromCrest) {
    double u = HILL_HEIGHT * fromCrest;
    double[] piece = piece(u);
    double slope = piece[2] + u * (2 * piece[3] + 3 * u * piece[4]);
    return new Vector(-slope, 1, 0).unit();
  }

  private static double[] piece(double u) {
    int index = 0;
    while (u > PIECES[index][0]) {
      index++;
    }
    return PIECES[index];
  }
}
