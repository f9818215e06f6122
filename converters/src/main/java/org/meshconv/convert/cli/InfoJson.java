package org.meshconv.convert.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meshconv.convert.pipeline.InputFile;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.inspect.ResolvedMesh;
import org.meshconv.spi.Report;

/** The object that {@code info --json} prints. Scripts depend on its keys, so they only grow. */
final class InfoJson {
  private InfoJson() {}

  static String text(InputFile input, MeshFacts facts, Report report) {
    Mesh mesh = facts.mesh();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", input.format().name());
    json.put("version", input.version());
    json.put("dimension", mesh.dimension());
    json.put("order", mesh.order());
    json.put("cells", mesh.cellCount());
    json.put("nodes", mesh.zones().stream().mapToLong(Zone::nodeCount).sum());
    json.put("elements", facts.elements());
    json.put("boundingBox", Json.object("min", facts.bounds().low(), "max", facts.bounds().high()));
    json.put("zones", mesh.zones().stream().map(InfoJson::zone).toList());
    json.put("boundaries", facts.boundaries());
    json.put("groups", facts.groups().stream().map(group -> group(group, facts)).toList());
    json.put("periodic", facts.periodic().stream().map(InfoJson::pair).toList());
    json.put("fields", facts.fields());
    json.put("extras", facts.extras());
    json.put("notes", report.notes().stream().map(Report.Note::toString).toList());
    return Json.text(json);
  }

  private static Map<String, Object> zone(Zone zone) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", zone.name());
    json.put("kind", MeshFacts.kind(zone));
    json.put("nodes", zone.nodeCount());
    json.put("cells", zone.cellCount());
    if (zone instanceof StructuredZone grid) {
      json.put("size", List.of(grid.size().i(), grid.size().j(), grid.size().k()));
    }
    return json;
  }

  private static Map<String, Object> group(Group group, MeshFacts facts) {
    return Json.object(
        "name", group.name(), "size", facts.size(group), "children", group.children());
  }

  private static Map<String, Object> pair(ResolvedMesh.PeriodicPair pair) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("from", pair.from());
    json.put("to", pair.to());
    json.put("sides", pair.sides());
    json.put("translation", pair.motion().translation());
    json.put("rotationAngles", pair.motion().angles());
    json.put("rotationCenter", pair.motion().centre());
    return json;
  }
}
