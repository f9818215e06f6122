package org.meshconv.preprocessor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.edit.Agglomeration;
import org.meshconv.ops.edit.Extrusion;
import org.meshconv.ops.edit.Merging;
import org.meshconv.spi.Context;

/** Carries out the keys of PyHOPE's external mode, up to a mesh of solids. */
final class PyHopeImport {
  /** The endings of meshes that PyHOPE has Gmsh read. */
  private static final String THROUGH_GMSH = ".*\\.(unv|vtk|p3d|bdf|med|su2|stl)";

  private final ParameterFile file;
  private final ParameterRun.Inputs inputs;
  private final Context context;

  PyHopeImport(ParameterFile file, ParameterRun.Inputs inputs, Context context) {
    this.file = file;
    this.inputs = inputs;
    this.context = context;
  }

  Mesh read(BoundaryList boundaries, int order) {
    List<Mesh> meshes = new ArrayList<>();
    do {
      meshes.add(read(file.take("FileName")));
    } while (file.has("FileName"));
    Mesh mesh = Merging.meshes(meshes, context.report());
    if (file.takeFlag("MeshIsAlreadyCurved", false)
        && mesh.zones().stream().allMatch(StructuredZone.class::isInstance)) {
      mesh = Agglomeration.of(mesh, order, context);
    }
    return boundaries.matchWithoutCase(
        mesh.dimension() == 3 ? mesh : extruded(mesh, boundaries), context.report());
  }

  private Mesh read(Parameter name) {
    if (name.word().endsWith(".geo")) {
      throw name.fault(
          "this is a geometry, which meshconv does not mesh; run gmsh -3 on it, and name the .msh"
              + " file here");
    }
    try {
      return inputs.mesh(inputs.nearby(name.value()), context.report());
    } catch (BadInputException e) {
      if (name.word().matches(THROUGH_GMSH)) {
        throw name.fault(e.getMessage() + "; gmsh FILE -save -o mesh.msh converts it");
      }
      throw e;
    }
  }

  private Mesh extruded(Mesh surface, BoundaryList boundaries) {
    if (surface.dimension() != 2 || !file.takeFlag("MeshExtrude", true)) {
      throw new BadInputException(
          "the mesh has " + surface.dimension() + " dimensions; MeshExtrude = T sweeps one of 2");
    }
    Parameter template = file.take("MeshExtrudeTemplate", "linear");
    if (!template.word().equals("linear")) {
      throw template.fault(
          "a template of your own in Python cannot be run: extrude by linear, and pass the function"
              + " to the library's Editor.deform");
    }
    Vector way =
        file.take("MeshExtrudeDir", "0,0,1")
            .vector()
            .times(file.take("MeshExtrudeLength", "1").real());
    Mesh solid =
        Extrusion.along(
            surface, way, file.take("MeshExtrudeElems", "1").whole(1, Integer.MAX_VALUE), context);
    // An extrusion's last two groups are its lower and its upper end.
    int count = solid.groups().size();
    Map<String, String> ends =
        Map.of(
            solid.groups().get(count - 2).name(),
                boundaries.name(file.take("MeshExtrudeBCIndexBot")),
            solid.groups().get(count - 1).name(),
                boundaries.name(file.take("MeshExtrudeBCIndexTop")));
    return Merging.renamed(
        solid,
        group ->
            group.isBoundary()
                ? ends.getOrDefault(group.name(), group.name())
                : cellsName(group, ends),
        context.report());
  }

  /** A surface's group often has the name of the boundary that it becomes, which then takes it. */
  private static String cellsName(Group group, Map<String, String> ends) {
    return ends.containsValue(group.name().toLowerCase(Locale.ROOT))
        ? group.name() + "_cells"
        : group.name();
  }
}
