package org.meshconv.ops.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.meshconv.io.Phrases;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Mesh;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.geometry.Jacobians;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/** The scaled Jacobian of every element: its smallest determinant over its largest in size. */
public final class Quality {
  /** The histogram has one class for all up to 0, and then one for each tenth. */
  public static final int CLASSES = 11;

  /** The length of the longest bar, in characters. */
  private static final double BAR = 40;

  private Quality() {}

  /**
   * Returns a value for each element of the highest dimension, and NaN for all others and for
   * polyhedra.
   */
  public static double[] of(UnstructuredZone zone, Context context) {
    double[] values = new double[(int) zone.elementCount()];
    Arrays.fill(values, Double.NaN);
    double[] xyz = zone.points().toArray();
    for (int index = 0; index < zone.blocks().size(); index++) {
      if (zone.blocks().get(index) instanceof ElementBlock block
          && block.dimension() == zone.dimension()
          && block.dimension() > 0) {
        int start = zone.start(index);
        int width = block.type().nodeCount();
        Workers.run(
            context,
            "measuring Jacobians",
            block.size(),
            Math.max(1, 8 * Workers.GRAIN / width / width),
            (from, to) -> {
              Jacobians meter = Jacobians.thorough(block.type());
              int[] nodes = new int[(to - from) * width];
              block.nodes().copyTo(from * width, nodes, 0, nodes.length);
              for (int element = from; element < to; element++) {
                meter.measure(xyz, nodes, (element - from) * width);
                values[start + element] =
                    meter.isLeftHanded() ? meter.scaledIfMirrored() : meter.scaled();
              }
            });
      }
    }
    return values;
  }

  /** Returns the values of all zones in turn. */
  public static double[] of(Mesh mesh, Context context) {
    return of(FlatMesh.of(mesh.withLinks(List.of()).withGroups(List.of())).zone(), context);
  }

  /** Returns the histogram as lines of text; none if nothing was measured. */
  public static List<String> histogram(double[] values) {
    long[] counts = new long[CLASSES];
    double least = Double.POSITIVE_INFINITY;
    for (double value : values) {
      if (!Double.isNaN(value)) {
        counts[value <= Jacobians.NOISE ? 0 : (int) Math.min(CLASSES - 1, Math.ceil(10 * value))]++;
        least = Math.min(least, value);
      }
    }
    long most = Arrays.stream(counts).max().orElse(0);
    if (most == 0) {
      return List.of();
    }
    List<String> lines = new ArrayList<>();
    lines.add("scaled Jacobians, smallest " + Phrases.number(least) + ":");
    for (int at = 0; at < CLASSES; at++) {
      String range =
          at == 0
              ? "up to 0"
              : String.format(Locale.ROOT, "%.1f to %.1f", (at - 1) / 10.0, at / 10.0);
      lines.add(
          String.format(
                  Locale.ROOT,
                  "  %10s %10d %s",
                  range,
                  counts[at],
                  "#".repeat((int) Math.ceil(BAR * counts[at] / most)))
              .stripTrailing());
    }
    return lines;
  }
}
