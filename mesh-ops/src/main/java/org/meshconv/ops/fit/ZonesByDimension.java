package org.meshconv.ops.fit;

import java.util.List;
import org.meshconv.io.Phrases;
import org.meshconv.model.Mesh;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.connect.JoinedMesh;
import org.meshconv.ops.flat.Selections;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/** Sorts a mesh's zones into bases, each of which has one dimension of cells. */
final class ZonesByDimension {
  private ZonesByDimension() {}

  /**
   * All zones of a base have its cell dimension. Lower ones are joined to the others, or get a
   * second base where that would cost a structured zone its structure.
   */
  static List<Mesh> bases(Mesh mesh, Context context) {
    int dimension = mesh.dimension();
    if (mesh.zones().stream().allMatch(zone -> zone.dimension() == dimension)) {
      return List.of(mesh);
    } else if (mesh.zones().stream()
        .noneMatch(zone -> zone instanceof StructuredZone && zone.dimension() == dimension)) {
      return List.of(JoinedMesh.join(mesh, context).mesh());
    }
    Mesh main = Selections.ofZones(mesh, zone -> mesh.zones().get(zone).dimension() == dimension);
    Mesh rest = Selections.ofZones(mesh, zone -> mesh.zones().get(zone).dimension() < dimension);
    String names = Phrases.list(rest.zones().stream().map(Zone::name).toList());
    if (main.links().size() + rest.links().size() < mesh.links().size()) {
      context
          .report()
          .add(
              NoteCode.CONNECTION_DROPPED,
              "the links to the zones " + names + ", which have a lower dimension");
    }
    if (rest.dimension() == 0) {
      context
          .report()
          .add(
              NoteCode.ZONES_DROPPED,
              "the zones " + names + ": they hold only points, which no CGNS zone can");
      return List.of(main);
    }
    context
        .report()
        .add(
            NoteCode.SECOND_BASE,
            "the zones " + names + " have a lower dimension, and stand in a second base");
    return List.of(main, JoinedMesh.join(rest, context).mesh());
  }
}
