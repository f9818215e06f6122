package org.meshconv.preprocessor;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.meshconv.io.Names;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.ElementType;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.StructuredZone;
import org.meshconv.ops.edit.Agglomeration;
import org.meshconv.ops.edit.Coarsening;
import org.meshconv.ops.edit.Extrusion;
import org.meshconv.ops.edit.Merging;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.preprocessor.curving.ChebyshevLowering;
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
      String name = file.take("FileName").value();
      Mesh part =
          inputs.mesh(mode == Mode.STAR_CD ? starFile(name, inputs) : name, context.report());
      meshes.add(
          mode == Mode.ISM ? asZone(ChebyshevLowering.to(order, part, context), index + 1) : part);
    }
    Mesh mesh = boundaries.match(Merging.meshes(meshes, context.report()), mode, context.report());
    if (mode == Mode.CGNS && mesh.zones().stream().allMatch(StructuredZone.class::isInstance)) {
      mesh = coarsened(mesh, order);
    }
    if (file.take("MeshDim", "3").whole(2, 3) == 2 || mode == Mode.ISM) {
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

  /** Returns the file of cells that a stem stands for, or the name itself if that is a file. */
  static String starFile(String stem, ParameterRun.Inputs inputs) {
    for (String name : List.of(stem + ".cel", stem + ".cel.gz")) {
      if (Files.exists(inputs.path(name))) {
        return name;
      }
    }
    return stem;
  }

  /** Returns a mesh of one zone with a numbered group of all its cells. */
  private static Mesh asZone(Mesh mesh, int number) {
    FlatMesh flat = FlatMesh.of(mesh);
    List<Group> groups = new ArrayList<>(flat.groups());
    if (groups.stream().allMatch(Group::isBoundary)) {
      Selection cells =
          new Selection.Elements(0, Elements.ofDimension(flat.zone(), flat.dimension()));
      groups.add(Group.of(Names.of(groups).claim("zone_" + number), number, List.of(cells)));
    }
    return flat.withGroups(groups).mesh();
  }

  private Mesh coarsened(Mesh structured, int order) {
    int skip = file.take("nSkip", "1").whole(1, MAX_SKIP);
    int skipZ = file.take("nSkipZ", "1").whole(1, MAX_SKIP);
    Mesh coarse = Coarsening.of(structured, skip, skipZ, context);
    return file.takeFlag("meshIsAlreadyCurved", false)
        ? Agglomeration.of(
            coarse,
            order == 1
                ? 1
                : file.take("NBlock", String.valueOf(order)).whole(1, ElementType.MAX_ORDER),
            context)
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
