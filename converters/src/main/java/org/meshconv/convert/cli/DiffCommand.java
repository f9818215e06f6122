package org.meshconv.convert.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.convert.pipeline.GeneralOptions;
import org.meshconv.convert.pipeline.InputFile;
import org.meshconv.hopr.HoprFormat;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.ops.connect.ConnectOptions;
import org.meshconv.ops.inspect.MeshDiff;
import org.meshconv.ops.inspect.OrderComparison;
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

  private static final Option<Boolean> STRICT_ORDER =
      Option.flag(
          "strict-order", "also exit 1 if two HOPR files differ in element order or local axes");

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
    return GeneralOptions.forReading(TOLERANCE, STRICT_ORDER);
  }

  @Override
  public ExitStatus run(Invocation call) {
    List<Path> paths = call.paths(2);
    Context context = call.inspecting();

    boolean strict = call.options().isOn(STRICT_ORDER);
    List<Mesh> meshes = new ArrayList<>();
    boolean bothHopr = true;
    for (Path path : paths) {
      try (InputFile input = InputFile.open(path, call.formats())) {
        bothHopr &= input.format() instanceof HoprFormat;
        if (strict && !bothHopr) {
          throw new UsageException(
              "--strict-order compares HOPR files, and " + path + " is " + input.format().name());
        }
        meshes.add(input.read(context));
      }
    }
    MeshDiff diff;
    List<String> inOrder;
    try {
      diff = MeshDiff.compare(meshes.get(0), meshes.get(1), context);
      inOrder =
          bothHopr ? orderDifferences(meshes.get(0), meshes.get(1), diff, context) : List.of();
    } catch (MeshException e) {
      throw e.at(paths.get(0) + " or " + paths.get(1));
    }
    boolean same = diff.differences().isEmpty() && (inOrder.isEmpty() || !strict);
    Console console = call.console();
    console.result(
        paths.get(0)
            + " (A) and "
            + paths.get(1)
            + " (B) "
            + (same ? "are the same mesh" : "differ"));
    diff.differences().forEach(difference -> console.result("  " + difference));
    inOrder.forEach(difference -> console.result((strict ? "  " : "  note: ") + difference));
    if (!inOrder.isEmpty()) {
      console.result(
          "  note: a solver's state of one would be scrambled on the other; --like gives a mesh an"
              + " old file's order and axes");
    }
    diff.remarks().forEach(remark -> console.result("  note: " + remark));
    return same ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  private static List<String> orderDifferences(
      Mesh first, Mesh second, MeshDiff diff, Context context) {
    // Corners must be closer for this than for the diff, whose silence would then pass for
    // agreement.
    List<String> unknown =
        diff.differences().isEmpty()
            ? List.of("the corners are too far apart to compare the elements' order")
            : List.of();
    return OrderComparison.differences(first, second, context).orElse(unknown);
  }
}
