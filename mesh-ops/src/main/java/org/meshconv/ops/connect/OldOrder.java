package org.meshconv.ops.connect;

import java.util.OptionalInt;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.StandardCells;
import org.meshconv.ops.geometry.SortCurve;
import org.meshconv.spi.Context;
import org.meshconv.spi.Report;

/**
 * Connects a mesh for a solver with the element order and local axes of an older one, so that the
 * solver's old states still fit.
 */
public final class OldOrder {
  private OldOrder() {}

  /**
   * Returns the connected mesh.
   *
   * @param oldName what to call the old mesh in a message
   * @throws BadInputException if the two have different cells
   */
  public static ConnectedMesh connect(
      FlatMesh source, FlatMesh old, String oldName, Context context) {
    Context quiet = context.with(context.options(), new Report());
    ConnectedMesh trial =
        Connector.connect(source, SortCurve.NONE, Connector.Purpose.SOLVER, quiet);
    Cells model = Cells.of(old, SortCurve.NONE, quiet);
    if (model.count() != trial.cells().count()) {
      throw new BadInputException(
          "its "
              + Phrases.count(trial.cells().count(), "element")
              + " cannot take the order of the "
              + model.count()
              + " in "
              + oldName);
    }
    CellMatch match = match(model, trial, oldName, quiet);
    boolean shapesChanged = !trial.flat().zone().equals(source.zone());
    FlatMesh flat = shapesChanged ? StandardCells.of(source.mesh(), context) : source;
    return Connector.connect(
        flat, match.arranged(flat.zone(), context), Connector.Purpose.SOLVER, context);
  }

  /** The old mesh may be watertight, or may still have its corners where the source has them. */
  private static CellMatch match(Cells model, ConnectedMesh trial, String oldName, Context quiet) {
    CellMatch sealed = CellMatch.of(model, trial.cells(), quiet);
    OptionalInt unmatched = sealed.firstUnmatched();
    if (unmatched.isEmpty()) {
      return sealed;
    }
    CellMatch unsealed = CellMatch.of(model, Cells.of(trial.flat(), SortCurve.NONE, quiet), quiet);
    if (unsealed.firstUnmatched().isEmpty()) {
      return unsealed;
    }
    int cell = unmatched.getAsInt();
    throw new BadInputException(
            "its cells are not those of "
                + oldName
                + ": none has the corners of that file's "
                + model.describe(cell)
                + ". The nearest is "
                + trial.cells().describe(sealed.counterpart(cell)))
        .withHint(ConnectOptions.TOLERANCE.name(), "T");
  }
}
