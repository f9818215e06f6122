package org.meshconv.model;

/** A part of a mesh with its own nodes. Nodes and elements count from 0 within it. */
public sealed interface Zone permits UnstructuredZone, StructuredZone {
  /** Returns the zone's name. */
  String name();

  /** Returns the highest dimension of its elements. Elements of that dimension are its cells. */
  int dimension();

  /** Returns the number of nodes. */
  long nodeCount();

  /** Returns the number of elements of all dimensions. */
  long elementCount();

  /** Returns the number of cells. */
  long cellCount();
}
