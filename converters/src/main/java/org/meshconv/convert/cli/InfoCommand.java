package org.meshconv.convert.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.convert.pipeline.GeneralOptions;
import org.meshconv.convert.pipeline.InputFile;
import org.meshconv.io.Destination;
import org.meshconv.io.Phrases;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.inspect.ResolvedMesh;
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
  public ExitStatus run(Invocation call) {
    Path path = call.paths(1).get(0);
    Context context = Destination.none(call.pipeline().context(new Report()));
    Console console = call.console();
    try (InputFile input = InputFile.open(path, call.formats())) {
      Mesh mesh = input.read(context);
      MeshFacts facts = Invocation.namingFile(path, () -> MeshFacts.of(mesh, context));
      if (call.options().isOn(JSON)) {
        console.verbatim(InfoJson.text(input, facts, context.report()));
      } else {
        console.result(
            (path + ": " + input.format().name() + " " + input.version()).stripTrailing());
        print(facts, console);
        context.report().notes().forEach(note -> console.result("  " + worded(note)));
      }
    }
    return ExitStatus.DONE;
  }

  /** Nothing is written, so what a conversion would drop is merely not read. */
  private static String worded(Report.Note note) {
    return note.kind() == Report.Kind.DROPPED ? "not read: " + note.message() : note.toString();
  }

  private static void print(MeshFacts facts, Console console) {
    Mesh mesh = facts.mesh();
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
    console.result("  bounding box: " + facts.bounds());
    printZones(mesh.zones(), console);
    console.boundaries(facts.boundaries());
    for (ResolvedMesh.PeriodicPair pair : facts.periodic()) {
      console.result(
          "  periodic: "
              + Phrases.list(pair.from())
              + " to "
              + Phrases.list(pair.to())
              + " by "
              + pair.motion());
    }
    for (Group group : facts.groups()) {
      String children =
          group.children().isEmpty() ? "" : ", with " + Phrases.list(group.children());
      console.result(
          "  group " + group.name() + ": " + Phrases.count(facts.size(group), "member") + children);
    }
    if (!facts.fields().isEmpty()) {
      console.result("  fields: " + Phrases.list(facts.fields()));
    }
    if (!facts.extras().isEmpty()) {
      console.result("  also: " + String.join(", ", facts.extras()));
    }
  }

  private static void printZones(List<Zone> zones, Console console) {
    for (Zone zone : zones.subList(0, Math.min(MOST_ZONES, zones.size()))) {
      String nodes =
          zone instanceof StructuredZone grid
              ? grid.size().i() + " x " + grid.size().j() + " x " + grid.size().k()
              : Long.toString(zone.nodeCount());
      console.result(
          "  zone "
              + zone.name()
              + ": "
              + MeshFacts.kind(zone)
              + ", "
              + nodes
              + " nodes, "
              + Phrases.count(zone.cellCount(), "cell"));
    }
    if (zones.size() > MOST_ZONES) {
      console.result("  and " + (zones.size() - MOST_ZONES) + " more zones, which --json lists");
    }
  }
}
