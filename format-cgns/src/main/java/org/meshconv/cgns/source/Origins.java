package org.meshconv.cgns.source;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meshconv.cgns.sids.Axes;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.ops.edit.Placement;
import org.meshconv.ops.geometry.Polyhedra;

/**
 * Where each item of a mesh stands in the tree that it was read from.
 *
 * @param zones the zones, in the order in which parts, links and fields number them
 * @param parts for each group by its present name, the origin of each part in turn
 * @param emptyGroups the groups without parts, as they were read
 * @param links the links
 * @param fields the fields
 */
public record Origins(
    List<ZoneOrigin> zones,
    Map<String, List<PartOrigin>> parts,
    List<Group> emptyGroups,
    List<LinkOrigin> links,
    List<FieldOrigin> fields) {
  Origins renamed(Map<String, String> names) {
    Map<String, List<PartOrigin>> renamed = new LinkedHashMap<>();
    names.forEach(
        (old, name) ->
            renamed
                .computeIfAbsent(name, unused -> new ArrayList<>())
                .addAll(parts.getOrDefault(old, List.of())));
    // No group has an empty name, so the origins of dropped groups are kept under that.
    parts.forEach(
        (old, own) -> {
          if (!names.containsKey(old)) {
            renamed.computeIfAbsent("", unused -> new ArrayList<>()).addAll(own);
          }
        });
    return new Origins(zones, renamed, emptyGroups, links, fields);
  }

  /** A zone whose arrays cannot be scaled and shifted as they stand is left behind. */
  Origins placed(Mesh before, Mesh after, double scale, Vector shift) {
    IdentityHashMap<Zone, Zone> moved = new IdentityHashMap<>();
    for (int index = 0; index < before.zones().size(); index++) {
      moved.put(before.zones().get(index), after.zones().get(index));
    }
    boolean turnedInsideOut = scale < 0 && Polyhedra.occurIn(before);
    List<ZoneOrigin> placedZones = new ArrayList<>();
    for (ZoneOrigin origin : zones) {
      Zone zone = moved.get(origin.zone());
      Axes axes = origin.axes();

      placedZones.add(
          zone == null || axes == null || !axes.span(shift) || turnedInsideOut
              ? origin
              : new ZoneOrigin(origin.path(), zone, origin.numbers(), axes));
    }
    List<LinkOrigin> placedLinks = new ArrayList<>();
    for (LinkOrigin origin : links) {
      placedLinks.add(new LinkOrigin(origin.path(), Placement.placed(origin.link(), scale, shift)));
    }
    return new Origins(placedZones, parts, emptyGroups, placedLinks, fields);
  }
}
