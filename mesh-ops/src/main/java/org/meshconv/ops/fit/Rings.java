package org.meshconv.ops.fit;

import org.meshconv.model.Ints;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.geometry.Elements;

/** Numbered faces, whose corners any thread may read. */
interface Rings {
  /** Returns the number of a face's corners. */
  int size(int ring);

  /** Copies a face's corners into an array. */
  void copyTo(int ring, int[] target, int at);

  /** Returns the polygons of a zone, by their elements. */
  static Rings ofPolygons(UnstructuredZone zone) {
    int count = zone.blocks().size();
    if (zone.blocks().get(0) instanceof PolygonBlock first
        && zone.blocks().subList(1, count).stream().noneMatch(PolygonBlock.class::isInstance)) {
      return of(first.offsets(), first.nodes());
    }
    return new Rings() {
      @Override
      public int size(int ring) {
        return Elements.corners(zone, ring).length;
      }

      @Override
      public void copyTo(int ring, int[] target, int at) {
        int[] corners = Elements.corners(zone, ring);
        System.arraycopy(corners, 0, target, at, corners.length);
      }
    };
  }

  /** Returns faces from where each starts in a list of corners, and where the last one ends. */
  static Rings of(Ints offsets, Ints nodes) {
    return new Rings() {
      @Override
      public int size(int ring) {
        return offsets.get(ring + 1) - offsets.get(ring);
      }

      @Override
      public void copyTo(int ring, int[] target, int at) {
        int start = offsets.get(ring);
        nodes.copyTo(start, target, at, offsets.get(ring + 1) - start);
      }
    };
  }
}
