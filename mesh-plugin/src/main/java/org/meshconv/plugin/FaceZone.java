package org.meshconv.plugin;

import java.util.function.IntUnaryOperator;
import org.meshconv.model.Ints;
import org.meshconv.model.UnstructuredZone;

/**
 * The zone that a {@link FaceMeshBuilder} makes: its cells, and then the faces that groups name.
 */
interface FaceZone {
  /**
   * The zone.
   *
   * @param zone the cells and faces
   * @param faceElement turns what {@link #faceElements} has returned into the zone's elements
   */
  record Finished(UnstructuredZone zone, IntUnaryOperator faceElement) {}

  /** Returns the element that a cell has become. */
  int cellElement(int cell);

  /**
   * Gives some signed faces elements, and returns a ticket for each.
   *
   * @param outward whether an open face is to wind out of its cell, whatever its sign
   */
  Ints faceElements(Ints faces, boolean outward);

  Finished finish();
}
