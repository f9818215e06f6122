package org.meshconv.model;

/** A zone whose nodes and cells follow from indices. Both are numbered with i running fastest. */
public sealed interface StructuredZone extends Zone permits CurvilinearZone, CartesianZone {
  /** Returns the number of nodes along each index; 1 along those that the zone does not use. */
  Index size();

  /** Returns the position of a node. */
  Vector point(int i, int j, int k);

  /** Returns the number of cells along each index; 1 along those that the zone does not use. */
  default Index cells() {
    Index size = size();
    return new Index(
        Math.max(size.i() - 1, 1), Math.max(size.j() - 1, 1), Math.max(size.k() - 1, 1));
  }

  @Override
  default int dimension() {
    Index size = size();
    if (size.k() > 1) {
      return 3;
    }
    return size.j() > 1 ? 2 : 1;
  }

  @Override
  default long nodeCount() {
    return size().product();
  }

  @Override
  default long cellCount() {
    return cells().product();
  }

  @Override
  default long elementCount() {
    return cellCount();
  }
}
