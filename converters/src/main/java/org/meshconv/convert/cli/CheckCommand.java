package org.meshconv.convert.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.meshconv.convert.CheckResult;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.convert.pipeline.GeneralOptions;
import org.meshconv.convert.pipeline.Pipeline;
import org.meshconv.hopr.solver.SolverOptions;
import org.meshconv.io.Phrases;
import org.meshconv.model.Mesh;
import org.meshconv.ops.connect.ConnectOptions;
import org.meshconv.ops.flat.Quality;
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

  /** A result, and how many of its culprits have been written. */
  private record Checked(CheckResult result, long written) {}

  @Override
  public String name() {
    return "check";
  }

  @Override
  public String operands() {
    return "FILE...";
  }

  @Override
  public String purpose() {
    return "look for what would stop a solver; exit 1 on faults";
  }

  @Override
  public List<Option<?>> options(Formats formats) {
    return GeneralOptions.forReading(
        SolverOptions.SOLVER, BAD_CELLS, EachFile.JSON, ConnectOptions.TOLERANCE);
  }

  @Override
  public ExitStatus run(Invocation call) {
    List<Path> paths = call.somePaths();
    Optional<Path> badCells = call.options().get(BAD_CELLS).map(Invocation::path);
    if (badCells.isPresent()) {
      if (paths.size() > 1) {
        throw new UsageException(
            "--bad-cells takes the elements of one file, and there are " + paths.size());
      }
      Invocation.requireDistinct(paths.get(0), badCells.get());
      call.target(badCells.get());
    }
    return EachFile.run(
        call,
        path -> check(path, badCells, call),
        (path, checked) -> print(path, checked, badCells, call.console()),
        checked -> json(checked.result),
        checked -> !checked.result.hasFaults());
  }

  private static Checked check(Path path, Optional<Path> badCells, Invocation call) {
    CheckResult result = call.converter().check(path);
    if (badCells.isEmpty() || !result.hasFaults()) {
      return new Checked(result, 0);
    }
    Mesh culprits = result.culprits();
    if (culprits.cellCount() > 0) {
      Pipeline.write(
          culprits,
          call.target(badCells.get()),
          badCells.get(),
          call.pipeline().context(new Report()));
    }
    return new Checked(result, culprits.cellCount());
  }

  private static void print(Path path, Checked checked, Optional<Path> badCells, Console console) {
    CheckResult result = checked.result;
    Quality.histogram(result.scaledJacobians().toArray()).forEach(console::result);
    for (CheckResult.Finding finding : result.findings()) {
      console.result(
          (finding.isFault() ? "fault: " : "warning: ") + finding.kind() + ": " + finding.count());
      finding.examples().forEach(example -> console.result("  " + example));
    }
    result.warnings().forEach(warning -> console.result("warning: " + warning));
    if (checked.written > 0) {
      console.result(
          "wrote " + Phrases.count(checked.written, "element") + " to " + badCells.orElseThrow());
    }
    console.result(path + (result.hasFaults() ? ": has faults" : ": no faults"));
  }

  /** Scripts depend on these keys, so they only grow. */
  private static Map<String, Object> json(CheckResult result) {
    Map<String, Object> json = Json.object("ok", !result.hasFaults());
    Arrays.stream(result.scaledJacobians().toArray())
        .min()
        .ifPresent(least -> json.put("smallestScaledJacobian", least));
    json.put("findings", result.findings().stream().map(CheckCommand::json).toList());
    json.put("warnings", result.warnings());
    return json;
  }

  private static Map<String, Object> json(CheckResult.Finding finding) {
    return Json.object(
        "kind",
        finding.kind(),
        "fault",
        finding.isFault(),
        "count",
        finding.count(),
        "examples",
        finding.examples());
  }
}
