package org.meshconv.cgns.read;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Ints;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Polyhedra;

/**
 * Looks up the elements that are one dimension below a zone's cells. Its tables are made on demand.
 */
final class FaceIndex {
  private final UnstructuredZone zone;
  private @Nullable BitSet inner;
  private long @Nullable [] entries;

  FaceIndex(UnstructuredZone zone) {
    this.zone = zone;
  }

  /** Returns whether an element is a face of two polyhedra. */
  boolean isInner(int element) {
    if (inner == null) {
      inner = Polyhedra.innerFaces(zone);
    }
    return inner.get(element);
  }

  /** Returns each face's first corner, and below it the face; in rising order. */
  private long[] byFirstCorner() {
    if (entries == null) {
      Ints faces = Elements.ofDimension(zone, zone.dimension() - 1);
      entries = new long[faces.size()];
      Arrays.setAll(
          entries, at -> ((long) Elements.corners(zone, faces.get(at))[0] << 32) | faces.get(at));
      Arrays.sort(entries);
    }
    return entries;
  }

  /** Returns how many of some nodes, which rise, are corners of a face that has no others. */
  int countSpanning(int[] nodes) {
    long[] byFirstCorner = byFirstCorner();
    BitSet spanning = new BitSet();
    for (int node : nodes) {
      int found = Arrays.binarySearch(byFirstCorner, (long) node << 32);
      int at = found >= 0 ? found : -found - 1;
      for (; at < byFirstCorner.length && byFirstCorner[at] >> 32 == node; at++) {
        int[] places = Elements.corners(zone, (int) byFirstCorner[at]);
        Arrays.setAll(places, corner -> Arrays.binarySearch(nodes, places[corner]));
        if (Arrays.stream(places).allMatch(place -> place >= 0)) {
          Arrays.stream(places).forEach(spanning::set);
        }
      }
    }
    return spanning.cardinality();
  }
}
