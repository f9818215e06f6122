package org.meshconv.model;

/**
 * Polygons, which are cells of a surface mesh or faces of polyhedra.
 *
 * @param name the name of the source's section, or an empty text
 * @param offsets where each polygon starts in {@code nodes}, and where the last one ends
 * @param nodes each polygon's corners in turn, counted from 0 within the zone
 * @param numbering the source's element numbers
 */
public record PolygonBlock(String name, Ints offsets, Ints nodes, Numbering numbering)
    implements Block {
  /**
   * Checks that the offsets cover the nodes.
   *
   * @throws BadInputException unless they rise strictly from 0 to the number of nodes
   */
  public PolygonBlock {
    Invariants.requireOffsetsCover(offsets, nodes, numbering);
  }

  @Override
  public int size() {
    return offsets.size() - 1;
  }

  @Override
  public int dimension() {
    return 2;
  }
}
