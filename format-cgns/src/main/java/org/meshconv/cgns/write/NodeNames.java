package org.meshconv.cgns.write;

import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.tree.StoredNode;
import org.meshconv.io.Names;

/** Fits the model's names to those that a CGNS node can have. */
public final class NodeNames {
  private NodeNames() {}

  /** Returns the register for the children of one node, which keeps their names short and apart. */
  public static Names forSiblings() {
    return new Names(StoredNode.MAX_NAME_BYTES);
  }

  /** Returns that register with the names of a node's present children taken. */
  public static Names below(NewNode parent) {
    Names names = forSiblings();
    parent.children().forEach(child -> names.claim(child.name()));
    return names;
  }

  /** Replaces what has a meaning in a path: any slash, and a dot at the start. */
  public static String clean(String name) {
    String clean = Names.without("/", name);
    return clean.startsWith(".") ? "_" + clean.substring(1) : clean;
  }
}
