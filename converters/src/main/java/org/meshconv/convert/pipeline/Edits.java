package org.meshconv.convert.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.ConnectOptions;
import org.meshconv.ops.edit.Agglomeration;
import org.meshconv.ops.edit.BoundaryEdits;
import org.meshconv.ops.edit.Coarsening;
import org.meshconv.ops.edit.Extrusion;
import org.meshconv.ops.edit.Merging;
import org.meshconv.ops.edit.OrderChange;
import org.meshconv.ops.edit.Placement;
import org.meshconv.ops.edit.Revolution;
import org.meshconv.ops.edit.Subdivision;
import org.meshconv.ops.edit.Turning;
import org.meshconv.ops.edit.Uncurving;
import org.meshconv.ops.edit.ZLayers;
import org.meshconv.ops.geometry.LinearMap;
import org.meshconv.preprocessor.curving.VolumeCurving;
import org.meshconv.spi.Context;
import org.meshconv.spi.Option;
import org.meshconv.spi.Options;

/** The table of edits. Options and the library's editor both go through it. */
public final class Edits {
  /** A new name for the boundaries that match a pattern. */
  public record Renaming(String pattern, String name) {}

  /** Which grid lines to keep: every so many, and of those along z again every so many. */
  public record GridSteps(int all, int alongZ) {}

  public static final Edit<Renaming> RENAME =
      Edit.of(
          EditOptions.RENAME,
          (mesh, rule, context) ->
              Merging.renamed(mesh, rule.pattern, rule.name, context.report()));

  public static final Edit<Double> SCALE =
      Edit.of(
          EditOptions.SCALE, (mesh, factor, context) -> Placement.of(mesh, factor, Vector.ZERO));

  public static final Edit<Vector> MIRROR =
      Edit.of(
              EditOptions.MIRROR,
              (mesh, normal, context) -> Turning.of(mesh, LinearMap.reflection(normal), context))
          .remeshing();
  public static final Edit<Turn> ROTATE =
      Edit.of(
              EditOptions.ROTATE,
              (mesh, turn, context) ->
                  Turning.of(mesh, LinearMap.rotation(turn.axis(), turn.degrees()), context))
          .remeshing();
  public static final Edit<Vector> SHIFT =
      Edit.of(EditOptions.SHIFT, (mesh, by, context) -> Placement.of(mesh, 1, by));

  public static final Edit<GridSteps> COARSEN =
      new Edit<>(
          List.of(EditOptions.COARSEN, EditOptions.COARSEN_Z),
          Edits::gridSteps,
          (mesh, steps, context) -> Coarsening.of(mesh, steps.all, steps.alongZ, context));

  public static final Edit<Integer> AGGLOMERATE =
      Edit.of(EditOptions.AGGLOMERATE, Agglomeration::of);

  public static final Edit<Boolean> SPLIT_TO_HEXAHEDRA =
      Edit.flagged(EditOptions.SPLIT_TO_HEXAHEDRA, Subdivision::toHexahedra).remeshing();

  public static final Edit<Integer> REFINE =
      Edit.of(EditOptions.REFINE, Subdivision::refined).remeshing();

  public static final Edit<Layers> EXTRUDE =
      Edit.of(
              EditOptions.EXTRUDE,
              (mesh, layers, context) ->
                  Extrusion.of(mesh, layers.length(), layers.count(), context))
          .remeshing();

  public static final Edit<Turn> REVOLVE =
      Edit.of(EditOptions.REVOLVE, Edits::revolved).remeshing();
  public static final Edit<Layers> CORRECT_Z =
      Edit.of(
              EditOptions.CORRECT_Z,
              (mesh, layers, context) ->
                  ZLayers.corrected(mesh, layers.start(), layers.length(), layers.count(), context))
          .remeshing();

  public static final Edit<Boolean> ORIENT_Z =
      Edit.flagged(EditOptions.ORIENT_Z, ZLayers::oriented).remeshing();

  /** All rules apply at once, since only the last one that matches a boundary counts. */
  public static final Edit<Options> BOUNDARY_CODES =
      new Edit<>(List.of(ConnectOptions.BC), List::of, BoundaryEdits::withConditions);

  public static final Edit<String> PERIODIC =
      Edit.of(
          GeneralOptions.PERIODIC, (mesh, pair, context) -> BoundaryEdits.withPeriodic(mesh, pair));

  public static final Edit<Boolean> PERIODIC_Z =
      Edit.flagged(EditOptions.PERIODIC_Z, ZLayers::periodic).remeshing();

  public static final Edit<Integer> ORDER =
      Edit.of(GeneralOptions.ORDER, (mesh, order, context) -> OrderChange.to(order, mesh, context))
          .remeshing();

  public static final Edit<Integer> UNCURVE =
      Edit.of(EditOptions.UNCURVE, Uncurving::of).remeshing();

  public static final Edit<VolumeCurving> RBF =
      Edit.of(EditOptions.RBF, (mesh, curving, context) -> curving.apply(mesh, context))
          .remeshing();

  /** The order in which options apply, whatever their order on the command line. */
  private static final List<Edit<?>> IN_ORDER =
      List.of(
          RENAME,
          SCALE,
          MIRROR,
          ROTATE,
          SHIFT,
          COARSEN,
          AGGLOMERATE,
          SPLIT_TO_HEXAHEDRA,
          REFINE,
          EXTRUDE,
          REVOLVE,
          CORRECT_Z,
          ORIENT_Z,
          BOUNDARY_CODES,
          PERIODIC,
          PERIODIC_Z,
          ORDER,
          UNCURVE,
          RBF);

  private Edits() {}

  /**
   * Returns the options in the order in which they apply. Merging comes first, with the reading.
   */
  public static List<Option<?>> options() {
    List<Option<?>> options = new ArrayList<>(List.of(EditOptions.MERGE));
    IN_ORDER.forEach(edit -> options.addAll(edit.options()));
    return options;
  }

  /** Returns whether the options ask for any edit. */
  static boolean areRequested(Options options) {
    return options().stream().anyMatch(option -> !options.all(option).isEmpty());
  }

  /** Returns the files whose meshes the options add to the input's. */
  public static List<Path> mergedFiles(Options options) {
    return options.all(EditOptions.MERGE);
  }

  /** Applies every edit that the context's options ask for. */
  static Mesh applyRequested(Mesh source, Context context) {
    Mesh mesh = source;
    for (Edit<?> edit : IN_ORDER) {
      mesh = edit.applyRequested(mesh, context);
    }
    return mesh;
  }

  /** Raising the order afterwards would put the new nodes on chords. */
  private static Mesh revolved(Mesh mesh, Turn turn, Context context) {
    int order = Math.max(mesh.order(), context.options().get(GeneralOptions.ORDER).orElse(1));
    Mesh raised = mesh.dimension() == 2 ? OrderChange.to(order, mesh, context) : mesh;
    return Revolution.of(raised, turn.axis(), turn.degrees(), turn.layers(), context);
  }

  private static List<GridSteps> gridSteps(Options options) {
    return List.of(
        new GridSteps(
            options.get(EditOptions.COARSEN).orElse(1),
            options.get(EditOptions.COARSEN_Z).orElse(1)));
  }
}
