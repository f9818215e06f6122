package org.meshconv.cgns.write;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.ElementCodes;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Ints;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.support.IntList;

/** Fills one section's ElementConnectivity and ElementStartOffset through small buffers. */
final class ConnectivityFiller {
  private static final int BUFFER_VALUES = 1 << 15;

  private final ReservedArray connectivity;
  private final @Nullable ReservedArray offsets;
  private final int[] elementNumbers;

  private int[] entries = new int[BUFFER_VALUES];
  private int entriesBuffered;
  private long entriesWritten;

  private final long[] offsetBuffer = new long[BUFFER_VALUES];

  /** The buffer starts with the first offset, which is 0. */
  private int offsetsBuffered = 1;

  private long offsetsWritten;

  /** Without an array for offsets, each polygon and polyhedron starts with its count. */
  ConnectivityFiller(
      ReservedArray connectivity, @Nullable ReservedArray offsets, int[] elementNumbers) {
    this.connectivity = connectivity;
    this.offsets = offsets;
    this.elementNumbers = elementNumbers;
  }

  /** Returns how many nodes or faces a block lists before one of its elements. */
  static int entriesBefore(Block block, int element) {
    if (block instanceof ElementBlock fixed) {
      return element * fixed.type().nodeCount();
    }
    if (block instanceof PolygonBlock polygons) {
      return polygons.offsets().get(element);
    }
    return ((PolyhedronBlock) block).offsets().get(element);
  }

  void fill(UnstructuredZone zone, NewSection section) {
    int[] modelNodes = modelNodes(section.code());
    IntList ranges = section.ranges();
    for (int range = 0; range < ranges.size(); range += 2) {
      int index = zone.blockOf(ranges.get(range));
      Block block = zone.blocks().get(index);
      int end = ranges.get(range + 1) - zone.start(index);
      for (int element = ranges.get(range) - zone.start(index); element < end; element++) {
        if (block instanceof ElementBlock fixed) {
          addFixed(fixed.nodes(), element * modelNodes.length, modelNodes);
        } else {
          addVariable(block, entriesBefore(block, element), entriesBefore(block, element + 1));
        }
      }
    }
    flush();
  }

  /** Returns the model's node for each of CGNS's, or nothing for polygons and polyhedra. */
  private static int[] modelNodes(int code) {
    if (!ElementCodes.isFixed(code)) {
      return new int[0];
    }
    NodeOrder order = ElementCodes.order(code);
    int[] nodes = new int[order.type().nodeCount()];
    Arrays.setAll(nodes, order::modelNode);
    return nodes;
  }

  private void addFixed(Ints nodes, int start, int[] modelNodes) {
    makeRoom(modelNodes.length);
    for (int node : modelNodes) {
      entries[entriesBuffered++] = nodes.get(start + node) + 1;
    }
  }

  private void addVariable(Block block, int from, int to) {
    makeRoom(to - from + 1);
    if (offsets == null) {
      entries[entriesBuffered++] = to - from;
    }
    for (int at = from; at < to; at++) {
      if (block instanceof PolygonBlock polygons) {
        entries[entriesBuffered++] = polygons.nodes().get(at) + 1;
      } else {
        int face = ((PolyhedronBlock) block).faces().get(at);
        entries[entriesBuffered++] = face < 0 ? -elementNumbers[~face] : elementNumbers[face];
      }
    }
    offsetBuffer[offsetsBuffered++] = entriesWritten + entriesBuffered;
  }

  private void makeRoom(int count) {
    if (entriesBuffered + count > entries.length || offsetsBuffered == offsetBuffer.length) {
      flush();
      if (count > entries.length) {
        entries = new int[count];
      }
    }
  }

  private void flush() {
    connectivity.write(entriesWritten, entries, entriesBuffered);
    if (offsets != null) {
      offsets.write(offsetsWritten, offsetBuffer, offsetsBuffered);
    }
    entriesWritten += entriesBuffered;
    offsetsWritten += offsetsBuffered;
    entriesBuffered = 0;
    offsetsBuffered = 0;
  }
}
