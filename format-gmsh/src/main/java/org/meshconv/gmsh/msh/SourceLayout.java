package org.meshconv.gmsh.msh;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.meshconv.io.Phrases;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Numbering;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.flat.Links;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * What a Gmsh file says in terms of its own nodes and elements. It holds as long as the mesh has
 * these.
 *
 * @param zone the zone as it was read, or scaled and shifted
 * @param links the links that stand for the periodic entries
 * @param nodeTags the nodes' tags
 * @param nodeBlocks the entities of the nodes, in their order; empty before version 4
 * @param entities the entities by key, the partitioned ones too
 * @param periodic the entries of $Periodic
 * @param partitions what else is known of the partitions
 * @param views the sections $ElementNodeData
 * @param hasUnlinkedEntries whether some periodic entries have no link, since they state no rigid
 *     motion
 */
public record SourceLayout(
    UnstructuredZone zone,
    List<Link> links,
    Numbering nodeTags,
    List<NodeBlock> nodeBlocks,
    Map<Long, Entity> entities,
    List<PeriodicEntry> periodic,
    Partitions partitions,
    List<ViewSection> views,
    boolean hasUnlinkedEntries) {

  /** Returns whether a mesh still has the zone and the links that were read. */
  public boolean fits(Mesh mesh) {
    return mesh.zones().size() == 1
        && mesh.zones().get(0).equals(zone)
        && mesh.links().equals(links)
        && !Links.hasPeriodicCodes(mesh);
  }

  /** Returns this layout for a zone whose positions have been scaled and then shifted. */
  SourceLayout placed(UnstructuredZone newZone, List<Link> newLinks, double scale, Vector shift) {
    Map<Long, Entity> moved = new TreeMap<>();
    entities.forEach((key, entity) -> moved.put(key, entity.placed(scale, shift)));
    List<PeriodicEntry> entries =
        periodic.stream().map(entry -> entry.placed(scale, shift)).toList();
    return new SourceLayout(
        newZone,
        newLinks,
        nodeTags,
        nodeBlocks,
        moved,
        entries,
        partitions,
        views,
        hasUnlinkedEntries);
  }

  /** Reports the values of $ElementNodeData as lost. */
  public void reportViews(String because, Report report) {
    List<String> names = views.stream().map(view -> view.heading().name()).distinct().toList();
    if (!names.isEmpty()) {
      report.add(
          NoteCode.FIELDS_DROPPED,
          "the $ElementNodeData of " + Phrases.list(names) + ": " + because);
    }
  }
}
