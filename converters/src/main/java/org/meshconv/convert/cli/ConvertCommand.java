package org.meshconv.convert.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.convert.pipeline.Switches;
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
    List<Option<?>> options = new ArrayList<>(Switches.CONVERT);
    for (Format format : formats.all()) {
      options.addAll(format.options());
    }
    return options;
  }

  @Override
  public int run(Invocation call) {
    List<Path> paths = call.paths(2);
    Invocation.requireDistinct(paths.get(0), paths.get(1));
    Format target = call.target(paths.get(1));
    Report report = call.pipeline().convert(paths.get(0), paths.get(1));
    call.console().summary("wrote " + paths.get(1) + " (" + target.name() + ")", report);
    return 0;
  }
}
