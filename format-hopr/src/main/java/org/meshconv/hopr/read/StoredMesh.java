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

  /** What the tables are read for. */
  enum Use {
    /** Only the mesh. */
    MESH,
    /** The mesh, and then an audit of its stored sides. */
    MESH_AND_AUDIT,
    /** An audit alone. A solver takes each row as it is, so rows that differ at all stay apart. */
    AUDIT
  }

  static StoredMesh read(Hdf5File file, Use use, Context context) {
    MainArrays arrays = MainArrays.of(file);
    if (arrays.elementCount() == 0) {
      throw arrays.elemInfo().fault("there are no elements");
    }
    StoredElements elements = StoredElements.read(arrays, 0, arrays.elementCount());
    StoredBoundaries boundaries = StoredBoundaries.read(arrays.root());
    StoredSides sides =
        StoredSides.read(
            arrays.sideInfo(),
            elements,
            boundaries.count(),
            use != Use.MESH || arrays.globalNodeIds() == null,
            context);
    StoredNodes nodes = NodeMerger.merge(arrays, elements, sides, use == Use.AUDIT, context);
    return new StoredMesh(arrays, elements, boundaries, sides, nodes);
  }
}
