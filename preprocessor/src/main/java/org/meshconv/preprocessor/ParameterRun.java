package org.meshconv.preprocessor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.meshconv.io.UnpackedFile;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.ElementType;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.ConnectOptions;
import org.meshconv.ops.edit.Agglomeration;
import org.meshconv.ops.edit.Coarsening;
import org.meshconv.ops.edit.Extrusion;
import org.meshconv.ops.edit.Merging;
import org.meshconv.ops.edit.OrderChange;
import org.meshconv.ops.edit.Placement;
import org.meshconv.ops.edit.Subdivision;
import org.meshconv.ops.edit.Uncurving;
import org.meshconv.ops.edit.ZLayers;
import org.meshconv.ops.geometry.SortCurve;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;

/** Carries out a HOPR parameter file, up to the mesh that is to be written. */
public final class ParameterRun {
  /** Gives access to the files that a parameter file names. */
  public interface Inputs {
    Path path(String name);

    /** Reads a mesh in any format, and adds to the report whatever is left behind. */
    Mesh mesh(String name, Report report);
  }

  /**
   * What a run has made, and how it is to be written.
   *
   * @param project the start of the outputs' names
   * @param mesh the mesh
   * @param sorting the options that choose the elements' order
   * @param fem whether to add the FEM arrays
   * @param ijk whether to add Elem_IJK
   * @param plots whether to write .vtu files too
   * @param histogram whether to show the Jacobians
   */
  public record Result(
      String project,
      Mesh mesh,
      Options sorting,
      boolean fem,
      boolean ijk,
      boolean plots,
      boolean histogram) {}

  private final ParameterFile file;
  private final Inputs inputs;
  private final Context context;

  private ParameterRun(ParameterFile file, Inputs inputs, Context context) {
    this.file = file;
    this.inputs = inputs;
    this.context = context;
  }

  public static Result of(Path path, Inputs inputs, Context context) {
    try (UnpackedFile plain = UnpackedFile.of(path)) {
      return plain.guarded(
          () ->
              new ParameterRun(new ParameterFile(plain.path(), context.report()), inputs, context)
                  .run());
    }
  }

  private Result run() {
    Keys.warnOfUnknown(file, context.report());
    Keys.refuseMissing(file);
    String project = file.text("ProjectName", null);
    if (project.isEmpty()) {
      throw file.fault("ProjectName", "it is empty");
    }
    Options sorting = sorting();
    boolean fem = file.logical("generateFEMconnectivity", false);
    boolean ijk = file.logical("doSortIJK", false);
    boolean plots = file.logical("DebugVisu", false);
    boolean histogram = file.logical("checkElemJacobians", true);
    Mesh mesh = mesh();
    Keys.noteSurplus(file, context.report());
    return new Result(project, mesh, sorting, fem, ijk, plots, histogram);
  }

  private Options sorting() {
    String name = file.text("sfc_type", "hilbert").toLowerCase(Locale.ROOT);
    SortCurve curve =
        Map.of(
                "hilbert",
                SortCurve.HILBERT,
                "morton",
                SortCurve.MORTON,
                "hilbertz",
                SortCurve.HILBERT_Z,
                "mortonz",
                SortCurve.MORTON_Z)
            .get(name);
    if (curve == null) {
      throw file.fault("sfc_type", "expected hilbert, morton, hilbertZ or mortonZ");
    }
    return context
        .options()
        .with(
            ConnectOptions.SORT,
            file.logical("useSpaceFillingCurve", true) ? curve : SortCurve.NONE)
        .with(ConnectOptions.SORT_PER_AXIS, file.whole("sfc_boundbox", "2", 1, 2) == 1);
  }

  private Mesh mesh() {
    int mode = file.whole("Mode", null, Integer.MIN_VALUE, Integer.MAX_VALUE);
    boolean curved = file.logical("useCurveds", false);
    int order = curved ? file.whole("BoundaryOrder", "4", 2, ElementType.MAX_ORDER + 1) - 1 : 1;
    double scale = file.real("meshScale", "1");
    Vector shift = file.vector("meshShift", "0,0,0");
    if (scale == 0) {
      throw file.fault("meshScale", "it must not be 0");
    }
    double early = file.logical("postScaleMesh", false) ? 1 : scale;
    boolean lateShift = file.logical("postShiftMesh", true);
    CurvingKeys curving = new CurvingKeys(file, inputs, context);
    UnaryOperator<Mesh> deformation = curving.deformation();
    BoundaryList boundaries = new BoundaryList(file);
    boolean generatedStraight = file.count("curvingMethod") > 0;
    Mesh mesh =
        switch (mode) {
          case 1 -> new Blocks(file, boundaries, generatedStraight ? 1 : order).boxes(context);
          case 11 -> new Blocks(file, boundaries, order).block(context);
          case 0, 2, 3, 5 -> read(mode, order, boundaries);
          default ->
              throw file.fault(
                  "Mode",
                  "meshconv implements 0 (HOPR), 1 (boxes), 2 (Gambit), 3 (CGNS), 5 (Gmsh) and 11"
                      + " (curved block)");
        };
    boolean correct = file.logical("doZcorrection", false);
    mesh =
        boundaries.withShifts(
            Placement.of(mesh, early, lateShift ? Vector.ZERO : shift), early == 1 && !correct);
    mesh = OrderChange.to(order, curving.curve(mesh, order, early), context);
    mesh = correct ? corrected(mesh) : mesh;
    mesh = file.logical("SplitToHex", false) ? Subdivision.toHexahedra(mesh, context) : mesh;
    mesh =
        Subdivision.refined(mesh, file.whole("nFineHexa", "1", 1, Subdivision.MAX_FACTOR), context);
    mesh =
        Uncurving.of(
            curving.project(mesh, order),
            file.whole("nCurvedBoundaryLayers", "-1", -1, Integer.MAX_VALUE),
            context);
    mesh = file.logical("OrientZ", false) ? ZLayers.oriented(mesh, context) : mesh;
    return Placement.of(deformation.apply(mesh), scale / early, lateShift ? shift : Vector.ZERO);
  }

  private Mesh read(int mode, int order, BoundaryList boundaries) {
    List<Mesh> meshes = new ArrayList<>();
    for (int left = file.whole("nMeshFiles", "1", 1, 100_000); left > 0; left--) {
      meshes.add(inputs.mesh(file.text("FileName", null), context.report()));
    }
    Mesh mesh = boundaries.match(Merging.meshes(meshes, context.report()), mode, context.report());
    if (mode == 3 && mesh.zones().stream().allMatch(StructuredZone.class::isInstance)) {
      mesh =
          Coarsening.of(
              mesh, file.whole("nSkip", "1", 1, 1000), file.whole("nSkipZ", "1", 1, 1000), context);
      mesh =
          file.logical("meshIsAlreadyCurved", false)
              ? Agglomeration.of(mesh, order, context)
              : mesh;
    }
    if (file.whole("MeshDim", "3", 2, 3) == 3) {
      if (mesh.dimension() < 3) {
        throw new BadInputException(
            "the mesh has "
                + mesh.dimension()
                + " dimensions; MeshDim = 2 with zLength, nElemsZ, lowerZ_BC and upperZ_BC extrudes"
                + " it");
      }
      return mesh;
    }
    mesh =
        Extrusion.of(
            mesh,
            file.real("zLength", null),
            file.whole("nElemsZ", null, 1, Integer.MAX_VALUE),
            context);
    List<Group> groups = new ArrayList<>(mesh.groups());
    for (String key : List.of("lowerZ_BC", "upperZ_BC")) {
      int at = groups.size() - (key.startsWith("lower") ? 2 : 1);
      groups.set(at, groups.get(at).withCondition(Condition.of(BoundaryList.code(file, key))));
    }
    return mesh.withGroups(groups);
  }

  private Mesh corrected(Mesh mesh) {
    // An extrusion has already taken the first zLength and nElemsZ.
    Mesh result =
        ZLayers.corrected(
            mesh,
            file.real("zStart", null),
            file.real("zLength", file.lastValue("zLength")),
            file.whole("nElemsZ", file.lastValue("nElemsZ"), 1, Integer.MAX_VALUE),
            context);
    return file.logical("zPeriodic", false) ? ZLayers.periodic(result, context) : result;
  }
}
