package org.meshconv.plugin;

import java.util.function.IntUnaryOperator;
import org.meshconv.model.Ints;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.spi.Context;

/**
 * The zone that a {@link FaceMeshBuilder} makes: its cells, and then the faces that groups name.
 */
interface FaceZone {
  /**
   * The zone.
   *
   * @param zone the cells and faces
   * @param element turns a ticket into the zone's element
   */
  record Finished(UnstructuredZone zone, IntUnaryOperator element) {}

  /** Returns the ticket for a cell's element. */
  int cellTicket(int cell);

  /**
   * Gives some signed faces elements, and returns a ticket for each.
   *
   * @param outward whether an open face is to wind out of its cell, whatever its sign
   */
  Ints faceTickets(Ints faces, boolean outward);

  Finished finish(Context context);
}
