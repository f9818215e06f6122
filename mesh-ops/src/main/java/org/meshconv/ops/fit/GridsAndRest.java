package org.meshconv.ops.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.ops.connect.JoinedMesh;
import org.meshconv.ops.connect.ZoneLinks;
import org.meshconv.ops.flat.Selections;
import org.meshconv.ops.structured.Rectilinear;
import org.meshconv.spi.Context;

/**
 * A mesh for a target that holds rectilinear grids, and everything else in unstructured zones.
 *
 * @param mesh the mesh whose zones the others count
 * @param grids the rectilinear zones, by their place among those, rising
 * @param rests the other zones: each that stays alone, and then all the rest in one
 * @param links the links between the zones, with patches resolved into nodes; none unless there are
 *     two pieces to link
 */
public record GridsAndRest(
    Mesh mesh, Map<Integer, Grid> grids, List<Rest> rests, List<Link> links) {
  /** What the target wants done with a zone. */
  public enum Need {
    /** Nothing, since it has the zone already. */
    NONE,
    /** A piece of its own. */
    ALONE,
    /** A piece of its own only if it is rectilinear. */
    ANY
  }

  /**
   * A rectilinear zone.
   *
   * @param axes the zone as rising axes
   * @param alone the zone with the groups that lie in it
   */
  public record Grid(Rectilinear axes, Mesh alone) {}

  /**
   * Zones that have become one.
   *
   * @param zones their places
   * @param joined the one zone, with the groups that lie in it
   */
  public record Rest(List<Integer> zones, JoinedMesh joined) {}

  static GridsAndRest of(Mesh mesh, List<Need> needs, Context context) {
    Map<Integer, Grid> grids = grids(mesh, needs);
    List<Rest> rests = new ArrayList<>();
    List<Integer> together = new ArrayList<>();
    for (int zone = 0; zone < needs.size(); zone++) {
      if (!grids.containsKey(zone) && needs.get(zone) == Need.ALONE) {
        rests.add(rest(mesh, List.of(zone), context));
      } else if (!grids.containsKey(zone) && needs.get(zone) == Need.ANY) {
        together.add(zone);
      }
    }
    if (!together.isEmpty()) {
      rests.add(rest(mesh, together, context));
    }
    int pieces = grids.size() + rests.size() + Collections.frequency(needs, Need.NONE);
    List<Link> links = pieces > 1 ? mesh.links() : List.of();
    if (links.stream().anyMatch(Link.Patch.class::isInstance)) {
      links = ZoneLinks.explicit(mesh, false, context);
    }
    return new GridsAndRest(mesh, grids, List.copyOf(rests), links);
  }

  private static Rest rest(Mesh mesh, List<Integer> zones, Context context) {
    Mesh own =
        zones.size() == mesh.zones().size()
            ? mesh
            : Selections.ofZones(mesh, Set.copyOf(zones)::contains);
    return new Rest(List.copyOf(zones), JoinedMesh.join(own, context));
  }

  private static Map<Integer, Grid> grids(Mesh mesh, List<Need> needs) {
    Map<Integer, Grid> grids = new TreeMap<>();
    List<Mesh> alone = List.of();
    for (int zone = 0; zone < mesh.zones().size(); zone++) {
      Rectilinear axes =
          needs.get(zone) == Need.NONE ? null : Rectilinear.of(mesh.zones().get(zone));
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
