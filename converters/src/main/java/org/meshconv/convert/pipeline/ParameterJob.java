package org.meshconv.convert.pipeline;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.meshconv.hopr.HoprFormat;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.ops.inspect.Quality;
import org.meshconv.ops.inspect.Survey;
import org.meshconv.ops.support.AtomicFile;
import org.meshconv.preprocessor.ParameterRun;
import org.meshconv.spi.Context;
import org.meshconv.spi.Format;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;

/** One run of a HOPR parameter file, with the files that it writes. */
public final class ParameterJob {
  private final Path output;
  private final List<String> histogram;

  /** Runs the file. The files that it names, and the outputs, are relative to the folder. */
  public ParameterJob(Pipeline pipeline, Path parameters, Path folder, Context context) {
    Formats formats = pipeline.formats();
    Format hopr = formats.target(Path.of("mesh.h5"), Options.NONE);
    hopr.writer().orElseThrow().prepare();
    List<Path> read = new ArrayList<>();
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
                read.add(path(name));
                return pipeline.read(path(name), context.with(context.options(), report));
              }
            },
            context);
    try {
      output = resolve(folder, result.project() + "_mesh.h5");
      if (read.stream().anyMatch(input -> AtomicFile.isSame(input, output))) {
        throw new MeshException(
            "its output " + output + " is its own input; choose another ProjectName");
      }
      Options options =
          result.sorting().with(HoprFormat.FEM, result.fem()).with(HoprFormat.IJK, result.ijk());
      Pipeline.write(result.mesh(), hopr, output, context.with(options, context.report()));
      histogram =
          result.histogram() ? Quality.histogram(Quality.of(result.mesh(), context)) : List.of();
      if (result.plots()) {
        plot(result, folder, formats.target(Path.of("plot.vtu"), Options.NONE), context);
      }
    } catch (MeshException e) {
      throw e.in(parameters);
    }
  }

  public Path output() {
    return output;
  }

  /** Returns the lines that show the Jacobians, if the file asks for them. */
  public List<String> histogram() {
    return histogram;
  }

  /** A file written on Windows separates its folders by backslashes. */
  private static Path resolve(Path folder, String name) {
    try {
      return folder.resolve(Files.exists(folder.resolve(name)) ? name : name.replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw new MeshException("'" + name + "' is no valid file name here", e);
    }
  }

  private static void plot(ParameterRun.Result result, Path folder, Format vtu, Context context) {
    Context quiet =
        context.with(Options.NONE.with(Context.THREADS, context.threads()), new Report());
    Survey survey = Survey.of(result.mesh(), quiet);
    Path cells = resolve(folder, result.project() + "_Debugmesh.vtu");
    Path faces = resolve(folder, result.project() + "_Debugmesh_BC.vtu");
    Pipeline.write(survey.mesh(), vtu, cells, quiet);
    Pipeline.write(survey.skin(), vtu, faces, quiet);
    context.report().add(Report.Kind.NOTE, "for ParaView: " + cells + " and " + faces);
  }
}
