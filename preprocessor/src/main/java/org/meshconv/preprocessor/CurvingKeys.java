package org.meshconv.preprocessor;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.ops.edit.Placement;
import org.meshconv.preprocessor.curving.Deformation;
import org.meshconv.preprocessor.curving.ExactSurface;
import org.meshconv.preprocessor.curving.Maps;
import org.meshconv.preprocessor.curving.NormalCurving;
import org.meshconv.preprocessor.curving.NormalFile;
import org.meshconv.preprocessor.curving.Normals;
import org.meshconv.preprocessor.curving.Projection;
import org.meshconv.preprocessor.curving.SubdividedCurving;
import org.meshconv.spi.Context;
import org.meshconv.spi.Report;

/** Carries out the keys for curving, projecting and deforming. */
final class CurvingKeys {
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
    int method = file.whole("curvingMethod", "-1", -1, 4);
    boolean anew = file.logical("rebuildCurveds", false);
    if (method <= 0 || order == 1 || (mesh.order() > 1 && !anew)) {
      return mesh;
    } else if (method == 3) {
      return SubdividedCurving.of(
          mesh,
          order,
          Placement.of(
              inputs.mesh(file.text("SplitElemFile", null), new Report()), scale, Vector.ZERO),
          context);
    } else if (method != 1) {
      throw file.fault(
          "curvingMethod", "meshconv implements 1, normal vectors, and 3, a subdivided surface");
    }
    int source = file.whole("NormalsType", "1", 1, 3);
    Map<Integer, ExactSurface> exact =
        source == 3
            ? surfaces("ExactNormals", file.whole("nExactNormals", null, 1, 1000), 2)
            : Map.of();
    Normals normals =
        source == 2
            ? NormalFile.of(inputs.path(file.text("NormalVectFile", null)), scale)
            : (index, position, rough, size) ->
                exact.containsKey(index) ? exact.get(index).normal(position) : null;
    return NormalCurving.of(mesh, order, exact.keySet(), normals, context);
  }

  Mesh project(Mesh mesh, int order) {
    if (!file.logical("doExactSurfProjection", false)) {
      return mesh;
    }
    Map<Integer, UnaryOperator<Vector>> surfaces = new TreeMap<>();
    surfaces("ExactSurfFunc", Math.max(1, file.count("ExactSurfFunc")), 3)
        .forEach((index, surface) -> surfaces.put(index, surface::project));
    return Projection.of(mesh, order, surfaces, context);
  }

  private Map<Integer, ExactSurface> surfaces(String key, int count, int highest) {
    Map<Integer, ExactSurface> surfaces = new TreeMap<>();
    for (int left = count; left > 0; left--) {
      int[] pair = file.wholes(key, 2, null);
      if (pair[0] < 1 || pair[1] < 1 || pair[1] > highest) {
        throw file.fault(
            key,
            "expected a curve index above 0, and a formula from 1 to "
                + highest
                + ", which are those that meshconv implements");
      }
      surfaces.put(pair[0], List.of(ExactSurface.values()).get(pair[1] - 1));
    }
    return surfaces;
  }

  /** Reads the deformation at once, so that a number that is not implemented is refused early. */
  UnaryOperator<Mesh> deformation() {
    int number = file.whole("MeshPostDeform", "0", Integer.MIN_VALUE, Integer.MAX_VALUE);
    if (number == 0) {
      return UnaryOperator.identity();
    }
    double scale = file.real("PostDeform_R0", "1");
    double ring = file.real("PostDeform_Rtorus", "-1");
    UnaryOperator<Vector> map =
        switch (number) {
          case 1 -> ring > 0 ? Maps.torus(scale, ring) : Maps.cylinder(scale);
          case 2 -> Maps.sphere(scale);
          case 31 -> position -> Maps.sine().apply(position.times(scale));
          default ->
              throw file.fault(
                  "MeshPostDeform",
                  "meshconv implements 1 (cylinder and torus), 2 (sphere and shell) and 31 (sine"
                      + " waves)");
        };
    boolean lobatto = file.logical("PostDeform_useGL", true);
    boolean fit = file.logical("doRebuildMortarGeometry", true);
    // The cells are always connected anew, with whatever shift the periodic sides then have.
    boolean open = file.whole("postConnect", "0", 0, 3) == 2;
    return mesh ->
        Deformation.of(open ? withoutPeriodicity(mesh) : mesh, map, lobatto, fit, context);
  }

  private static Mesh withoutPeriodicity(Mesh mesh) {
    Condition none = Condition.of(new Condition.Code(0, 0, 0, 0));
    return mesh.withLinks(
            mesh.links().stream()
                .filter(link -> link.motion() == null && !(link instanceof Link.Periodic))
                .toList())
        .withGroups(
            mesh.groups().stream()
                .map(
                    group ->
                        BoundaryList.index(group) == 0
                            ? group
                            : Group.boundary(group.name(), none, List.of()))
                .toList());
  }
}
