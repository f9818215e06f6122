package org.meshconv.amelet.write;

import java.util.Arrays;
import java.util.List;
import org.meshconv.amelet.common.Coordinates;
import org.meshconv.io.Phrases;
import org.meshconv.model.MeshException;
import org.meshconv.model.TargetLimitException;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.TupleIndex;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Finds out what rounding to single precision does to coordinates.
 *
 * <p>Rows are hashed by their rounded values, so nodes that would become one are found. A cell that
 * merely becomes flat or turns over is not.
 */
final class SinglePrecision {
  /** Nodes that differ by this part or less are one position, such as a thin wall's two sides. */
  private static final double SAME_POSITION = 1e-14;

  private SinglePrecision() {}

  /**
   * Reports the largest movement.
   *
   * @throws TargetLimitException if a value is out of range, or two nodes would become one
   */
  static void check(List<Coordinates> datasets, Report report) {
    double worst = 0;
    String worstPath = "";
    for (Coordinates dataset : datasets) {
      double error = largestError(dataset.values());
      if (Double.isInfinite(error)) {
        throw refusal(dataset, "coordinates exceed the range of single precision");
      }
      if (error > 0) {
        requireDistinct(dataset);
      }
      if (error > worst) {
        worst = error;
        worstPath = dataset.path();
      }
    }
    if (worst > 0) {
      report.add(
          NoteCode.COORDINATES_ROUNDED,
          "coordinates to single precision, by up to " + Phrases.number(worst) + " in " + worstPath,
          "--precision double keeps all digits");
    }
  }

  private static double largestError(double[] values) {
    double largest = 0;
    for (double value : values) {
      double error = Math.abs((float) value - value);
      if (error > largest) {
        largest = error;
      }
    }
    return largest;
  }

  private static void requireDistinct(Coordinates dataset) {
    double[] values = dataset.values();
    int columns = dataset.columns();
    TupleIndex rounded = new TupleIndex(columns);
    IntList firstRows = new IntList();
    int[] key = new int[columns];
    for (int row = 0; row < values.length / columns; row++) {
      int start = row * columns;
      for (int axis = 0; axis < columns; axis++) {
        // Adding zero gives -0 the bits of 0.
        key[axis] = Float.floatToIntBits((float) values[start + axis] + 0f);
      }
      int position = rounded.add(key);
      if (position == firstRows.size()) {
        firstRows.add(row);
      } else if (differ(values, start, firstRows.get(position) * columns, columns)) {
        throw refusal(
            dataset,
            "in single precision, nodes "
                + firstRows.get(position)
                + " and "
                + row
                + " at "
                + Arrays.toString(Arrays.copyOfRange(values, start, start + columns))
                + " would merge");
      }
    }
  }

  private static boolean differ(double[] values, int start, int otherStart, int columns) {
    for (int axis = 0; axis < columns; axis++) {
      double value = values[start + axis];
      if (Math.abs(value - values[otherStart + axis]) > SAME_POSITION * Math.abs(value)) {
        return true;
      }
    }
    return false;
  }

  private static MeshException refusal(Coordinates dataset, String cause) {
    return new TargetLimitException(dataset.path() + ": " + cause + "; use double precision")
        .withHint("precision", "double");
  }
}
