package org.meshconv.amelet;

import java.util.Arrays;
import org.meshconv.hdf5.ValueType;
import org.meshconv.io.Phrases;
import org.meshconv.model.TargetLimitException;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.TupleIndex;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Chooses the coordinates' type, and watches what single precision does to them. */
final class Rounding {
  private final boolean single;
  private double worst;
  private String place = "";

  Rounding(Precision precision) {
    single = precision == Precision.SINGLE;
  }

  /** Returns the type for rows of coordinates. Rows that would become equal are refused. */
  ValueType check(String path, double[] values, int width) {
    double error = 0;
    for (int at = 0; at < values.length && single; at++) {
      double lost = Math.abs((float) values[at] - values[at]);
      error = lost > error ? lost : error;
    }
    if (Double.isInfinite(error)) {
      throw new TargetLimitException(
              path + ": coordinates exceed the range of single precision; use double precision")
          .withHint("precision", "double");
    } else if (error > 0) {
      requireDistinct(path, values, width);
      place = error > worst ? path : place;
      worst = Math.max(worst, error);
    }
    return single ? ValueType.FLOAT32 : ValueType.FLOAT64;
  }

  private static void requireDistinct(String path, double[] values, int width) {
    TupleIndex rounded = new TupleIndex(width);
    IntList firstRows = new IntList();
    int[] key = new int[width];
    for (int row = 0; row < values.length / width; row++) {
      for (int axis = 0; axis < width; axis++) {
        key[axis] = Float.floatToIntBits((float) values[row * width + axis] + 0f);
      }
      int known = rounded.add(key);
      if (known == firstRows.size()) {
        firstRows.add(row);
      }
      int other = firstRows.get(known);
      for (int axis = 0; axis < width; axis++) {
        // Nodes that differ only by the rounding of doubles are the two sides of a thin wall.
        if (Math.abs(values[row * width + axis] - values[other * width + axis])
            > 1e-14 * Math.abs(values[row * width + axis])) {
          throw new TargetLimitException(
                  path
                      + ": in single precision, nodes "
                      + other
                      + " and "
                      + row
                      + " at "
                      + Arrays.toString(Arrays.copyOfRange(values, row * width, (row + 1) * width))
                      + " would merge; use double precision")
              .withHint("precision", "double");
        }
      }
    }
  }

  void report(Report report) {
    if (worst > 0) {
      report.add(
          NoteCode.COORDINATES_ROUNDED,
          "coordinates to single precision, by up to " + Phrases.number(worst) + " in " + place,
          "--precision double keeps all digits");
    }
  }
}
