package org.meshconv.preprocessor;

import java.util.function.UnaryOperator;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.preprocessor.curving.Deformation;
import org.meshconv.preprocessor.curving.DeformationMaps;
import org.meshconv.spi.Context;

/** Carries out MeshPostDeform and the keys that belong to it. */
final class DeformationKeys {
  // The values of MeshPostDeform.
  private static final int NONE = 0;
  private static final int CYLINDER = 1;
  private static final int SPHERE = 2;
  private static final int SINE_WAVES = 31;

  // The values of postConnect. The others make no difference, since cells are always connected
  // anew, with whatever shift the periodic sides then have.
  private static final int WITHOUT_PERIODICITY = 2;
  private static final int HIGHEST_POST_CONNECT = 3;

  private DeformationKeys() {}

  /** Reads the keys at once, so that a number that is not implemented is refused early. */
  static UnaryOperator<Mesh> read(ParameterFile file, Context context) {
    Parameter number = file.take("MeshPostDeform", "0");
    if (number.whole() == NONE) {
      return UnaryOperator.identity();
    }
    double scale = file.take("PostDeform_R0", "1").real();
    double ringRadius = file.take("PostDeform_Rtorus", "-1").real();
    UnaryOperator<Vector> map =
        switch (number.whole()) {
          case CYLINDER ->
              ringRadius > 0
                  ? DeformationMaps.torus(scale, ringRadius)
                  : DeformationMaps.cylinder(scale);
          case SPHERE -> DeformationMaps.sphere(scale);
          case SINE_WAVES -> position -> DeformationMaps.sine().apply(position.times(scale));
          default ->
              throw number.fault(
                  "meshconv implements 1 (cylinder and torus), 2 (sphere and shell) and 31 (sine"
                      + " waves)");
        };
    boolean lobatto = file.takeFlag("PostDeform_useGL", true);
    boolean fitMortars = file.takeFlag("doRebuildMortarGeometry", true);
    int postConnect = file.take("postConnect", "0").whole(0, HIGHEST_POST_CONNECT);
    return mesh -> {
      Mesh source =
          postConnect == WITHOUT_PERIODICITY ? BoundaryList.withoutPeriodicity(mesh) : mesh;
      return Deformation.of(source, map, lobatto, fitMortars, context);
    };
  }
}
