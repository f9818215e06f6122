package org.meshconv.preprocessor;

import java.util.function.UnaryOperator;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;

/** The shapes of Mode 11's block, each as a map from the unit cube. */
final class BlockMaps {
  private BlockMaps() {}

  /** Reads MeshType, and the keys of that type. */
  static UnaryOperator<Vector> read(ParameterFile file) {
    Parameter type = file.take("MeshType", "1");
    return switch (type.whole()) {
      case 1 -> cartesian(file);
      case 2 ->
          file.has("Corner") && !file.has("GeometricXP1")
              ? new TrilinearMap(file.take("Corner").reals(TrilinearMap.COORDINATES))
              : trilinear(file);
      case 3 -> mapped(file);
      case 11 -> exponential(file);
      default -> throw type.fault("expected 1 to 3, or 11");
    };
  }

  private static UnaryOperator<Vector> mapped(ParameterFile file) {
    Parameter mapping = file.take("WhichMapping", "1");
    return switch (mapping.whole()) {
      case 1 -> trilinear(file);
      case 2 -> bulging(file);
      case 3 -> cylinder(file, false);
      case 4 -> cylinder(file, true);
      case 5 -> bump(file);
      case 6 -> BlockMaps::bentDuct;
      default -> throw mapping.fault("expected 1 to 6");
    };
  }

  /** Returns the box with the corner X0 and the size DX. */
  static UnaryOperator<Vector> cartesian(ParameterFile file) {
    Vector origin = file.take("X0", "0,0,0").vector();
    Vector size = file.take("DX", "1,1,1").vector();
    return at -> origin.plus(new Vector(at.x() * size.x(), at.y() * size.y(), at.z() * size.z()));
  }

  private static UnaryOperator<Vector> exponential(ParameterFile file) {
    UnaryOperator<Vector> box = cartesian(file);
    Vector growth = file.takeOrRepeat("fac", "1,1,1").vector();
    return at ->
        box.apply(
            new Vector(
                grown(at.x(), growth.x()), grown(at.y(), growth.y()), grown(at.z(), growth.z())));
  }

  private static double grown(double part, double growth) {
    return growth > 1 ? (StrictMath.pow(growth, part) - 1) / (growth - 1) : part;
  }

  private static UnaryOperator<Vector> trilinear(ParameterFile file) {
    int[][] unitCube = Shape.HEXAHEDRON.corners();
    double[] corners = new double[TrilinearMap.COORDINATES];
    for (int corner = 0; corner < unitCube.length; corner++) {
      int[] unit = unitCube[corner];
      file.take("GeometricXP" + (corner + 1), unit[0] + "," + unit[1] + "," + unit[2])
          .vector()
          .store(corners, corner);
    }
    return new TrilinearMap(corners);
  }

  private static UnaryOperator<Vector> bulging(ParameterFile file) {
    UnaryOperator<Vector> straight = trilinear(file);
    Vector bulge = file.take("DX", "1,1,1").vector();
    return at -> {
      double x = 4 * at.x() * (1 - at.x());
      double y = 4 * at.y() * (1 - at.y());
      double z = 4 * at.z() * (1 - at.z());
      return straight
          .apply(at)
          .plus(new Vector(bulge.x() * y * z, bulge.y() * x * z, bulge.z() * x * y));
    };
  }

  private static UnaryOperator<Vector> bump(ParameterFile file) {
    Vector half = file.take("DX", "4,1,1").vector();
    double height = file.take("R_0", "0.1").real();
    double width = file.take("R_INF", "1").positive();
    return at -> {
      double x = half.x() * (2 * at.x() - 1);
      double out = Math.min(Math.abs(x) / width, 1);
      double floor = height * StrictMath.pow(1 - out * out, 6);
      return new Vector(
          x, half.y() * (2 * at.y() - 1), (1 - at.z()) * floor + 2 * at.z() * half.z());
    };
  }

  private static Vector bentDuct(Vector at) {
    double rise = at.x() * at.x();
    return new Vector(
        at.x() * (1 - at.z() / 3),
        (2 * at.y() - 1) / 4,
        (1 - at.z()) * rise + at.z() * (0.5 + 2 * rise / 3));
  }

  private static UnaryOperator<Vector> cylinder(ParameterFile file, boolean full) {
    double sweep = full ? 2 * Math.PI : Math.toRadians(file.take("PHI", "180").real());
    // Both run clockwise: the full cylinder from +x, the half one from -x.
    int start = full ? 1 : -1;
    Parameter innerRadius = file.take("R_0", "0.5");
    double inner = innerRadius.real();
    double outer = file.take("R_INF", "10").real();
    double halfHeight = file.take("DZ", "2").real();
    if (inner <= 0 || outer <= inner) {
      throw innerRadius.fault("the radii must rise from above 0");
    }
    return at -> {
      double radius = inner + at.y() * (outer - inner);
      return new Vector(
          start * radius * StrictMath.cos(sweep * at.x()),
          -start * radius * StrictMath.sin(sweep * at.x()),
          halfHeight * (2 * at.z() - 1));
    };
  }
}
