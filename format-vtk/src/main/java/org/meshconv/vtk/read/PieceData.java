package org.meshconv.vtk.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.meshconv.model.Doubles;
import org.meshconv.model.Field;
import org.meshconv.model.Ints;

/** Sorts the point data and the cell data of the pieces into fields and our own groups. */
final class PieceData {
  /** Arrays that describe the cells, or how a parallel run has shared them, and are no fields. */
  private static final Set<String> NO_FIELDS = Set.of("vtkGhostType", "HigherOrderDegrees");

  final List<Field> fields = new ArrayList<>();

  /** The names of the arrays that have become no field. */
  final Set<String> unread = new LinkedHashSet<>();

  private final ArrayDecoder decoder;
  private final OwnGroups groups;
  private final boolean wantsFields;

  PieceData(ArrayDecoder decoder, OwnGroups groups, boolean wantsFields) {
    this.decoder = decoder;
    this.groups = groups;
    this.wantsFields = wantsFields;
  }

  /** Adds the arrays of a piece of so many cells, which is the zone at a place. */
  void add(Markup.Piece piece, int zone, PieceCells.Result result, int cells) throws IOException {
    for (DataArray array : piece.arrays("PointData")) {
      if (isField(array)) {
        add(
            array,
            zone,
            Field.Location.NODE,
            decoder.values(array, array.components() * result.zone().nodeCount()));
      }
    }
    for (DataArray array : piece.arrays("CellData")) {
      if (groups.owns(array)) {
        groups.add(array.name(), decoder.values(array, cells), zone, result.cellOfElement());
      } else if (isField(array)) {
        double[] values = decoder.values(array, (long) array.components() * cells);
        add(
            array,
            zone,
            Field.Location.ELEMENT,
            byElement(values, array.components(), result.cellOfElement()));
      }
    }
  }

  /** Returns whether an array becomes a field, and notes one that is lost. */
  private boolean isField(DataArray array) {
    if (NO_FIELDS.contains(array.name())) {
      return false;
    }
    boolean usable = wantsFields && ArrayDecoder.isNumeric(array) && array.components() > 0;
    if (!usable) {
      unread.add(array.name());
    }
    return usable;
  }

  private void add(DataArray array, int zone, Field.Location location, double[] values) {
    fields.add(
        new Field(
            array.name().isEmpty() ? "unnamed" : array.name(),
            zone,
            location,
            array.components(),
            Doubles.adopt(values)));
  }

  private static double[] byElement(double[] ofCells, int components, Ints cellOfElement) {
    double[] values = new double[Math.multiplyExact(components, cellOfElement.size())];
    for (int at = 0; at < values.length; at++) {
      int cell = cellOfElement.get(at / components);
      values[at] = cell < 0 ? Double.NaN : ofCells[cell * components + at % components];
    }
    return values;
  }
}
