package org.meshconv.gmsh;

import java.util.List;
import java.util.Map;
import org.meshconv.model.Attachment;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Numbering;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.flat.Links;

/**
 * The tags and entities of a Gmsh file. They belong to the zone and the links as they were read.
 *
 * @param zone the zone
 * @param links the links that stand for the periodic entries
 * @param nodeTags the nodes' tags
 * @param nodeRuns dimension, tag and node count of each entity that has the next nodes; may be
 *     empty
 * @param blockEntities the entity's tag for each block
 * @param entities the entities by key
 * @param periodic the entries of $Periodic
 * @param physicals the physical group behind each group's name
 */
record Geometry(
    UnstructuredZone zone,
    List<Link> links,
    Numbering nodeTags,
    Ints nodeRuns,
    Ints blockEntities,
    Map<Long, Entity> entities,
    List<PeriodicLink> periodic,
    Map<String, Physical> physicals)
    implements Attachment {
  /** A physical group's dimension, and its name in the file, which may be empty. */
  record Physical(int dimension, String name) {}

  @Override
  public String format() {
    return "gmsh";
  }

  @Override
  public List<String> contents() {
    return List.of();
  }

  boolean fits(Mesh mesh) {
    return mesh.zones().size() == 1
        && mesh.zones().get(0).equals(zone)
        && mesh.links().equals(links)
        && !Links.hasPeriodicCodes(mesh);
  }
}
