package org.meshconv.spi;

/** Something that a format may or may not be able to hold. */
public enum Feature {
  /** Meshes without solids. */
  SURFACE_MESHES,
  /** Structured zones. */
  STRUCTURED_ZONES,
  /** Polygons and polyhedra. */
  POLYHEDRA,
  /** Periodic pairs. */
  PERIODICITY,
  /** Values on nodes and elements. */
  FIELDS
}
