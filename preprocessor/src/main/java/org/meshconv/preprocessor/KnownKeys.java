package org.meshconv.preprocessor;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.meshconv.io.Phrases;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** The keys that HOPR knows, and what becomes of those that a run has not used. */
final class KnownKeys {
  /** Keys that are carried out wherever they apply. */
  private static final List<String> IMPLEMENTED =
      words(
          "ProjectName Mode FileName nMeshFiles nZones Corner nElems BCIndex elemtype meshTemplate"
              + " factor l0 InnerElemStretch MeshType X0 DX GeometricXP1 GeometricXP2 GeometricXP3"
              + " GeometricXP4 GeometricXP5 GeometricXP6 GeometricXP7 GeometricXP8 WhichMapping R_0"
              + " R_INF DZ PHI stretchType fac DXmaxToDXmin BoundaryName BoundaryType vv useCurveds"
              + " BoundaryOrder meshIsAlreadyCurved nSkip nSkipZ rebuildCurveds curvingMethod"
              + " SplitElemFile NormalsType NormalVectFile nExactNormals ExactNormals"
              + " doExactSurfProjection ExactSurfFunc nCurvedBoundaryLayers meshScale postScaleMesh"
              + " meshShift postShiftMesh SplitToHex nFineHexa MeshPostDeform PostDeform_R0"
              + " PostDeform_Rtorus PostDeform_useGL postConnect doRebuildMortarGeometry MeshDim"
              + " zLength nElemsZ lowerZ_BC upperZ_BC OrientZ doZcorrection zStart zPeriodic"
              + " useSpaceFillingCurve sfc_type sfc_boundbox doSortIJK generateFEMconnectivity"
              + " DebugVisu checkElemJacobians");

  /**
   * Keys that cannot change the mesh here: they steer HOPR's searches, logs and plots, or it
   * ignores them too.
   */
  private static final List<String> WITHOUT_EFFECT =
      words(
          "Logging DebugVisuLevel outputFormat useBinary NVisu Visu_sJ_limit nAnalyze"
              + " jacobianTolerance SpaceQuandt ConformConnect nElemsNodeSearch RefineSideSearch"
              + " BugFix_ANSA_CGNS postvv NGeo nVV nUserDefinedBoundaries nExactSurfFunc"
              + " nCurvedBoundaryLayer RBFType SupportRadius xlim ylim");

  /** Keys that would change the mesh, each with a pattern for the values at which it does not. */
  private static final Map<String, String> UNIMPLEMENTED =
      Map.ofEntries(
          Map.entry("useRBF", "(?i)\\.?F.*"),
          Map.entry("fac2", ""),
          Map.entry("NBlock", ""),
          Map.entry("SplitBox", ""),
          Map.entry("SpecElemFile", ""),
          Map.entry("minNormalAngle", "2\\.?0*"),
          Map.entry("PostDeform_Lz", "1\\.?0*"),
          Map.entry("PostDeform_sq", "0\\.?0*"));

  // A file of another kind can have any number of unknown keys, of any length.
  private static final int MAX_WARNINGS = 100;
  private static final int LONGEST_KEY = 60;

  private KnownKeys() {}

  private static List<String> words(String text) {
    return List.of(text.split(" ", -1));
  }

  /** Refuses the keys that would change the mesh and are not implemented. */
  static void refuseUnimplemented(ParameterFile file) {
    for (Parameter parameter : file.unused()) {
      UNIMPLEMENTED.forEach(
          (key, harmless) -> {
            if (key.equalsIgnoreCase(parameter.key()) && !parameter.value().matches(harmless)) {
              throw parameter.fault(
                  "this key would change the mesh, and meshconv does not implement it");
            }
          });
    }
  }

  /** Warns of each unknown key, with the nearest known one. */
  static void warnOfUnknown(ParameterFile file, Report report) {
    List<String> known =
        Stream.of(IMPLEMENTED, WITHOUT_EFFECT, UNIMPLEMENTED.keySet())
            .flatMap(Collection::stream)
            .toList();
    List<Parameter> unknown =
        file.unused().stream()
            .filter(parameter -> known.stream().noneMatch(parameter.key()::equalsIgnoreCase))
            .limit(MAX_WARNINGS)
            .toList();
    for (Parameter parameter : unknown) {
      String key = parameter.key().substring(0, Math.min(LONGEST_KEY, parameter.key().length()));
      String advice =
          Phrases.nearest(key, known).map(near -> "; the nearest known key is " + near).orElse("");
      report.add(
          NoteCode.LINE_IGNORED,
          "line " + parameter.line() + ": the key " + key + " is unknown and ignored" + advice);
    }
  }

  /** Notes the values that this run had no use for, such as a key too many. */
  static void noteSurplus(ParameterFile file, Report report) {
    List<String> surplus =
        file.unused().stream()
            .filter(parameter -> IMPLEMENTED.stream().anyMatch(parameter.key()::equalsIgnoreCase))
            .map(parameter -> parameter.key() + " on line " + parameter.line())
            .toList();
    if (!surplus.isEmpty()) {
      report.add(
          NoteCode.VALUES_UNUSED, "values that do not apply to this run: " + Phrases.list(surplus));
    }
  }
}
