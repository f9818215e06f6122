package org.meshconv.cgns.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.StoredArray;

/** A node as one container stores it. Links are not followed. */
public interface StoredNode {
  /** The most bytes of a name or a label. */
  int MAX_NAME_BYTES = 32;

  /** The most dimensions of a node's data. */
  int MAX_RANK = 12;

  /** The version of a node that stands in its own file. */
  int OWN_FILE = -1;

  String name();

  String label();

  /** Returns the type code, such as I4, MT for no data, or LK for a link. */
  String type();

  /** Returns the data, if there is any. Its shape is CGNS's dimensions reversed. */
  @Nullable StoredArray data();

  List<StoredNode> children();

  /** Returns where a link points, or null for any other node. */
  @Nullable Target link();

  /** Returns the names of what the container holds here besides CGNS's own data. */
  default List<String> foreignParts() {
    return List.of();
  }

  /** Returns whether this is a plain HDF5 dataset, which only looks like a node to us. */
  default boolean isBareArray() {
    return false;
  }

  /** Returns the stamp of the file that a node came from, where that is not the one that has it. */
  default int version() {
    return OWN_FILE;
  }

  /** The target of a link; the file is empty within the same file. */
  record Target(String file, String path) {
    @Override
    public String toString() {
      return file.isEmpty() ? path : file + ":" + path;
    }
  }
}
