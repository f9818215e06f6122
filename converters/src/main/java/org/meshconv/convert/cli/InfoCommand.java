package org.meshconv.convert.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.meshconv.convert.MeshInfo;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.convert.pipeline.GeneralOptions;
import org.meshconv.io.Phrases;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.spi.Option;
import org.meshconv.spi.Report;

/** {@code meshconv info}. */
final class InfoCommand implements Command {

  private static final int MOST_ZONES = 30;

  @Override
  public String name() {
    return "info";
  }

  @Override
  public String operands() {
    return "FILE...";
  }

  @Override
  public String purpose() {
    return "say what a file holds";
  }

  @Override
  public List<Option<?>> options(Formats formats) {
    return GeneralOptions.forReading(EachFile.JSON);
  }

  @Override
  public ExitStatus run(Invocation call) {
    return EachFile.run(
        call,
        call.converter()::info,
        (path, info) -> print(path, info, call.console()),
        InfoJson::of,
        info -> true);
  }

  /** Nothing is written, so what a conversion would drop is merely not read. */
  private static String worded(Report.Note note) {
    return note.kind() == Report.Kind.DROPPED ? "not read: " + note.message() : note.toString();
  }

  private static void print(Path path, MeshInfo facts, Console console) {
    console.result((path + ": " + facts.format() + " " + facts.version()).stripTrailing());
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
    console.result("  bounding box: " + facts.low() + " to " + facts.high());
    printZones(mesh.zones(), console);
    console.boundaries(facts.boundaries());
    for (MeshInfo.PeriodicPair pair : facts.periodicPairs()) {
      console.result(
          "  periodic: "
              + Phrases.list(pair.from())
              + " to "
              + Phrases.list(pair.to())
              + " by "
              + pair.motion());
    }
    for (Map.Entry<String, Long> size : facts.groups().entrySet()) {
      Group group = mesh.group(size.getKey()).orElseThrow();
      String children =
          group.children().isEmpty() ? "" : ", with " + Phrases.list(group.children());
      console.result(
          "  group " + group.name() + ": " + Phrases.count(size.getValue(), "member") + children);
    }
    if (!mesh.fields().isEmpty()) {
      console.result("  fields: " + Phrases.list(InfoJson.fields(mesh)));
    }
    if (!InfoJson.extras(mesh).isEmpty()) {
      console.result("  also: " + String.join(", ", InfoJson.extras(mesh)));
    }
    facts.report().notes().forEach(note -> console.result("  " + worded(note)));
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
              + InfoJson.kind(zone)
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
