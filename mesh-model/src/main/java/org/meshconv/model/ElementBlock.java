package org.meshconv.model;

/**
 * Elements of one type.
 *
 * @param name the name of the source's section, or an empty text
 * @param type the type of all elements
 * @param nodes each element's nodes in turn, in the type's order, counted from 0 within the zone
 * @param numbering the source's element numbers
 */
public record ElementBlock(String name, ElementType type, Ints nodes, Numbering numbering)
    implements Block {
  /**
   * Checks that the nodes make whole elements.
   *
   * @throws BadInputException if some are left over
   */
  public ElementBlock {
    if (nodes.size() % type.nodeCount() != 0) {
      throw new BadInputException(
          nodes.size() + " node numbers do not make whole elements of type " + type);
    }
  }

  @Override
  public int size() {
    return nodes.size() / type.nodeCount();
  }

  @Override
  public int dimension() {
    return type.shape().dimension();
  }

  /** Returns the zone's number of an element's node. */
  public int node(int element, int node) {
    return nodes.get(element * type.nodeCount() + node);
  }

  /** Returns the zone's number of an element's corner. */
  public int corner(int element, int corner) {
    return node(element, type.cornerNode(corner));
  }
}
