package org.meshconv.ops.polyhedra;

import java.util.concurrent.atomic.AtomicBoolean;
import org.meshconv.model.Ints;
import org.meshconv.model.Points;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/**
 * Tells of all polyhedra of a zone at once whether they close, and whether they are inside out.
 * Each face's share is worked out once, and a cell adds up the shares of its faces, which must be
 * polygons.
 */
public final class CellSums {
  /** Each face's hash of its directed edges, as {@link Polyhedra#isClosed} has it. */
  private final long[] edges;

  /** Six times the volume of the cone from the zone's first node to each face. */
  private final double[] cones;

  private CellSums(int elements, boolean withVolumes) {
    edges = new long[elements];
    cones = new double[withVolumes ? elements : 0];
  }

  /** Returns whether all polyhedra of a block close. */
  public static boolean areClosed(UnstructuredZone zone, PolyhedronBlock block, Context context) {
    CellSums sums = of(zone, false, context);
    AtomicBoolean closed = new AtomicBoolean(true);
    Workers.run(
        context,
        "measuring faces",
        block.size(),
        Workers.GRAIN,
        (from, to) -> {
          for (int cell = from; cell < to; cell++) {
            if (!sums.isClosed(block, cell)) {
              closed.set(false);
            }
          }
        });
    return closed.get();
  }

  public static CellSums of(UnstructuredZone zone, Context context) {
    return of(zone, true, context);
  }

  private static CellSums of(UnstructuredZone zone, boolean withVolumes, Context context) {
    int end = 0;
    for (int index = 0; index < zone.blocks().size(); index++) {
      end = zone.blocks().get(index) instanceof PolygonBlock ? zone.start(index + 1) : end;
    }
    CellSums sums = new CellSums(end, withVolumes);
    for (int index = 0; index < zone.blocks().size(); index++) {
      int start = zone.start(index);
      if (zone.blocks().get(index) instanceof PolygonBlock block) {
        Workers.run(
            context,
            "measuring faces",
            block.size(),
            Workers.GRAIN,
            (from, to) -> {
              sums.hash(block, start, from, to);
              if (withVolumes) {
                sums.measure(zone.points(), block, start, from, to);
              }
            });
      }
    }
    return sums;
  }

  private void hash(PolygonBlock block, int start, int from, int to) {
    Ints offsets = block.offsets();
    Ints nodes = block.nodes();
    for (int face = from; face < to; face++) {
      int end = offsets.get(face + 1);
      int before = nodes.get(end - 1);
      long hash = 0;
      for (int at = offsets.get(face); at < end; at++) {
        hash += Polyhedra.edgeHash(before, nodes.get(at));
        before = nodes.get(at);
      }
      edges[start + face] = hash;
    }
  }

  private void measure(Points points, PolygonBlock block, int start, int from, int to) {
    Ints offsets = block.offsets();
    Ints nodes = block.nodes();
    Vector apex = points.at(0);
    for (int face = from; face < to; face++) {
      int first = nodes.get(offsets.get(face));
      int end = offsets.get(face + 1);
      double x = points.get(first, 0);
      double y = points.get(first, 1);
      double z = points.get(first, 2);
      // As seen from the first corner: the previous corner, the sum of all, and twice the area.
      double lastX = 0;
      double lastY = 0;
      double lastZ = 0;
      double sumX = 0;
      double sumY = 0;
      double sumZ = 0;
      double areaX = 0;
      double areaY = 0;
      double areaZ = 0;

      for (int at = offsets.get(face) + 1; at < end; at++) {
        int node = nodes.get(at);

        double ownX = points.get(node, 0) - x;
        double ownY = points.get(node, 1) - y;
        double ownZ = points.get(node, 2) - z;
        areaX += lastY * ownZ - lastZ * ownY;
        areaY += lastZ * ownX - lastX * ownZ;
        areaZ += lastX * ownY - lastY * ownX;
        sumX += ownX;
        sumY += ownY;
        sumZ += ownZ;
        lastX = ownX;
        lastY = ownY;
        lastZ = ownZ;
      }
      double share = 1.0 / (end - offsets.get(face));

      cones[start + face] =
          (x - apex.x() + share * sumX) * areaX
              + (y - apex.y() + share * sumY) * areaY
              + (z - apex.z() + share * sumZ) * areaZ;
    }
  }

  /** Returns whether a cell's faces run through every edge as often one way as the other. */
  public boolean isClosed(PolyhedronBlock block, int cell) {
    long balance = 0;
    for (int at = block.offsets().get(cell); at < block.offsets().get(cell + 1); at++) {
      int face = block.faces().get(at);
      balance += face < 0 ? -edges[~face] : edges[face];
    }
    return balance == 0;
  }

  /** Returns whether a closed cell's faces, as they are signed, point into it. */
  public boolean isInsideOut(PolyhedronBlock block, int cell) {
    double volume = 0;
    for (int at = block.offsets().get(cell); at < block.offsets().get(cell + 1); at++) {
      int face = block.faces().get(at);
      volume += face < 0 ? -cones[~face] : cones[face];
    }
    return volume < 0;
  }
}
