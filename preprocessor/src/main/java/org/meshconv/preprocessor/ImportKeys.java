package org.meshconv.preprocessor;

import java.util.ArrayList;
import java.util.List;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.StructuredZone;
import org.meshconv.ops.edit.Agglomeration;
import org.meshconv.ops.edit.Coarsening;
import org.meshconv.ops.edit.Extrusion;
import org.meshconv.ops.edit.Merging;
import org.meshconv.spi.Context;

/** Carries out the keys of the modes that read mesh files, up to a mesh of solids. */
final class ImportKeys {
  private static final int MAX_FILES = 100_000;
  private static final int MAX_SKIP = 1000;

  private final ParameterFile file;
  private final ParameterRun.Inputs inputs;
  private final Context context;

  ImportKeys(ParameterFile file, ParameterRun.Inputs inputs, Context context) {
    this.file = file;
    this.inputs = inputs;
    this.context = context;
  }

  Mesh read(Mode mode, BoundaryList boundaries, int order) {
    int files = file.take("nMeshFiles", "1").whole(1, MAX_FILES);
    List<Mesh> meshes = new ArrayList<>();
    for (int index = 0; index < files; index++) {
      meshes.add(inputs.mesh(file.take("FileName").value(), context.report()));
    }
    Mesh mesh = boundaries.match(Merging.meshes(meshes, context.report()), mode, context.report());
    if (mode == Mode.CGNS && mesh.zones().stream().allMatch(StructuredZone.class::isInstance)) {
      mesh = coarsened(mesh, order);
    }
    if (file.take("MeshDim", "3").whole(2, 3) == 2) {
      return extruded(mesh);
    }
    if (mesh.dimension() < 3) {
      throw new BadInputException(
          "the mesh has "
              + mesh.dimension()
              + " dimensions; MeshDim = 2 with zLength, nElemsZ, lowerZ_BC and upperZ_BC extrudes"
              + " it");
    }
    return mesh;
  }

  private Mesh coarsened(Mesh structured, int order) {
    int skip = file.take("nSkip", "1").whole(1, MAX_SKIP);
    int skipZ = file.take("nSkipZ", "1").whole(1, MAX_SKIP);
    Mesh coarse = Coarsening.of(structured, skip, skipZ, context);
    return file.takeFlag("meshIsAlreadyCurved", false)
        ? Agglomeration.of(coarse, order, context)
        : coarse;
  }

  private Mesh extruded(Mesh surface) {
    double length = file.take("zLength").real();
    int layers = file.take("nElemsZ").whole(1, Integer.MAX_VALUE);
    Mesh solid = Extrusion.of(surface, length, layers, context);
    // An extrusion's last two groups are its lower and its upper end.
    List<Group> groups = new ArrayList<>(solid.groups());
    setCondition(groups, groups.size() - 2, file.take("lowerZ_BC"));
    setCondition(groups, groups.size() - 1, file.take("upperZ_BC"));
    return solid.withGroups(groups);
  }

  private static void setCondition(List<Group> groups, int index, Parameter type) {
    groups.set(index, groups.get(index).withCondition(Condition.of(BoundaryList.code(type))));
  }
}
