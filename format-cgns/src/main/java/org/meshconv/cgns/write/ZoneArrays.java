package org.meshconv.cgns.write;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.model.Index;
import org.meshconv.model.Points;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.structured.Grids;

/** The arrays of a zone that have a value for each node or for each cell. */
final class ZoneArrays {
  private static final int BUFFER_VALUES = 1 << 15;

  private ZoneArrays() {}

  static int indexDimension(Zone zone) {
    return zone instanceof StructuredZone ? zone.dimension() : 1;
  }

  static Points points(Zone zone) {
    return zone instanceof StructuredZone grid
        ? Grids.points(grid)
        : ((UnstructuredZone) zone).points();
  }

  /** Returns an array's dimensions, the fastest first. */
  static long[] dimensions(Zone zone, boolean atNodes) {
    if (!(zone instanceof StructuredZone grid)) {
      return new long[] {atNodes ? zone.nodeCount() : zone.cellCount()};
    }
    Index size = atNodes ? grid.size() : grid.cells();
    return Arrays.copyOf(new long[] {size.i(), size.j(), size.k()}, grid.dimension());
  }

  /** Reserves a node's data in double precision, and returns the job that fills it. */
  static Runnable reserve(NewNode node, Zone zone, boolean atNodes, IntToDoubleFunction values) {
    ReservedArray array = node.reserve("R8", dimensions(zone, atNodes));
    int count = (int) (atNodes ? zone.nodeCount() : zone.cellCount());
    return () -> {
      double[] buffer = new double[Math.min(count, BUFFER_VALUES)];
      for (int from = 0; from < count; from += buffer.length) {
        int size = Math.min(buffer.length, count - from);
        for (int at = 0; at < size; at++) {
          buffer[at] = values.applyAsDouble(from + at);
        }
        array.write(from, buffer, size);
      }
    };
  }
}
