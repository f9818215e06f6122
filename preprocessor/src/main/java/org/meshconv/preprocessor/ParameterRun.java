package org.meshconv.preprocessor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.meshconv.io.UnpackedFile;
import org.meshconv.model.Mesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;

/** Carries out a parameter file of HOPR or PyHOPE, up to the mesh that is to be written. */
public final class ParameterRun {
  /** Gives access to the files that a parameter file names. */
  public interface Inputs {
    /** Returns where a named file is. */
    Path path(String name);

    /** Reads a mesh in any format, and adds to the report whatever is left behind. */
    Mesh mesh(String name, Report report);

    /** Returns the name, or that of a file beside the parameter file if only that one exists. */
    default String nearby(String name) {
      return name;
    }
  }

  /**
   * What a run has made, and how it is to be written.
   *
   * @param project the start of the outputs' names
   * @param ending the end of the mesh's name, which says its format
   * @param mesh the mesh
   * @param sorting the options that choose the elements' order
   * @param fem whether to add the FEM arrays
   * @param ijk whether to add Elem_IJK
   * @param plots the files to look at, if any are wanted
   * @param histogram whether to show the Jacobians
   */
  public record Result(
      String project,
      String ending,
      Mesh mesh,
      Options sorting,
      boolean fem,
      boolean ijk,
      Optional<Plots> plots,
      boolean histogram) {}

  /**
   * The debug output.
   *
   * @param ending the end of its files' names
   * @param level from 1 it has the curved surfaces, and from 2 the curved cells
   * @param pieces into how many a curved edge is cut; 0 for twice its degree
   * @param jacobianLimit the highest scaled Jacobian of the curved cells that are shown
   */
  public record Plots(String ending, int level, int pieces, double jacobianLimit) {}

  private ParameterRun() {}

  /**
   * Runs a file, which may be gzipped.
   *
   * @throws org.meshconv.model.MeshException if a value is faulty, or a step refuses the mesh; it
   *     names the parameter file, unless another file is at fault
   */
  public static Result of(Path path, Inputs inputs, Context context) {
    try (UnpackedFile unpacked = UnpackedFile.of(path)) {
      return unpacked.guarded(() -> run(unpacked.path(), inputs, context));
    }
  }

  private static Result run(Path path, Inputs inputs, Context context) throws IOException {
    Dialect dialect = DialectChoice.of(path, context);
    ParameterFile file = ParameterParser.parse(path, dialect, context.report());
    KnownKeys.warnOfUnknown(file, context.report());
    Parameter project = file.take("ProjectName");
    if (project.value().isEmpty()) {
      throw project.fault("it is empty");
    }
    Result result =
        dialect == Dialect.HOPR
            ? new HoprRun(file, inputs, context).run(project.value())
            : new PyHopeRun(file, inputs, context).run(project.value());
    KnownKeys.reportSurplus(file, dialect, context.report());
    return result;
  }
}
