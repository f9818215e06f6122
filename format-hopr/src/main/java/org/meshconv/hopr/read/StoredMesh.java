package org.meshconv.hopr.read;

import org.meshconv.hdf5.read.Hdf5File;
import org.meshconv.spi.Context;

/** The tables of a whole HOPR file, read and checked against each other. */
record StoredMesh(
    MainArrays arrays,
    StoredElements elements,
    StoredBoundaries boundaries,
    StoredSides sides,
    StoredNodes nodes) {

  static StoredMesh read(Hdf5File file, boolean exact, Context context) {
    MainArrays arrays = MainArrays.of(file);
    if (arrays.elementCount() == 0) {
      throw arrays.elemInfo().fault("there are no elements");
    }
    StoredElements elements = StoredElements.read(arrays, 0, arrays.elementCount());
    StoredBoundaries boundaries = StoredBoundaries.read(arrays.root());
    StoredSides sides = StoredSides.read(arrays.sideInfo(), elements, boundaries.count());
    StoredNodes nodes = NodeMerger.merge(arrays, elements, sides, exact, context);
    return new StoredMesh(arrays, elements, boundaries, sides, nodes);
  }
}
