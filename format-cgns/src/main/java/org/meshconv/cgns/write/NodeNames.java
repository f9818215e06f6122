package org.meshconv.cgns.write;

import org.meshconv.cgns.tree.StoredNode;
import org.meshconv.io.Names;

/** Fits the model's names to those that a CGNS node can have. */
final class NodeNames {
  private NodeNames() {}

  /** Returns the register for the children of one node, which keeps their names short and apart. */
  static Names forSiblings() {
    return new Names(StoredNode.MAX_NAME_BYTES);
  }

  /** Replaces what has a meaning in a path: any slash, and a dot at the start. */
  static String clean(String name) {
    String clean = Names.without("/", name);
    return clean.startsWith(".") ? "_" + clean.substring(1) : clean;
  }
}
