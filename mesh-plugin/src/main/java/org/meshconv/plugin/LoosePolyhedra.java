package org.meshconv.plugin;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.meshconv.model.Block;
import org.meshconv.model.Ints;
import org.meshconv.model.Numbering;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.ops.support.IntList;

/**
 * The polygons and polyhedra of an {@link ElementCollector}, which share the faces that they
 * repeat.
 */
final class LoosePolyhedra {
  private final IntList faceOffsets = IntList.of(0);
  private final IntList faceNodes = new IntList();
  private final Map<Ints, Integer> faceOfCorners = new HashMap<>();
  private final IntList cellOffsets = IntList.of(0);
  private final IntList cellFaces = new IntList();
  private final IntList cellPlaces = new IntList();

  /** The place at which each polygon came, and the face that it is. */
  private final IntList polygonPlaces = new IntList();

  private final IntList polygonFaces = new IntList();

  void addPolygon(int[] corners, int place) {
    polygonPlaces.add(place);
    polygonFaces.add(face(corners));
  }

  void addPolyhedron(int[][] faces, int place) {
    for (int[] corners : faces) {
      cellFaces.add(face(corners));
    }
    cellOffsets.add(cellFaces.size());
    cellPlaces.add(place);
  }

  private int face(int[] corners) {
    int next = faceOffsets.size() - 1;
    Integer known = faceOfCorners.putIfAbsent(IntList.of(corners).distinct().drain(), next);
    if (known != null) {
      return known;
    }
    faceNodes.addAll(corners, 0, corners.length);
    faceOffsets.add(faceNodes.size());
    return next;
  }

  boolean hasPolyhedra() {
    return !cellPlaces.isEmpty();
  }

  /**
   * Begins a list of blocks, notes the element of each place, and returns the number of elements.
   */
  int addTo(List<Block> blocks, int[] elements, IntToLongFunction numberOf) {
    long[] faceNumbers = new long[faceOffsets.size() - 1];
    long[] cellNumbers = new long[cellPlaces.size()];
    for (int cell = 0; cell < cellNumbers.length; cell++) {
      elements[cellPlaces.get(cell)] = faceNumbers.length + cell;
      cellNumbers[cell] = numberOf.applyAsLong(cellPlaces.get(cell));
      // The file has no number for a mere face, so messages name its cell.
      for (int at = cellOffsets.get(cell); at < cellOffsets.get(cell + 1); at++) {
        faceNumbers[cellFaces.get(at)] = cellNumbers[cell];
      }
    }
    for (int polygon = 0; polygon < polygonPlaces.size(); polygon++) {
      elements[polygonPlaces.get(polygon)] = polygonFaces.get(polygon);
      faceNumbers[polygonFaces.get(polygon)] = numberOf.applyAsLong(polygonPlaces.get(polygon));
    }
    blocks.add(
        new PolygonBlock("", faceOffsets.drain(), faceNodes.drain(), Numbering.adopt(faceNumbers)));
    blocks.add(
        new PolyhedronBlock(
            "", cellOffsets.drain(), cellFaces.drain(), Numbering.adopt(cellNumbers)));
    return faceNumbers.length + cellNumbers.length;
  }
}
