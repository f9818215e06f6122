package org.meshconv.convert.pipeline;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.meshconv.hopr.HoprFormat;
import org.meshconv.io.AtomicFile;
import org.meshconv.io.Destination;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.ops.edit.SharedNames;
import org.meshconv.ops.flat.Quality;
import org.meshconv.ops.inspect.ResolvedMesh;
import org.meshconv.preprocessor.ParameterRun;
import org.meshconv.spi.Context;
import org.meshconv.spi.Format;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;

/** Runs a HOPR parameter file, and writes the files that it asks for. */
public final class ParameterJob {
  /**
   * What a run has made.
   *
   * @param output the mesh file
   * @param histogram the lines that show the Jacobians, if the file asks for them
   */
  public record Outcome(Path output, List<String> histogram) {}

  private ParameterJob() {}

  /** Runs the file. The files that it names, and the outputs, are relative to the folder. */
  public static Outcome run(Pipeline pipeline, Path parameters, Path folder, Context context) {
    Formats formats = pipeline.formats();
    Format hopr = formats.target(Path.of("mesh.h5"), Options.NONE);
    hopr.writer().orElseThrow().prepare();
    List<Path> inputs = new ArrayList<>();
    ParameterRun.Result result =
        ParameterRun.of(
            parameters,
            new ParameterRun.Inputs() {
              @Override
              public Path path(String name) {
                return resolve(folder, name);
              }

              @Override
              public Mesh mesh(String name, Report report) {
                inputs.add(path(name));
                Context reading = Destination.none(context.with(context.options(), report));
                // The parameter file gives each name its type.
                return SharedNames.reunited(
                    pipeline.read(path(name), reading), (own, shared) -> true);
              }
            },
            context);
    try {
      Path output = resolve(folder, result.project() + "_mesh.h5");
      if (inputs.stream().anyMatch(input -> AtomicFile.isSame(input, output))) {
        throw new BadInputException(
            "its output " + output + " is its own input; choose another ProjectName");
      }
      Options options =
          result.sorting().with(HoprFormat.FEM, result.fem()).with(HoprFormat.IJK, result.ijk());
      Pipeline.write(result.mesh(), hopr, output, context.with(options, context.report()));
      List<String> histogram =
          result.histogram() ? Quality.histogram(Quality.of(result.mesh(), context)) : List.of();
      if (result.plots()) {
        writePlots(result, folder, formats.target(Path.of("plot.vtu"), Options.NONE), context);
      }
      return new Outcome(output, histogram);
    } catch (MeshException e) {
      throw e.in(parameters);
    }
  }

  /** A file written on Windows separates its folders by backslashes. */
  private static Path resolve(Path folder, String name) {
    try {
      return folder.resolve(Files.exists(folder.resolve(name)) ? name : name.replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw new BadInputException("'" + name + "' is no valid file name here", e);
    }
  }

  private static void writePlots(
      ParameterRun.Result result, Path folder, Format vtu, Context context) {
    Context unreported =
        context.with(Options.NONE.with(Context.THREADS, context.threads()), new Report());
    ResolvedMesh resolved = ResolvedMesh.resolve(result.mesh(), unreported);
    Path cells = resolve(folder, result.project() + "_Debugmesh.vtu");
    Path faces = resolve(folder, result.project() + "_Debugmesh_BC.vtu");
    Pipeline.write(resolved.mesh(), vtu, cells, unreported);
    Pipeline.write(resolved.skin(), vtu, faces, unreported);
    context.report().add(NoteCode.PLOTS_WRITTEN, "for ParaView: " + cells + " and " + faces);
  }
}
