package org.meshconv.model;

/**
 * Polyhedra, each given by its faces.
 *
 * @param name the name of the source's section, or an empty text
 * @param offsets where each polyhedron starts in {@code faces}, and where the last one ends
 * @param faces two-dimensional elements of the zone: {@code e} for an element that winds around the
 *     outward normal, {@code ~e} for one that winds the other way
 * @param numbering the source's element numbers
 */
public record PolyhedronBlock(String name, Ints offsets, Ints faces, Numbering numbering)
    implements Block {
  /**
   * Checks that the offsets cover the faces.
   *
   * @throws BadInputException unless they rise strictly from 0 to the number of faces
   */
  public PolyhedronBlock {
    Invariants.requireOffsetsCover(offsets, faces, numbering);
  }

  @Override
  public int size() {
    return offsets.size() - 1;
  }

  @Override
  public int dimension() {
    return 3;
  }
}
