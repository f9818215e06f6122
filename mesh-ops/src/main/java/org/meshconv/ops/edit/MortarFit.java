package org.meshconv.ops.edit;

/** How far the small cells of a mortar follow its big side when a mesh is deformed. */
public enum MortarFit {
  NONE,
  /** Only the nodes on the small sides move. */
  SIDES,
  /** The cells' other nodes follow those. */
  CELLS
}
