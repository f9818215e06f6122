package org.meshconv.convert.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.convert.pipeline.ParameterJob;
import org.meshconv.hopr.solver.SolverOptions;
import org.meshconv.io.Destination;
import org.meshconv.io.StrictMode;
import org.meshconv.model.MeshException;
import org.meshconv.ops.connect.ConnectOptions;
import org.meshconv.ops.flat.StandardCells;
import org.meshconv.preprocessor.Dialect;
import org.meshconv.spi.Context;
import org.meshconv.spi.Option;
import org.meshconv.spi.Report;

/** {@code meshconv run}. */
final class RunCommand implements Command {
  @Override
  public String name() {
    return "run";
  }

  @Override
  public String operands() {
    return "hopr.ini";
  }

  @Override
  public String purpose() {
    return "run a parameter file of HOPR or PyHOPE, and write <ProjectName>_mesh.h5 into the"
        + " working folder";
  }

  @Override
  public List<Option<?>> options(Formats formats) {
    return List.of(
        Dialect.OPTION,
        SolverOptions.SOLVER,
        SolverOptions.LIKE,
        ConnectOptions.TOLERANCE,
        StandardCells.SPLIT,
        StrictMode.OPTION,
        Context.THREADS,
        ReportFile.OPTION);
  }

  @Override
  public ExitStatus run(Invocation call) {
    List<Path> paths = call.paths(1);
    Optional<Path> reportFile = ReportFile.path(call, paths);
    Context context = Destination.none(call.pipeline().context(new Report()));
    ParameterJob.Outcome outcome;
    try {
      outcome =
          ParameterJob.run(call.pipeline(), Invocation.input(paths.get(0)), Path.of(""), context);
    } catch (MeshException e) {
      // A misspelt key is often the reason why another one is missing.
      context.report().notes().stream()
          .filter(note -> note.kind() == Report.Kind.WARNING)
          .forEach(note -> call.console().warn(note.toString()));
      throw e;
    }
    reportFile.ifPresent(
        file -> ReportFile.write(file, paths.get(0), outcome.output(), context.report()));
    if (!call.options().isOn(Arguments.QUIET)) {
      outcome.histogram().forEach(call.console()::result);
    }
    call.console()
        .summary("wrote " + outcome.output() + " (" + outcome.format() + ")", context.report());
    return ExitStatus.DONE;
  }
}
