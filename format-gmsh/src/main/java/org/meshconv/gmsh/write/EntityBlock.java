package org.meshconv.gmsh.write;

import java.util.Objects;
import org.meshconv.gmsh.msh.ElementCodes;
import org.meshconv.gmsh.msh.Entity;
import org.meshconv.gmsh.msh.MshVersion;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Ints;

/**
 * The elements of one of the zone's blocks that belong to one entity.
 *
 * @param entity the entity
 * @param block the zone's block
 * @param blockStart the zone's number for that block's first element
 * @param elements the elements' places within the block
 */
record EntityBlock(Entity entity, ElementBlock block, int blockStart, Ints elements) {
  /** Returns how often each element is listed: version 2 repeats it for each physical group. */
  int listings(MshVersion version) {
    return version == MshVersion.V2 ? Math.max(1, entity.physicals().size()) : 1;
  }

  int typeCode() {
    return ElementCodes.code(block.type());
  }

  /** Returns the model's node for each of Gmsh's. */
  int[] modelNodes() {
    return ElementCodes.modelNodes(Objects.requireNonNull(ElementCodes.order(typeCode())));
  }
}
