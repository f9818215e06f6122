package org.meshconv.amelet.read;

import java.util.List;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.model.Selection;

/**
 * How groups and links refer to the entities of one mesh: by number, or by a grid's indices. Every
 * reference is checked on the way.
 */
interface Addressing {
  /** What a link refers to if it is no node that the model can number. */
  int NO_NODE = -1;

  /** Returns the place of the mesh's zone in the model. */
  int zoneIndex();

  /** Returns the model's members for the values of a group's dataset. */
  List<Selection> members(Hdf5Node group, int dimension, int[] values);

  /** Returns the shape in which the reference library reads a group's dataset. */
  long[] groupShape(StoredArray group);

  /** Returns the number of columns by which a link names an entity of a dimension. */
  int linkColumns(int dimension);

  /** Returns the node that a link's values name from {@code at} on, or {@link #NO_NODE}. */
  int linkedNode(StoredArray link, int dimension, int[] values, int at);
}
