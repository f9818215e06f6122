package org.meshconv.convert.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.meshconv.convert.pipeline.Edits;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.convert.pipeline.GeneralOptions;
import org.meshconv.spi.Format;
import org.meshconv.spi.Option;
import org.meshconv.spi.Report;

/** {@code meshconv IN OUT}. */
final class ConvertCommand implements Command {
  @Override
  public String name() {
    return "";
  }

  @Override
  public String operands() {
    return "IN OUT";
  }

  @Override
  public String purpose() {
    return "convert a mesh";
  }

  @Override
  public List<Option<?>> options(Formats formats) {
    List<Option<?>> options = GeneralOptions.ofConversion(formats);
    options.add(ReportFile.OPTION);
    return options;
  }

  @Override
  public ExitStatus run(Invocation call) {
    List<Path> paths = call.paths(2);
    Path input = Invocation.input(paths.get(0));
    Path output = paths.get(1);
    Invocation.requireDistinct(input, output);
    Edits.mergedFiles(call.options()).forEach(other -> Invocation.requireDistinct(other, output));
    Format target = call.target(output);
    Optional<Path> reportFile = ReportFile.path(call, paths);
    Report report = call.pipeline().convert(input, output);
    if (reportFile.isPresent()) {
      ReportFile.write(reportFile.get(), input, output, report);
    }
    call.console().summary("wrote " + output + " (" + target.name() + ")", report);
    return ExitStatus.DONE;
  }
}
