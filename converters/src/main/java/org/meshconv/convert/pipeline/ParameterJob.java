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
import org.meshconv.preprocessor.ParameterRun;
import org.meshconv.spi.Context;
import org.meshconv.spi.Format;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;

/** Runs a parameter file, and writes the files that it asks for. */
public final class ParameterJob {
  /**
   * What a run has made.
   *
   * @param output the mesh file
   * @param format the name of its format
   * @param histogram the lines that show the Jacobians, if the file asks for them
   */
  public record Outcome(Path output, String format, List<String> histogram) {}

  private ParameterJob() {}

  /** Runs the file. The files that it names, and the outputs, are relative to the folder. */
  public static Outcome run(Pipeline pipeline, Path parameters, Path folder, Context context) {
    Formats formats = pipeline.formats();
    formats.target(Path.of("mesh.h5"), Options.NONE).writer().orElseThrow().prepare();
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
              public String nearby(String name) {
                Path beside = resolve(parameters.toAbsolutePath().resolveSibling(""), name);
                return !Files.exists(path(name)) && Files.exists(beside) ? beside.toString() : name;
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
      Path output = resolve(folder, result.project() + "_mesh" + result.ending());
      Format format = formats.target(output, Options.NONE);
      if (inputs.stream().anyMatch(input -> AtomicFile.isSame(input, output))) {
        throw new BadInputException(
            "its output " + output + " is its own input; choose another ProjectName");
      }
      Options options =
          result.sorting().with(HoprFormat.FEM, result.fem()).with(HoprFormat.IJK, result.ijk());
      Pipeline.write(result.mesh(), format, output, context.with(options, context.report()));
      List<String> histogram =
          result.histogram() ? Quality.histogram(Quality.of(result.mesh(), context)) : List.of();
      result
          .plots()
          .ifPresent(
              plots ->
                  DebugPlots.write(
                      result.mesh(),
                      plots,
                      name -> resolve(folder, result.project() + name),
                      formats,
                      context));
      return new Outcome(output, format.name(), histogram);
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
}
