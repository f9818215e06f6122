package org.meshconv.preprocessor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.preprocessor.curving.Kernel;
import org.meshconv.preprocessor.curving.VolumeCurving;
import org.meshconv.spi.Context;
import org.meshconv.spi.Report;

/** Carries out useRBF: one pass of volume curving for each RBFType. */
final class RbfKeys {
  private RbfKeys() {}

  /** Returns the passes, which are none unless the file asks for them. */
  static List<VolumeCurving> read(ParameterFile file, Report report) {
    List<VolumeCurving> passes = new ArrayList<>();
    if (!file.takeFlag("useRBF", false)) {
      return passes;
    }
    do {
      Kernel kernel = Kernel.numbered(file.take("RBFType").whole(1, Kernel.COUNT));
      double radius = file.take("SupportRadius").positive();
      if (file.has("xlim") || file.has("ylim")) {
        Dialect.HOPR.reportDifference(
            "xlim and ylim choose control points by their own places, and not by the numbering of"
                + " sides",
            report);
      }
      passes.add(
          new VolumeCurving(
              kernel, radius, limits(file, "xlim", 0).and(limits(file, "ylim", 1)), false));
    } while (file.has("RBFType"));
    return passes;
  }

  private static Predicate<Vector> limits(ParameterFile file, String key, int axis) {
    if (!file.has(key)) {
      return position -> true;
    }
    double[] limits = file.take(key).reals(2);
    return position -> position.get(axis) >= limits[0] && position.get(axis) <= limits[1];
  }

  static Mesh apply(VolumeCurving pass, Mesh mesh, Context context) {
    return pass.apply(
        mesh,
        count -> {
          if (count > VolumeCurving.MOST_IN_ONE_SYSTEM) {
            Dialect.HOPR.reportDifference(
                "the "
                    + count
                    + " control points of useRBF are interpolated in overlapping patches, not by"
                    + " one system; the boundaries are the same",
                context.report());
          }
        },
        context);
  }
}
