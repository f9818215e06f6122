package org.meshconv.convert.cli;

import java.nio.file.Path;
import java.util.List;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.convert.pipeline.GeneralOptions;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.ops.connect.ConnectOptions;
import org.meshconv.ops.inspect.MeshDiff;
import org.meshconv.spi.Context;
import org.meshconv.spi.Option;

/** {@code meshconv diff}. */
final class DiffCommand implements Command {
  private static final Option<Double> TOLERANCE =
      Option.of(
          ConnectOptions.TOLERANCE.name(),
          "T",
          "nodes closer than T times a cell's shortest edge are the same (default: 1e-6, more for"
              + " single-precision files)",
          Double.class,
          ConnectOptions.TOLERANCE::parse);

  @Override
  public String name() {
    return "diff";
  }

  @Override
  public String operands() {
    return "A B";
  }

  @Override
  public String purpose() {
    return "say whether two files hold the same mesh; exit 1 if not";
  }

  @Override
  public List<Option<?>> options(Formats formats) {
    return GeneralOptions.forReading(TOLERANCE);
  }

  @Override
  public ExitStatus run(Invocation call) {
    List<Path> paths = call.paths(2);
    Context context = call.inspecting();
    Mesh first = call.pipeline().read(paths.get(0), context);
    Mesh second = call.pipeline().read(paths.get(1), context);
    MeshDiff diff;
    try {
      diff = MeshDiff.compare(first, second, context);
    } catch (MeshException e) {
      throw e.at(paths.get(0) + " or " + paths.get(1));
    }
    boolean same = diff.differences().isEmpty();
    call.console()
        .result(
            paths.get(0)
                + " (A) and "
                + paths.get(1)
                + " (B) "
                + (same ? "are the same mesh" : "differ"));
    diff.differences().forEach(difference -> call.console().result("  " + difference));
    diff.remarks().forEach(remark -> call.console().result("  note: " + remark));
    return same ? ExitStatus.DONE : ExitStatus.FAILED;
  }
}
