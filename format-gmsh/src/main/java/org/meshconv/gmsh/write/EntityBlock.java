package org.meshconv.gmsh.write;

import java.util.Arrays;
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
 * @param isTurned whether the mesh has them turned over, as their negative physical tags ask
 */
record EntityBlock(
    Entity entity, ElementBlock block, int blockStart, Ints elements, boolean isTurned) {
  /** Returns how often each element is listed: version 2 repeats it for each physical group. */
  int listings(MshVersion version) {
    return version == MshVersion.V2 ? Math.max(1, entity.physicals().size()) : 1;
  }

  int typeCode() {
    return ElementCodes.code(block.type());
  }

  /**
   * Returns whether a listing has the elements turned over from how their entity has them. Version
   * 4 says that by the tag's sign alone.
   */
  boolean isListedTurned(MshVersion version, int listing) {
    Ints physicals = entity.physicals();
    boolean canTurn = block.dimension() == 1 || block.dimension() == 2;
    return version == MshVersion.V2
        && canTurn
        && physicals.size() > 0
        && physicals.get(listing) < 0;
  }

  /** Returns the model's node for each of Gmsh's in a listing. */
  int[] modelNodes(MshVersion version, int listing) {
    int[] nodes = ElementCodes.modelNodes(Objects.requireNonNull(ElementCodes.order(typeCode())));
    if (isListedTurned(version, listing) != isTurned) {
      int[] mirrored = block.type().mirrored();
      Arrays.setAll(nodes, node -> mirrored[nodes[node]]);
    }
    return nodes;
  }
}
