package org.meshconv.hopr;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.model.Shape;
import org.meshconv.ops.connect.Cells;
import org.meshconv.ops.flat.ZoneNumbers;
import org.meshconv.ops.geometry.TypeTables;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/** Streams the arrays that have rows for each element, a range of elements at a time. */
final class ElementRows {
  static final int COLUMNS = 6;

  /** The element codes, in the order of ElemCounter. */
  private static final int[] CODES = {104, 204, 105, 115, 205, 106, 116, 206, 108, 118, 208};

  private final Cells cells;
  private final SideRows sideRows;
  private final BoundaryTable table;
  private final ZoneNumbers regions;
  private final ReservedArray elemInfo;
  private final ReservedArray sideInfo;
  private final ReservedArray nodeCoords;
  private final ReservedArray nodeIds;
  private final ReservedArray centres;
  private final ReservedArray weights;
  private final ReservedArray counter;
  private final int[] counts = new int[209];
  private IntToDoubleFunction weightOf = cell -> 1;

  ElementRows(
      Cells cells, SideRows sideRows, BoundaryTable table, ZoneNumbers regions, NewObject root) {
    this.cells = cells;
    this.sideRows = sideRows;
    this.table = table;
    this.regions = regions;
    int count = cells.count();
    elemInfo = reserve(root, "ElemInfo", ValueType.INT32, count, COLUMNS);
    sideInfo = reserve(root, "SideInfo", ValueType.INT32, sideRows.start(count), SideRows.COLUMNS);
    nodeCoords = reserve(root, "NodeCoords", ValueType.FLOAT64, cells.start(count), 3);
    nodeIds = reserve(root, "GlobalNodeIDs", ValueType.INT32, cells.start(count));
    centres = reserve(root, "ElemBarycenters", ValueType.FLOAT64, count, 3);
    weights = reserve(root, "ElemWeight", ValueType.FLOAT64, count);
    counter = reserve(root, "ElemCounter", ValueType.INT32, CODES.length, 2);
  }

  static ReservedArray reserve(NewObject root, String name, ValueType type, long... shape) {
    ReservedArray region = new ReservedArray(type, shape);
    root.dataset(name, region);
    return region;
  }

  void weighBy(IntToDoubleFunction weight) {
    weightOf = weight;
  }

  /** Fills the arrays, and returns the number of elements of each shape. */
  Map<String, Long> write(Context context) {
    int grain = Math.max(1, (1 << 16) / cells.layout(0).nodeCount);
    Workers.runEach(context, "writing", cells.count(), grain, () -> new Filler()::write);
    int[] rows = new int[2 * CODES.length];
    Map<String, Long> shapes = new LinkedHashMap<>();
    for (int row = 0; row < CODES.length; row++) {
      rows[2 * row] = CODES[row];
      rows[2 * row + 1] = counts[CODES[row]];
      if (counts[CODES[row]] > 0) {
        shapes.merge(Shape.of(3, CODES[row] % 10).toString(), (long) counts[CODES[row]], Long::sum);
      }
    }
    counter.write(0, rows, rows.length);
    return shapes;
  }

  /** One thread's buffers. */
  private final class Filler {
    private int[] ints = new int[0];
    private double[] reals = new double[0];

    void write(int from, int to) {
      int firstNode = cells.start(from);
      int nodeCount = cells.start(to) - firstNode;
      int sideValues = SideRows.COLUMNS * (sideRows.start(to) - sideRows.start(from));
      int needed = Math.max(nodeCount, sideValues);
      ints = needed > ints.length ? new int[needed + needed / 8] : ints;
      reals = 3 * nodeCount > reals.length ? new double[3 * (nodeCount + nodeCount / 8)] : reals;
      nodes(firstNode, nodeCount);
      nodeIds.write(firstNode, ints, nodeCount);
      nodeCoords.write(3L * firstNode, reals, 3 * nodeCount);
      centres(from, to);
      centres.write(3L * from, reals, 3 * (to - from));
      for (int cell = from; cell < to; cell++) {
        reals[cell - from] = weightOf.applyAsDouble(cell);
      }
      weights.write(from, reals, to - from);
      sideRows.fill(from, to, table, ints);
      sideInfo.write((long) SideRows.COLUMNS * sideRows.start(from), ints, sideValues);
      elements(from, to);
      elemInfo.write((long) COLUMNS * from, ints, COLUMNS * (to - from));
    }

    private void nodes(int first, int count) {
      int[] nodes = cells.nodes();
      double[] xyz = cells.xyz();
      for (int at = 0; at < count; at++) {
        int node = nodes[first + at];
        ints[at] = node + 1;
        reals[3 * at] = xyz[3 * node];
        reals[3 * at + 1] = xyz[3 * node + 1];
        reals[3 * at + 2] = xyz[3 * node + 2];
      }
    }

    /** Replaces the node positions in the buffer by the cells' centres, which take less room. */
    private void centres(int from, int to) {
      for (int cell = from; cell < to; cell++) {
        int[] corners = cells.layout(cell).corners;
        int start = cells.start(cell) - cells.start(from);
        double x = 0;
        double y = 0;
        double z = 0;
        for (int corner : corners) {
          x += reals[3 * (start + corner)];
          y += reals[3 * (start + corner) + 1];
          z += reals[3 * (start + corner) + 2];
        }
        reals[3 * (cell - from)] = x / corners.length;
        reals[3 * (cell - from) + 1] = y / corners.length;
        reals[3 * (cell - from) + 2] = z / corners.length;
      }
    }

    private void elements(int from, int to) {
      int[] found = new int[counts.length];
      for (int cell = from; cell < to; cell++) {
        TypeTables layout = cells.layout(cell);
        int at = COLUMNS * (cell - from);
        ints[at] =
            (layout.type.order() > 1 ? 200 : cells.isAffine(cell) ? 100 : 110)
                + layout.corners.length;
        ints[at + 1] = regions.of(cells.element(cell));
        ints[at + 2] = sideRows.start(cell);
        ints[at + 3] = sideRows.start(cell + 1);
        ints[at + 4] = cells.start(cell);
        ints[at + 5] = cells.start(cell + 1);
        found[ints[at]]++;
      }
      synchronized (counts) {
        for (int code : CODES) {
          counts[code] += found[code];
        }
      }
    }
  }
}
