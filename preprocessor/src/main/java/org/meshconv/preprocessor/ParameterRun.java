package org.meshconv.preprocessor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.meshconv.io.UnpackedFile;
import org.meshconv.model.ElementType;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.ConnectOptions;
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
    /** Returns where a named file is. */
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

  /** The values of sfc_type, in lower case. */
  private static final Map<String, SortCurve> SORT_CURVES =
      Map.of(
          "hilbert",
          SortCurve.HILBERT,
          "morton",
          SortCurve.MORTON,
          "hilbertz",
          SortCurve.HILBERT_Z,
          "mortonz",
          SortCurve.MORTON_Z);

  // The values of sfc_boundbox.
  private static final int BOX_PER_AXIS = 1;
  private static final int CUBIC_BOX = 2;

  private final ParameterFile file;
  private final Inputs inputs;
  private final Context context;

  private ParameterRun(ParameterFile file, Inputs inputs, Context context) {
    this.file = file;
    this.inputs = inputs;
    this.context = context;
  }

  /**
   * Runs a file, which may be gzipped.
   *
   * @throws org.meshconv.model.MeshException if a value is faulty or not implemented, or a step
   *     refuses the mesh; it names the parameter file, unless another file is at fault
   */
  public static Result of(Path path, Inputs inputs, Context context) {
    try (UnpackedFile unpacked = UnpackedFile.of(path)) {
      return unpacked.guarded(
          () -> {
            ParameterFile file = ParameterParser.parse(unpacked.path(), context.report());
            return new ParameterRun(file, inputs, context).run();
          });
    }
  }

  private Result run() {
    KnownKeys.warnOfUnknown(file, context.report());
    KnownKeys.refuseUnimplemented(file);
    Parameter project = file.take("ProjectName");
    if (project.value().isEmpty()) {
      throw project.fault("it is empty");
    }
    Options sorting = sorting();
    boolean fem = file.takeFlag("generateFEMconnectivity", false);
    boolean ijk = file.takeFlag("doSortIJK", false);
    boolean plots = file.takeFlag("DebugVisu", false);
    boolean histogram = file.takeFlag("checkElemJacobians", true);
    Mesh mesh = mesh();
    KnownKeys.noteSurplus(file, context.report());
    return new Result(project.value(), mesh, sorting, fem, ijk, plots, histogram);
  }

  private Options sorting() {
    Parameter type = file.take("sfc_type", "hilbert");
    SortCurve curve = SORT_CURVES.get(type.value().toLowerCase(Locale.ROOT));
    if (curve == null) {
      throw type.fault("expected hilbert, morton, hilbertZ or mortonZ");
    }
    boolean sorted = file.takeFlag("useSpaceFillingCurve", true);
    int box = file.take("sfc_boundbox", "2").whole(BOX_PER_AXIS, CUBIC_BOX);
    return context
        .options()
        .with(ConnectOptions.SORT, sorted ? curve : SortCurve.NONE)
        .with(ConnectOptions.SORT_PER_AXIS, box == BOX_PER_AXIS);
  }

  /** Takes the steps in turn. The scale and the shift each apply either first or last. */
  private Mesh mesh() {
    Parameter mode = file.take("Mode");
    int order = order();
    Parameter meshScale = file.take("meshScale", "1");
    double scale = meshScale.real();
    Vector shift = file.take("meshShift", "0,0,0").vector();
    if (scale == 0) {
      throw meshScale.fault("it must not be 0");
    }
    double earlyScale = file.takeFlag("postScaleMesh", false) ? 1 : scale;
    boolean shiftLate = file.takeFlag("postShiftMesh", true);
    CurvingKeys curving = new CurvingKeys(file, inputs, context);
    UnaryOperator<Mesh> deformation = DeformationKeys.read(file, context);
    BoundaryList boundaries = BoundaryList.read(file);

    Mesh mesh = source(Mode.of(mode), boundaries, order);
    boolean correctZ = file.takeFlag("doZcorrection", false);
    mesh = Placement.of(mesh, earlyScale, shiftLate ? Vector.ZERO : shift);
    List<Vector> periods = periods();
    // Scaling and the z correction change the periods, which are then found from the mesh.
    if (earlyScale == 1 && !correctZ) {
      mesh = BoundaryList.withPeriodicLinks(mesh, periods);
    }
    mesh = OrderChange.to(order, curving.curve(mesh, order, earlyScale), context);
    if (correctZ) {
      mesh = correctedAlongZ(mesh);
    }
    mesh = curving.project(subdivided(mesh), order);
    int curvedLayers = file.take("nCurvedBoundaryLayers", "-1").whole(-1, Integer.MAX_VALUE);
    mesh = Uncurving.of(mesh, curvedLayers, context);
    if (file.takeFlag("OrientZ", false)) {
      mesh = ZLayers.oriented(mesh, context);
    }
    mesh =
        Placement.of(deformation.apply(mesh), scale / earlyScale, shiftLate ? shift : Vector.ZERO);
    return Mode.of(mode) == Mode.CURVED_BLOCK ? CurvedBlockKeys.withIndices(mesh, file) : mesh;
  }

  /** BoundaryOrder counts an edge's nodes, which are one more than its degree. */
  private int order() {
    if (!file.takeFlag("useCurveds", false)) {
      return 1;
    }
    return file.take("BoundaryOrder", "4").whole(2, ElementType.MAX_ORDER + 1) - 1;
  }

  private Mesh source(Mode mode, BoundaryList boundaries, int order) {
    return switch (mode) {
      // A curving method starts from straight elements.
      case BOXES ->
          BoxKeys.generate(file, boundaries, file.has("curvingMethod") ? 1 : order, context);
      case CURVED_BLOCK -> CurvedBlockKeys.generate(file, boundaries, order, context);
      case HOPR, GAMBIT, CGNS, GMSH ->
          new ImportKeys(file, inputs, context).read(mode, boundaries, order);
    };
  }

  private List<Vector> periods() {
    List<Vector> periods = new ArrayList<>();
    while (file.has("vv")) {
      periods.add(file.take("vv").vector());
    }
    return periods;
  }

  private Mesh correctedAlongZ(Mesh mesh) {
    double start = file.take("zStart").real();
    // An extrusion has already taken the first zLength and nElemsZ.
    double length = file.takeOrRepeat("zLength").real();
    int layers = file.takeOrRepeat("nElemsZ").whole(1, Integer.MAX_VALUE);
    Mesh upright = ZLayers.corrected(mesh, start, length, layers, context);
    return file.takeFlag("zPeriodic", false) ? ZLayers.periodic(upright, context) : upright;
  }

  private Mesh subdivided(Mesh source) {
    Mesh mesh = source;
    if (file.takeFlag("SplitToHex", false)) {
      mesh = Subdivision.toHexahedra(mesh, context);
    }
    int factor = file.take("nFineHexa", "1").whole(1, Subdivision.MAX_FACTOR);
    return Subdivision.refined(mesh, factor, context);
  }
}
