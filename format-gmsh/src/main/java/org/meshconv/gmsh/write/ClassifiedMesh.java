package org.meshconv.gmsh.write;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.meshconv.gmsh.msh.Entity;
import org.meshconv.gmsh.msh.NodeBlock;
import org.meshconv.gmsh.msh.PhysicalGroup;
import org.meshconv.model.Ints;
import org.meshconv.model.UnstructuredZone;

/**
 * A zone whose nodes and elements each belong to an entity.
 *
 * @param zone the zone
 * @param physicals the physical groups
 * @param entities the source's entities and those that have elements, by key
 * @param ghostEntities the tag and the partition of each entity that holds ghosts, in turn
 * @param nodeBlocks the entities of the nodes, in their order
 * @param elementBlocks the elements, in the order in which they are written
 * @param classOfElements the class of each of the zone's elements
 * @param entityOfClass the entity of each class that has elements
 */
record ClassifiedMesh(
    UnstructuredZone zone,
    List<PhysicalGroup> physicals,
    Map<Long, Entity> entities,
    Ints ghostEntities,
    List<NodeBlock> nodeBlocks,
    List<EntityBlock> elementBlocks,
    Ints classOfElements,
    Map<Integer, Entity> entityOfClass) {
  Entity entityOf(int element) {
    return Objects.requireNonNull(entityOfClass.get(classOfElements.get(element)));
  }
}
