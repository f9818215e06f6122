package org.meshconv.preprocessor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.meshconv.io.Phrases;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** The keys that HOPR and PyHOPE know, and what becomes of those that a run has not used. */
final class KnownKeys {
  /** Keys that both programs carry out wherever they apply. */
  private static final List<String> SHARED =
      words(
          "ProjectName Mode FileName nZones Corner nElems BCIndex elemtype factor l0 X0 DX"
              + " stretchType DXmaxToDXmin BoundaryName BoundaryType vv BoundaryOrder"
              + " meshIsAlreadyCurved meshScale SplitToHex MeshPostDeform PostDeform_R0"
              + " PostDeform_Rtorus PostDeform_Lz PostDeform_sq doSortIJK DebugVisu"
              + " checkElemJacobians outputFormat");

  /** Keys that change the mesh in HOPR alone. */
  private static final List<String> HOPR_STEPS =
      words(
          "nMeshFiles meshTemplate InnerElemStretch MeshType GeometricXP1 GeometricXP2 GeometricXP3"
              + " GeometricXP4 GeometricXP5 GeometricXP6 GeometricXP7 GeometricXP8 WhichMapping R_0"
              + " R_INF DZ PHI fac fac2 useCurveds nSkip nSkipZ NBlock rebuildCurveds curvingMethod"
              + " SplitElemFile SpecElemFile NormalsType NormalVectFile minNormalAngle"
              + " nExactNormals ExactNormals doExactSurfProjection ExactSurfFunc"
              + " nCurvedBoundaryLayers useRBF RBFType SupportRadius xlim ylim postScaleMesh"
              + " meshShift postShiftMesh nFineHexa SplitBox PostDeform_useGL postConnect"
              + " doRebuildMortarGeometry MeshDim zLength nElemsZ lowerZ_BC upperZ_BC OrientZ"
              + " doZcorrection zStart zPeriodic useSpaceFillingCurve sfc_type sfc_boundbox"
              + " generateFEMconnectivity");

  /** Keys that change the mesh in PyHOPE alone. */
  private static final List<String> PYHOPE_STEPS =
      words(
          "meshTrans meshRot meshRotCenter meshRot3D PostDeform_RR meshSineType meshSineEps"
              + " doSplitToHex doSplitToHexZ doSplitToTet doFEMConnect MeshSorting MeshSortingSFC"
              + " MeshExtrude MeshExtrudeLength MeshExtrudeDir MeshExtrudeElems"
              + " MeshExtrudeBCIndexBot MeshExtrudeBCIndexTop MeshExtrudeTemplate doMortarRebuild"
              + " OutputBytes");

  /** Keys that steer HOPR's searches, logs and plots, or that it ignores too. */
  private static final List<String> HOPR_SETTINGS =
      words(
          "Logging DebugVisuLevel useBinary NVisu Visu_sJ_limit nAnalyze jacobianTolerance"
              + " SpaceQuandt ConformConnect nElemsNodeSearch RefineSideSearch BugFix_ANSA_CGNS"
              + " postvv nVV nUserDefinedBoundaries nExactSurfFunc nCurvedBoundaryLayer");

  /** Keys for PyHOPE's checks and plots, and for repairs that are always made here. */
  private static final List<String> PYHOPE_SETTINGS =
      words(
          "nThreads DebugMesh CheckConnectivity CheckWatertightness CheckSurfaceNormals"
              + " CheckInternalBoundaries doMortars doPeriodicCorrect EliminateNearDuplicates");

  /** The keys that show a file to be PyHOPE's. NGeo is none: it stands unused in many of HOPR's. */
  static final List<String> PYHOPE_ONLY =
      Stream.concat(PYHOPE_STEPS.stream(), PYHOPE_SETTINGS.stream()).toList();

  /** Keys of which each further value describes a further part of the mesh. */
  private static final List<String> PARTS = words("FileName Corner X0");

  private static final List<String> ALL =
      Stream.of(SHARED, HOPR_STEPS, HOPR_SETTINGS, PYHOPE_ONLY, List.of("NGeo"))
          .flatMap(List::stream)
          .toList();

  // A file of another kind can have any number of unknown keys, of any length.
  private static final int MAX_WARNINGS = 100;
  private static final int LONGEST_KEY = 60;

  private KnownKeys() {}

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  private static boolean isAmong(Parameter parameter, List<String> keys) {
    return keys.stream().anyMatch(parameter.key()::equalsIgnoreCase);
  }

  /** Warns of each unknown key, with the nearest known one. */
  static void warnOfUnknown(ParameterFile file, Report report) {
    List<Parameter> unknown =
        file.unused().stream()
            .filter(parameter -> !isAmong(parameter, ALL))
            .limit(MAX_WARNINGS)
            .toList();
    for (Parameter parameter : unknown) {
      String key = parameter.key().substring(0, Math.min(LONGEST_KEY, parameter.key().length()));
      String advice =
          Phrases.nearest(key, ALL).map(near -> "; the nearest known key is " + near).orElse("");
      report.add(
          NoteCode.LINE_IGNORED,
          "line " + parameter.line() + ": the key " + key + " is unknown and ignored" + advice);
    }
  }

  /**
   * Reports the values that the run had no use for. Those that would have changed the mesh get a
   * warning; those that belong to a step which is switched off get a note.
   */
  static void reportSurplus(ParameterFile file, Dialect dialect, Report report) {
    List<String> foreign = new ArrayList<>();
    List<String> beyond = new ArrayList<>();
    List<String> idle = new ArrayList<>();
    for (Parameter parameter : file.unused()) {
      if (isForOtherProgram(parameter, dialect)) {
        foreign.add(parameter.place());
      } else if (isBeyondLastUse(parameter, file)) {
        beyond.add(parameter.place());
      } else if (isAmong(parameter, SHARED)
          || isAmong(parameter, HOPR_STEPS)
          || isAmong(parameter, PYHOPE_STEPS)) {
        idle.add(parameter.place());
      }
    }
    if (!foreign.isEmpty()) {
      report.add(
          NoteCode.KEY_PASSED_OVER,
          "the file is read as "
              + dialect.program()
              + "'s, which passes over "
              + Phrases.list(foreign),
          "--dialect "
              + dialect.other().name().toLowerCase(Locale.ROOT)
              + " reads it as "
              + dialect.other().program()
              + " does");
    }
    if (!beyond.isEmpty()) {
      report.add(
          NoteCode.KEY_PASSED_OVER,
          "these keys have more values than the run needs, and the earlier ones count: "
              + Phrases.list(beyond));
    }
    if (!idle.isEmpty()) {
      report.add(
          NoteCode.VALUES_UNUSED, "values that do not apply to this run: " + Phrases.list(idle));
    }
  }

  private static boolean isForOtherProgram(Parameter parameter, Dialect dialect) {
    if (parameter.word().matches("\\.?f(alse)?\\.?|[(/,0.)]+")) {
      return false;
    }
    return dialect == Dialect.HOPR
        ? isAmong(parameter, PYHOPE_STEPS) || isAmong(parameter, List.of("stretchType"))
        : isAmong(parameter, HOPR_STEPS);
  }

  private static boolean isBeyondLastUse(Parameter parameter, ParameterFile file) {
    Optional<Parameter> last = file.lastTaken(parameter.key());
    return last.isPresent()
        && (isAmong(parameter, PARTS) || !last.get().value().equals(parameter.value()));
  }
}
