package org.meshconv.vtk.read;

import java.io.IOException;
import java.util.Optional;

/** One of the arrays of whole numbers that describe a piece's cells. Each access is checked. */
final class IndexArray {
  private final DataArray array;
  private final double[] values;

  private IndexArray(DataArray array, double[] values) {
    this.array = array;
    this.values = values;
  }

  /** Decodes an array of at least so many values. If that is none, the array may be missing. */
  static IndexArray of(Markup.Piece piece, String name, ArrayDecoder decoder, int least)
      throws IOException {
    Optional<DataArray> array = piece.ofCells(name);
    if (least == 0) {
      return new IndexArray(piece.element(), new double[0]);
    }
    if (array.isEmpty()) {
      throw piece.element().fault("the piece's cells lack the array '" + name + "'");
    }
    IndexArray decoded = new IndexArray(array.get(), decoder.values(array.get()));
    decoded.get(least - 1);
    return decoded;
  }

  int get(int at) {
    if (at < 0 || at >= values.length) {
      throw array.fault("it has " + values.length + " values, and value " + at + " is needed");
    }
    if (values[at] != (int) values[at]) {
      throw array.fault("value " + at + " is " + values[at] + ", and no index");
    }
    return (int) values[at];
  }

  /** Returns the values from one place up to, but without, another. */
  int[] slice(int from, int to) {
    if (from < 0 || to < from || to > values.length) {
      throw array.fault(
          "it has " + values.length + " values, and the offsets ask for " + from + " to " + to);
    }
    int[] slice = new int[to - from];
    for (int at = 0; at < slice.length; at++) {
      slice[at] = get(from + at);
    }
    return slice;
  }
}
