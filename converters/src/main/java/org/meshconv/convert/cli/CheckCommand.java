package org.meshconv.convert.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.convert.pipeline.GeneralOptions;
import org.meshconv.convert.pipeline.InputFile;
import org.meshconv.convert.pipeline.Pipeline;
import org.meshconv.hopr.HoprFormat;
import org.meshconv.hopr.solver.SolverCheck;
import org.meshconv.hopr.solver.SolverOptions;
import org.meshconv.hopr.solver.SolverProfile;
import org.meshconv.io.Phrases;
import org.meshconv.model.Mesh;
import org.meshconv.ops.connect.ConnectOptions;
import org.meshconv.ops.flat.Quality;
import org.meshconv.ops.inspect.Findings;
import org.meshconv.ops.inspect.MeshCheck;
import org.meshconv.spi.Context;
import org.meshconv.spi.Format;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Option;
import org.meshconv.spi.Report;

/** {@code meshconv check}. */
final class CheckCommand implements Command {
  private static final Option<String> BAD_CELLS =
      Option.of(
          "bad-cells",
          "FILE.vtu",
          "write the elements at fault to a file, if there are any",
          String.class,
          text -> text);

  @Override
  public String name() {
    return "check";
  }

  @Override
  public String operands() {
    return "FILE";
  }

  @Override
  public String purpose() {
    return "look for what would stop a solver; exit 1 on faults";
  }

  @Override
  public List<Option<?>> options(Formats formats) {
    return GeneralOptions.forReading(SolverOptions.SOLVER, BAD_CELLS, ConnectOptions.TOLERANCE);
  }

  @Override
  public ExitStatus run(Invocation call) {
    Path path = call.paths(1).get(0);
    Optional<Path> badCells = call.options().get(BAD_CELLS).map(Invocation::path);
    badCells.ifPresent(file -> Invocation.requireDistinct(path, file));
    Optional<Format> target = badCells.map(call::target);
    Context context = call.inspecting();
    Report connecting = new Report();
    MeshCheck check;
    try (InputFile input = InputFile.open(path, call.formats())) {
      Mesh mesh = input.read(context);
      check =
          Invocation.namingFile(
              path, () -> MeshCheck.run(mesh, context.with(context.options(), connecting)));
      input.audit(
          context,
          fault -> check.findings().add(true, fault.kind(), fault.element(), fault::detail));
      Optional<SolverProfile> solver = call.options().get(SolverOptions.SOLVER);
      if (solver.isPresent()) {
        SolverCheck.run(
            check,
            solver.get(),
            input.format() instanceof HoprFormat,
            context.with(context.options(), connecting));
      }
    }
    Console console = call.console();
    printFindings(check, console);
    printWarnings(context.report(), connecting, console);
    if (!check.findings().hasFaults()) {
      console.result(path + ": no faults");
      return ExitStatus.DONE;
    }
    if (badCells.isPresent()) {
      Mesh culprits = check.culprits();
      if (culprits.cellCount() > 0) {
        Pipeline.write(culprits, target.orElseThrow(), badCells.get(), context);
        console.result(
            "wrote " + Phrases.count(culprits.cellCount(), "element") + " to " + badCells.get());
      }
    }
    console.result(path + ": has faults");
    return ExitStatus.FAILED;
  }

  private static void printFindings(MeshCheck check, Console console) {
    Quality.histogram(check.quality()).forEach(console::result);
    for (Findings.Finding finding : check.findings().all()) {
      console.result(
          (finding.isFault() ? "fault: " : "warning: ") + finding.kind() + ": " + finding.count());
      finding.examples().forEach(example -> console.result("  " + example));
    }
  }

  private static void printWarnings(Report reading, Report connecting, Console console) {
    for (Report.Note note : reading.notes()) {
      if (note.kind() == Report.Kind.WARNING || note.kind() == Report.Kind.GUESSED) {
        console.result("warning: " + note.message());
      }
    }
    for (Report.Note note : connecting.notes()) {
      // The unassigned sides are among the findings already.
      if (note.kind() != Report.Kind.NOTE && connecting.codeOf(note) != NoteCode.UNASSIGNED_SIDES) {
        console.result("warning: " + note.message());
      }
    }
  }
}
