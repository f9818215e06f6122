package org.meshconv.model;

/**
 * A structured zone with a position for every node.
 *
 * @param name the zone's name
 * @param size the number of nodes along each index
 * @param points the positions, with i running fastest
 */
public record CurvilinearZone(String name, Index size, Points points) implements StructuredZone {
  /**
   * Checks that the points fill the size.
   *
   * @throws BadInputException if they do not, or if the size has no cell
   */
  public CurvilinearZone {
    Invariants.requireCells(name, size);
    if (size.product() != points.size()) {
      throw new BadInputException(
          "zone '" + name + "' has " + points.size() + " points for " + size.product() + " nodes");
    }
  }

  @Override
  public Vector point(int i, int j, int k) {
    return points.at(size.offset(i, j, k));
  }
}
