package org.meshconv.preprocessor;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.ops.edit.Placement;
import org.meshconv.preprocessor.curving.ExactSurface;
import org.meshconv.preprocessor.curving.NormalCurving;
import org.meshconv.preprocessor.curving.NormalFile;
import org.meshconv.preprocessor.curving.Normals;
import org.meshconv.preprocessor.curving.Projection;
import org.meshconv.preprocessor.curving.SubdividedCurving;
import org.meshconv.spi.Context;
import org.meshconv.spi.Report;

/** Carries out the keys for curving boundaries and projecting them. */
final class CurvingKeys {
  // The values of curvingMethod. Those below 1 ask for none.
  private static final int BY_NORMALS = 1;
  private static final int BY_SUBDIVIDED_SURFACE = 3;
  private static final int HIGHEST_METHOD = 4;

  // The values of NormalsType.
  private static final int ESTIMATED_NORMALS = 1;
  private static final int NORMALS_FROM_FILE = 2;
  private static final int EXACT_NORMALS = 3;

  /** The formulas of ExactNormals, from 1. */
  private static final List<ExactSurface> WITH_NORMALS =
      List.of(ExactSurface.SPHERE, ExactSurface.CYLINDER);

  /** The formulas of ExactSurfFunc, from 1. */
  private static final List<ExactSurface> WITH_PROJECTION =
      List.of(ExactSurface.SPHERE, ExactSurface.CYLINDER, ExactSurface.NACA0012);

  private static final int MAX_EXACT_NORMALS = 1000;

  private final ParameterFile file;
  private final ParameterRun.Inputs inputs;
  private final Context context;

  CurvingKeys(ParameterFile file, ParameterRun.Inputs inputs, Context context) {
    this.file = file;
    this.inputs = inputs;
    this.context = context;
  }

  /** Curves a straight mesh, or a curved one anew. Its files are scaled as the mesh has been. */
  Mesh curve(Mesh mesh, int order, double scale) {
    Parameter curvingMethod = file.take("curvingMethod", "-1");
    int method = curvingMethod.whole(-1, HIGHEST_METHOD);
    boolean anew = file.takeFlag("rebuildCurveds", false);
    if (method < BY_NORMALS || order == 1 || (mesh.order() > 1 && !anew)) {
      return mesh;
    }
    return switch (method) {
      case BY_NORMALS -> curveByNormals(mesh, order, scale);
      case BY_SUBDIVIDED_SURFACE -> {
        Mesh surface = inputs.mesh(file.take("SplitElemFile").value(), new Report());
        yield SubdividedCurving.of(mesh, order, Placement.of(surface, scale, Vector.ZERO), context);
      }
      default ->
          throw curvingMethod.fault(
              "meshconv implements 1, normal vectors, and 3, a subdivided surface");
    };
  }

  private Mesh curveByNormals(Mesh mesh, int order, double scale) {
    int source = file.take("NormalsType", "1").whole(ESTIMATED_NORMALS, EXACT_NORMALS);
    if (source == NORMALS_FROM_FILE) {
      Normals listed = NormalFile.of(inputs.path(file.take("NormalVectFile").value()), scale);
      return NormalCurving.of(mesh, order, Set.of(), listed, context);
    }
    int count =
        source == EXACT_NORMALS ? file.take("nExactNormals").whole(1, MAX_EXACT_NORMALS) : 0;
    Map<Integer, ExactSurface> exact = surfacesByCurveIndex("ExactNormals", count, WITH_NORMALS);
    Normals normals =
        (index, position, rough, size) ->
            exact.containsKey(index) ? exact.get(index).normal(position) : null;
    return NormalCurving.of(mesh, order, exact.keySet(), normals, context);
  }

  /** Moves curved boundaries onto their exact surfaces, if the file asks for that. */
  Mesh project(Mesh mesh, int order) {
    if (!file.takeFlag("doExactSurfProjection", false)) {
      return mesh;
    }
    Map<Integer, UnaryOperator<Vector>> projections = new TreeMap<>();
    surfacesByCurveIndex("ExactSurfFunc", Math.max(1, file.count("ExactSurfFunc")), WITH_PROJECTION)
        .forEach((index, surface) -> projections.put(index, surface::project));
    return Projection.of(mesh, order, projections, context);
  }

  /** Takes so many pairs of a curve index and a formula's number. */
  private Map<Integer, ExactSurface> surfacesByCurveIndex(
      String key, int count, List<ExactSurface> formulas) {
    Map<Integer, ExactSurface> surfaces = new TreeMap<>();
    for (int taken = 0; taken < count; taken++) {
      Parameter parameter = file.take(key);
      int[] pair = parameter.wholes(2);
      int curveIndex = pair[0];
      int formula = pair[1];
      if (curveIndex < 1 || formula < 1 || formula > formulas.size()) {
        throw parameter.fault(
            "expected a curve index above 0, and a formula from 1 to "
                + formulas.size()
                + ", which are those that meshconv implements");
      }
      surfaces.put(curveIndex, formulas.get(formula - 1));
    }
    return surfaces;
  }
}
