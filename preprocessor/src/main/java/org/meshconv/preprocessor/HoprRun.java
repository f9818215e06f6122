package org.meshconv.preprocessor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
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
import org.meshconv.preprocessor.curving.VolumeCurving;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;

/** Takes the steps of a parameter file in HOPR's dialect. */
final class HoprRun {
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

  /** The values of outputFormat, from 0. */
  private static final List<String> PLOT_ENDINGS = List.of(".vtu", ".dat", ".cgns");

  private static final int MOST_PLOT_PIECES = 100;

  // The values of sfc_boundbox.
  private static final int BOX_PER_AXIS = 1;
  private static final int CUBIC_BOX = 2;

  private final ParameterFile file;
  private final ParameterRun.Inputs inputs;
  private final Context context;

  HoprRun(ParameterFile file, ParameterRun.Inputs inputs, Context context) {
    this.file = file;
    this.inputs = inputs;
    this.context = context;
  }

  ParameterRun.Result run(String project) {
    Options sorting = sorting();
    boolean fem = file.takeFlag("generateFEMconnectivity", false);
    boolean ijk = file.takeFlag("doSortIJK", false);
    Optional<ParameterRun.Plots> plots = plots();
    boolean histogram = file.takeFlag("checkElemJacobians", true);
    return new ParameterRun.Result(project, ".h5", mesh(), sorting, fem, ijk, plots, histogram);
  }

  private Optional<ParameterRun.Plots> plots() {
    Parameter format = file.take("outputFormat", "0");
    if (!file.takeFlag("DebugVisu", false)) {
      return Optional.empty();
    }
    return Optional.of(
        new ParameterRun.Plots(
            PLOT_ENDINGS.get(format.whole(0, PLOT_ENDINGS.size() - 1)),
            file.take("DebugVisuLevel", "0").whole(),
            file.take("NVisu", "0").whole(0, MOST_PLOT_PIECES),
            file.has("Visu_sJ_limit")
                ? file.take("Visu_sJ_limit").real()
                : Double.POSITIVE_INFINITY));
  }

  /** Reads the name of a space-filling curve. */
  static SortCurve sortCurve(Parameter type) {
    SortCurve curve = SORT_CURVES.get(type.word());
    if (curve == null) {
      throw type.fault("expected hilbert, morton, hilbertZ or mortonZ");
    }
    return curve;
  }

  private Options sorting() {
    SortCurve curve = sortCurve(file.take("sfc_type", "hilbert"));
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
    List<VolumeCurving> passes = RbfKeys.read(file, context.report());
    // What the curving of the boundary inverts, the volume curving is there to mend.
    Report surfaceNotes = passes.isEmpty() ? context.report() : new Report();
    CurvingKeys curving =
        new CurvingKeys(file, inputs, context.with(context.options(), surfaceNotes));
    UnaryOperator<Mesh> deformation = new DeformationKeys(file, context).byNumber();
    BoundaryList boundaries = BoundaryList.read(file, Dialect.HOPR);

    Mesh mesh = source(Mode.of(mode), boundaries, order);
    boolean correctZ = file.takeFlag("doZcorrection", false);
    mesh = Placement.of(mesh, earlyScale, shiftLate ? Vector.ZERO : shift);
    List<Vector> periods = BoundaryList.periods(file);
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
    mesh = Uncurving.of(mesh, curvedLayers, /* whole= */ false, context);
    if (!passes.isEmpty()) {
      mesh = curvedWithin(mesh, passes, surfaceNotes);
      mesh = correctZ ? correctedAlongZ(mesh) : mesh;
    }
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
      case HOPR, GAMBIT, CGNS, STAR_CD, GMSH, ISM ->
          new ImportKeys(file, inputs, context).read(mode, boundaries, order);
    };
  }

  private Mesh curvedWithin(Mesh source, List<VolumeCurving> passes, Report surfaceNotes) {
    for (Report.Note note : surfaceNotes.notes()) {
      if (surfaceNotes.codeOf(note) != NoteCode.NEGATIVE_JACOBIAN) {
        context.report().add(surfaceNotes.codeOf(note), note.message());
      }
    }
    Mesh mesh = source;
    for (VolumeCurving pass : passes) {
      mesh = RbfKeys.apply(pass, mesh, context);
    }
    return mesh;
  }

  private Mesh correctedAlongZ(Mesh mesh) {
    double start = file.takeOrRepeat("zStart").real();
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
    mesh = Subdivision.refined(mesh, factor, context);
    List<Parameter> boxes = file.takeAll("SplitBox");
    if (!boxes.isEmpty() && !Subdivision.hasOnlyHexahedra(mesh)) {
      context
          .report()
          .add(
              NoteCode.KEY_PASSED_OVER,
              boxes.get(0).place()
                  + ": as in HOPR, no box is split unless all cells are hexahedra");
      return mesh;
    }
    for (Parameter box : boxes) {
      double[] limits = box.reals(6);
      mesh = Subdivision.where(mesh, centre -> isWithin(limits, centre), context);
    }
    return mesh;
  }

  private static boolean isWithin(double[] limits, Vector position) {
    return IntStream.range(0, 3)
        .allMatch(
            axis -> position.get(axis) > limits[axis] && position.get(axis) < limits[axis + 3]);
  }
}
