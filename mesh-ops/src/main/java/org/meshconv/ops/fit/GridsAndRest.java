package org.meshconv.ops.fit;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.ops.connect.JoinedMesh;
import org.meshconv.ops.connect.ZoneLinks;
import org.meshconv.ops.flat.Selections;
import org.meshconv.ops.structured.Rectilinear;
import org.meshconv.spi.Context;

/**
 * A mesh for a target that holds rectilinear grids, and everything else in one unstructured zone.
 *
 * @param grids the rectilinear zones, by their place among the source's zones, rising
 * @param rest all other zones, if there are any
 * @param links the links between the source's zones, with patches resolved into nodes; none unless
 *     there are two pieces to link
 */
public record GridsAndRest(Map<Integer, Grid> grids, Optional<JoinedMesh> rest, List<Link> links) {
  /**
   * A rectilinear zone.
   *
   * @param axes the zone as rising axes
   * @param alone the zone with the groups that lie in it
   */
  public record Grid(Rectilinear axes, Mesh alone) {}

  static GridsAndRest of(Mesh mesh, Context context) {
    Map<Integer, Grid> grids = grids(mesh);
    Optional<JoinedMesh> rest = Optional.empty();
    if (grids.size() < mesh.zones().size()) {
      Mesh others =
          grids.isEmpty() ? mesh : Selections.ofZones(mesh, zone -> !grids.containsKey(zone));
      rest = Optional.of(JoinedMesh.join(others, context));
    }
    int pieces = grids.size() + (rest.isPresent() ? 1 : 0);
    List<Link> links = pieces > 1 ? mesh.links() : List.of();
    if (links.stream().anyMatch(Link.Patch.class::isInstance)) {
      links = ZoneLinks.explicit(mesh, false, context);
    }
    return new GridsAndRest(grids, rest, links);
  }

  private static Map<Integer, Grid> grids(Mesh mesh) {
    Map<Integer, Grid> grids = new TreeMap<>();
    List<Mesh> alone = List.of();
    for (int zone = 0; zone < mesh.zones().size(); zone++) {
      Rectilinear axes = Rectilinear.of(mesh.zones().get(zone));
      if (axes != null) {
        if (alone.isEmpty()) {
          alone = Selections.ofEachZone(mesh);
        }
        grids.put(zone, new Grid(axes, alone.get(zone)));
      }
    }
    return Collections.unmodifiableMap(grids);
  }
}
