package org.meshconv.convert.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.spi.Format;
import org.meshconv.spi.MeshWriter;
import org.meshconv.spi.Option;

/** {@code meshconv formats}. */
final class FormatsCommand implements Command {
  @Override
  public String name() {
    return "formats";
  }

  @Override
  public String operands() {
    return "";
  }

  @Override
  public String purpose() {
    return "list the formats that are plugged in, and what each can hold";
  }

  @Override
  public List<Option<?>> options(Formats formats) {
    return List.of();
  }

  @Override
  public ExitStatus run(Invocation call) {
    call.paths(0);
    Console console = call.console();
    for (Format format : call.formats().all()) {
      console.result(
          format.name()
              + " ("
              + Formats.endings(format)
              + "): "
              + format.description()
              + "; "
              + directions(format));
      format.writer().ifPresent(writer -> console.result("  holds: " + holds(writer)));
      if (!format.options().isEmpty()) {
        console.result(
            "  options: "
                + format.options().stream()
                    .map(option -> "--" + option.name())
                    .collect(Collectors.joining(" ")));
      }
    }
    return ExitStatus.DONE;
  }

  private static String directions(Format format) {
    if (format.writer().isEmpty()) {
      return "read";
    }
    return format.reader().isEmpty() ? "write" : "read and write";
  }

  private static String holds(MeshWriter writer) {
    Stream<String> features =
        writer.features().stream()
            .sorted()
            .map(feature -> feature.name().toLowerCase(Locale.ROOT).replace('_', ' '));
    return Stream.concat(Stream.of("elements up to order " + writer.maxOrder()), features)
        .collect(Collectors.joining(", "));
  }
}
