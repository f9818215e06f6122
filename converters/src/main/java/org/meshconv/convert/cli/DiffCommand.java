package org.meshconv.convert.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.meshconv.convert.DiffResult;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.convert.pipeline.GeneralOptions;
import org.meshconv.hopr.HoprFormat;
import org.meshconv.ops.connect.ConnectOptions;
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

  private static final Option<Boolean> JSON = Option.flag("json", "print one JSON object");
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
    return GeneralOptions.forReading(TOLERANCE, STRICT_ORDER, JSON);
  }

  @Override
  public ExitStatus run(Invocation call) {
    List<Path> paths = call.paths(2);
    boolean strict = call.options().isOn(STRICT_ORDER);
    DiffResult diff =
        call.converter().diff(Invocation.input(paths.get(0)), Invocation.input(paths.get(1)));
    for (int place = 0; strict && place < paths.size(); place++) {
      String format = diff.formats().get(place);
      if (!format.equals(new HoprFormat().name())) {
        throw new UsageException(
            "--strict-order compares HOPR files, and " + paths.get(place) + " is " + format);
      }
    }
    boolean same = diff.isSame() && (diff.orderDifferences().isEmpty() || !strict);
    if (call.options().isOn(JSON)) {
      call.console().verbatim(Json.text(json(paths, same, diff)));
    } else {
      call.console()
          .result(
              paths.get(0)
                  + " (A) and "
                  + paths.get(1)
                  + " (B) "
                  + (same ? "are the same mesh" : "differ"));
      print(diff, strict, call.console());
    }
    return same ? ExitStatus.DONE : ExitStatus.FAILED;
  }

  private static void print(DiffResult diff, boolean strict, Console console) {
    diff.differences().forEach(difference -> console.result("  " + difference));
    diff.orderDifferences()
        .forEach(difference -> console.result((strict ? "  " : "  note: ") + difference));
    if (!diff.orderDifferences().isEmpty()) {
      console.result(
          "  note: a solver's state of one would be scrambled on the other; --like gives a mesh an"
              + " old file's order and axes");
    }
    diff.remarks().forEach(remark -> console.result("  note: " + remark));
  }

  /** Scripts depend on these keys, so they only grow. */
  private static Map<String, Object> json(List<Path> paths, boolean same, DiffResult diff) {
    return Json.object(
        "a",
        paths.get(0).toString(),
        "b",
        paths.get(1).toString(),
        "same",
        same,
        "differences",
        diff.differences(),
        "orderDifferences",
        diff.orderDifferences(),
        "remarks",
        diff.remarks());
  }
}
