package org.meshconv.convert.cli;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.spi.Format;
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
  public int run(Invocation call) {
    call.paths(0);
    Console console = call.console();
    for (Format format : call.formats().all()) {
      String directions =
          format.writer().isEmpty()
              ? "read"
              : format.reader().isEmpty() ? "write" : "read and write";
      console.result(
          format.name()
              + " ("
              + String.join(" ", format.extensions())
              + "): "
              + format.description()
              + "; "
              + directions);
      format
          .writer()
          .ifPresent(
              writer -> {
                Stream<String> features =
                    writer.features().stream()
                        .sorted()
                        .map(feature -> feature.name().toLowerCase(Locale.ROOT).replace('_', ' '));
                console.result(
                    "  holds: "
                        + Stream.concat(
                                Stream.of("elements up to order " + writer.maxOrder()), features)
                            .collect(Collectors.joining(", ")));
              });
      if (!format.options().isEmpty()) {
        console.result(
            "  options: "
                + format.options().stream()
                    .map(option -> "--" + option.name())
                    .collect(Collectors.joining(" ")));
      }
    }
    return 0;
  }
}
