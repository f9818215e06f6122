package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Ints;
import org.meshconv.model.Points;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.SortCurve;
import org.meshconv.ops.geometry.TypeTables;
import org.meshconv.ops.support.RadixSort;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/** Sorts a zone's cells. */
final class CellOrder {
  private static final int CELLS_PER_CHUNK = 1 << 11;

  private CellOrder() {}

  /** Returns the elements of the zone's highest dimension, along the curve or as in the source. */
  static int[] of(FlatMesh flat, SortCurve curve, Context context) {
    UnstructuredZone zone = flat.zone();
    List<ElementBlock> blocks = new ArrayList<>();
    for (Block block : zone.blocks()) {
      if (block.dimension() == zone.dimension()) {
        blocks.add((ElementBlock) block);
      }
    }
    Ints elements = Elements.ofDimension(zone, zone.dimension());
    long[] keys =
        curve == SortCurve.NONE
            ? Elements.sourceOrderKeys(blocks, elements.size())
            : keys(flat, elements, curve, context);
    int[] order = RadixSort.order(keys, context);
    // The cells usually come first, and then a place among them is already an element.
    if (order.length > 0 && elements.get(order.length - 1) != order.length - 1) {
      Arrays.setAll(order, cell -> elements.get(order[cell]));
    }
    return order;
  }

  private static long[] keys(FlatMesh flat, Ints elements, SortCurve curve, Context context) {
    UnstructuredZone zone = flat.zone();
    CellPlaces places = CellPlaces.of(flat).orElse(null);
    Bounds bounds = places == null ? Bounds.of(zone.points(), context) : places.bounds();
    Vector low = bounds.low();
    double[] scale = new double[3];
    for (int axis = 0; axis < 3; axis++) {
      double range =
          context.options().isOn(ConnectOptions.SORT_PER_AXIS)
              ? bounds.high().get(axis) - low.get(axis)
              : bounds.size();
      scale[axis] = range > 0 ? ((1 << SortCurve.BITS) - 1) / range : 0;
    }
    long[] keys = new long[elements.size()];
    Workers.runEach(
        context,
        "sorting",
        keys.length,
        CELLS_PER_CHUNK,
        () -> {
          double[] centres = new double[3 * Math.min(keys.length, CELLS_PER_CHUNK)];
          return (from, to) -> {
            if (places == null) {
              findCentres(zone, elements, from, to, centres);
            } else {
              findCentres(places, elements, from, to, centres);
            }
            for (int at = 0; at < to - from; at++) {
              keys[from + at] =
                  curve.key(
                      step(centres[3 * at] - low.x(), scale[0]),
                      step(centres[3 * at + 1] - low.y(), scale[1]),
                      step(centres[3 * at + 2] - low.z(), scale[2]));
            }
          };
        });
    return keys;
  }

  private static int step(double offset, double scale) {
    return Math.max(0, Math.min((1 << SortCurve.BITS) - 1, (int) (offset * scale)));
  }

  private static void findCentres(
      CellPlaces places, Ints elements, int from, int to, double[] centres) {
    for (int cell = from; cell < to; cell++) {
      places.centre(elements.get(cell)).store(centres, cell - from);
    }
  }

  private static void findCentres(
      UnstructuredZone zone, Ints elements, int from, int to, double[] centres) {
    for (int cell = from; cell < to; ) {
      int index = zone.blockOf(elements.get(cell));
      int count = Math.min(to - cell, zone.start(index + 1) - elements.get(cell));
      centres(
          zone.points(),
          (ElementBlock) zone.blocks().get(index),
          elements.get(cell) - zone.start(index),
          count,
          centres,
          cell - from);
      cell += count;
    }
  }

  /** A loop of its own, with nothing but loads, lets many cache misses overlap. */
  private static void centres(
      Points points, ElementBlock block, int first, int count, double[] centres, int at) {
    int[] corners = TypeTables.of(block.type()).corners;
    int width = block.type().nodeCount();
    Ints nodes = block.nodes();
    double share = 1.0 / corners.length;
    for (int cell = 0; cell < count; cell++) {
      double x = 0;
      double y = 0;
      double z = 0;
      for (int corner : corners) {
        int node = nodes.get((first + cell) * width + corner);
        x += points.get(node, 0);
        y += points.get(node, 1);
        z += points.get(node, 2);
      }
      centres[3 * (at + cell)] = x * share;
      centres[3 * (at + cell) + 1] = y * share;
      centres[3 * (at + cell) + 2] = z * share;
    }
  }
}
