package org.meshconv.convert.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.meshconv.io.AtomicFile;
import org.meshconv.model.Doubles;
import org.meshconv.model.Field;
import org.meshconv.model.Mesh;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.Quality;
import org.meshconv.ops.inspect.ResolvedMesh;
import org.meshconv.preprocessor.ParameterRun;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;

/** Writes a parameter file's debug output: files to look at, which never change the mesh. */
final class DebugPlots {
  private static final int WITH_SURFACES = 1;
  private static final int WITH_VOLUMES = 2;

  private DebugPlots() {}

  /** Writes the files. The paths function takes what follows the project's name. */
  static void write(
      Mesh mesh,
      ParameterRun.Plots plots,
      Function<String, Path> paths,
      Formats formats,
      Context context) {
    Context quiet =
        context.with(Options.NONE.with(Context.THREADS, context.threads()), new Report());
    ResolvedMesh resolved = ResolvedMesh.resolve(mesh, quiet);
    FlatMesh skin = FlatMesh.of(resolved.skin());
    Map<String, Mesh> files = new LinkedHashMap<>();
    // VTK has curved cells and named groups of its own.
    boolean whole = plots.ending().equals(".vtu");
    files.put(
        "_Debugmesh",
        whole ? resolved.mesh() : LinearPieces.of(resolved, "Zone", 1, element -> true));
    files.put(
        "_Debugmesh_BC",
        whole ? skin.mesh() : LinearPieces.of(skin, "BCIndex", 1, element -> true));
    int pieces = plots.pieces() > 0 ? plots.pieces() : 2 * mesh.order();
    if (mesh.order() > 1 && plots.level() >= WITH_SURFACES) {
      files.put("_SplineSurf", LinearPieces.of(skin, "BCIndex", pieces, element -> true));
    }
    if (mesh.order() > 1 && plots.level() >= WITH_VOLUMES) {
      double[] quality = Quality.of(resolved.zone(), quiet);
      Field jacobians =
          new Field("scaledJacobian", 0, Field.Location.ELEMENT, 1, Doubles.adopt(quality));
      FlatMesh measured = resolved.withZone(resolved.zone(), List.of(jacobians), part -> part);
      files.put(
          "_SplineVol",
          LinearPieces.of(
              measured, "Zone", pieces, element -> quality[element] <= plots.jacobianLimit()));
    }
    List<String> written = new ArrayList<>();
    files.forEach(
        (name, content) -> {
          if (content.cellCount() > 0) {
            Path path = paths.apply(name + plots.ending());
            if (plots.ending().equals(".dat")) {
              AtomicFile.write(path, temporary -> TecplotPlot.write(content, temporary));
            } else {
              Pipeline.write(content, formats.target(path, Options.NONE), path, quiet);
            }
            written.add(path.toString());
          }
        });
    context.report().add(NoteCode.PLOTS_WRITTEN, "to look at: " + String.join(" and ", written));
  }
}
