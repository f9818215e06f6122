package org.meshconv.gmsh.msh;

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
 * @param nodeBlocks the entities of the nodes, in their order; empty for version 2
 * @param blockEntities the entity's tag for each block
 * @param entities the entities by key
 * @param periodic the entries of $Periodic
 * @param physicals the physical group behind each group's name
 */
public record SourceEntities(
    UnstructuredZone zone,
    List<Link> links,
    Numbering nodeTags,
    List<NodeBlock> nodeBlocks,
    Ints blockEntities,
    Map<Long, Entity> entities,
    List<PeriodicEntry> periodic,
    Map<String, PhysicalGroup> physicals)
    implements Attachment {
  @Override
  public String format() {
    return "gmsh";
  }

  @Override
  public List<String> contents() {
    return List.of();
  }

  /** Returns whether a mesh still has the zone and the links that were read. */
  public boolean fits(Mesh mesh) {
    return mesh.zones().size() == 1
        && mesh.zones().get(0).equals(zone)
        && mesh.links().equals(links)
        && !Links.hasPeriodicCodes(mesh);
  }
}
