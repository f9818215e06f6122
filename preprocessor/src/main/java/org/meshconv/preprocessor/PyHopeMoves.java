package org.meshconv.preprocessor;

import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.ops.edit.Placement;
import org.meshconv.ops.edit.Turning;
import org.meshconv.ops.geometry.LinearMap;
import org.meshconv.spi.Context;
import org.meshconv.spi.Report;

/** Carries out PyHOPE's keys that scale, turn and shift a mesh, in this order. */
final class PyHopeMoves {
  private static final String NO_TURN = "1,0,0,0,1,0,0,0,1";

  /** Below this, the slip in PyHOPE's matrix for meshRot3D is rounding. */
  private static final double NOISE = 1e-12;

  private PyHopeMoves() {}

  static Mesh apply(ParameterFile file, Mesh source, Context context) {
    Parameter scale = file.take("meshScale", "1");
    if (scale.real() == 0) {
      throw scale.fault("it must not be 0");
    }
    LinearMap turn = byMatrix(file).then(byAngles(file, context.report()));
    Vector centre = file.take("meshRotCenter", "0,0,0").vector();
    Vector shift = file.take("meshTrans", "0,0,0").vector();
    Mesh turned = Turning.of(Placement.of(source, scale.real(), Vector.ZERO), turn, context);
    return Placement.of(turned, 1, centre.minus(turn.apply(centre)).plus(shift));
  }

  /** Positions are rows, so each row of the matrix is the image of a unit vector. */
  private static LinearMap byMatrix(ParameterFile file) {
    Parameter matrix = file.take("meshRot", NO_TURN);
    double[] rows = matrix.reals(9);
    LinearMap map = new LinearMap(Vector.at(rows, 0), Vector.at(rows, 1), Vector.at(rows, 2));
    if (map.determinant() == 0) {
      throw matrix.fault("this matrix would flatten the mesh");
    } else if (!map.equals(LinearMap.IDENTITY)
        && file.peek("meshRot3D", "0,0,0").vector().length() > 0) {
      throw matrix.fault("give either this key or meshRot3D");
    }
    return map;
  }

  /** A row times Rz(a) Ry(b) Rx(c) is turned backwards about z, then y, then x. */
  private static LinearMap byAngles(ParameterFile file, Report report) {
    Vector degrees = file.take("meshRot3D", "0,0,0").vector();
    Vector radians = degrees.times(Math.PI / 180);
    if (Math.abs(
            StrictMath.sin(radians.x())
                * (StrictMath.cos(radians.z()) - StrictMath.sin(radians.z())))
        > NOISE) {
      Dialect.PYHOPE.reportDifference(
          "meshRot3D is a true rotation; one entry of its own matrix shears the mesh", report);
    }
    return LinearMap.rotation(new Vector(0, 0, 1), -degrees.x())
        .then(LinearMap.rotation(new Vector(0, 1, 0), -degrees.y()))
        .then(LinearMap.rotation(new Vector(1, 0, 0), -degrees.z()));
  }
}
