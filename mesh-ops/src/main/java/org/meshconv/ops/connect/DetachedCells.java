package org.meshconv.ops.connect;

import org.meshconv.model.BadInputException;
import org.meshconv.ops.support.Heap;
import org.meshconv.spi.Context;

/**
 * The cells of a solver's mesh, apart from the mesh that they came from. Once every method that had
 * that mesh has returned, connecting the cells can use its memory for their sides.
 *
 * @param <T> what was taken from the source for later
 */
public final class DetachedCells<T> {
  private final Cells cells;
  private final Declarations declared;
  private final T facts;

  DetachedCells(Cells cells, Declarations declared, T facts) {
    this.cells = cells;
    this.declared = declared;
    this.facts = facts;
  }

  /** Returns what was taken from the source. */
  public T facts() {
    return facts;
  }

  /**
   * Connects the cells, which can be done once.
   *
   * @throws BadInputException if their neighbours cannot be stated
   */
  public Connectivity connect(Context context) {
    Heap.reclaim(
        (long) Integer.BYTES * cells.nodes().length + (long) Double.BYTES * cells.xyz().length);
    Connectivity connected = Connector.connect(declared, cells, Connector.Purpose.SOLVER, context);
    connected.requireSound(context.report());
    return connected;
  }
}
