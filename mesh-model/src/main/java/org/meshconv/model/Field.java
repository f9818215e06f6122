package org.meshconv.model;

/**
 * Values on a zone's nodes or elements.
 *
 * @param name the field's name
 * @param zone the zone's place in the mesh
 * @param location whether nodes or elements carry the values
 * @param components the number of values on each
 * @param values all components of each node or element in turn; NaN where there is no value
 */
public record Field(String name, int zone, Location location, int components, Doubles values) {
  /** What carries a field's values. */
  public enum Location {
    /** Every node of the zone. */
    NODE,
    /** Every element of the zone, of any dimension. */
    ELEMENT
  }
}
