package org.meshconv.model;

/** A run of a zone's elements, stored together. */
public sealed interface Block permits ElementBlock, PolygonBlock, PolyhedronBlock {
  /** Returns the name of the source's section, or an empty text. */
  String name();

  /** Returns the number of elements. */
  int size();

  /** Returns the elements' dimension. */
  int dimension();

  /** Returns the source's element numbers. */
  Numbering numbering();
}
