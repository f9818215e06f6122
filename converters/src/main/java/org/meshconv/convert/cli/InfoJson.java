package org.meshconv.convert.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meshconv.convert.MeshInfo;
import org.meshconv.model.CartesianZone;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.spi.Report;

/** The object that {@code info --json} prints. Scripts depend on its keys, so they only grow. */
final class InfoJson {
  private InfoJson() {}

  static Map<String, Object> of(MeshInfo facts) {
    Mesh mesh = facts.mesh();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("format", facts.format());
    json.put("version", facts.version());
    json.put("dimension", mesh.dimension());
    json.put("order", mesh.order());
    json.put("cells", mesh.cellCount());
    json.put("nodes", mesh.zones().stream().mapToLong(Zone::nodeCount).sum());
    json.put("elements", facts.elements());
    json.put("boundingBox", Json.object("min", facts.low(), "max", facts.high()));
    json.put("zones", mesh.zones().stream().map(InfoJson::zone).toList());
    json.put("boundaries", facts.boundaries());
    json.put("groups", facts.groups().entrySet().stream().map(size -> group(size, mesh)).toList());
    json.put("periodic", facts.periodicPairs().stream().map(InfoJson::pair).toList());
    json.put("fields", fields(mesh));
    json.put("extras", extras(mesh));
    json.put("notes", facts.report().notes().stream().map(Report.Note::toString).toList());
    return json;
  }

  static String kind(Zone zone) {
    if (zone instanceof CartesianZone) {
      return "cartesian";
    }
    return zone instanceof CurvilinearZone ? "structured" : "unstructured";
  }

  /** Returns what only the source's format can hold. */
  static List<String> extras(Mesh mesh) {
    return mesh.attachments().stream()
        .flatMap(attachment -> attachment.contents().stream())
        .toList();
  }

  static List<String> fields(Mesh mesh) {
    return mesh.fields().stream().map(Field::name).distinct().toList();
  }

  private static Map<String, Object> zone(Zone zone) {
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", zone.name());
    json.put("kind", kind(zone));
    json.put("nodes", zone.nodeCount());
    json.put("cells", zone.cellCount());
    if (zone instanceof StructuredZone grid) {
      json.put("size", List.of(grid.size().i(), grid.size().j(), grid.size().k()));
    }
    return json;
  }

  private static Map<String, Object> group(Map.Entry<String, Long> size, Mesh mesh) {
    Group group = mesh.group(size.getKey()).orElseThrow();
    return Json.object("name", group.name(), "size", size.getValue(), "children", group.children());
  }

  private static Map<String, Object> pair(MeshInfo.PeriodicPair pair) {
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
