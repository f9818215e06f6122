package org.meshconv.hopr.write;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.hopr.common.CarriedData;
import org.meshconv.hopr.common.ElemInfo;
import org.meshconv.hopr.common.SideInfo;
import org.meshconv.ops.connect.CellMeasures;
import org.meshconv.ops.connect.Cells;
import org.meshconv.ops.flat.ZoneNumbers;
import org.meshconv.ops.geometry.TypeTables;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/** Streams the arrays that have rows for each element, a range of elements at a time. */
final class ElementArrays {
  /** The element types, in the order of ElemCounter. */
  private static final int[] TYPES = {104, 204, 105, 115, 205, 106, 116, 206, 108, 118, 208};

  private static final int HIGHEST_TYPE = TYPES[TYPES.length - 1];

  /** ElemCounter's type and count. */
  private static final int COUNTER_COLUMNS = 2;

  /** A thread holds about so many rows of NodeCoords at a time. */
  private static final int NODES_PER_CHUNK = 1 << 14;

  private final Cells cells;
  private final SideRows sideRows;
  private final ZoneNumbers zones;
  private final IntToDoubleFunction weightOfCell;

  /** The places of the arrays in one file. */
  record Datasets(
      ReservedArray elemInfo,
      ReservedArray sideInfo,
      ReservedArray nodeCoords,
      ReservedArray globalNodeIds,
      ReservedArray barycenters,
      ReservedArray weights,
      ReservedArray counter) {}

  ElementArrays(
      Cells cells, SideRows sideRows, ZoneNumbers zones, IntToDoubleFunction weightOfCell) {
    this.cells = cells;
    this.sideRows = sideRows;
    this.zones = zones;
    this.weightOfCell = weightOfCell;
  }

  Datasets reserve(NewObject root) {
    int count = cells.count();
    return new Datasets(
        root.reserve("ElemInfo", ValueType.INT32, count, ElemInfo.COLUMNS),
        root.reserve("SideInfo", ValueType.INT32, sideRows.start(count), SideInfo.COLUMNS),
        root.reserve("NodeCoords", ValueType.FLOAT64, cells.start(count), 3),
        root.reserve("GlobalNodeIDs", ValueType.INT32, cells.start(count)),
        root.reserve("ElemBarycenters", ValueType.FLOAT64, count, 3),
        root.reserve(CarriedData.WEIGHTS, ValueType.FLOAT64, count),
        root.reserve("ElemCounter", ValueType.INT32, TYPES.length, COUNTER_COLUMNS));
  }

  /** Fills the arrays of a file that is laid out, and returns the number of each shape's cells. */
  Map<String, Long> fill(Datasets datasets, Context context) {
    int[] countOfType = new int[HIGHEST_TYPE + 1];
    int grain = Math.max(1, NODES_PER_CHUNK / cells.tables(0).nodeCount);
    Workers.runEach(
        context, "writing", cells.count(), grain, () -> new ChunkWriter(datasets, countOfType));
    IntList counter = new IntList();
    Map<String, Long> shapes = new LinkedHashMap<>();
    for (int type : TYPES) {
      counter.add(type);
      counter.add(countOfType[type]);
      if (countOfType[type] > 0) {
        shapes.merge(ElemInfo.shape(type).toString(), (long) countOfType[type], Long::sum);
      }
    }
    datasets.counter.write(0, counter.toArray(), counter.size());
    return shapes;
  }

  /** Writes ranges of cells for one thread, through two buffers that all arrays take turns in. */
  private final class ChunkWriter implements Workers.Chunk {
    private final Datasets datasets;

    /** Shared by all threads, under its own lock. */
    private final int[] countOfType;

    private int[] ints = new int[0];
    private double[] reals = new double[0];

    ChunkWriter(Datasets datasets, int[] countOfType) {
      this.datasets = datasets;
      this.countOfType = countOfType;
    }

    @Override
    public void run(int from, int to) {
      int firstNode = cells.start(from);
      int nodeCount = cells.start(to) - firstNode;
      int sideValues = SideInfo.COLUMNS * (sideRows.start(to) - sideRows.start(from));
      growBuffers(Math.max(nodeCount, sideValues), 3 * nodeCount);
      bufferNodes(firstNode, nodeCount);
      datasets.globalNodeIds.write(firstNode, ints, nodeCount);
      datasets.nodeCoords.write(3L * firstNode, reals, 3 * nodeCount);
      reduceNodesToCentres(from, to);
      datasets.barycenters.write(3L * from, reals, 3 * (to - from));
      for (int cell = from; cell < to; cell++) {
        reals[cell - from] = weightOfCell.applyAsDouble(cell);
      }
      datasets.weights.write(from, reals, to - from);
      sideRows.fill(from, to, ints);
      datasets.sideInfo.write((long) SideInfo.COLUMNS * sideRows.start(from), ints, sideValues);
      bufferElemInfo(from, to);
      datasets.elemInfo.write((long) ElemInfo.COLUMNS * from, ints, ElemInfo.COLUMNS * (to - from));
    }

    /** Leaves an eighth to spare, since the chunks of a hybrid mesh differ a little. */
    private void growBuffers(int intCount, int realCount) {
      if (intCount > ints.length) {
        ints = new int[intCount + intCount / 8];
      }
      if (realCount > reals.length) {
        reals = new double[realCount + realCount / 8];
      }
    }

    private void bufferNodes(int first, int count) {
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
    private void reduceNodesToCentres(int from, int to) {
      for (int cell = from; cell < to; cell++) {
        int[] corners = cells.tables(cell).corners;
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

    private void bufferElemInfo(int from, int to) {
      int[] found = new int[countOfType.length];
      for (int cell = from; cell < to; cell++) {
        int type = typeOf(cell);
        int at = ElemInfo.COLUMNS * (cell - from);
        ints[at + ElemInfo.TYPE] = type;
        ints[at + ElemInfo.ZONE] = zones.of(cells.element(cell));
        ints[at + ElemInfo.SIDE_START] = sideRows.start(cell);
        ints[at + ElemInfo.SIDE_END] = sideRows.start(cell + 1);
        ints[at + ElemInfo.NODE_START] = cells.start(cell);
        ints[at + ElemInfo.NODE_END] = cells.start(cell + 1);
        found[type]++;
      }
      synchronized (countOfType) {
        for (int type : TYPES) {
          countOfType[type] += found[type];
        }
      }
    }

    private int typeOf(int cell) {
      TypeTables tables = cells.tables(cell);
      if (tables.type.order() > 1) {
        return ElemInfo.CURVED + tables.corners.length;
      }
      return (CellMeasures.isAffine(cells, cell) ? ElemInfo.AFFINE : ElemInfo.WARPED)
          + tables.corners.length;
    }
  }
}
