package org.meshconv.gmsh.msh;

import java.util.List;
import org.meshconv.io.Phrases;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Ints;

/**
 * What version 4 says of the partitions, besides their entities and the elements' labels.
 *
 * @param count how many there are, of which a file may hold one only
 * @param ghostEntities the tag and the partition of each entity that holds ghosts, in turn
 * @param asideBlocks the elements that are no part of the mesh: those between partitions, and the
 *     ghosts in a file of one partition
 * @param asideGhosts for each of those ghosts, its tag, its partition, and those that it is a ghost
 *     in
 */
public record Partitions(
    int count, Ints ghostEntities, List<AsideBlock> asideBlocks, List<Ints> asideGhosts) {
  /** Those of a file that has none. */
  public static final Partitions NONE = new Partitions(0, Ints.of(), List.of(), List.of());

  /**
   * Elements that are no part of the mesh.
   *
   * @param entity their entity's tag
   * @param block the elements, with their tags
   */
  public record AsideBlock(int entity, ElementBlock block) {}

  /** Returns a phrase for the elements that are no part of the mesh. */
  public String describeAside() {
    long elements = asideBlocks.stream().mapToLong(aside -> aside.block.size()).sum();
    return "the " + Phrases.count(elements, "element") + " between partitions";
  }
}
