package org.meshconv.convert.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.convert.pipeline.GeneralOptions;
import org.meshconv.convert.pipeline.Input;
import org.meshconv.io.Phrases;
import org.meshconv.model.Mesh;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.spi.Context;
import org.meshconv.spi.Option;
import org.meshconv.spi.Report;

/** {@code meshconv info}. */
final class InfoCommand implements Command {
  private static final Option<Boolean> JSON = Option.flag("json", "print one JSON object");
  private static final int MOST_ZONES = 30;

  @Override
  public String name() {
    return "info";
  }

  @Override
  public String operands() {
    return "FILE";
  }

  @Override
  public String purpose() {
    return "say what a file holds";
  }

  @Override
  public List<Option<?>> options(Formats formats) {
    return GeneralOptions.forReading(JSON);
  }

  @Override
  public int run(Invocation call) {
    Path path = call.paths(1).get(0);
    Context context = call.pipeline().context(new Report());
    Console console = call.console();
    try (Input input = Input.open(path, call.formats())) {
      Mesh mesh = input.read(context);
      Facts facts = Invocation.about(path, () -> new Facts(mesh, context));
      if (call.options().isOn(JSON)) {
        Map<String, Object> json = facts.json(input.format().name(), input.version());
        json.put("notes", context.report().notes().stream().map(Report.Note::toString).toList());
        console.verbatim(Json.text(json));
      } else {
        console.result(
            (path + ": " + input.format().name() + " " + input.version()).stripTrailing());
        print(facts, console);
        context
            .report()
            .notes()
            .forEach(
                note ->
                    console.result("  " + note.toString().replaceFirst("^dropped", "not read")));
      }
    }
    return 0;
  }

  private static void print(Facts facts, Console console) {
    Mesh mesh = facts.mesh;
    console.result(
        "  "
            + Phrases.count(mesh.cellCount(), "cell")
            + " of dimension "
            + mesh.dimension()
            + " and order "
            + mesh.order());
    console.result(
        "  elements: "
            + facts.elements().entrySet().stream()
                .map(entry -> entry.getValue() + " " + entry.getKey())
                .collect(Collectors.joining(", ")));
    console.result("  bounding box: " + facts.bounds);
    for (Zone zone : mesh.zones().subList(0, Math.min(MOST_ZONES, mesh.zones().size()))) {
      String nodes =
          zone instanceof StructuredZone grid
              ? grid.size().i() + " x " + grid.size().j() + " x " + grid.size().k()
              : Long.toString(zone.nodeCount());
      console.result(
          "  zone "
              + zone.name()
              + ": "
              + Facts.kind(zone)
              + ", "
              + nodes
              + " nodes, "
              + Phrases.count(zone.cellCount(), "cell"));
    }
    if (mesh.zones().size() > MOST_ZONES) {
      console.result(
          "  and " + (mesh.zones().size() - MOST_ZONES) + " more zones, which --json lists");
    }
    console.boundaries(facts.boundaries);
    facts.periodic.forEach(
        pair ->
            console.result(
                "  periodic: "
                    + Phrases.list(pair.from())
                    + " to "
                    + Phrases.list(pair.to())
                    + " by "
                    + pair.motion()));
    facts.groups.forEach(
        group ->
            console.result(
                "  group "
                    + group.name()
                    + ": "
                    + Phrases.count(facts.size(group), "member")
                    + (group.children().isEmpty()
                        ? ""
                        : ", with " + Phrases.list(group.children()))));
    if (!facts.fields().isEmpty()) {
      console.result("  fields: " + Phrases.list(facts.fields()));
    }
    if (!facts.extras().isEmpty()) {
      console.result("  also: " + String.join(", ", facts.extras()));
    }
  }
}
