package org.meshconv.model;

/** Some nodes, elements or sides of one zone. */
public sealed interface Selection {
  /** Returns the zone's place in the mesh. */
  int zone();

  /**
   * Nodes. In a boundary they stand for the open sides whose corners are all among them.
   *
   * @param zone the zone's place in the mesh
   * @param nodes the nodes
   */
  record Nodes(int zone, Ints nodes) implements Selection {}

  /**
   * Elements. In a boundary, a face stands for the sides that it covers, and a cell for its open
   * sides.
   *
   * @param zone the zone's place in the mesh
   * @param elements the elements
   */
  record Elements(int zone, Ints elements) implements Selection {}

  /**
   * Sides of elements.
   *
   * @param zone the zone's place in the mesh
   * @param elements the element of each side
   * @param sides each side's place in {@link Shape#sides()}
   */
  record Sides(int zone, Ints elements, Ints sides) implements Selection {}

  /**
   * The nodes, edges, faces or cells within a box of a structured zone's nodes.
   *
   * @param zone the zone's place in the mesh
   * @param low the lowest node
   * @param high the highest node
   * @param dimension 0 for nodes, 1 for edges, 2 for faces and 3 for solids
   * @param reversed whether faces and edges point against their axis
   */
  record Box(int zone, Index low, Index high, int dimension, boolean reversed)
      implements Selection {}
}
