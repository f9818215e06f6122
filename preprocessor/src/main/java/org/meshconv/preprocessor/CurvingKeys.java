package org.meshconv.preprocessor;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.ops.edit.Placement;
import org.meshconv.preprocessor.curving.ExactSurface;
import org.meshconv.preprocessor.curving.NormalCurving;
import org.meshconv.preprocessor.curving.NormalFile;
import org.meshconv.preprocessor.curving.Normals;
import org.meshconv.preprocessor.curving.Projection;
import org.meshconv.preprocessor.curving.SpectralEdges;
import org.meshconv.preprocessor.curving.SubdividedCurving;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Carries out the keys for curving boundaries and projecting them. */
final class CurvingKeys {
  // The values of curvingMethod. Those below 1 ask for none.
  private static final int BY_NORMALS = 1;
  private static final int BY_SUBDIVIDED_SURFACE = 3;
  private static final int BY_SPECTRAL_EDGES = 4;

  // The values of NormalsType.
  private static final int ESTIMATED_NORMALS = 1;
  private static final int NORMALS_FROM_FILE = 2;
  private static final int EXACT_NORMALS = 3;

  /** The formulas of ExactNormals. */
  private static final Map<Integer, ExactSurface> WITH_NORMALS =
      Map.of(1, ExactSurface.SPHERE, 2, ExactSurface.CYLINDER);

  /** The formulas of ExactSurfFunc. The profile is 11 in HOPR, and 3 in its user guide. */
  private static final Map<Integer, ExactSurface> WITH_PROJECTION =
      Map.of(
          1,
          ExactSurface.SPHERE,
          2,
          ExactSurface.CYLINDER,
          3,
          ExactSurface.NACA0012,
          11,
          ExactSurface.NACA0012);

  /** The degree that HOPR gives every mesh that it curves by normals. */
  private static final int DEGREE_OF_NORMALS = 3;

  /** The degrees between two normals from which an edge is sharp. */
  private static final double CREASE_DEGREES = 2;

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
    int method = curvingMethod.whole(-1, BY_SPECTRAL_EDGES);
    boolean anew = file.takeFlag("rebuildCurveds", false);
    if (method < BY_NORMALS
        || order == 1
        || (mesh.order() > 1 && !anew)
        || !hasCurveIndex(mesh, curvingMethod.key())) {
      return mesh;
    }
    return switch (method) {
      case BY_NORMALS -> curveByNormals(mesh, order, scale);
      case BY_SUBDIVIDED_SURFACE -> {
        Mesh surface = inputs.mesh(surfaceFile(file.take("SplitElemFile").value()), new Report());
        yield SubdividedCurving.of(mesh, order, Placement.of(surface, scale, Vector.ZERO), context);
      }
      case BY_SPECTRAL_EDGES ->
          SpectralEdges.curve(
              mesh, order, inputs.path(file.take("SpecElemFile").value()), scale, context);
      default ->
          throw curvingMethod.fault(
              "expected 1 (normal vectors), 3 (a subdivided surface) or 4 (spectral edges)");
    };
  }

  /** Returns whether there is anything to curve, and warns if not. */
  private boolean hasCurveIndex(Mesh mesh, String key) {
    for (Group group : mesh.groups()) {
      Condition condition = group.condition();
      Condition.Code code = condition == null ? null : condition.code();
      if (code != null && code.curve() > 0 && !group.parts().isEmpty()) {
        return true;
      }
    }
    context
        .report()
        .add(
            NoteCode.NO_CURVE_INDEX,
            key
                + " has nothing to curve: no boundary has a curve index above 0, which is the"
                + " second number of its type");
    return false;
  }

  /** A name that is no file is the stem of STAR-CD's. */
  private String surfaceFile(String name) {
    return name.contains(".cgns") ? name : ImportKeys.starFile(name, inputs);
  }

  private Mesh curveByNormals(Mesh mesh, int order, double scale) {
    Parameter crease = file.take("minNormalAngle", String.valueOf(CREASE_DEGREES));
    if (crease.real() != CREASE_DEGREES) {
      throw crease.fault("edges are sharp from 2 degrees on, and that cannot be changed");
    }
    Dialect.HOPR.reportDifference(
        "edges that are curved by normals follow circular arcs, where its own are a little flat"
            + (order == DEGREE_OF_NORMALS
                ? ""
                : ", and have the degree " + order + " that the file asks for, not always 3"),
        context.report());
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
    if (!file.takeFlag("doExactSurfProjection", false)
        || !hasCurveIndex(mesh, "doExactSurfProjection")) {
      return mesh;
    }
    Map<Integer, UnaryOperator<Vector>> projections = new TreeMap<>();
    surfacesByCurveIndex("ExactSurfFunc", Math.max(1, file.count("ExactSurfFunc")), WITH_PROJECTION)
        .forEach((index, surface) -> projections.put(index, surface::project));
    return projections.isEmpty() ? mesh : Projection.of(mesh, order, projections, context);
  }

  /** Takes so many pairs of a curve index and a formula's number, which is 0 for none. */
  private Map<Integer, ExactSurface> surfacesByCurveIndex(
      String key, int count, Map<Integer, ExactSurface> formulas) {
    Map<Integer, ExactSurface> surfaces = new TreeMap<>();
    for (int taken = 0; taken < count; taken++) {
      Parameter parameter = file.take(key);
      int[] pair = parameter.wholes(2);
      int curveIndex = pair[0];
      int formula = pair[1];
      if (curveIndex < 1 || (formula != 0 && !formulas.containsKey(formula))) {
        throw parameter.fault(
            "expected a curve index above 0, and 0 or one of the formulas "
                + new TreeSet<>(formulas.keySet()));
      } else if (formula != 0) {
        surfaces.put(curveIndex, formulas.get(formula));
      }
    }
    return surfaces;
  }
}
